import type { Band } from '../../numbers/tridiagonal.ts';
import { type Chain, emptyPath, type Path, traceAt } from './chain.ts';
import type { Target } from './target.ts';

/** The weight of the mean square beside the higher power. It keeps the samples with small errors in their places. */
const MEAN_SQUARE = 0.1;
/** How much more than haste it costs to run backwards. */
const REVERSAL = 60;
/** An edge that takes a wider angle could hide a loop between its samples, and costs `LEAP` times the excess squared. */
const WIDEST_EDGE = 0.45;
const LEAP = 5;

/** A chain, and the driving angle at which it is to meet each knot of a target. The first and last angle stay fixed. */
export interface Fit {
  chain: Chain;
  angles: Float64Array;
}

/** Costs add to the logarithm of the error: 0.1 weighs as an error a tenth larger, at any scale. */
export interface Goal {
  target: Target;
  /** The errors are raised to the power 2^sharpness. The higher it is, the more only the worst counts. */
  sharpness: number;
  /** Errors well below this gain nothing. */
  floor: number;
  /** The cost of a tracer whose pace is uneven. */
  evenness: number;
  /** Writes numbers whose halved squares are costs, and returns how many. */
  penalty(chain: Chain, into: Float64Array): number;
}

/** How a fit misses its target, sample by sample. */
export interface Misfit extends Path {
  /** The cost's gradient by the tracer's place is `pull` times the miss; along the miss it bends by `stiffness`. */
  pull: Float64Array;
  stiffness: Float64Array;
  /** Without the penalty. */
  cost: number;
  worst: number;
  /** The driving angle of the worst miss. */
  worstAngle: number;
}

export const emptyMisfit = (samples: number): Misfit => ({
  ...emptyPath(samples),
  pull: new Float64Array(samples),
  stiffness: new Float64Array(samples),
  cost: 0.5,
  worst: 0.5,
  worstAngle: 0.5,
});

export const angleOf = (angles: Float64Array, sample: number): number =>
  (angles[sample >> 1] + angles[(sample + 1) >> 1]) / 2;

function raised(base: number, squarings: number): number {
  let power = base;
  for (let n = 0; n < squarings; n++) power *= power;
  return power;
}

/** The cost of an edge is this, times the square of the angle that it takes. */
function haste({ target, evenness }: Goal, angles: Float64Array, edge: number): number {
  const stroke = angles[angles.length - 1];
  return ((angles[edge + 1] < angles[edge] ? REVERSAL : 1) * evenness) / (target.shares[edge] * stroke * stroke);
}

/** Fills `misfit`; its `x` and `y` become the misses. */
export function measure(goal: Goal, { chain, angles }: Fit, misfit: Misfit): void {
  const { target, sharpness, floor } = goal;
  const { x, y, pull, stiffness } = misfit;
  const samples = x.length;
  let worst = 0;
  let squares = samples * floor * floor;
  for (let n = 0; n < samples; n++) {
    traceAt(chain, target.curvature, angleOf(angles, n), misfit, n);
    x[n] -= target.x[n];
    y[n] -= target.y[n];
    pull[n] = target.metric[n] * (x[n] * x[n] + y[n] * y[n]) + 1e-300;
    squares += pull[n];
    if (pull[n] <= worst) continue;
    worst = pull[n];
    misfit.worstAngle = angleOf(angles, n);
  }
  const unit = Math.max(worst, floor * floor);
  let powers = samples * raised((floor * floor) / unit, sharpness - 1);
  for (let n = 0; n < samples; n++) {
    const power = raised(pull[n] / unit, sharpness - 1);
    powers += power;
    pull[n] = power / pull[n];
  }
  const exponent = 1 << sharpness;
  for (let n = 0; n < samples; n++) {
    const sharp = pull[n] / powers;
    pull[n] = target.metric[n] * (sharp + MEAN_SQUARE / squares);
    stiffness[n] = pull[n] + target.metric[n] * sharp * (exponent - 2);
  }
  let cost =
    Math.log(unit) / 2 + Math.log(powers / samples) / exponent + (MEAN_SQUARE / 2) * Math.log(squares / samples);
  for (let edge = 0; edge < angles.length - 1; edge++) {
    const angle = angles[edge + 1] - angles[edge];
    cost += haste(goal, angles, edge) * angle * angle + LEAP * Math.max(0, angle - WIDEST_EDGE) ** 2;
  }
  misfit.cost = cost - goal.evenness;
  misfit.worst = Math.sqrt(worst);
}

/** The cost's gradient by the knots' angles, and Gauss and Newton's estimate of its second derivatives. */
export function angleEquations(
  goal: Goal,
  angles: Float64Array,
  misfit: Misfit,
  gradient: Float64Array,
  band: Band,
): void {
  const { x, y, speedX, speedY, pull, stiffness } = misfit;
  const { diagonal, below } = band;
  gradient.fill(0);
  diagonal.fill(0);
  for (let n = 1; n < x.length - 1; n++) {
    const along = x[n] * speedX[n] + y[n] * speedY[n];
    const slope = pull[n] * along;
    // Where the tracer all but stops, as in a corner, its acceleration decides the step.
    const turning = x[n] * (speedX[n + 1] - speedX[n - 1]) + y[n] * (speedY[n + 1] - speedY[n - 1]);
    const span = Math.abs(angleOf(angles, n + 1) - angleOf(angles, n - 1)) + 1e-6;
    const bend =
      pull[n] * (speedX[n] * speedX[n] + speedY[n] * speedY[n] + Math.max(0, turning / span)) +
      ((stiffness[n] - pull[n]) * along * along) / (x[n] * x[n] + y[n] * y[n] + 1e-300);
    const knot = n >> 1;
    if (n % 2 === 0) {
      gradient[knot] += slope;
      diagonal[knot] += bend;
      continue;
    }
    const angle = angles[knot + 1] - angles[knot];
    const pace = 2 * haste(goal, angles, knot);
    const leap = angle > WIDEST_EDGE ? 2 * LEAP : 0;
    const spring = pace + leap;
    const tension = pace * angle + leap * (angle - WIDEST_EDGE);
    gradient[knot] += slope / 2 - tension;
    gradient[knot + 1] += slope / 2 + tension;
    diagonal[knot] += bend / 4 + spring;
    diagonal[knot + 1] += bend / 4 + spring;
    below[knot + 1] = bend / 4 - spring;
  }
}
