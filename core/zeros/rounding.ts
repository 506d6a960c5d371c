import { convert, evaluate, type Polynomial } from '../algebra/polynomial.ts';
import { type Element, ringOf } from '../algebra/ring.ts';
import type { Algebra } from '../algebra/tables.ts';
import { Failure } from '../failure.ts';
import { type Real, type RealField, realToNumber, toRational } from '../numbers/extended.ts';
import { doubles, rationals } from '../numbers/field.ts';
import { guessFraction } from '../numbers/irrational.ts';
import type { Rational } from '../numbers/rational.ts';
import { TOLERANCES } from '../tolerances.ts';
import { sizeOf } from './kernels.ts';
import { polish } from './newton.ts';
import type { Found } from './precision.ts';
import { exactValue, type Value, type Zero } from './zero.ts';

/** A component this small against its element is what rounding left of 0. */
const NOISE = 2 ** -90;
/** Components within this share of the largest are equally large, so that rounding does not choose among them. */
const LARGE_SHARE = 0.999;
const SMALLEST_DOUBLE = 2 ** -1022;

export function guessElement(element: Element<Real>): Element<Rational> | undefined {
  const fractions: Rational[] = [];
  for (const value of element) {
    const fraction = guessFraction(value);
    if (!fraction) return undefined;
    fractions.push(fraction);
  }
  return fractions;
}

/** In doubles, where it fits them. */
export function rounded(element: Element<Real>): Element {
  const values = element.map(realToNumber);
  const size = Math.max(...values.map(Math.abs));
  if (size === Infinity || (size < SMALLEST_DOUBLE && element.some((value) => toRational(value).n !== 0n))) {
    throw new Failure('limit', 'A zero or root lies beyond the range of doubles, 1e-308 to 1e308.', 'Rescale t.');
  }
  return values.map((value) => (Math.abs(value) < NOISE * size ? 0 : value));
}

/** Scaled so that its first large component is 1. */
function normalized(field: RealField, direction: Element<Real>): Element<Real> {
  const sizes = direction.map((value) => Math.abs(field.toNumber(value)));
  const pivot = direction[sizes.findIndex((size) => size > LARGE_SHARE * Math.max(...sizes))];
  return direction.map((value) => field.divide(value, pivot));
}

/**
 * Turns what was found into what is reported, and keeps the guarantee: a rational zero is confirmed exactly, and any
 * other is polished by Newton's method and put back into the polynomial.
 */
export function roundingFor(algebra: Algebra, field: RealField, p: Polynomial<Rational>): (found: Found) => Zero {
  const [exactRing, ring] = [ringOf(algebra, rationals), ringOf(algebra, doubles)];
  const largest = sizeOf(ringOf(algebra, field), p.flat().map(field.approximate));
  const scaled = convert(p, (value) => field.toNumber(field.divide(value, largest)));
  const isZero = (z: Element<Rational>): boolean => exactRing.isZero(evaluate(exactRing, p, z));

  function memberOf(member: Element<Real>): Value {
    const [value, exact] = [rounded(member), guessElement(member)];
    if (exact && isZero(exact)) return exactValue(exact);
    const polished = polish(ring, scaled, value);
    if (polished.residual <= TOLERANCES.zero) return { value: polished.value };
    throw new Failure(
      'undecided',
      'A zero that was found does not check out in doubles.',
      'Rescale t, or use numbers of more like size.',
    );
  }

  function directionOf(direction: Element<Real>, member: Value): Value {
    const [value, exact] = [rounded(direction), guessElement(direction)];
    return exact && member.exact && isZero(exactRing.add(member.exact, exact)) ? { value, exact } : { value };
  }

  return ({ member: precise, directions = [], dimension = 2, ...rest }) => {
    const member = memberOf(precise);
    return {
      ...rest,
      ...member,
      precise,
      dimension: directions.length || (rest.kind === 'isolated' ? 0 : dimension),
      directions: directions.map((direction) => directionOf(normalized(field, direction), member)),
    };
  };
}
