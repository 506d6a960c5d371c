import { type Field, rationals } from './field.ts';
import {
  bitLength,
  formatRational,
  type Rational,
  rational,
  rationalFromNumber,
  rationalToNumber,
} from './rational.ts';

/** The approximation `m · 2^e`, never zero. `top` is its binary logarithm, to within a few units. */
export interface Extended {
  readonly m: bigint;
  readonly e: number;
  readonly top: number;
}

/** Exact for as long as everything that went into it was. */
export type Real = Rational | Extended;

export interface RealField extends Field<Real> {
  readonly bits: number;
  /** Drops the claim to be exact, and with it the cost of growing fractions. */
  approximate(value: Real): Real;
  /** Of a number that is not negative. Exact where the root is rational. */
  squareRoot(value: Real): Real;
}

/** The share of the working precision that must cancel for a sum to count as zero. */
const CANCELLED_SHARE = 0.6;
const DOUBLE_BITS = 53;
const fields = new Map<number, RealField>();

export const isExact = (value: Real): value is Rational => 'd' in value;

function logarithm(m: bigint): number {
  const rough = Math.abs(Number(m));
  return rough < Infinity ? Math.floor(Math.log2(rough)) + 1 : bitLength(m);
}

function truncated(m: bigint, e: number, bits: number): Real {
  if (m === 0n) return rationals.zero;
  const length = logarithm(m);
  const excess = length - bits;
  return excess > 0 ? { m: m >> BigInt(excess), e: e + excess, top: length + e } : { m, e, top: length + e };
}

/** `m · 2^e` as a fraction. */
export function dyadic(m: bigint, e: number): Rational {
  if (e >= 0 || m === 0n) return { n: m << BigInt(Math.max(e, 0)), d: 1n };
  const [twos, d] = [m & -m, 1n << BigInt(-e)];
  const common = twos < d ? twos : d;
  return { n: m / common, d: d / common };
}

export const toRational = (value: Real): Rational => (isExact(value) ? value : dyadic(value.m, value.e));

export function realToNumber(value: Real): number {
  if (isExact(value)) return rationalToNumber(value);
  const excess = Math.max(0, value.top - value.e - 128);
  const half = Math.trunc((value.e + excess) / 2);
  return Number(value.m >> BigInt(excess)) * 2 ** half * 2 ** (value.e + excess - half);
}

/** The largest absolute value, found without leaving the field: it may be past the range of doubles. */
export const largestSize = <T>(field: Field<T>, values: readonly T[]): T =>
  values
    .map((value) => (field.sign(value) < 0 ? field.negate(value) : value))
    .reduce((a, b) => (field.sign(field.subtract(a, b)) < 0 ? b : a));

/** The largest whole number whose square is at most `value`. */
export function integerSquareRoot(value: bigint): bigint {
  if (value < 2n) return value;
  // Newton's method from above, started at the root of the leading digits.
  const half = BigInt(Math.max(0, (logarithm(value) - 96) >> 1));
  let root = BigInt(Math.ceil(Math.sqrt(Number(value >> (2n * half)))) + 2) << half;
  for (let next = (root + value / root) >> 1n; next < root; next = (root + value / root) >> 1n) root = next;
  return root;
}

/** An approximation with no more than `bits` binary digits. Exact numbers stay as they are. */
export function shortened(value: Real, bits: number): Real {
  if (isExact(value)) return value;
  const rough = Number(value.m);
  if (bits > DOUBLE_BITS || !Number.isFinite(rough)) {
    const cut = truncated(value.m, value.e, Math.max(bits, 128));
    return bits > DOUBLE_BITS ? cut : shortened(cut, bits);
  }
  return { m: BigInt(rough), e: value.e, top: value.top };
}

