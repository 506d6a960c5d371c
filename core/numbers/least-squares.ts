import { type Damping, levenbergMarquardt } from './levenberg-marquardt.ts';
import { addGram, solveCholesky } from './normal-equations.ts';

/** The step of a forward difference, against the unknown or 1, whichever is larger. */
const DIFFERENCE_STEP = 1e-7;
/** An unknown with no effect yet is damped as if its diagonal entry were this share of the mean one. */
const LEAST_SCALE = 1e-6;
const DEFAULT_LEAST_GAIN = 1e-6;

/**
 * The cost `½ Σ r(x)²`. A penalty is one more residual, such as `weight · max(0, excess)`. Derivatives come from
 * `normalEquations`, else from `jacobian`, else from forward differences. The first two are called only straight after
 * `residuals` at the same x, so they may use what that left behind. They find their outputs filled with zeros.
 */
export interface LeastSquaresProblem {
  unknowns: number;
  /** The number of residuals. */
  rows: number;
  /** Writes all of r(x), or returns false if x is infeasible. */
  residuals(x: Float64Array, into: Float64Array): boolean;
  /** Writes `∂r[row]/∂x[unknown]` at `into[unknown · rows + row]`. */
  jacobian?(x: Float64Array, into: Float64Array): void;
  /** Writes the lower triangle of JᵀJ, row by row in a square, and Jᵀr. For a sparse or structured Jacobian. */
  normalEquations?(x: Float64Array, residuals: Float64Array, matrix: Float64Array, gradient: Float64Array): void;
}

export interface LeastSquaresOptions {
  /** The most linearizations. */
  steps: number;
  /** The descent ends after two steps in a row that each lower the cost by less than this share. */
  leastGain?: number;
  /** It also ends at this cost. */
  enough?: number;
  damping?: Partial<Damping>;
}

export interface LeastSquaresFit {
  x: Float64Array;
  /** Infinity if the start is infeasible. */
  cost: number;
  /** The `first` damping with which to go on. Absent once the descent has come to rest. */
  damping?: number;
}

interface Point {
  x: Float64Array;
  residuals: Float64Array;
  cost: number;
}

/** Differences go backwards where the step forwards is infeasible. An unknown that can go neither way is held. */
function differentiate(problem: LeastSquaresProblem, { x, residuals }: Point, jacobian: Float64Array): void {
  const { unknowns, rows } = problem;
  for (let unknown = 0; unknown < unknowns; unknown++) {
    const column = jacobian.subarray(unknown * rows, (unknown + 1) * rows);
    const value = x[unknown];
    const size = DIFFERENCE_STEP * Math.max(1, Math.abs(value));
    const step = [size, -size].find((change) => {
      x[unknown] = value + change;
      return problem.residuals(x, column);
    });
    x[unknown] = value;
    for (let row = 0; row < rows; row++) column[row] = step ? (column[row] - residuals[row]) / step : 0;
  }
}

/**
 * Makes a function that descends from a start to a local minimum of the problem, with Marquardt's scaling
 * `D = diag(JᵀJ)`. The work arrays are made here, once: keep the function for many starts. It leaves a start as it is,
 * and each result has an array of its own.
 */
export function leastSquaresSolver(
  problem: LeastSquaresProblem,
): (start: ArrayLike<number>, options: LeastSquaresOptions) => LeastSquaresFit {
  const { unknowns, rows } = problem;
  const zeros = (length: number): Float64Array => new Float64Array(length);
  const points: Point[] = [0, 1].map(() => ({ x: zeros(unknowns), residuals: zeros(rows), cost: 0 }));
  const jacobian = zeros(problem.normalEquations ? 0 : unknowns * rows);
  const [matrix, damped] = [zeros(unknowns ** 2), zeros(unknowns ** 2)];
  const [gradient, step] = [zeros(unknowns), zeros(unknowns)];

  function evaluated(point: Point): Point | undefined {
    const { x, residuals } = point;
    if (!problem.residuals(x, residuals)) return undefined;
    let sum = 0;
    for (let row = 0; row < rows; row++) sum += residuals[row] * residuals[row];
    point.cost = sum / 2;
    return Number.isFinite(sum) ? point : undefined;
  }

  function formNormalEquations(point: Point): void {
    const { x, residuals } = point;
    matrix.fill(0);
    if (problem.normalEquations) {
      problem.normalEquations(x, residuals, matrix, gradient.fill(0));
      return;
    }
    if (problem.jacobian) problem.jacobian(x, jacobian.fill(0));
    else differentiate(problem, point, jacobian);
    addGram(matrix, unknowns, jacobian, rows, rows, 1);
    for (let unknown = 0; unknown < unknowns; unknown++) {
      let sum = 0;
      for (let row = 0; row < rows; row++) sum += jacobian[unknown * rows + row] * residuals[row];
      gradient[unknown] = sum;
    }
  }

  function linearize(point: Point): (damping: number) => Point | undefined {
    formNormalEquations(point);
    const trial = points[point === points[0] ? 1 : 0];
    let trace = 0;
    for (let at = 0; at < matrix.length; at += unknowns + 1) trace += matrix[at];
    const leastScale = (LEAST_SCALE * trace) / unknowns;
    return (damping) => {
      damped.set(matrix);
      for (let at = 0; at < matrix.length; at += unknowns + 1) damped[at] += damping * Math.max(matrix[at], leastScale);
      step.set(gradient);
      if (!solveCholesky(damped, unknowns, step)) return undefined;
      for (let unknown = 0; unknown < unknowns; unknown++) trial.x[unknown] = point.x[unknown] - step[unknown];
      return evaluated(trial);
    };
  }

  return (x, { steps, leastGain = DEFAULT_LEAST_GAIN, enough = 0, damping }) => {
    points[0].x.set(x);
    const start = evaluated(points[0]);
    if (!start || start.cost <= enough) return { x: points[0].x.slice(), cost: start?.cost ?? Infinity };
    let idleSteps = 0;
    const hasConverged = (before: number, after: number): boolean => {
      idleSteps = before - after < leastGain * before ? idleSteps + 1 : 0;
      return idleSteps === 2 || after <= enough;
    };
    const end = levenbergMarquardt({ start, linearize, steps, hasConverged, damping });
    return { x: end.point.x.slice(), cost: end.point.cost, damping: end.damping };
  };
}
