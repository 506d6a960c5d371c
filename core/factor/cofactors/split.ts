import { rationals } from '../../numbers/field.ts';
import { rational } from '../../numbers/rational.ts';
import { divide, multiply, type RealPolynomial } from '../../numbers/real-polynomial.ts';
import { realRoots } from '../../numbers/roots.ts';

/** Cofactors of one degree that are tried before the next: a few values of their roots fail by coincidence. */
const TRIES_PER_DEGREE = 2;

/** The first `count` of `factorAt(1)`, `factorAt(2)`, … that do not divide the norm. */
function newFactors(norm: RealPolynomial, count: number, factorAt: (n: number) => number[]): RealPolynomial[] {
  const found: RealPolynomial[] = [];
  for (let n = 1; found.length < count; n++) {
    const factor = factorAt(n).map((c) => rational(c));
    if (divide(rationals, norm, factor).remainder.length > 0) found.push(factor);
  }
  return found;
}

/**
 * Real cofactors for a split polynomial with this norm, by rising degree, beginning with 1.
 *
 * A factorization stops where the kernels at the norm's roots are real lines that pair badly. A cofactor's zeros have
 * free eigenvectors, and taking one off turns those kernels, unless it shares their root. So each factor is new:
 * `t² + n²`, and one `t − a` where the norm has a real root to pair with `a` and the cofactor need not be `positive`.
 */
export function* realCofactors(norm: RealPolynomial, positive: boolean): Generator<RealPolynomial> {
  const degree = (norm.length - 1) / 2;
  const quadratics = newFactors(norm, degree + TRIES_PER_DEGREE, (n) => [n * n, 0, 1]);
  const odd = !positive && realRoots(norm).length > 0;
  const linears = newFactors(norm, odd ? TRIES_PER_DEGREE : 0, (n) => [1 - n, 1]);
  const productOf = (factors: RealPolynomial[]): RealPolynomial =>
    factors.reduce((product, factor) => multiply(rationals, product, factor), [rationals.one]);
  yield [rationals.one];
  for (let count = 0; count < degree; count++) {
    for (const linear of linears) yield productOf([...quadratics.slice(0, count), linear]);
    for (let from = 0; from < TRIES_PER_DEGREE; from++) yield productOf(quadratics.slice(from, from + count + 1));
  }
}
