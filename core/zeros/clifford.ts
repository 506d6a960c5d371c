// Zeros in the Clifford algebras that are none of the named ones. No complete method is known here, so this gathers
// the right factors that factorization finds, and the zeros that Newton's method reaches from seeded starts.
import { convert, type Polynomial } from '../algebra/polynomial.ts';
import { type Element, ringOf } from '../algebra/ring.ts';
import type { Algebra } from '../algebra/tables.ts';
import { realRing } from '../factor/arithmetic/exact-polynomials.ts';
import { quadraticDivisors } from '../factor/arithmetic/norms.ts';
import { factorize } from '../factor/factorize.ts';
import { firstOf } from '../factor/methods/classes.ts';
import { rightFactors } from '../factor/methods/right-factors.ts';
import { normPolynomial } from '../factor/problem.ts';
import { Failure } from '../failure.ts';
import { type Real, realToNumber } from '../numbers/extended.ts';
import { doubles } from '../numbers/field.ts';
import { singularValueDecomposition } from '../numbers/matrix.ts';
import { seededRandom } from '../numbers/random.ts';
import { type Rational, rationalToNumber } from '../numbers/rational.ts';
import { realFactors } from '../numbers/roots.ts';
import { distance, length } from '../numbers/vector.ts';
import { TOLERANCES } from '../tolerances.ts';
import { confirmedZero, jacobian, polish, residualAt } from './newton.ts';
import { FIRST_BITS, type Found } from './precision.ts';

/** The starts of Newton's method share this much work, counted as degree × units³, up to the most below. */
const SEARCH_WORK = 400_000;
const MOST_STARTS = 200;
const STEPS_PER_START = 40;
/** The nearest starts, against the size of a zero. */
const LEAST_REACH = 0.1;
/** Factorizations whose last factors are taken. */
const MOST_FACTORIZATIONS = 24;
/** Zeros nearer than this, against their size, are one. A double zero is only found to the root of the rounding. */
const SAME_ZERO = 1e-5;
/** A Jacobian whose singular values spread wider than this is singular. */
const SINGULAR_SHARE = 1e-6;

const NOT_SIMPLE = 'The Jacobian is singular here: this is a multiple zero, or one of infinitely many.';

function* rightFactorsOf(algebra: Algebra, p: Polynomial<Rational>): Generator<Element<Real>> {
  const ring = realRing(algebra, FIRST_BITS);
  const norm = normPolynomial(algebra, p);
  if (norm.length > 0 && norm.every(ring.isReal)) {
    const roots = realFactors(
      norm.map(([real]) => real),
      FIRST_BITS,
    );
    for (const divisor of quadraticDivisors(ring.field, roots, true))
      yield* rightFactors(ring)(p, divisor).flatMap(firstOf);
    return;
  }
  try {
    const { all, substitution } = factorize(algebra, p);
    let taken = 0;
    for (const { factors } of substitution ? [] : all) {
      yield factors[factors.length - 1];
      if (++taken === MOST_FACTORIZATIONS) return;
    }
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
  }
}

/** Points from Newton's method, with starts at about the size that the coefficients suggest for a zero. */
function* newtonPoints(algebra: Algebra, p: Polynomial): Generator<Element> {
  const [ring, random, degree] = [ringOf(algebra, doubles), seededRandom(1), p.length - 1];
  const size = Math.max(...p.slice(0, -1).map((c, n) => (length(c) / length(p[degree])) ** (1 / (degree - n)))) || 1;
  const starts = Math.min(MOST_STARTS, SEARCH_WORK / (degree * algebra.units.length ** 3));
  for (let n = 0; n < starts; n++) {
    const reach = size * (LEAST_REACH + random());
    const { value, residual } = polish(
      ring,
      p,
      ring.zero.map(() => reach * (2 * random() - 1)),
      STEPS_PER_START,
    );
    if (residual <= TOLERANCES.zero) yield value;
  }
}

/** Some of the zeros, and perhaps all. Of those that are not simple, one is kept for each real part. */
export function searchZeros(algebra: Algebra, exact: Polynomial<Rational>): Found[] {
  if (exact.length < 2) return [];
  const [ring, p] = [ringOf(algebra, doubles), convert(exact, rationalToNumber)];
  const found: (Found & { value: Element })[] = [];
  function add(value: Element, refined: () => Element<Real> | undefined): void {
    const { values } = singularValueDecomposition(jacobian(ring, p, value));
    const termSize = p.reduce((sum, c, n) => sum + (n && n * length(c) * length(value) ** (n - 1)), 0);
    const dimension = values.filter((singular) => singular <= SINGULAR_SHARE * termSize).length;
    const gapTo = (other: (typeof found)[number]): number =>
      dimension > 0 && other.kind === 'family' ? Math.abs(other.value[0] - value[0]) : distance(other.value, value);
    const member =
      found.every((other) => gapTo(other) > SAME_ZERO * (length(value) + length(other.value))) && refined();
    if (!member) return;
    const kind = dimension > 0 ? ({ kind: 'family', dimension, description: NOT_SIMPLE } as const) : undefined;
    found.push({ kind: 'isolated', member, value, roots: [], ...kind });
  }
  for (const h of rightFactorsOf(algebra, exact)) {
    const value = h.map(realToNumber);
    if (residualAt(ring, p, value) <= TOLERANCES.zero) add(value, () => h);
  }
  for (const value of newtonPoints(algebra, p)) add(value, () => confirmedZero(algebra, exact, value));
  return found.map(({ value: _, ...zero }) => zero);
}
