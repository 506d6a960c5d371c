import { type Rational, rational } from '../numbers/rational.ts';
import { overCommonDenominator } from '../numbers/real-polynomial.ts';
import { ALGEBRAS, type Algebra } from './tables.ts';

/** A ring in which one can halve. It need not commute: the left operand always comes from the left factor. */
export interface HalvingRing<T> {
  add(a: T, b: T): T;
  subtract(a: T, b: T): T;
  multiply(a: T, b: T): T;
  /** Only ever given twice an element of the ring, so the integers qualify. */
  halve(a: T): T;
}

/** The quaternion product `x·y` in eight multiplications (Howell and Lafon, section 5). */
export function multiplyInEight<T>(ring: HalvingRing<T>, x: readonly T[], y: readonly T[]): T[] {
  const { add, subtract, multiply, halve } = ring;
  const m1 = multiply(add(x[0], x[1]), add(y[0], y[1]));
  const m2 = multiply(subtract(x[3], x[2]), subtract(y[2], y[3]));
  const m3 = multiply(subtract(x[1], x[0]), add(y[2], y[3]));
  const m4 = multiply(add(x[2], x[3]), subtract(y[1], y[0]));
  const m5 = multiply(add(x[1], x[3]), add(y[1], y[2]));
  const m6 = multiply(subtract(x[1], x[3]), subtract(y[1], y[2]));
  const m7 = multiply(add(x[0], x[2]), subtract(y[0], y[3]));
  const m8 = multiply(subtract(x[0], x[2]), add(y[0], y[3]));
  const shared = halve(add(add(m5, m6), add(m7, m8)));
  return [
    add(m2, subtract(shared, add(m5, m6))),
    subtract(m1, shared),
    subtract(subtract(add(m5, m7), shared), m3),
    subtract(subtract(add(m5, m8), shared), m4),
  ];
}

export const integers: HalvingRing<bigint> = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  halve: (a) => a >> 1n,
};

/** From this size on, eight multiplications and their extra additions beat sixteen. */
const LARGE = 1n << 256n;
const isLarge = (value: bigint): boolean => value > LARGE || value < -LARGE;

/** Adds to `product` that of two elements with integer coefficients, term by term from the algebra's table. */
export function addProductByTable(
  algebra: Algebra,
  x: readonly bigint[],
  y: readonly bigint[],
  product: bigint[],
): bigint[] {
  for (let m = 0; m < x.length; m++) {
    if (x[m] === 0n) continue;
    for (let n = 0; n < y.length; n++) {
      if (y[n] === 0n) continue;
      const [sign, unit] = algebra.products[m][n];
      if (sign > 0) product[unit] += x[m] * y[n];
      else if (sign < 0) product[unit] -= x[m] * y[n];
    }
  }
  return product;
}

export const multiplyByTable = (algebra: Algebra, x: readonly bigint[], y: readonly bigint[]): bigint[] =>
  addProductByTable(
    algebra,
    x,
    y,
    x.map(() => 0n),
  );

/** The product of two elements with integer coefficients, in eight multiplications where that is quicker. */
export function multiplyIntegers(algebra: Algebra, x: readonly bigint[], y: readonly bigint[]): bigint[] {
  return algebra === ALGEBRAS.quaternion && x.every(isLarge) && y.every(isLarge)
    ? multiplyInEight(integers, x, y)
    : multiplyByTable(algebra, x, y);
}

/** The same for fractions. Over common denominators the product needs one reduction for each unit, not for each term. */
export function multiplyFractions(algebra: Algebra, x: readonly Rational[], y: readonly Rational[]): Rational[] {
  const a = overCommonDenominator(x);
  const b = overCommonDenominator(y);
  const denominator = a.denominator * b.denominator;
  return multiplyIntegers(algebra, a.numerators, b.numerators).map((value) => rational(value, denominator));
}
