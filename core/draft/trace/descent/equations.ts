import { addGram, solveCholesky } from '../../../numbers/normal-equations.ts';
import { type Band, factorBand, sweepBack, sweepForward } from '../../../numbers/tridiagonal.ts';
import { type BlaschkeChain, differentiate } from '../chain.ts';
import { angleEquations, type Fit, type Objective, type Residuals } from './objective.ts';

/** Penalties are few and cheap, so they are differentiated by differences of this size. */
const DIFFERENCE_STEP = 1e-7;
/** The angles are damped less than the chain, since each has a sample of its own to follow. */
const ANGLE_DAMPING = 0.3;
/** A pole under an arm of no length has no effect yet, and is damped by this share of the first arm's scale. */
const LEAST_SCALE = 0.01;

/**
 * The normal equations of one step, in the chain's `size` values and the knots' angles. All arrays are reused.
 *
 *     ⎡ matrix     coupling ⎤ ⎡ step      ⎤   ⎡ gradient      ⎤
 *     ⎣ couplingᵀ  band     ⎦ ⎣ angleStep ⎦ = ⎣ angleGradient ⎦
 */
export interface Equations {
  size: number;
  matrix: Float64Array;
  gradient: Float64Array;
  band: Band;
  angleGradient: Float64Array;
  /** For each of the chain's values, its coupling with each angle. */
  coupling: Float64Array;
  work: Record<
    'jacobian' | 'reduced' | 'swept' | 'step' | 'angleStep' | 'penalties' | 'shifted' | 'factors',
    Float64Array
  >;
  factor: Band;
}

export function emptyEquations(size: number, knots: number): Equations {
  const zeros = (length: number): Float64Array => new Float64Array(length);
  // Room for a penalty on each pair of joints, and for twenty on each joint.
  const mostPenalties = Math.ceil(size * (size / 32 + 5));
  return {
    size,
    matrix: zeros(size * size),
    gradient: zeros(size),
    band: { diagonal: zeros(knots), below: zeros(knots) },
    angleGradient: zeros(knots),
    coupling: zeros(size * knots),
    work: {
      jacobian: zeros(size * Math.max(4 * knots, mostPenalties)),
      reduced: zeros(size * size),
      swept: zeros(size * knots),
      step: zeros(size),
      angleStep: zeros(knots),
      penalties: zeros(mostPenalties),
      shifted: zeros(mostPenalties),
      factors: zeros(8 * knots),
    },
    factor: { diagonal: zeros(knots), below: zeros(knots) },
  };
}

export function penaltyCost(objective: Objective, chain: BlaschkeChain, { work: { penalties } }: Equations): number {
  let sum = 0;
  for (let n = objective.penalty(chain, penalties) - 1; n >= 0; n--) sum += penalties[n] * penalties[n];
  return sum / 2;
}

function addPenalty(objective: Objective, chain: BlaschkeChain, { size, matrix, gradient, work }: Equations): void {
  const { jacobian, penalties, shifted } = work;
  const count = objective.penalty(chain, penalties);
  if (penalties.subarray(0, count).every((penalty) => penalty === 0)) return;
  const stride = jacobian.length / size;
  let height = 0;
  for (let p = 0; p < size; p++) {
    const value = chain.values[p];
    chain.values[p] = value + DIFFERENCE_STEP;
    objective.penalty(chain, shifted);
    chain.values[p] = value;
    height = 0;
    for (let n = 0; n < count; n++) {
      if (penalties[n] === 0) continue;
      const slope = (shifted[n] - penalties[n]) / DIFFERENCE_STEP;
      jacobian[p * stride + height++] = slope;
      gradient[p] += slope * penalties[n];
    }
  }
  addGram(matrix, size, jacobian, stride, height, 1);
}

/**
 * Each sample gives two rows of the Jacobian, along its residual and across it, and four factors: what rescales the
 * first row to its radial weight, the weighted residual, and what couples each row with a knot's angle.
 */
function fillJacobian(chain: BlaschkeChain, curvature: number, residuals: Residuals, { work }: Equations): void {
  const { jacobian, factors } = work;
  const { path, weights, radialWeights } = residuals;
  const { x, y, speedX, speedY } = path;
  for (let n = 0; n < x.length; n++) {
    const error = Math.sqrt(x[n] * x[n] + y[n] * y[n]);
    const weight = Math.sqrt(weights[n]);
    const gx = error > 0 ? (weight * x[n]) / error : weight;
    const gy = error > 0 ? (-weight * y[n]) / error : 0;
    differentiate(chain, curvature, path, n, gx, gy, jacobian, 2 * n, 2 * x.length);
    const boost = radialWeights[n] / weights[n];
    factors[4 * n] = Math.sqrt(boost);
    factors[4 * n + 1] = weight * error;
    factors[4 * n + 2] = ((gx * speedX[n] - gy * speedY[n]) * boost) / 2;
    factors[4 * n + 3] = (gx * speedY[n] + gy * speedX[n]) / 2;
  }
}

