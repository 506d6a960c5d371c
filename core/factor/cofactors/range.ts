import type { Algebra } from '../../algebra/tables.ts';
import { Failure } from '../../failure.ts';
import { rationals } from '../../numbers/field.ts';
import { parseRational, type Rational, rationalToNumber } from '../../numbers/rational.ts';
import type { RealPolynomial } from '../../numbers/real-polynomial.ts';
import { realRoots } from '../../numbers/roots.ts';
import {
  type ExactPolynomial,
  largestRealFactor,
  primalPart,
  withoutRealFactor,
} from '../arithmetic/exact-polynomials.ts';
import { isDual } from '../arithmetic/kernel.ts';
import { substitute } from '../problem.ts';

/** A range that is offered keeps this far from every pole. */
const POLE_CLEARANCE = 0.5;

export type Range = readonly [from: number, to: number];

/** The values of `t`, infinity included, at which a motion runs off to infinity. Only dual quaternions have any. */
export function polesOf(algebra: Algebra, p: ExactPolynomial): number[] {
  if (!isDual(algebra) || p.length === 0) return [];
  const primal = primalPart(withoutRealFactor(rationals, p, largestRealFactor(p)));
  const finite = realRoots(largestRealFactor(primal)).map(({ re }) => rationalToNumber(re));
  return primal[primal.length - 1].every(({ n }) => n === 0n) ? [...finite, Infinity] : finite;
}

/** A range of round numbers that holds none of the poles. */
export function rangeAvoiding(poles: readonly number[]): Range {
  if (poles.every((pole) => Math.abs(pole) > 1 + POLE_CLEARANCE)) return [-1, 1];
  const from = Math.ceil(Math.max(...poles.filter(Number.isFinite)) + POLE_CLEARANCE);
  return [from, from + 2];
}

export function checkRange([from, to]: Range, poles: readonly number[]): void {
  if (!(from < to && Number.isFinite(to - from))) {
    throw new Failure(
      'input',
      `The range from ${from} to ${to} is empty or endless.`,
      'Give two numbers, the lower one first.',
    );
  }
  const inside = poles.find((pole) => from <= pole && pole <= to);
  if (inside === undefined) return;
  const range = rangeAvoiding(poles);
  throw new Failure(
    'input',
    `The motion runs off to infinity at t = ${Number(inside.toPrecision(6))}, which lies in the range.`,
    `Choose a range without it, such as ${range.join(',')}.`,
    undefined,
    { label: `Use t from ${range[0]} to ${range[1]}`, draft: { range } },
  );
}

/**
 * LSS 6.4: `t = (from + to·s²)/(1 + s²)` runs through the range as `s` rises from 0, and back again. The polynomial in
 * `s` has twice the degree, and is bounded if the range holds no pole.
 */
export function restrict(
  algebra: Algebra,
  p: ExactPolynomial,
  range: Range,
): { polynomial: ExactPolynomial; numerator: RealPolynomial; denominator: RealPolynomial } {
  checkRange(range, polesOf(algebra, p));
  const { zero, one } = rationals;
  const [from, to] = range.map((end): Rational => parseRational(String(end)) ?? zero);
  const [numerator, denominator] = [
    [from, zero, to],
    [one, zero, one],
  ];
  return { polynomial: substitute(algebra, p, numerator, denominator), numerator, denominator };
}
