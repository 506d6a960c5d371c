import type { Polynomial } from '../algebra/polynomial.ts';
import { type Element, type Ring, ringOf } from '../algebra/ring.ts';
import type { Algebra } from '../algebra/tables.ts';
import { Failure } from '../failure.ts';
import { dyadic, type Real, type RealField, reals } from '../numbers/extended.ts';
import { bitLength, type Rational } from '../numbers/rational.ts';
import { overCommonDenominator } from '../numbers/real-polynomial.ts';
import { clamp } from '../numbers/vector.ts';
import { type Complexified, sizeOf } from './kernels.ts';
import type { Zero } from './zero.ts';

export const FIRST_BITS = 192;
/** The second precision: this many times the length of the coefficients, within these bounds. */
const BITS_PER_INPUT_BIT = 48;
const LEAST_SECOND_BITS = 1_024;
const MOST_SECOND_BITS = 32_768;
/** A quantity vanishes when this share of the precision has cancelled. */
const VANISHING_SHARE = 1 / 3;

export interface Precision {
  readonly field: RealField;
  /** The algebra's ring; for dual quaternions, that of their two parts. */
  readonly ring: Ring<Real>;
  /** Whether the values are rounding, against the sizes that went into them. */
  vanishes(values: readonly Real[], against: Real): boolean;
  /** For values that are known not to be 0: asks for more precision if they seem to be. */
  requireNonZero(values: readonly Real[], against: Real): void;
}

/** A zero before it is rounded. */
export interface Found extends Pick<Zero, 'kind' | 'roots' | 'shape' | 'description'> {
  member: Element<Real>;
  directions?: readonly Element<Real>[];
  /** Of a curved set that is no surface. */
  dimension?: number;
}

export const kindOfFlat = (dimension: number): Zero['kind'] => (['isolated', 'line'] as const)[dimension] ?? 'family';

/** Ends the first attempt. */
class Doubt extends Error {}

function precisionOf(algebra: Algebra, bits: number): Precision {
  const field = reals(bits);
  const ring = ringOf(algebra, field);
  const threshold = field.approximate(dyadic(1n, -Math.round(bits * VANISHING_SHARE)));
  const vanishes = (values: readonly Real[], against: Real): boolean => {
    const small = field.sign(field.subtract(sizeOf(ring, values), field.multiply(threshold, against))) <= 0;
    if (small && bits === FIRST_BITS) throw new Doubt();
    return small;
  };
  const requireNonZero = (values: readonly Real[], against: Real): void => {
    if (!vanishes(values, against)) return;
    throw new Failure(
      'undecided',
      'The polynomial is too near to one with a real factor.',
      'Use numbers with fewer digits.',
    );
  };
  return { field, ring, vanishes, requireNonZero };
}

/**
 * Runs `work` at a modest precision. If anything seems to vanish there, runs it again at a precision far beyond the
 * length of the input, and believes that.
 */
export function withEnoughPrecision<R>(
  algebra: Algebra,
  input: Polynomial<Rational>,
  work: (precision: Precision) => R,
): R {
  try {
    return work(precisionOf(algebra, FIRST_BITS));
  } catch (error) {
    if (!(error instanceof Doubt)) throw error;
  }
  const length = Math.max(...overCommonDenominator(input.flat()).numerators.map(bitLength));
  return work(precisionOf(algebra, clamp(BITS_PER_INPUT_BIT * length, LEAST_SECOND_BITS, MOST_SECOND_BITS)));
}

/** The value at the number `re + I·im`. */
export function valueAt(ring: Ring<Real>, p: Polynomial<Real>, { re, im }: { re: Real; im: Real }): Complexified<Real> {
  const { add, subtract, scale } = ring;
  const zero = p[0].map(() => ring.field.zero);
  return p.reduceRight<Complexified<Real>>(
    (value, c) => ({
      re: add(subtract(scale(value.re, re), scale(value.im, im)), c),
      im: add(scale(value.re, im), scale(value.im, re)),
    }),
    { re: zero, im: zero },
  );
}

/** `Σ |cₙ|·|z|ⁿ`, roughly: what rounding in a value of `p` is measured against. */
export function termSizes(ring: Ring<Real>, p: Polynomial<Real>, z: readonly Real[]): Real {
  const { add, multiply, zero } = ring.field;
  const radius = sizeOf(ring, z);
  return p.reduceRight<Real>((sum, c) => add(multiply(sum, radius), sizeOf(ring, c)), zero);
}
