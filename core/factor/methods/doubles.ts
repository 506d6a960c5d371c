import { convert, type Polynomial } from '../../algebra/polynomial.ts';
import type { Algebra } from '../../algebra/tables.ts';
import { Failure } from '../../failure.ts';
import { realToNumber } from '../../numbers/extended.ts';
import { rationalFromNumber } from '../../numbers/rational.ts';
import { TOLERANCES } from '../../tolerances.ts';
import { isDual } from '../arithmetic/kernel.ts';
import { nearestMotion } from '../dual/study.ts';
import { factorize } from '../factorize.ts';
import { type Factors, productError, quickFactors } from './quick.ts';

/**
 * One factorization of a polynomial in doubles, within `tolerance` if doubles can hold one: by the quick method where
 * that suffices, else in higher precision. A dual polynomial must be a motion up to rounding.
 */
export function factorDoubles(
  algebra: Algebra,
  p: Polynomial,
  tolerance: number = TOLERANCES.product,
): Factors | undefined {
  const quick = quickFactors(algebra, p);
  if ((quick && quick.error <= tolerance) || !p.every((c) => c.every(Number.isFinite))) return quick;
  const exact = convert(p, rationalFromNumber);
  try {
    const given = isDual(algebra) ? nearestMotion(exact) : exact;
    const factors = convert(
      factorize(algebra, given, { approximate: true, roundedMotion: true }).first.factors,
      realToNumber,
    );
    const leading = p[p.length - 1];
    const error = productError(algebra, p, leading, factors);
    return error <= TOLERANCES.product ? { leading, factors, error } : quick;
  } catch (error) {
    if (error instanceof Failure) return quick;
    throw error;
  }
}
