/** How the damping λ moves. */
export interface Damping {
  first: number;
  least: number;
  /** A step that fails with λ at or above this ends the descent. */
  most: number;
  /** λ is multiplied by `raise` after a failed step, and divided by `lower` after a good one. */
  raise: number;
  lower: number;
}

export const DAMPING: Damping = { first: 1e-3, least: 1e-9, most: 1e4, raise: 6, lower: 3 };

export interface Descent<Point> {
  start: Point;
  /**
   * Linearizes the residuals r about `point`, and returns the function that solves `(JᵀJ + λD) δ = −Jᵀr` for a damping
   * λ and gives the point that δ leads to, with its cost. That gives undefined to refuse a step as infeasible.
   * `point` is always the start or the latest trial, so two buffers can hold all points.
   */
  linearize(point: Point): (damping: number) => Point | undefined;
  /** The most linearizations. */
  steps: number;
  /** Asked once after each good step, from step 0, with the costs before and after it. */
  hasConverged(before: number, after: number, step: number): boolean;
  damping?: Partial<Damping>;
}

export interface Descended<Point> {
  point: Point;
  /** The `first` damping with which to go on. Absent once the descent has converged, or no step lowers the cost. */
  damping?: number;
}

/**
 * Levenberg and Marquardt's method, for points of any kind: on a manifold, or with unknowns eliminated. For a plain
 * vector of unknowns, use `leastSquaresSolver`. Only steps that lower the cost are taken, so the result is feasible
 * and no dearer than the start. A cost of NaN refuses a step.
 */
export function levenbergMarquardt<Point extends { cost: number }>(descent: Descent<Point>): Descended<Point> {
  const { first, least, most, raise, lower } = { ...DAMPING, ...descent.damping };
  let point = descent.start;
  let damping = first;
  for (let step = 0; step < descent.steps; step++) {
    const before = point.cost;
    const trialAt = descent.linearize(point);
    let trial = trialAt(damping);
    while (!(trial && trial.cost < before)) {
      if (!(damping < most)) return { point };
      damping *= raise;
      trial = trialAt(damping);
    }
    point = trial;
    if (descent.hasConverged(before, point.cost, step)) return { point };
    damping = Math.max(least, damping / lower);
  }
  return { point, damping };
}
