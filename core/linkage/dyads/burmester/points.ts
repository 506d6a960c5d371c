import { Matrix as Dense, EigenvalueDecomposition, solve } from 'ml-matrix';
import { leastSquares, singularValueDecomposition } from '../../../numbers/matrix.ts';
import { distance, dot, length, normalize, scale, subtract, type Vector } from '../../../numbers/vector.ts';
import { cubicOf, monomialAt } from './curves.ts';
import { apply, type Matrix, partnerOf, transposed } from './forms.ts';

const NEWTON_STEPS = 8;
/** Unit vectors that meet the unit forms within this are a solution. */
const MET = 1e-14;
const SAME_POINT = 1e-7;
/** Two linear forms with no special relation to any poses. Their quotient tells the solutions apart. */
const PROBES = [
  [0.4719, -0.7283, 0.3137],
  [0.6211, 0.3659, 0.5923],
];

/** The monomials of the second degree, as pairs of coordinates. */
const QUADRATICS = [0, 1, 2].flatMap((a) => [0, 1, 2].filter((b) => b >= a).map((b) => [a, b]));

/** Newton's method, by the shortest steps, from near a centre point and its circle point to them. */
export function polished(forms: readonly Matrix[], near: readonly [Vector, Vector]): [Vector, Vector] | undefined {
  let [centre, circle] = near.map(normalize);
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const residuals = forms.map((form) => dot(centre, apply(form, circle)));
    if (length(residuals) < MET) return [centre, circle];
    const jacobian = forms.map((form) => [...apply(form, circle), ...apply(transposed(form), centre)]);
    const change = leastSquares([...jacobian, [...centre, 0, 0, 0], [0, 0, 0, ...circle]], [...residuals, 0, 0]);
    [centre, circle] = [subtract(centre, change.slice(0, 3)), subtract(circle, change.slice(3))].map(normalize);
  }
  return undefined;
}

/**
 * Burmester's points of four forms: each real centre point with its circle point, at any scale.
 *
 * A circle point M lies on the four cubics that each three forms give, so its ten monomials lie in their kernel, which
 * has six dimensions. Within it, `(a·M)·M² = λ(b·M)·M²` is an eigenvalue problem whose eigenvectors are the six solutions.
 * In the plane, two of those are the circular points, and never real.
 */
export function burmesterPoints(forms: readonly Matrix[]): [centre: Vector, circle: Vector][] {
  const cubics = forms.map((_, n) => cubicOf(forms.toSpliced(n, 1)));
  const kernel = singularValueDecomposition(cubics).right.slice(4);
  const [above, below] = PROBES.map(
    (probe) =>
      new Dense(
        QUADRATICS.map((pair) =>
          kernel.map((monomials) =>
            probe.reduce((sum, weight, n) => sum + weight * monomials[monomialAt(...pair, n)], 0),
          ),
        ),
      ),
  );
  const quotient = solve(below, above, true);
  if (!quotient.to1DArray().every(Number.isFinite)) return [];
  const { imaginaryEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(quotient);
  const found: [Vector, Vector][] = [];
  for (const [column, imaginary] of imaginaryEigenvalues.entries()) {
    if (imaginary !== 0) continue;
    const weights = eigenvectorMatrix.getColumn(column);
    const monomial = (at: number): number => kernel.reduce((sum, basis, n) => sum + weights[n] * basis[at], 0);
    const multiples = [0, 1, 2].map((a) => [0, 1, 2].map((b) => monomial(monomialAt(a, a, b))));
    const circle = multiples.reduce((a, b) => (length(b) > length(a) ? b : a));
    const pair = polished(forms, [partnerOf(forms, circle), circle]);
    const isKnown = (point: Vector): boolean =>
      found.some(([, other]) => distance(point, scale(other, Math.sign(dot(point, other)))) < SAME_POINT);
    if (pair && length(pair[0]) > 0 && !isKnown(pair[1])) found.push(pair);
  }
  return found;
}
