import type { Field } from './field.ts';
import { gcd, type Rational } from './rational.ts';

/** Coefficients ascending from the constant term, the last one not zero. */
export type RealPolynomial<T = Rational> = readonly T[];

export function trim<T>(field: Field<T>, p: RealPolynomial<T>): RealPolynomial<T> {
  let length = p.length;
  while (length > 0 && field.sign(p[length - 1]) === 0) length--;
  return p.slice(0, length);
}

export function add<T>(field: Field<T>, p: RealPolynomial<T>, q: RealPolynomial<T>): RealPolynomial<T> {
  const [long, short] = p.length < q.length ? [q, p] : [p, q];
  const sum = long.map((c, n) => (n < short.length ? field.add(c, short[n]) : c));
  return trim(field, sum);
}

export function subtract<T>(field: Field<T>, p: RealPolynomial<T>, q: RealPolynomial<T>): RealPolynomial<T> {
  return add(field, p, q.map(field.negate));
}

export function multiply<T>(field: Field<T>, p: RealPolynomial<T>, q: RealPolynomial<T>): RealPolynomial<T> {
  if (p.length === 0 || q.length === 0) return [];
  const product = Array<T>(p.length + q.length - 1).fill(field.zero);
  for (const [m, a] of p.entries()) {
    if (field.sign(a) === 0) continue;
    for (let n = 0; n < q.length; n++) product[m + n] = field.add(product[m + n], field.multiply(a, q[n]));
  }
  return product;
}

/** The divisor must not be zero. */
export function divide<T>(
  field: Field<T>,
  p: RealPolynomial<T>,
  divisor: RealPolynomial<T>,
): { quotient: RealPolynomial<T>; remainder: RealPolynomial<T> } {
  const degree = divisor.length - 1;
  const inverse = field.divide(field.one, divisor[degree]);
  const rest = [...p];
  const quotient = Array<T>(Math.max(0, p.length - degree));
  for (let m = quotient.length - 1; m >= 0; m--) {
    quotient[m] = field.multiply(rest[m + degree], inverse);
    for (let n = 0; n < degree; n++) rest[m + n] = field.subtract(rest[m + n], field.multiply(quotient[m], divisor[n]));
  }
  return { quotient, remainder: trim(field, rest.slice(0, degree)) };
}

export const monic = <T>(field: Field<T>, p: RealPolynomial<T>): RealPolynomial<T> =>
  p.map((c) => field.divide(c, p[p.length - 1]));

export const derivative = <T>(field: Field<T>, p: RealPolynomial<T>): RealPolynomial<T> =>
  p.slice(1).map((c, n) => field.multiply(c, field.fromNumber(n + 1)));

export const evaluate = <T>(field: Field<T>, p: RealPolynomial<T>, t: T): T =>
  p.reduceRight((value, c) => field.add(field.multiply(value, t), c), field.zero);

/** Fractions over their least common denominator. */
export function overCommonDenominator(values: readonly Rational[]): { numerators: bigint[]; denominator: bigint } {
  let denominator = 1n;
  for (const { d } of values) if (d !== 1n && denominator % d !== 0n) denominator *= d / gcd(denominator, d);
  return { numerators: values.map(({ n, d }) => (d === denominator ? n : n * (denominator / d))), denominator };
}

/** The multiple of a non-zero `p` with whole coefficients that share no divisor, the leading one positive. */
export function primitive(p: RealPolynomial): bigint[] {
  const { numerators } = overCommonDenominator(p);
  const content = numerators.reduceRight((common, c) => (common === 1n ? common : gcd(c, common)), 0n);
  const divisor = numerators[p.length - 1] < 0n ? -content : content;
  return numerators.map((c) => c / divisor);
}

/** `p / divisor` for whole coefficients and a primitive divisor; undefined where that leaves a remainder. */
export function exactQuotient(p: readonly bigint[], divisor: readonly bigint[]): bigint[] | undefined {
  const degree = divisor.length - 1;
  const rest = [...p];
  const quotient = Array<bigint>(Math.max(0, p.length - degree));
  for (let m = quotient.length - 1; m >= 0; m--) {
    if (rest[m + degree] % divisor[degree] !== 0n) return undefined;
    quotient[m] = rest[m + degree] / divisor[degree];
    for (let n = 0; n < degree; n++) rest[m + n] -= quotient[m] * divisor[n];
  }
  return rest.slice(0, degree).every((c) => c === 0n) ? quotient : undefined;
}
