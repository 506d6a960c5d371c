import type { Element } from '../../algebra/ring.ts';
import type { MechanismPin } from '../../draft/draft.ts';
import { Failure } from '../../failure.ts';
import type { Geometry } from '../../geometry/geometry.ts';
import { spatial } from '../../geometry/spatial.ts';
import { checkLimit } from '../../limits.ts';
import { polar } from '../../numbers/complex.ts';
import { leastSquaresSolver } from '../../numbers/least-squares.ts';
import { seededRandom } from '../../numbers/random.ts';
import { distance, subtract, TURN, toDegrees, toRadians, type Vector } from '../../numbers/vector.ts';
import { GROUND } from './connections.ts';

/** Half the squared residual of a loop that closes. */
const CLOSED = 1e-27;
/** A table may be rounded by this much, in radians or against its longest length. */
const ROUNDING = 2e-3;
/** A smaller change than this is not worth a note. */
const UNNOTICED = 1e-9;
const STARTS = 24;
const STEPS = 200;
/** A loop that closes again this many radians from home moves as it is. */
const NUDGE = 0.05;
/** The first joint's angles, from home, at which a loop that moves is made to close as well. */
const PROBES = [-0.45, -0.3, -0.15, 0.15, 0.3, 0.45];

/** `Rz(theta)·Tz(d)·Tx(a)·Rx(alpha)`, in radians. */
export function dhStep([theta, d, a, alpha]: Vector): Element {
  const about = spatial.poseFrom([0, 0, d, Math.cos(theta / 2), 0, 0, Math.sin(theta / 2)]);
  return spatial.multiply(about, spatial.poseFrom([a, 0, 0, Math.cos(alpha / 2), Math.sin(alpha / 2), 0, 0]));
}

/** The frame on each joint in turn, and the last one again. `rows` have their angles in degrees. */
export function framesAlong(geometry: Geometry, rows: readonly Vector[], base: Element): Element[] {
  const { chart, identity, liesInSpace } = geometry;
  const frames = [base];
  for (const [degrees, d, a, alpha] of rows) {
    const theta = toRadians(degrees);
    // The plane's and the sphere's displacements are among those of space. In the disc a step follows a geodesic.
    const step =
      chart && !liesInSpace
        ? geometry.poseAt(chart.fromComplex(polar(chart.radiusAt(a), theta)), theta)
        : dhStep([theta, d, a, toRadians(alpha)]).slice(0, identity.length);
    frames.push(geometry.multiply(frames[frames.length - 1], step));
  }
  return frames;
}

/** The joint on a frame's z axis. */
export function pinIn(geometry: Geometry, frame: Element): Pick<MechanismPin, 'at' | 'direction'> {
  const at = geometry.coordinatesOf(geometry.movePoint(frame, geometry.origin));
  return geometry.isSurface ? { at } : { at, direction: geometry.moveAxis(frame, [0, 0, 1, 0, 0, 0]).slice(0, 3) };
}

/** The links before and after a loop's n-th joint. */
export const linksInLoop = (n: number, count: number): string[] =>
  [n, n + 1].map((link) => (link % count ? `L${link}` : GROUND));

/** The six components of the loop's product that vanish when it closes. `shape` is `d, a, alpha` for each row in turn. */
function closureResidual(thetas: ArrayLike<number>, shape: ArrayLike<number>): number[] {
  let product = spatial.identity;
  for (let n = 0; n < thetas.length; n++) {
    product = spatial.multiply(product, dhStep([thetas[n], shape[3 * n], shape[3 * n + 1], shape[3 * n + 2]]));
  }
  return product.filter((_, n) => n % 4 !== 0);
}

function minimized(start: Vector, residuals: (x: number[]) => number[]): { x: number[]; cost: number } {
  const solve = leastSquaresSolver({
    unknowns: start.length,
    rows: residuals([...start]).length,
    residuals(x, into) {
      into.set(residuals([...x]));
      return true;
    },
  });
  const { x, cost } = solve(Float64Array.from(start), { steps: STEPS, enough: CLOSED / 1000, leastGain: 0 });
  return { x: [...x], cost };
}

/** The joint angles nearest to closing the loop, with the first one held. */
function closing(thetas: Vector, shape: Vector): { thetas: number[]; cost: number } {
  const { x, cost } = minimized(thetas.slice(1), (rest) => closureResidual([thetas[0], ...rest], shape));
  return { thetas: [thetas[0], ...x], cost };
}

