import { add, conjugate, convert, type Polynomial } from '../algebra/polynomial.ts';
import { type Element, type Ring, ringOf } from '../algebra/ring.ts';
import { squareOf } from '../algebra/summands.ts';
import type { Algebra } from '../algebra/tables.ts';
import { Failure } from '../failure.ts';
import { largestSize, type Real } from '../numbers/extended.ts';
import { rationals } from '../numbers/field.ts';
import { type Rational, rational, rationalToNumber } from '../numbers/rational.ts';
import * as real from '../numbers/real-polynomial.ts';
import { type RealFactor, realFactors } from '../numbers/roots.ts';
import { component, type ExactPolynomial, exactProduct, type RealRing } from './arithmetic/exact-polynomials.ts';

/** A polynomial made ready to factorize: `leading · monic`, after the substitution if there is one. */
export interface Problem {
  algebra: Algebra;
  leading: Element<Rational>;
  monic: ExactPolynomial;
  /** `[α, β, γ, δ]`: the polynomial is `(γt + δ)ⁿ` times the given one at `(αt + β)/(γt + δ)` (LSS remark 2). */
  substitution?: readonly Rational[];
  /** Of `monic`. */
  norm: ExactPolynomial;
}

export const normPolynomial = (algebra: Algebra, p: ExactPolynomial): ExactPolynomial =>
  exactProduct(algebra, p, conjugate(ringOf(algebra, rationals), p));

/** `denominatorⁿ · p(numerator / denominator)`, where n is the degree of `p`. */
export function substitute(
  algebra: Algebra,
  p: ExactPolynomial,
  numerator: real.RealPolynomial,
  denominator: real.RealPolynomial,
): ExactPolynomial {
  const ring = ringOf(algebra, rationals);
  let [result, power]: [ExactPolynomial, real.RealPolynomial] = [[], [rationals.one]];
  for (const c of p.toReversed()) {
    result = add(
      ring,
      exactProduct(algebra, result, numerator.map(ring.scalar)),
      power.map((weight) => ring.scale(c, weight)),
    );
    power = real.multiply(rationals, power, denominator);
  }
  return result;
}

/** A whole `t` at which the value is invertible: far from being a zero divisor, and of positive norm if it can be. */
function regularParameter(ring: Ring<Rational>, p: ExactPolynomial): Rational | undefined {
  // In an algebra of four units, p is singular at fewer places than this, or everywhere.
  const rated = Array.from({ length: 4 * p.length }, (_, n) => {
    const t = rational(n % 2 ? (n + 1) / 2 : -n / 2);
    const value = ring.zero.map((_, unit) => real.evaluate(rationals, component(p, unit), t));
    const size = largestSize(
      rationals,
      value.filter((_, unit) => squareOf(ring.algebra, unit) !== 0),
    );
    const share =
      size.n === 0n ? 0 : rationalToNumber(ring.norm(ring.scale(value, rationals.divide(rationals.one, size)))[0]);
    return { t, value, merit: Math.abs(share) / (share < 0 ? 4 : 1) / (4 + n) };
  });
  return rated.sort((a, b) => b.merit - a.merit).find(({ value }) => ring.inverse(value))?.t;
}

export function problemOf(algebra: Algebra, p: ExactPolynomial): Problem {
  if (p.length === 0) throw new Failure('input', 'The polynomial is zero.', 'Give one such as t^2 + i t + j.');
  const ring = ringOf(algebra, rationals);
  const leading = p[p.length - 1];
  const isMonic = ring.isZero(ring.subtract(leading, ring.one));
  const inverse = isMonic ? ring.one : ring.inverse(leading);
  if (inverse) {
    const monic = isMonic ? p : exactProduct(algebra, [inverse], p);
    return { algebra, leading, monic, norm: normPolynomial(algebra, monic) };
  }
  const home = regularParameter(ring, p);
  if (!home) {
    throw new Failure(
      'input',
      'The norm polynomial is zero: no value of the polynomial is invertible, so it describes no motion and no substitution can make it monic.',
      'Give a polynomial whose norm is not zero.',
    );
  }
  const [minusOne, zero, one] = [-1, 0, 1].map((value) => rational(value));
  const moved = substitute(algebra, p, [minusOne, home], [zero, one]);
  return { ...problemOf(algebra, moved), substitution: [home, minusOne, one, zero] };
}

export const rootsOf = ({ norm }: Problem, bits?: number): RealFactor[] => realFactors(component(norm, 0), bits);

/** Fractions grow in exact arithmetic, which is wasted where some factor has to be irrational anyway. */
export function workingCopy(
  ring: RealRing,
  p: ExactPolynomial,
  roots: readonly RealFactor[],
  approximate?: boolean,
): Polynomial<Real> {
  return !approximate && roots.every((root) => root.exact || root.quadratic) ? p : convert(p, ring.field.approximate);
}
