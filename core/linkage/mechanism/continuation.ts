import { determinant } from '../../numbers/matrix.ts';
import { add, distance, dot, length, scale, TURN, type Vector } from '../../numbers/vector.ts';
import { applied, correction, type LoopEquations } from './loop-equations.ts';

/** A residual below this is rounding, and one below `CLOSED` still counts as a closed loop. */
const CONVERGED = 1e-15;
const CLOSED = 1e-11;
const NEWTON_STEPS = 12;
/** In one step no joint moves further than this, and no more than this share of the speeds changes. */
const STEP = { travel: 0.05, bend: 0.2 };
/** Where steps have to be shorter than this many radians, the driver is at a dead point. */
const SHORTEST_STEP = 1e-10;
/** Through a change point a true branch stays this near to its interpolation, and a jump between two does not. */
const SMOOTH = 1e-5;
/** A linkage is back at home if it is within this of it, and moves the same way. */
const AT_HOME = 1e-6;
const MOST_TURNS = 8;
/** A slider further out than this many times the linkage's size is on its way to infinity. */
const FURTHEST_SLIDE = 20;

/** The joints' positions with two derivatives by the driving angle. */
export interface State {
  angle: number;
  positions: Vector;
  ratios: Vector;
  accelerations: Vector;
}

type Solved = State & { jacobian: readonly Vector[] };

/** The branch through home, as states at rising angles. With `turns` it closes after so many; else it ends at dead points. */
export interface Branch {
  states: readonly State[];
  turns?: number;
}

const largest = (values: Vector): number => Math.max(...values.map(Math.abs));

/** Newton's method from a guess, with the driver held; undefined if the loops do not close near it. */
export function corrected({ at, driver }: LoopEquations, guess: State): Solved | undefined {
  let { positions, ratios, accelerations } = guess;
  let loops = at(positions);
  for (let step = 0; step < NEWTON_STEPS && length(loops.residual) > CONVERGED; step++) {
    const next = add(positions, correction(loops.jacobian, driver, loops.residual));
    const there = at(next);
    if (!(length(there.residual) < length(loops.residual))) break;
    [positions, loops] = [next, there];
  }
  if (!(length(loops.residual) < CLOSED)) return undefined;
  const { jacobian } = loops;
  // A second pass takes out what the damping left.
  const solved = (rates: Vector, beside: Vector): Vector =>
    [0, 1].reduce((x) => add(x, correction(jacobian, driver, add(applied(jacobian, x), beside))), rates);
  ratios = solved(ratios, scale(loops.residual, 0));
  accelerations = solved(accelerations, loops.convection(ratios));
  return { angle: guess.angle, positions, ratios, accelerations, jacobian };
}

/** Hermite's cubics for the positions and the ratios, and a straight line for the accelerations. */
export function interpolated(a: State, b: State, angle: number): State {
  const step = b.angle - a.angle;
  const u = (angle - a.angle) / step;
  const [rise, leaving, arriving] = [u * u * (3 - 2 * u), step * u * (1 - u) ** 2, step * u * u * (u - 1)];
  const cubic = (from: Vector, fromSlope: Vector, to: Vector, toSlope: Vector): Vector =>
    from.map((value, n) => value + rise * (to[n] - value) + leaving * fromSlope[n] + arriving * toSlope[n]);
  return {
    angle,
    positions: cubic(a.positions, a.ratios, b.positions, b.ratios),
    ratios: cubic(a.ratios, a.accelerations, b.ratios, b.accelerations),
    accelerations: add(scale(a.accelerations, 1 - u), scale(b.accelerations, u)),
  };
}

/** Whether the Jacobian of the driven joints has kept its orientation, as it does unless it passes a loss of rank. */
function keepsOrientation(a: Solved, b: Solved, driver: number): boolean {
  const [first, second] = [a, b].map(({ jacobian }) => jacobian.toSpliced(driver, 1));
  return first.length === 0 || determinant(first.map((column) => second.map((other) => dot(column, other)))) > 0;
}

/** For two states of opposite orientation: whether one smooth branch joins them, through a change point. */
function crossesSmoothly(equations: LoopEquations, a: Solved, b: Solved): boolean {
  let [near, far] = [a.angle, b.angle];
  while (Math.abs(far - near) > SMOOTH) {
    const guess = interpolated(a, b, (near + far) / 2);
    const state = corrected(equations, guess);
    if (!state || distance(state.positions, guess.positions) > SMOOTH) return false;
    if (keepsOrientation(a, state, equations.driver)) near = state.angle;
    else far = state.angle;
  }
  return true;
}

/** The state at `angle`, if it lies on the branch of `from`: predicted by Taylor's formula, then corrected. */
function stepped(equations: LoopEquations, from: Solved, angle: number): Solved | undefined {
  const step = angle - from.angle;
  const ratios = add(from.ratios, scale(from.accelerations, step));
  const positions = add(from.positions, scale(add(from.ratios, ratios), step / 2));
  const next = corrected(equations, { angle, positions, ratios, accelerations: from.accelerations });
  const allowed = STEP.bend * length(from.ratios);
  if (!next || distance(next.positions, positions) > allowed * Math.abs(step)) return undefined;
  if (!(distance(next.ratios, ratios) <= allowed)) return undefined;
  return keepsOrientation(from, next, equations.driver) || crossesSmoothly(equations, from, next) ? next : undefined;
}

/** Follows the branch one way from home, until it is back there after whole turns or can go no further. */
function followed(equations: LoopEquations, home: Solved, sense: number, slides: readonly boolean[]): Branch {
  const states: State[] = [home];
  const isHome = ({ positions, ratios }: State): boolean =>
    distance(ratios, home.ratios) < AT_HOME * length(ratios) &&
    positions.every((position, n) => Math.abs(slides[n] ? position : Math.sin(position / 2)) < AT_HOME);
  let [last, turns] = [home, 1];
  while (
    turns <= MOST_TURNS &&
    !last.positions.some((position, n) => slides[n] && Math.abs(position) > FURTHEST_SLIDE)
  ) {
    const speed = largest(last.ratios);
    const toWholeTurn = turns * TURN - sense * last.angle;
    let step = Math.min(STEP.travel / speed, (STEP.bend * speed) / largest(last.accelerations));
    let next: Solved | undefined;
    for (; !next && step > SHORTEST_STEP; step /= 2) {
      // A step ends on each whole turn, and leaves no sliver before it.
      const angle = toWholeTurn <= step ? sense * turns * TURN : last.angle + sense * Math.min(step, toWholeTurn / 2);
      next = stepped(equations, last, angle);
    }
    if (!next) break;
    const { jacobian: _, ...state } = next;
    states.push(state);
    last = next;
    if (sense * last.angle < turns * TURN) continue;
    if (isHome(last)) return { states, turns };
    turns++;
  }
  return { states };
}

/** The motion from home by continuation. It never changes branch, and goes straight on through a change point. */
export function branchOf(equations: LoopEquations, slides: readonly boolean[]): Branch {
  const rest = slides.map(() => 0);
  const guess = { angle: 0, positions: rest, ratios: rest.with(equations.driver, 1), accelerations: rest };
  const home = corrected(equations, guess);
  if (!home) return { states: [guess] };
  const forwards = followed(equations, home, 1, slides);
  if (forwards.turns) return forwards;
  return { states: [...followed(equations, home, -1, slides).states.slice(1).reverse(), ...forwards.states] };
}
