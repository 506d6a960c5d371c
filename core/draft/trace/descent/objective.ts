import type { Band } from '../../../numbers/tridiagonal.ts';
import { type BlaschkeChain, emptyPath, type Path, traceAt } from '../chain.ts';
import type { Target } from '../target.ts';

/** The weight of the mean square beside the higher power. It keeps the samples with small errors in their places. */
const MEAN_SQUARE = 0.1;
/** How much more than an uneven pace it costs to run backwards. */
const REVERSAL = 60;
/** An edge that takes a wider angle could hide a loop between its samples, and costs `LEAP` times the excess squared. */
const WIDEST_EDGE = 0.45;
const LEAP = 5;
/** Added to a squared error, so that an exact sample can be divided by. */
const TINY = 1e-300;
/** Added to the angle between two samples, which may meet. */
const LEAST_ANGLE = 1e-6;

/** A chain, and the driving angle at which it is to meet each knot of a target. The first and last angle stay fixed. */
export interface Fit {
  chain: BlaschkeChain;
  angles: Float64Array;
}

/** Costs add to the logarithm of the error: 0.1 weighs as an error a tenth larger, at any scale. */
export interface Objective {
  target: Target;
  /** The errors are raised to the power 2^sharpness. The higher it is, the more only the worst counts. */
  sharpness: number;
  /** Errors well below this gain nothing. */
  floor: number;
  /** The cost of a tracer whose pace is uneven. */
  evenness: number;
  /** Writes numbers whose halved squares are costs, and returns how many. */
  penalty(chain: BlaschkeChain, into: Float64Array): number;
}

export interface Residuals {
  /** For each sample, `x` and `y` hold the residual r: the tracer's place less the target's. */
  path: Path;
  /** The errors squared. */
  squares: Float64Array;
  /** The cost's gradient by r is `weight · r`. Its second derivative is `weight` across r, and `radialWeight` along it. */
  weights: Float64Array;
  radialWeights: Float64Array;
  /** Without the penalty. */
  cost: number;
  worst: number;
  /** The driving angle of the worst error. */
  worstAngle: number;
}

