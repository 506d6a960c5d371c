import { multiplyInEight } from '../algebra/eight.ts';
import { readFormula } from '../algebra/read.ts';
import { type Element, ringOf } from '../algebra/ring.ts';
import type { Algebra } from '../algebra/tables.ts';
import { Failure } from '../failure.ts';
import { rationals } from '../numbers/field.ts';
import { solveLinear } from '../numbers/linear.ts';
import { type Rational, rational } from '../numbers/rational.ts';

/** Reads a formula without `t`. */
export function readConstant(text: string, algebra: Algebra): { element: Element<Rational>; irrational: boolean } {
  const { polynomial, irrational } = readFormula(text, algebra);
  if (polynomial.length < 2) return { element: polynomial[0] ?? ringOf(algebra, rationals).zero, irrational };
  throw new Failure('input', 'An element is a constant, but this depends on t.', 'Leave t out.', {
    column: text.search(/(?<!sqr)t/) + 1,
  });
}

export const readElement = (text: string, algebra: Algebra): Element<Rational> => readConstant(text, algebra).element;

/** The inverse of an element; or, for 0 or a zero divisor, a partner that is not 0 and multiplies with it to 0. */
export function invertElement(
  algebra: Algebra,
  a: Element<Rational>,
): { inverse?: Element<Rational>; partner?: Element<Rational> } {
  const ring = ringOf(algebra, rationals);
  const inverse = ring.inverse(a);
  return inverse ? { inverse } : { partner: solveLinear(rationals, ring.matrix(a, 'left'), ring.zero)?.kernel[0] };
}

/** The quaternion product by Howell and Lafon's method, with each of its multiplications as `[a, b, a·b]`. */
export function traceEight(
  x: Element<Rational>,
  y: Element<Rational>,
): { steps: Rational[][]; product: Element<Rational> } {
  const steps: Rational[][] = [];
  const multiply = (a: Rational, b: Rational): Rational => {
    steps.push([a, b, rationals.multiply(a, b)]);
    return steps[steps.length - 1][2];
  };
  const halve = (a: Rational): Rational => rationals.divide(a, rational(2));
  return { steps, product: multiplyInEight({ ...rationals, multiply, halve }, x, y) };
}
