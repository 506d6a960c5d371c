import { formatRational, gcd, type Rational, rational, rationalFromNumber, rationalToNumber } from './rational.ts';

/** A kind of real number. */
export interface Field<T> {
  readonly exact: boolean;
  readonly zero: T;
  readonly one: T;
  add(a: T, b: T): T;
  subtract(a: T, b: T): T;
  multiply(a: T, b: T): T;
  divide(a: T, b: T): T;
  negate(a: T): T;
  /** −1, 0 or 1, with no tolerance. */
  sign(a: T): number;
  fromNumber(value: number): T;
  fromRational(value: Rational): T;
  toNumber(a: T): number;
  /** A fraction when exact, else a decimal that reads back to the same double. */
  format(a: T): string;
}

export const doubles: Field<number> = {
  exact: false,
  zero: 0,
  one: 1,
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  negate: (a) => -a,
  sign: (a) => (a > 0 ? 1 : a < 0 ? -1 : 0),
  fromNumber: (value) => value,
  fromRational: rationalToNumber,
  toNumber: (a) => a,
  format: (a) => String(a),
};

function addRationals(a: Rational, b: Rational): Rational {
  if (a.n === 0n) return b;
  if (b.n === 0n) return a;
  return a.d === b.d ? rational(a.n + b.n, a.d) : rational(a.n * b.d + b.n * a.d, a.d * b.d);
}

function multiplyRationals(a: Rational, b: Rational): Rational {
  if (a.d === 1n && b.d === 1n) return { n: a.n * b.n, d: 1n };
  // Cancelling crosswise first keeps both greatest common divisors small.
  const first = gcd(a.n, b.d);
  const second = gcd(b.n, a.d);
  return { n: (a.n / first) * (b.n / second), d: (a.d / second) * (b.d / first) };
}

export const rationals: Field<Rational> = {
  exact: true,
  zero: rational(0),
  one: rational(1),
  add: addRationals,
  subtract: (a, b) => addRationals(a, { n: -b.n, d: b.d }),
  multiply: multiplyRationals,
  divide(a, b) {
    if (b.n === 0n) throw new RangeError('Division by zero');
    return multiplyRationals(a, b.n < 0n ? { n: -b.d, d: -b.n } : { n: b.d, d: b.n });
  },
  negate: (a) => (a.n === 0n ? a : { n: -a.n, d: a.d }),
  sign: (a) => (a.n > 0n ? 1 : a.n < 0n ? -1 : 0),
  fromNumber: rationalFromNumber,
  fromRational: (value) => value,
  toNumber: rationalToNumber,
  format: formatRational,
};
