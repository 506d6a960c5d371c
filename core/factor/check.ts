import { convert, expand, multiply, type Polynomial } from '../algebra/polynomial.ts';
import { type Ring, ringOf } from '../algebra/ring.ts';
import { isExact, largestSize, type Real, realToNumber, shortened } from '../numbers/extended.ts';
import { doubles } from '../numbers/field.ts';
import { TOLERANCES } from '../tolerances.ts';
import { type ExactPolynomial, exactProduct, multipliesTo, type RealRing } from './arithmetic/exact-polynomials.ts';
import type { FactorSequence } from './plan.ts';
import type { Problem } from './problem.ts';

/** Factors that have been multiplied back. Inexact ones are doubles, or longer where doubles would not have passed. */
export interface Checked {
  factors: FactorSequence;
  exact: boolean;
  /** Against the largest coefficient. */
  error: number;
}

const DOUBLE_BITS = 53;
/** Room for the check's own rounding, and for reading the printed decimals back. */
const MARGIN = 20;

export const allExact = (p: Polynomial<Real>): p is ExactPolynomial => p.every((c) => c.every(isExact));

/** Every number as an approximation of `bits` binary digits. */
export const rounded = (ring: RealRing, p: Polynomial<Real>, bits = DOUBLE_BITS): Polynomial<Real> =>
  convert(p, (value) => shortened(ring.field.approximate(value), bits));

export const roundedUnlessExact = (ring: RealRing, p: Polynomial<Real>): Polynomial<Real> =>
  allExact(p) ? p : rounded(ring, p);

function relativeGap<T>({ field }: Ring<T>, found: Polynomial<T>, wanted: Polynomial<T>): number {
  if (found.length !== wanted.length) return Infinity;
  const gaps = found.flatMap((c, n) => c.map((value, unit) => field.subtract(value, wanted[n][unit])));
  return gaps.some((gap) => Number.isNaN(field.toNumber(gap)))
    ? Infinity
    : field.toNumber(field.divide(largestSize(field, gaps), largestSize(field, wanted.flat())));
}

/** Multiplies sequences back, against the problem times its cofactor. Undefined for a sequence that fails. */
export function checker(
  ring: RealRing,
  { algebra, leading, monic }: Problem,
  cofactor: Polynomial<Real> = [ring.one],
  irrational = false,
): (sequence: FactorSequence) => Checked | undefined {
  const exactTarget =
    !irrational && allExact(cofactor) && (cofactor.length > 1 ? exactProduct(algebra, monic, cofactor) : monic);
  const quick = ringOf(algebra, doubles);
  let target: { fine: Polynomial<Real>; coarse: Polynomial } | undefined;
  return (sequence) => {
    if (exactTarget && allExact(sequence) && multipliesTo(algebra, exactTarget, sequence))
      return { factors: sequence, exact: true, error: 0 };
    if (!target) {
      const fine = multiply(ring, exactProduct(algebra, [leading], monic), cofactor);
      target = { fine, coarse: convert(fine, realToNumber) };
    }
    const short = rounded(ring, sequence);
    const error = relativeGap(
      quick,
      expand(quick, convert(short, realToNumber), leading.map(realToNumber)),
      target.coarse,
    );
    if (error <= TOLERANCES.product / MARGIN) return { factors: short, exact: false, error };
    for (let bits = 128; bits < ring.field.bits; bits *= 2) {
      const factors = rounded(ring, sequence, bits);
      const finer = relativeGap(ring, expand(ring, factors, leading), target.fine);
      if (finer <= TOLERANCES.product / MARGIN) return { factors, exact: false, error: finer };
    }
    return undefined;
  };
}
