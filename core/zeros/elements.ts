import { multiplyInEight } from '../algebra/eight.ts';
import { readPolynomial } from '../algebra/read.ts';
import { type Element, ringOf } from '../algebra/ring.ts';
import type { Algebra } from '../algebra/tables.ts';
import { Failure } from '../failure.ts';
import { rationals } from '../numbers/field.ts';
import { solveLinear } from '../numbers/linear.ts';
import { type Rational, rational } from '../numbers/rational.ts';

/** Reads a formula without `t`, exactly. */
export function readElement(text: string, algebra: Algebra): Element<Rational> {
  const [element = ringOf(algebra, rationals).zero, ...higher] = readPolynomial(text, algebra);
  if (higher.length === 0) return element;
  throw new Failure('input', 'An element is a constant, but this depends on t.', 'Leave t out.', {
    column: text.indexOf('t') + 1,
  });
}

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
