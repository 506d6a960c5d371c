import { checkLimit } from '../../limits.ts';
import { rationals } from '../../numbers/field.ts';
import { bitLength, type Rational, rationalFromNumber, rationalToNumber } from '../../numbers/rational.ts';
import * as real from '../../numbers/real-polynomial.ts';
import { polynomialGcd } from '../../numbers/real-polynomial-gcd.ts';

type Exact = real.RealPolynomial;

/** A rational function in lowest terms, with a monic denominator. */
export interface Quotient {
  top: Exact;
  bottom: Exact;
}

export const times = (p: Exact, q: Exact): Exact => real.multiply(rationals, p, q);
export const over = (p: Exact, q: Exact): Exact => real.divide(rationals, p, q).quotient;
export const commonMultiple = (p: Exact, q: Exact): Exact => times(p, over(q, polynomialGcd(p, q)));

/** The denominator must not be zero. */
export function quotient(top: Exact, bottom: Exact = [rationals.one]): Quotient {
  const common = times(polynomialGcd(top, bottom), bottom.slice(-1));
  return { top: over(top, common), bottom: over(bottom, common) };
}

export const constant = (value: Rational): Quotient => quotient(real.trim(rationals, [value]));
export const negate = ({ top, bottom }: Quotient): Quotient => ({ top: top.map(rationals.negate), bottom });
export const multiply = (a: Quotient, b: Quotient): Quotient =>
  quotient(times(a.top, b.top), times(a.bottom, b.bottom));
export const divide = (a: Quotient, b: Quotient): Quotient => multiply(a, { top: b.bottom, bottom: b.top });

export function add(a: Quotient, b: Quotient): Quotient {
  const bottom = commonMultiple(a.bottom, b.bottom);
  const [first, second] = [a, b].map((term) => times(term.top, over(bottom, term.bottom)));
  return quotient(real.add(rationals, first, second), bottom);
}

export const squaredLength = (coordinates: readonly Quotient[]): Quotient =>
  coordinates.map((coordinate) => multiply(coordinate, coordinate)).reduce(add);

export const degreeOf = ({ top, bottom }: Quotient): number => Math.max(top.length, bottom.length) - 1;

/** Refuses a function that has outgrown the limits. */
export function bounded(value: Quotient): Quotient {
  checkLimit('curveDegree', degreeOf(value), 'Use lower powers or multiples, or draw the curve as a trace.');
  const bits = Math.max(...[...value.top, ...value.bottom].flatMap(({ n, d }) => [bitLength(n), bitLength(d)]));
  checkLimit('digits', Math.floor((bits - 4) * Math.log10(2)), 'Use smaller numbers, or a lower power.');
  return value;
}

/** The function of `s` that results from putting `inner` for `t`. */
export function compose(outer: Quotient, inner: Quotient): Quotient {
  const powers: Exact[] = [[rationals.one]];
  while (powers.length <= degreeOf(outer)) powers.push(times(powers[powers.length - 1], inner.bottom));
  const [top, bottom] = [outer.top, outer.bottom].map((p) =>
    powers.reduce<Exact>((sum, power, n) => {
      const coefficient = real.trim(rationals, [p[powers.length - 1 - n] ?? rationals.zero]);
      return real.add(rationals, times(sum, inner.top), times(coefficient, power));
    }, []),
  );
  return bottom.length > 0 ? quotient(top, bottom) : { top, bottom };
}

/** Evaluates at finite doubles exactly and rounds once: a curve's terms may cancel to many digits. */
export function evaluator(value: Quotient): (t: number) => number {
  const { numerators } = real.overCommonDenominator([...value.top, ...value.bottom]);
  const parts = [numerators.slice(0, value.top.length), numerators.slice(value.top.length)];
  return (t) => {
    const { n, d } = rationalFromNumber(t);
    const [top, bottom] = parts.map((p) => {
      let [sum, weight] = [0n, 1n];
      for (let power = degreeOf(value); power >= 0; power--, weight *= d) sum = sum * n + (p[power] ?? 0n) * weight;
      return sum;
    });
    if (bottom === 0n) return Number.POSITIVE_INFINITY;
    return rationalToNumber(bottom < 0n ? { n: -top, d: -bottom } : { n: top, d: bottom });
  };
}
