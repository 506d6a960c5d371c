import { evaluate, multiply, type Polynomial } from '../../algebra/polynomial.ts';
import type { Element } from '../../algebra/ring.ts';
import { squareOf, summandsOf } from '../../algebra/summands.ts';
import { Failure } from '../../failure.ts';
import { isExact, type Real } from '../../numbers/extended.ts';
import { rationals } from '../../numbers/field.ts';
import { rational } from '../../numbers/rational.ts';
import * as real from '../../numbers/real-polynomial.ts';
import { realFactors } from '../../numbers/roots.ts';
import { component, type ExactPolynomial, type RealRing } from '../arithmetic/exact-polynomials.ts';
import { quadraticDivisors, quotientBy } from '../arithmetic/norms.ts';
import { orders } from '../flips/orders.ts';
import type { Branch, Plan } from '../plan.ts';
import type { Problem } from '../problem.ts';

/** The elements `e = e²` that split the algebra into copies of ℝ or ℂ, and a square root of −1 if it has one. */
function splitting(ring: RealRing): { idempotents: Element<Real>[]; imaginary?: number } {
  const summands = summandsOf(ring.algebra);
  return {
    idempotents: summands.map((images) => images.map(({ re }) => rational(Math.round(re), summands.length))),
    imaginary: [1, 2, 3].find((unit) => squareOf(ring.algebra, unit) < 0),
  };
}

/** The roots of the part of `monic` that lies in one copy of ℝ or ℂ, equal ones being the same object. */
function rootsIn(
  ring: RealRing,
  monic: ExactPolynomial,
  idempotent: Element<Real>,
  imaginary?: number,
): Element<Real>[] {
  const { field } = ring;
  let part: Polynomial<Real> = multiply(ring, monic, [idempotent]);
  const exact = part.map((c) => c.filter(isExact));
  const [re, im] = [component(exact, 0), imaginary === undefined ? [] : component(exact, imaginary)];
  const factors = realFactors(
    real.add(rationals, real.multiply(rationals, re, re), real.multiply(rationals, im, im)),
    field.bits,
  );
  const roots: Element<Real>[] = [];
  for (const { centre, square } of quadraticDivisors(
    field,
    factors.map((factor) => ({ ...factor, multiplicity: 2 })),
    false,
  )) {
    if (imaginary === undefined && field.sign(square) > 0) {
      throw new Failure(
        'impossible',
        'No factorization exists: this algebra is four copies of the real numbers, and in one of them the polynomial has a root that is not real.',
        'Change the polynomial, or the algebra.',
      );
    }
    const height = field.squareRoot(square);
    for (const y of [height, field.negate(height)]) {
      const root = ring.multiply(ring.zero.with(imaginary ?? 0, y).with(0, centre), idempotent);
      for (; part.length > 1 && ring.isZero(evaluate(ring, part, root)); part = quotientBy(ring, part, root, 'right'))
        roots.push(root);
    }
  }
  if (part.length > 1)
    throw new Failure('undecided', 'The precision did not suffice to find every root.', 'Use fewer digits.');
  return roots;
}

/** In a commutative algebra a factorization is one order of the roots in each of its copies of ℝ or ℂ. */
export function planCommutative(ring: RealRing, { monic }: Problem): Plan {
  const { idempotents, imaginary } = splitting(ring);
  const copies = idempotents.map((idempotent) => rootsIn(ring, monic, idempotent, imaginary));
  function* branches(copy: number, sums: readonly Element<Real>[]): Generator<Branch> {
    if (copy === copies.length) return yield { factors: sums };
    for (const roots of orders(copies[copy], (a, b) => (a === b ? undefined : [b, a]))) {
      yield* branches(
        copy + 1,
        roots.map((root, n) => ring.add(root, sums[n] ?? ring.zero)),
      );
    }
  }
  const arrangements = (roots: readonly Element<Real>[]): bigint =>
    roots.reduce((count, root, n) => (count * BigInt(n + 1)) / BigInt(n + 1 - roots.indexOf(root)), 1n);
  return { count: copies.reduce((count, roots) => count * arrangements(roots), 1n), branches: branches(0, []) };
}