/** A fraction when exact; else the shortest decimal of a double, or all the digits of anything finer. */
function formatReal(value: Real): string {
  if (isExact(value)) return formatRational(value);
  if (Math.abs(value.top) < 1000 && Number.isFinite(Number(value.m)) && BigInt(Number(value.m)) === value.m) {
    return String(realToNumber(value));
  }
  const places = Math.ceil(Math.max(value.top - value.e, DOUBLE_BITS) * Math.log10(2) - value.top * Math.log10(2)) + 1;
  const { n, d } = toRational(value);
  const scaled = places >= 0 ? (n * 10n ** BigInt(places)) / d : n / (d * 10n ** BigInt(-places));
  const digits = String(scaled < 0n ? -scaled : scaled);
  return `${scaled < 0n ? '-' : ''}${digits[0]}.${digits.slice(1)}e${digits.length - 1 - places}`;
}

/**
 * Fractions, and floating point of `bits` binary digits once an approximation enters. A sum of approximations that
 * cancels almost completely is taken to be zero, so that exact algorithms, zero tests included, run on irrational
 * numbers too. That is a guess: check the result, and repeat with more bits if it is wrong.
 */
export function reals(bits: number): RealField {
  const field = fields.get(bits) ?? newReals(bits);
  fields.set(bits, field);
  return field;
}

function newReals(bits: number): RealField {
  function extend(value: Real): Extended {
    if (!isExact(value)) return value;
    if (value.d === 1n) return truncated(value.n, 0, bits) as Extended;
    const shift = Math.max(0, bits + 8 + logarithm(value.d) - logarithm(value.n));
    return truncated((value.n << BigInt(shift)) / value.d, -shift, bits) as Extended;
  }
  const isZero = (value: Real): boolean => isExact(value) && value.n === 0n;
  const negate = (a: Real): Real => (isExact(a) ? rationals.negate(a) : { m: -a.m, e: a.e, top: a.top });

  function add(first: Real, second: Real): Real {
    if (isExact(first) && isExact(second)) return rationals.add(first, second);
    if (isZero(first) || isZero(second)) return isZero(first) ? second : first;
    const a = extend(first);
    const b = extend(second);
    if (Math.abs(a.top - b.top) > bits) return a.top > b.top ? a : b;
    const m = a.e > b.e ? (a.m << BigInt(a.e - b.e)) + b.m : a.m + (b.m << BigInt(b.e - a.e));
    const sum = truncated(m, Math.min(a.e, b.e), bits);
    return isExact(sum) || sum.top < a.top - bits * CANCELLED_SHARE ? rationals.zero : sum;
  }

  function squareRoot(value: Real): Real {
    if (isExact(value)) {
      const root = integerSquareRoot(value.n * value.d);
      if (root * root === value.n * value.d) return rational(root, value.d);
    }
    const { m, e } = extend(value);
    const shift = 2 * bits + (e & 1);
    return truncated(integerSquareRoot(m << BigInt(shift)), (e - shift) / 2, bits);
  }

  return {
    exact: false,
    bits,
    zero: rationals.zero,
    one: rationals.one,
    add,
    subtract: (a, b) => add(a, negate(b)),
    negate,
    multiply(first, second) {
      if (isZero(first) || isZero(second)) return rationals.zero;
      if (isExact(first) && isExact(second)) return rationals.multiply(first, second);
      const a = extend(first);
      const b = extend(second);
      return truncated(a.m * b.m, a.e + b.e, bits);
    },
    divide(first, second) {
      if (isZero(second)) throw new RangeError('Division by zero');
      if (isZero(first)) return rationals.zero;
      if (isExact(first) && isExact(second)) return rationals.divide(first, second);
      const [a, b] = [extend(first), extend(second)];
      return truncated((a.m << BigInt(2 * bits)) / b.m, a.e - b.e - 2 * bits, bits);
    },
    sign: (a) => (isExact(a) ? rationals.sign(a) : a.m > 0n ? 1 : -1),
    fromNumber: rationalFromNumber,
    fromRational: (value) => value,
    toNumber: realToNumber,
    format: formatReal,
    approximate: (value) => (isZero(value) ? value : extend(value)),
    squareRoot,
  };
}