/** Applies the factors to column p of the Jacobian, which gives that value's gradient and coupling. */
function weighColumn({ gradient, coupling, angleGradient, work }: Equations, samples: number, p: number): void {
  const { jacobian, factors } = work;
  const first = p * angleGradient.length;
  let slope = 0;
  for (let n = 0, at = 2 * samples * p; n < samples; n++, at += 2) {
    const along = jacobian[at];
    const half = along * factors[4 * n + 2] + jacobian[at + 1] * factors[4 * n + 3];
    jacobian[at] = along * factors[4 * n];
    slope += along * factors[4 * n + 1];
    coupling[first + (n >> 1)] += half;
    coupling[first + ((n + 1) >> 1)] += half;
  }
  gradient[p] = slope;
}

/** Linearizes the cost about `fit`, whose residuals have been evaluated. */
export function linearize(objective: Objective, fit: Fit, residuals: Residuals, equations: Equations): void {
  const { size, matrix, coupling, work } = equations;
  const samples = residuals.squares.length;
  fillJacobian(fit.chain, objective.target.curvature, residuals, equations);
  coupling.fill(0);
  for (let p = 0; p < size; p++) weighColumn(equations, samples, p);
  matrix.fill(0);
  addGram(matrix, size, work.jacobian, 2 * samples, 2 * samples, 1);
  addPenalty(objective, fit.chain, equations);
  angleEquations(objective, fit.angles, residuals, equations.angleGradient, equations.band);
}

/** `from − swept[p] · vector` */
function lessProduct(from: number, swept: Float64Array, p: number, vector: Float64Array): number {
  let rest = from;
  for (let n = 0; n < vector.length; n++) rest -= swept[p * vector.length + n] * vector[n];
  return rest;
}

/** `to = from − weight · (the part of `vectors` that starts at `first`)` */
function subtractScaled(
  from: Float64Array,
  vectors: Float64Array,
  first: number,
  weight: number,
  to: Float64Array,
): void {
  for (let n = 0; n < to.length; n++) to[n] = from[n] - vectors[first + n] * weight;
}

/**
 * One damped step from `from` into `to`. The angles are eliminated first, since their equations are tridiagonal: with
 * `band = LLᵀ` and `swept = L⁻¹ couplingᵀ`, the chain's step has the Schur complement `matrix − sweptᵀ swept`.
 */
export function takeStep(equations: Equations, damping: number, from: Fit, to: Fit): boolean {
  const { size, matrix, gradient, coupling, factor } = equations;
  const { reduced, swept, step, angleStep } = equations.work;
  const knots = angleStep.length;
  factorBand(equations.band, ANGLE_DAMPING * damping, factor);
  sweepForward(factor, equations.angleGradient, angleStep, 0);
  reduced.set(matrix);
  for (let p = 0; p < size; p++) {
    sweepForward(factor, coupling, swept, p * knots);
    step[p] = lessProduct(gradient[p], swept, p, angleStep);
    reduced[p * size + p] += damping * (matrix[p * size + p] + LEAST_SCALE * matrix[0]);
  }
  addGram(reduced, size, swept, knots, knots, -1);
  if (!solveCholesky(reduced, size, step)) return false;
  for (let p = 0; p < size; p++) {
    to.chain.values[p] = from.chain.values[p] - step[p];
    subtractScaled(angleStep, swept, p * knots, step[p], angleStep);
  }
  sweepBack(factor, angleStep);
  subtractScaled(from.angles, angleStep, 0, 1, to.angles);
  return true;
}

/** A step in the angles alone, which slides each knot's point along the path. */
export function slideAngles(
  objective: Objective,
  equations: Equations,
  from: Fit,
  residuals: Residuals,
  to: Fit,
): void {
  const { factor } = equations;
  const { angleStep } = equations.work;
  angleEquations(objective, from.angles, residuals, angleStep, factor);
  factorBand(factor, 0, factor);
  sweepForward(factor, angleStep, angleStep, 0);
  sweepBack(factor, angleStep);
  to.chain.values.set(from.chain.values);
  subtractScaled(from.angles, angleStep, 0, 1, to.angles);
}
