import { addGram, solveCholesky } from '../../numbers/normal-equations.ts';
import { type Band, factorBand, sweepBack, sweepForward } from '../../numbers/tridiagonal.ts';
import { type Chain, differentiate, emptyPath, traceAt } from './chain.ts';
import { angleEquations, angleOf, type Fit, type Goal, type Misfit } from './misfit.ts';

/** Penalties are few and cheap, so they are differentiated by differences of this size. */
const NUDGE = 1e-7;
/** The angles are damped less than the chain, since each has a sample of its own to follow. */
const ANGLE_DAMPING = 0.3;

/** The normal equations of one step, in the chain's `size` values and the knots' angles. All arrays are reused. */
export interface Equations {
  size: number;
  matrix: Float64Array;
  gradient: Float64Array;
  band: Band;
  angleGradient: Float64Array;
  /** For each of the chain's values, its coupling with each angle. */
  coupling: Float64Array;
  room: Record<'rows' | 'reduced' | 'swept' | 'step' | 'angleStep' | 'costs' | 'nudged' | 'factors', Float64Array>;
  factor: Band;
}

export function emptyEquations(size: number, knots: number): Equations {
  const zeros = (length: number): Float64Array => new Float64Array(length);
  // Room for a penalty on each pair of joints, and for twenty on each joint.
  const penalties = Math.ceil(size * (size / 32 + 5));
  return {
    size,
    matrix: zeros(size * size),
    gradient: zeros(size),
    band: { diagonal: zeros(knots), below: zeros(knots) },
    angleGradient: zeros(knots),
    coupling: zeros(size * knots),
    room: {
      rows: zeros(size * Math.max(4 * knots, penalties)),
      reduced: zeros(size * size),
      swept: zeros(size * knots),
      step: zeros(size),
      angleStep: zeros(knots),
      costs: zeros(penalties),
      nudged: zeros(penalties),
      factors: zeros(8 * knots),
    },
    factor: { diagonal: zeros(knots), below: zeros(knots) },
  };
}

export function penaltyOf(goal: Goal, chain: Chain, { room: { costs } }: Equations): number {
  let sum = 0;
  for (let n = goal.penalty(chain, costs) - 1; n >= 0; n--) sum += costs[n] * costs[n];
  return sum / 2;
}

function addPenalty(goal: Goal, chain: Chain, { size, matrix, gradient, room }: Equations): void {
  const { rows, costs, nudged } = room;
  const count = goal.penalty(chain, costs);
  const stride = rows.length / size;
  let height = 0;
  for (let p = 0; p < size; p++) {
    const value = chain.values[p];
    chain.values[p] = value + NUDGE;
    goal.penalty(chain, nudged);
    chain.values[p] = value;
    height = 0;
    for (let n = 0; n < count; n++) {
      if (costs[n] === 0) continue;
      const slope = (nudged[n] - costs[n]) / NUDGE;
      rows[p * stride + height++] = slope;
      gradient[p] += slope * costs[n];
    }
  }
  addGram(matrix, size, rows, stride, height, 1);
}

const traced = emptyPath(1);

/** Linearises the cost about `fit`, whose misfit has been measured. */
export function linearise(goal: Goal, { chain, angles }: Fit, misfit: Misfit, equations: Equations): void {
  const { size, matrix, gradient, coupling } = equations;
  const { rows, factors } = equations.room;
  const { x, y, speedX, speedY, pull, stiffness } = misfit;
  const [samples, knots] = [x.length, angles.length];
  // Each sample gives two rows: along its miss, and across it.
  for (let n = 0; n < samples; n++) {
    const miss = Math.sqrt(x[n] * x[n] + y[n] * y[n]);
    const weight = Math.sqrt(pull[n]);
    const gx = miss > 0 ? (weight * x[n]) / miss : weight;
    const gy = miss > 0 ? (-weight * y[n]) / miss : 0;
    traceAt(chain, goal.target.curvature, angleOf(angles, n), traced, 0);
    differentiate(chain, goal.target.curvature, gx, gy, rows, 2 * n, 2 * samples);
    const boost = stiffness[n] / pull[n];
    factors[4 * n] = Math.sqrt(boost);
    factors[4 * n + 1] = weight * miss;
    factors[4 * n + 2] = ((gx * speedX[n] - gy * speedY[n]) * boost) / 2;
    factors[4 * n + 3] = (gx * speedY[n] + gy * speedX[n]) / 2;
  }
  coupling.fill(0);
  for (let p = 0; p < size; p++) {
    let slope = 0;
    for (let n = 0, at = 2 * samples * p; n < samples; n++, at += 2) {
      const along = rows[at];
      const half = along * factors[4 * n + 2] + rows[at + 1] * factors[4 * n + 3];
      rows[at] = along * factors[4 * n];
      slope += along * factors[4 * n + 1];
      coupling[p * knots + (n >> 1)] += half;
      coupling[p * knots + ((n + 1) >> 1)] += half;
    }
    gradient[p] = slope;
  }
  matrix.fill(0);
  addGram(matrix, size, rows, 2 * samples, 2 * samples, 1);
  addPenalty(goal, chain, equations);
  angleEquations(goal, angles, misfit, equations.angleGradient, equations.band);
}

/** One damped step from `from` into `to`. The angles are eliminated first, since their equations are tridiagonal. */
export function takeStep(equations: Equations, damping: number, from: Fit, to: Fit): boolean {
  const { size, matrix, gradient, coupling, factor } = equations;
  const { reduced, swept, step, angleStep } = equations.room;
  const knots = angleStep.length;
  factorBand(equations.band, ANGLE_DAMPING * damping, factor);
  sweepForward(factor, equations.angleGradient, angleStep, 0);
  reduced.set(matrix);
  for (let p = 0; p < size; p++) {
    sweepForward(factor, coupling, swept, p * knots);
    let slope = gradient[p];
    for (let n = 0; n < knots; n++) slope -= swept[p * knots + n] * angleStep[n];
    step[p] = slope;
    // A pole under an arm of no length has no say yet, and borrows its scale from the first arm.
    reduced[p * size + p] += damping * (matrix[p * size + p] + 0.01 * matrix[0]);
  }
  addGram(reduced, size, swept, knots, knots, -1);
  if (!solveCholesky(reduced, size, step)) return false;
  for (let p = 0; p < size; p++) {
    to.chain.values[p] = from.chain.values[p] - step[p];
    for (let n = 0; n < knots; n++) angleStep[n] -= swept[p * knots + n] * step[p];
  }
  sweepBack(factor, angleStep);
  for (let n = 0; n < knots; n++) to.angles[n] = from.angles[n] - angleStep[n];
  return true;
}

/** A step in the angles alone, which slides each knot's point along the path. */
export function slideAngles(goal: Goal, equations: Equations, from: Fit, misfit: Misfit, to: Fit): void {
  const { factor } = equations;
  const { angleStep } = equations.room;
  angleEquations(goal, from.angles, misfit, angleStep, factor);
  factorBand(factor, 0, factor);
  sweepForward(factor, angleStep, angleStep, 0);
  sweepBack(factor, angleStep);
  to.chain.values.set(from.chain.values);
  for (let n = 0; n < angleStep.length; n++) to.angles[n] = from.angles[n] - angleStep[n];
}