export const emptyResiduals = (samples: number, joints: number): Residuals => ({
  path: emptyPath(samples, joints),
  squares: new Float64Array(samples),
  weights: new Float64Array(samples),
  radialWeights: new Float64Array(samples),
  // Fractions, so that the engine stores these as doubles from the start.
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
function paceWeight({ target, evenness }: Objective, angles: Float64Array, edge: number): number {
  const stroke = angles[angles.length - 1];
  return ((angles[edge + 1] < angles[edge] ? REVERSAL : 1) * evenness) / (target.shares[edge] * stroke * stroke);
}

/** Fills in the path and the squares, and gives the sample with the worst error. */
function traceErrors(target: Target, { chain, angles }: Fit, { path, squares }: Residuals): number {
  const { x, y } = path;
  let worst = 0;
  for (let n = 0; n < x.length; n++) {
    traceAt(chain, target.curvature, angleOf(angles, n), path, n);
    x[n] -= target.x[n];
    y[n] -= target.y[n];
    squares[n] = target.metric[n] * (x[n] * x[n] + y[n] * y[n]) + TINY;
    if (!(squares[n] <= squares[worst])) worst = n;
  }
  return worst;
}

/** Fills in the weights, and gives the cost of the errors. */
function weighErrors({ target, sharpness, floor }: Objective, residuals: Residuals, worst: number): number {
  const { squares, weights, radialWeights } = residuals;
  const samples = squares.length;
  // Powers are taken against the worst error, or they would underflow.
  const unit = Math.max(squares[worst], floor * floor);
  let sumOfSquares = samples * floor * floor;
  let sumOfPowers = samples * raised((floor * floor) / unit, sharpness - 1);
  for (let n = 0; n < samples; n++) {
    const power = raised(squares[n] / unit, sharpness - 1);
    sumOfSquares += squares[n];
    sumOfPowers += power;
    weights[n] = power / squares[n];
  }
  const exponent = 1 << sharpness;
  for (let n = 0; n < samples; n++) {
    const powerWeight = weights[n] / sumOfPowers;
    weights[n] = target.metric[n] * (powerWeight + MEAN_SQUARE / sumOfSquares);
    radialWeights[n] = weights[n] + target.metric[n] * powerWeight * (exponent - 2);
  }
  return (
    Math.log(unit) / 2 +
    Math.log(sumOfPowers / samples) / exponent +
    (MEAN_SQUARE / 2) * Math.log(sumOfSquares / samples)
  );
}

function withEdgeCosts(objective: Objective, angles: Float64Array, costOfErrors: number): number {
  let cost = costOfErrors;
  for (let edge = 0; edge < angles.length - 1; edge++) {
    const angle = angles[edge + 1] - angles[edge];
    const excess = Math.max(0, angle - WIDEST_EDGE);
    cost += paceWeight(objective, angles, edge) * angle * angle + LEAP * (excess * excess);
  }
  return cost - objective.evenness;
}

/**
 * Fills `residuals`. With the errors eₙ, the floor f and p = 2^sharpness, the cost is
 *
 *     log(mean eₙᵖ + fᵖ) / p  +  MEAN_SQUARE · log(mean eₙ² + f²) / 2  +  the cost of the edges' angles.
 *
 * Here and in the equations each loop has a small function of its own. The engine compiles a long one anew for each of
 * its loops, and a first fit would spend more time waiting for that than computing.
 */
export function evaluate(objective: Objective, fit: Fit, residuals: Residuals): void {
  const worst = traceErrors(objective.target, fit, residuals);
  residuals.cost = withEdgeCosts(objective, fit.angles, weighErrors(objective, residuals, worst));
  residuals.worst = Math.sqrt(residuals.squares[worst]);
  residuals.worstAngle = angleOf(fit.angles, worst);
}

/** The cost's gradient by the knots' angles, and Gauss and Newton's estimate of its second derivatives. */
export function angleEquations(
  objective: Objective,
  angles: Float64Array,
  residuals: Residuals,
  gradient: Float64Array,
  band: Band,
): void {
  const { x, y, speedX, speedY } = residuals.path;
  const { weights, radialWeights } = residuals;
  const { diagonal, below } = band;
  gradient.fill(0);
  diagonal.fill(0);
  for (let n = 1; n < x.length - 1; n++) {
    // The first and second derivative of the cost by this sample's angle.
    const along = x[n] * speedX[n] + y[n] * speedY[n];
    const first = weights[n] * along;
    // Where the tracer all but stops, as in a corner, its acceleration decides the step.
    const turning = x[n] * (speedX[n + 1] - speedX[n - 1]) + y[n] * (speedY[n + 1] - speedY[n - 1]);
    const span = Math.abs(angleOf(angles, n + 1) - angleOf(angles, n - 1)) + LEAST_ANGLE;
    const second =
      weights[n] * (speedX[n] * speedX[n] + speedY[n] * speedY[n] + Math.max(0, turning / span)) +
      ((radialWeights[n] - weights[n]) * along * along) / (x[n] * x[n] + y[n] * y[n] + TINY);
    const knot = n >> 1;
    if (n % 2 === 0) {
      gradient[knot] += first;
      diagonal[knot] += second;
      continue;
    }
    // An odd sample lies half way between two knots, and its edge has a cost of its own.
    const angle = angles[knot + 1] - angles[knot];
    const pace = 2 * paceWeight(objective, angles, knot);
    const leap = angle > WIDEST_EDGE ? 2 * LEAP : 0;
    const edgeSecond = pace + leap;
    const edgeFirst = pace * angle + leap * (angle - WIDEST_EDGE);
    gradient[knot] += first / 2 - edgeFirst;
    gradient[knot + 1] += first / 2 + edgeFirst;
    diagonal[knot] += second / 4 + edgeSecond;
    diagonal[knot + 1] += second / 4 + edgeSecond;
    below[knot + 1] = second / 4 - edgeSecond;
  }
}
