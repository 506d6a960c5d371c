import type { Element } from '../../algebra/ring.ts';
import { Failure } from '../../failure.ts';
import { exponential, normOf, rescaled } from '../../geometry/displacement.ts';
import { GEOMETRIES } from '../../geometry/index.ts';
import { goldenSection } from '../../numbers/golden-section.ts';
import { singularValueDecomposition } from '../../numbers/matrix.ts';
import { add, clamp, scale, subtract, toDegrees, type Vector, withinPeriod } from '../../numbers/vector.ts';
import { TOLERANCES } from '../../tolerances.ts';
import { cotangentClock, lastOf, strokeOf } from '../clock.ts';
import { closureAt } from '../dyads/closure.ts';
import { quickKinematics } from '../dyads/quick.ts';
import { fourBarTransmissions } from '../four-bar-cells.ts';
import { type MechanismLinkage, outputLink } from '../linkage.ts';
import type { ChangePoint, JointMotion, Kinematics } from '../seam.ts';
import { dyadModelOf, flatTies } from './closed-form.ts';
import { type Branch, branchOf, corrected, interpolated, type State } from './continuation.ts';
import { type LoopEquations, loopEquations, twistsOf } from './loop-equations.ts';

/** An angle may lie this far beyond a dead point, by rounding. */
const BEYOND_END = 1e-9;
/** The Jacobian's least singular value falls to zero at a change point. Rounding leaves less than this. */
const RANK_LOST = 1e-5;

const followed = new WeakMap<object, { equations: LoopEquations; branch: Branch }>();

/** Remembered by the list of joints, which copies of a linkage share. */
export function motionOf(linkage: MechanismLinkage): { equations: LoopEquations; branch: Branch } {
  let known = followed.get(linkage.joints);
  if (known?.equations.driver !== linkage.driver) {
    const equations = loopEquations(linkage);
    const geometry = GEOMETRIES[linkage.geometry];
    const slides = twistsOf(linkage).map((twist) => normOf(geometry, twist).square <= TOLERANCES.noTurn);
    known = { equations, branch: branchOf(equations, slides) };
    followed.set(linkage.joints, known);
  }
  return known;
}

/** The index of the state at which the step that holds `angle` begins. */
function stepAt(states: readonly State[], angle: number): number {
  let [low, high] = [0, states.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (states[middle].angle <= angle) low = middle;
    else high = middle;
  }
  return low;
}