/**
 * A loop of fewer than seven joints moves only if its dimensions are related, and rounding breaks the relation. This
 * finds the nearby dimensions with which it closes at home and at every probe.
 */
function unrounded(thetas: Vector, shape: Vector): { thetas: Vector; shape: Vector; cost: number } {
  const positions = [thetas, ...PROBES.map((probe) => closing(thetas.with(0, thetas[0] + probe), shape).thetas)];
  const driven = thetas.length - 1;
  const anglesIn = (x: Vector, n: number): number[] => [
    positions[n][0],
    ...x.slice(shape.length + n * driven).slice(0, driven),
  ];
  const { x, cost } = minimized([...shape, ...positions.flatMap((angles) => angles.slice(1))], (values) =>
    positions.flatMap((_, n) => closureResidual(anglesIn(values, n), values)),
  );
  return { thetas: anglesIn(x, 0), shape: x.slice(0, shape.length), cost };
}

/**
 * The joints of a loop whose rows are `theta, d, a, alpha`, with angles in degrees. Joint angles that do not close it are
 * a first guess. The ground lies between the last joint and the first, and `base` is the first joint's frame.
 */
export function pinsOfLoop(rows: readonly Vector[], base: Element): { pins: MechanismPin[]; notes: string[] } {
  if (rows.length < 4)
    throw new Failure('input', `A loop of ${rows.length} joints cannot move.`, 'Give at least four rows.');
  checkLimit('loopRows', rows.length, 'A longer loop has more than one degree of freedom.');
  const size = Math.max(...rows.flatMap(([, d, a]) => [Math.abs(d), Math.abs(a)])) || 1;
  const given = {
    thetas: rows.map(([theta]) => toRadians(theta)),
    shape: rows.flatMap(([, d, a, alpha]) => [d / size, a / size, toRadians(alpha)]),
  };
  const random = seededRandom(1);
  let best = closing(given.thetas, given.shape);
  // With every angle left at zero a loop lies flat, which is no place to start from.
  const isBlank = given.thetas.every((theta) => theta === 0);
  for (let n = 0; n < STARTS && (best.cost > ROUNDING ** 2 || (isBlank && n === 0)); n++) {
    const first = isBlank || n >= STARTS / 2 ? TURN * random() : given.thetas[0];
    const tried = closing([first, ...given.thetas.slice(1).map(() => TURN * random())], given.shape);
    if (tried.cost < best.cost || (isBlank && n === 0)) best = tried;
  }
  let loop: { thetas: Vector; shape: Vector } = { thetas: best.thetas, shape: given.shape };
  const moves = (probe: number): boolean =>
    closing(best.thetas.with(0, best.thetas[0] + probe), given.shape).cost <= CLOSED;
  if (best.cost > CLOSED || ![-NUDGE, NUDGE].some(moves)) {
    const mended = unrounded(best.thetas, given.shape);
    if (mended.cost < CLOSED * PROBES.length && distance(mended.shape, given.shape) < ROUNDING) loop = mended;
    else if (best.cost > CLOSED) {
      const reason = `No joint angles were found that close the loop of J1 to J${rows.length}: its lengths and twists do not fit.`;
      const remedy = 'Check each row. In a Bennett loop opposite rows are equal, and a / sin α is the same in all.';
      throw new Failure('input', reason, remedy, { items: [...rows.keys()] });
    }
  }
  const change = distance(loop.shape, given.shape);
  const turned = Math.max(...subtract(loop.thetas, given.thetas).map((angle) => Math.abs(Math.sin(angle / 2))));
  const notes = [
    change > UNNOTICED &&
      `The table is rounded, so its lengths and twists were changed by ${change.toPrecision(1)} of their size to let it move.`,
    turned > ROUNDING && 'The joint angles given do not close the loop, so others were found.',
  ].filter((note) => note !== false);

  const closed = rows.map((_, n) => {
    const [d, a, alpha] = loop.shape.slice(3 * n);
    return [toDegrees(loop.thetas[n]), size * d, size * a, toDegrees(alpha)];
  });
  const pins = framesAlong(spatial, closed, base)
    .slice(0, -1)
    .map((frame, n) => ({ name: `J${n + 1}`, ...pinIn(spatial, frame), links: linksInLoop(n, rows.length) }));
  return { pins, notes };
}
