import { dyadic, integerSquareRoot, isExact, type Real, toRational } from './extended.ts';
import { type Field, rationals } from './field.ts';
import { type Rational, rational, rationalToNumber } from './rational.ts';

/** A continued fraction that meets a partial quotient this large has probably ended. */
const ENDING_QUOTIENT = 1n << 24n;
const LARGEST_DENOMINATOR = 1n << 44n;
/** Prime factors up to this are taken out of a root one by one. */
const LARGEST_TRIAL_DIVISOR = 1_000n;
/** Spare binary digits for the rounding of a series' terms. */
const GUARD_BITS = 16;

/** The simple fraction that a number seems to be. Only a check can confirm it. */
export function guessFraction(value: Real): Rational | undefined {
  if (isExact(value)) return value;
  let { n, d } = toRational(value);
  const sign = n < 0n ? -1n : 1n;
  n *= sign;
  let [before, last] = [
    { n: 0n, d: 1n },
    { n: 1n, d: 0n },
  ];
  while (last.d < LARGEST_DENOMINATOR) {
    if (d === 0n || (last.d > 0n && last.n > 0n && n > d * ENDING_QUOTIENT)) return { n: sign * last.n, d: last.d };
    const quotient = n / d;
    [n, d] = [d, n - quotient * d];
    [before, last] = [last, { n: quotient * last.n + before.n, d: quotient * last.d + before.d }];
  }
  return undefined;
}

/** π to `bits` binary places, by Machin's formula `16·atan(1/5) − 4·atan(1/239)`. */
export function approximatePi(bits: number): Rational {
  function arctangentOfInverse(x: bigint): bigint {
    let sum = 0n;
    for (let [power, n] = [(1n << BigInt(bits + GUARD_BITS)) / x, 1n]; power !== 0n; power /= -x * x, n += 2n)
      sum += power / n;
    return sum;
  }
  return dyadic((16n * arctangentOfInverse(5n) - 4n * arctangentOfInverse(239n)) >> BigInt(GUARD_BITS), -bits);
}

/**
 * The root of a fraction that is not negative, to `bits` binary digits, and exactly where it is rational. It is made of
 * the roots of the small primes, so that the approximations keep such laws as √8 = 2√2 and √6 = √2·√3.
 */
export function approximateRoot({ n, d }: Rational, bits: number): Rational {
  if (n === 0n) return rationals.zero;
  const rootOf = (whole: bigint): Rational => dyadic(integerSquareRoot(whole << BigInt(2 * bits)), -bits);
  let [root, rest] = [rational(1n, d), n * d];
  for (let prime = 2n; prime <= LARGEST_TRIAL_DIVISOR && prime <= rest; prime++) {
    for (; rest % (prime * prime) === 0n; rest /= prime * prime) root = rationals.multiply(root, rational(prime));
    if (rest % prime === 0n) [root, rest] = [rationals.multiply(root, rootOf(prime)), rest / prime];
  }
  return rationals.multiply(root, rootOf(rest));
}

/** Fractions that stand for irrational numbers: they compute like any others, and print as doubles. */
export const approximations: Field<Rational> = {
  ...rationals,
  exact: false,
  format: (value) => String(rationalToNumber(value)),
};