/** Any loops in any geometry, with sliders too: each position is interpolated on the branch, then corrected. */
export function mechanismKinematics(linkage: MechanismLinkage): Kinematics {
  const geometry = GEOMETRIES[linkage.geometry];
  const { joints, cells, driver } = linkage;
  const clock = cotangentClock(0, 1, linkage.turns);
  const stroke = strokeOf(clock, linkage);
  const twists = twistsOf(linkage);
  /** Whole periods between an angle and the same position on the branch, which holds home. */
  const lapsAt = (angle: number): number =>
    Math.round((angle - (stroke[0] + stroke[1]) / 2) / clock.period) + Number(stroke[0] > 0);

  function onBranch(angle: number): State {
    const { equations, branch } = motionOf(linkage);
    const { states } = branch;
    const step = stepAt(states, angle);
    const guess = interpolated(
      states[step],
      states[step + 1],
      clamp(angle, states[0].angle, states[states.length - 1].angle),
    );
    return corrected(equations, guess) ?? guess;
  }

  function perLap(): Vector {
    const { states, turns } = motionOf(linkage).branch;
    if (turns) return subtract(states[states.length - 1].positions, states[0].positions);
    return joints.map((_, n) => (n === driver ? clock.period : 0));
  }

  const stateAt = lastOf((angle) => {
    const laps = lapsAt(angle);
    const state = onBranch(angle - laps * clock.period);
    return { ...state, positions: add(state.positions, scale(perLap(), laps)) };
  });
  const unitOf = (joint: number): number => motionOf(linkage).equations.units[joint];

  /** Between two states a joint strays from the chord by `h²/8` times its greatest acceleration. Twice that of both ends is taken. */
  function travel(joint: number, from: number, to: number): number {
    const [low, high] = [Math.min(from, to), Math.max(from, to)];
    const [{ states }, lap] = [motionOf(linkage).branch, perLap()[joint]];
    const nodes = [[low, stateAt(low)] as const];
    for (let laps = lapsAt(low); laps <= lapsAt(high); laps++) {
      const shift = laps * clock.period;
      for (let n = stepAt(states, low - shift); n < states.length && states[n].angle + shift < high; n++) {
        const positions = states[n].positions.with(joint, states[n].positions[joint] + laps * lap);
        if (states[n].angle + shift > low) nodes.push([states[n].angle + shift, { ...states[n], positions }]);
      }
    }
    nodes.push([high, stateAt(high)]);
    const start = nodes[from === low ? 0 : nodes.length - 1][1].positions[joint];
    const bounds = nodes.slice(1).map(([angle, b], n) => {
      const [before, a] = nodes[n];
      const sag = ((angle - before) ** 2 / 4) * (Math.abs(a.accelerations[joint]) + Math.abs(b.accelerations[joint]));
      return Math.max(Math.abs(a.positions[joint] - start), Math.abs(b.positions[joint] - start)) + sag;
    });
    return unitOf(joint) * Math.max(...bounds);
  }

  const motions = twists.map(
    (twist, n): JointMotion => ({
      turns: normOf(geometry, twist).square > TOLERANCES.noTurn,
      twist,
      generator: twist,
      position: (angle) => unitOf(n) * stateAt(angle).positions[n],
      ratio: (angle) => unitOf(n) * stateAt(angle).ratios[n],
      acceleration: (angle) => unitOf(n) * stateAt(angle).accelerations[n],
      travel: (from, to) => travel(n, from, to),
    }),
  );

  // The branch is followed only once its derivatives are asked for, if the positions have a closed form.
  const model = linkage.closedForm && dyadModelOf(linkage);
  const closure = model && lastOf((angle) => closureAt(model, angle));

  function displacementAt(s: number, joint: number): Element {
    const angle = clock.angleAt(s);
    if (
      linkage.stroke &&
      withinPeriod(angle - stroke[0] + BEYOND_END, clock.period) > stroke[1] - stroke[0] + 2 * BEYOND_END
    ) {
      const reason = `The driver cannot reach ${toDegrees(angle).toFixed(1)}°: the linkage stops at a dead point before it.`;
      throw new Failure('input', reason, 'Ask for a position within the stroke.');
    }
    return exponential(
      geometry,
      twists[joint],
      closure ? closure(angle).positions[joint] : motions[joint].position(angle),
    );
  }

  function posesAt(s: number): Element[] {
    const poses = [geometry.identity];
    for (const [n, { links }] of joints.entries()) {
      poses[links[1]] ??= rescaled(geometry.multiply(poses[links[0]], displacementAt(s, n)));
    }
    return poses;
  }

  const pointAt = (angle: number, cell: number): ChangePoint => {
    const s = clock.parameterAt(angle);
    return { angle: clock.angleAt(s), s, cell };
  };

  function changePoints(): ChangePoint[] {
    if (model) return flatTies(model, stroke).map(({ angle, dyad }) => pointAt(angle, dyad));
    const { equations, branch } = motionOf(linkage);
    const { states } = branch;
    const margin = ({ positions }: State): number => weakest(equations, positions).value;
    const margins = cells.length > 0 ? states.map(margin) : [];
    return margins.flatMap((value, n) => {
      if (!(value < margins[n - 1] && value <= margins[n + 1])) return [];
      const least = goldenSection((angle) => margin(onBranch(angle)), states[n - 1].angle, states[n + 1].angle);
      return least.value > RANK_LOST ? [] : [pointAt(least.at, weakestCell(linkage, least.at))];
    });
  }

  const output = outputLink(linkage);
  const trace: Kinematics['trace'] = (s, point) => geometry.movePoint(posesAt(s)[output], point);
  return {
    ...clock,
    stroke,
    range: stroke,
    axes: joints.map(({ axis }) => axis),
    joints: motions,
    singularAngles: [],
    posesAt,
    displacementAt,
    outputAt: (s) => posesAt(s)[output],
    ...(model ? quickKinematics(model, clock, trace) : { trace }),
    changePoints,
    transmissionJoints: () => fourBarTransmissions(linkage, motions),
  };
}

/** The least singular value of the driven joints' Jacobian, and how much each equation has to do with it. */
function weakest({ at, driver }: LoopEquations, positions: readonly number[]): { value: number; rows: number[] } {
  const columns = at(positions).jacobian.toSpliced(driver, 1);
  const { values, left } = singularValueDecomposition(columns[0].map((_, row) => columns.map((column) => column[row])));
  return { value: values[columns.length - 1], rows: left[columns.length - 1] };
}

/** The cell that is nearest to lying flat at an angle of the branch. */
export function weakestCell(linkage: MechanismLinkage, angle: number): number {
  const { equations, branch } = motionOf(linkage);
  const step = stepAt(branch.states, angle);
  const { rows } = weakest(equations, interpolated(branch.states[step], branch.states[step + 1], angle).positions);
  const weights = rows.map(Math.abs);
  return Math.floor((weights.indexOf(Math.max(...weights)) * linkage.cells.length) / weights.length);
}
