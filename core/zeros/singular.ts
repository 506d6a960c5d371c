// Singular points: where the value is a zero divisor, but not 0 (Janovská and Opfer, section 5). They fill a whole
// hypersurface, so only those are listed that stand in the place of a missing zero.
import { sandwich } from '../algebra/clifford.ts';
import { convert, evaluate, type Polynomial } from '../algebra/polynomial.ts';
import { type Element, ringOf } from '../algebra/ring.ts';
import { squareOf } from '../algebra/summands.ts';
import type { Algebra } from '../algebra/tables.ts';
import { isExact, type Real } from '../numbers/extended.ts';
import { rationals } from '../numbers/field.ts';
import { type Rational, rational } from '../numbers/rational.ts';
import { withEigenvalues } from './kernels.ts';
import { type Precision, termSizes } from './precision.ts';
import type { PreciseRoot } from './roots.ts';
import { guessElement, rounded } from './rounding.ts';
import { exactValue, type Value } from './zero.ts';

const unitWithSquare = (algebra: Algebra, square: number): number =>
  [1, 2, 3].find((unit) => squareOf(algebra, unit) === square) ?? 0;

/**
 * The singular point of a root that is part of no zero of its own. A real root is one itself. On the class of a
 * complex root `p(z) = A + B·z`, with one kernel for `A` and `B`: that is singular everywhere if they share their image
 * too, as in JO's examples 5.2 and 6.12, and otherwise nowhere.
 */
export function singularAt(precision: Precision, p: Polynomial<Rational>, root: PreciseRoot): Value | undefined {
  const { ring, field } = precision;
  const exactRing = ringOf(ring.algebra, rationals);
  if (root.isReal) {
    return { value: rounded(ring.scalar(root.re)), exact: isExact(root.re) ? exactRing.scalar(root.re) : undefined };
  }
  const z = ring.scalar(root.re).with(unitWithSquare(ring.algebra, -1), root.im);
  const precise = convert<Rational, Real>(p, field.approximate);
  const size = termSizes(ring, precise, z);
  if (!precision.vanishes(ring.norm(evaluate(ring, precise, z)), field.multiply(size, size))) return undefined;
  const exact = guessElement(z);
  return exact && exactRing.isZero(exactRing.norm(evaluate(exactRing, p, exact)))
    ? exactValue(exact)
    : { value: rounded(z) };
}

/**
 * A singular point of a split polynomial that is invertible at every real number. For `z` with the eigenvalues 0 and μ
 * and the eigenvectors `e` and `f`, `p(z)` takes `e` to `p(0)·e` and `f` to `p(μ)·f`. So take `f = p(μ)⁻¹·p(0)·e`.
 * Undefined where that is always parallel to `e`: then `p` is a constant times a real polynomial.
 */
export function singularPoint(algebra: Algebra, p: Polynomial<Rational>): Value | undefined {
  const ring = ringOf(algebra, rationals);
  const [elliptic, hyperbolic] = [-1, 1].map((square) => ring.unit(unitWithSquare(algebra, square)));
  if (ring.isReal(hyperbolic)) return undefined;
  // Three null vectors, which stand for three directions e: only a real number leaves them all alone.
  const directions = [hyperbolic, ring.negate(hyperbolic), ring.multiply(elliptic, hyperbolic)].map((v) =>
    ring.add(elliptic, v),
  );
  for (let n = 1; n < p.length; n++) {
    const mu = rational(n);
    const transition = ring.multiply(ring.conjugate(evaluate(ring, p, ring.scalar(mu))), p[0]);
    for (const e of directions) {
      const product: Element<Rational> = ring.multiply(e, sandwich(ring, transition, e));
      if (product[0].n !== 0n) return exactValue(withEigenvalues(ring, rationals.zero, mu, product));
    }
  }
  return undefined;
}
