import { type LeastSquaresProblem, leastSquaresSolver } from '../../../numbers/least-squares.ts';
import { addGram } from '../../../numbers/normal-equations.ts';
import { Adjoint } from './adjoint.ts';
import { Kernel } from './kernel.ts';
import { swingOf, type Topology } from './mechanism.ts';

/**
 * One kind of penalty. For each limit that is passed it calls `penalties.add`. If `penalties.isLinearizing`, it first adds
 * that residual's gradient to `penalties.row`. The kernel's frames are equal steps over the stroke.
 */
export type Term = (penalties: Penalties, x: Float64Array) => void;

/** Residuals that are 0 while a mechanism keeps its limits. Few are active at a time, so only those are formed. */
export class Penalties {
  readonly kernel: Kernel;
  readonly adjoint: Adjoint;
  readonly row: Float64Array;
  /** Multiplies every residual. */
  weight = 1;
  isLinearizing = false;
  private readonly terms: readonly Term[];
  private sum = 0;
  private matrix: Float64Array = new Float64Array(0);
  private gradient: Float64Array = new Float64Array(0);

  constructor(topology: Topology, patchCurvature: number, frames: number, terms: readonly Term[]) {
    this.kernel = new Kernel(topology, patchCurvature, frames);
    this.adjoint = new Adjoint(this.kernel);
    this.row = new Float64Array(swingOf(topology) + 1);
    this.terms = terms;
  }

  /** The sum of the squared residuals; Infinity if the mechanism cannot go through its stroke. */
  squares(x: Float64Array): number {
    if (!this.kernel.setHome(x) || !this.kernel.placeEvenly()) return Infinity;
    this.sum = 0;
    for (const term of this.terms) if (this.sum < Infinity) term(this, x);
    return this.sum;
  }

  /** Straight after `squares` at the same x: adds to the lower triangle of JᵀJ, and to Jᵀr. The mechanism's unknowns come first. */
  addNormalEquations(x: Float64Array, matrix: Float64Array, gradient: Float64Array): void {
    if (this.sum === 0) return;
    this.matrix = matrix;
    this.gradient = gradient;
    this.adjoint.prepare();
    this.isLinearizing = true;
    this.sum = 0;
    for (const term of this.terms) term(this, x);
    this.isLinearizing = false;
  }

  add(residual: number): void {
    const square = this.weight * this.weight;
    this.sum += square * residual * residual;
    if (!this.isLinearizing) return;
    const { row, matrix, gradient } = this;
    for (let m = row.length - 1; m >= 0; m--) {
      const entry = square * row[m];
      if (entry === 0) continue;
      gradient[m] += entry * residual;
      for (let n = 0, at = m * gradient.length; n <= m; n++) matrix[at + n] += entry * row[n];
      row[m] = 0;
    }
  }
}

/** A `leastSquaresSolver` for a problem whose first unknowns are a mechanism's `x`, with the penalties added to its cost. */
export function penalizedSolver(
  penalties: Penalties,
  { unknowns, rows, residuals, jacobian }: Required<Omit<LeastSquaresProblem, 'normalEquations'>>,
): ReturnType<typeof leastSquaresSolver> {
  const columns = new Float64Array(unknowns * rows);
  return leastSquaresSolver({
    unknowns,
    rows: rows + 1,
    residuals(x, into) {
      into[rows] = Math.sqrt(penalties.squares(x));
      return into[rows] < Infinity && residuals(x, into);
    },
    normalEquations(x, values, matrix, gradient) {
      jacobian(x, columns.fill(0));
      addGram(matrix, unknowns, columns, rows, rows, 1);
      for (let unknown = 0; unknown < unknowns; unknown++)
        for (let row = 0; row < rows; row++) gradient[unknown] += columns[unknown * rows + row] * values[row];
      penalties.addNormalEquations(x, matrix, gradient);
    },
  });
}
