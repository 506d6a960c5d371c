import type { Polynomial } from '../../algebra/polynomial.ts';
import type { Element } from '../../algebra/ring.ts';
import type { Real, RealField } from '../../numbers/extended.ts';
import { rational, rationalToNumber } from '../../numbers/rational.ts';
import type { RealPolynomial } from '../../numbers/real-polynomial.ts';
import type { RealFactor } from '../../numbers/roots.ts';
import { spreadOut } from '../flips/orders.ts';
import { type RealRing, withoutRealFactor } from './exact-polynomials.ts';

/** The quadratic `(t − centre)² + square`: a divisor of the norm polynomial, and so the norm of a possible factor. */
export interface Norm {
  centre: Real;
  square: Real;
  exact: boolean;
  /** The real factors that it is made of, by index: one quadratic, or two linear ones. */
  parts: readonly number[];
}

/** `slope · (t − centre) + offset` */
export interface Remainder {
  slope: Element<Real>;
  offset: Element<Real>;
}

const HALF = rational(1, 2);

function exactNorm(field: RealField, [constant, middle]: RealPolynomial, parts: number[]): Norm {
  const centre = field.multiply(field.negate(middle), HALF);
  return { centre, square: field.subtract(constant, field.multiply(centre, centre)), exact: true, parts };
}

function ofComplexRoot(field: RealField, root: RealFactor, index: number): Norm {
  if (root.exact) return exactNorm(field, root.coefficients, [index]);
  const [re, im] = [root.re, root.im].map(field.approximate);
  // Passing through a sum turns a real part that is only noise into zero.
  return {
    centre: field.subtract(field.add(re, im), im),
    square: field.multiply(im, im),
    exact: false,
    parts: [index],
  };
}

function ofRealRoots(field: RealField, roots: readonly RealFactor[], parts: number[]): Norm {
  const [first, second] = parts.map((index) => roots[index]);
  if (first !== second && first.quadratic && first.quadratic === second.quadratic) {
    return exactNorm(field, first.quadratic, parts);
  }
  const [a, b] = [first, second].map(({ re, exact }) => field.multiply(exact ? re : field.approximate(re), HALF));
  const gap = field.subtract(a, b);
  return {
    centre: field.add(a, b),
    square: field.negate(field.multiply(gap, gap)),
    exact: first.exact && second.exact,
    parts,
  };
}

/** Every monic quadratic divisor, exact ones first. Only an `indefinite` norm can pair two different real roots. */
export function quadraticDivisors(field: RealField, roots: readonly RealFactor[], indefinite: boolean): Norm[] {
  const indices = [...roots.keys()].reverse();
  const isReal = (index: number): boolean => roots[index].im.n === 0n;
  const complex = spreadOut(
    indices.filter((index) => !isReal(index)),
    (index) => ({
      re: rationalToNumber(roots[index].re),
      im: rationalToNumber(roots[index].im),
    }),
  );
  const norms = complex.map((index) => ofComplexRoot(field, roots[index], index));
  const real = indices.filter(isReal);
  for (let apart = 0; apart < (indefinite ? real.length : 1); apart++) {
    for (let n = 0; n + apart < real.length; n++) {
      if (apart > 0 || roots[real[n]].multiplicity > 1)
        norms.push(ofRealRoots(field, roots, [real[n], real[n + apart]]));
    }
  }
  return norms.sort((a, b) => Number(b.exact) - Number(a.exact));
}

export function coefficientsOf(field: RealField, { centre, square }: Norm): RealPolynomial<Real> {
  return [field.add(field.multiply(centre, centre), square), field.negate(field.add(centre, centre)), field.one];
}

/** Horner's scheme modulo `t² = middle·t + constant`, on the pair `high·t + low`, for each unit apart. */
export function remainderBy(field: RealField, p: Polynomial<Real>, norm: Norm): Remainder {
  const [constant, middle] = coefficientsOf(field, norm).map(field.negate);
  const [slope, offset] = [[...p[0]], [...p[0]]];
  for (let unit = 0; unit < slope.length; unit++) {
    let [high, low] = [field.zero, field.zero];
    for (let n = p.length - 1; n >= 0; n--) {
      const next = field.add(low, field.multiply(middle, high));
      low = field.add(p[n][unit], field.multiply(constant, high));
      high = next;
    }
    slope[unit] = high;
    offset[unit] = field.add(low, field.multiply(norm.centre, high));
  }
  return { slope, offset };
}

export const vanishes = (field: RealField, { slope, offset }: Remainder): boolean =>
  [...slope, ...offset].every((value) => field.sign(value) === 0);

/** How often the quadratic divides a non-zero `p`, and what is then left. */
export function divideOut(
  field: RealField,
  p: Polynomial<Real>,
  norm: Norm,
): { depth: number; rest: Polynomial<Real> } {
  let [depth, rest] = [0, p];
  for (; rest.length > 2 && vanishes(field, remainderBy(field, rest, norm)); depth++) {
    rest = withoutRealFactor(field, rest, coefficientsOf(field, norm));
  }
  return { depth, rest };
}

/** `p` without its factor `t − h` on one side. */
export function quotientBy(
  ring: RealRing,
  p: Polynomial<Real>,
  h: Element<Real>,
  side: 'left' | 'right',
): Polynomial<Real> {
  const quotient = p.slice(1);
  for (let n = quotient.length - 2; n >= 0; n--) {
    const product = side === 'right' ? ring.multiply(quotient[n + 1], h) : ring.multiply(h, quotient[n + 1]);
    quotient[n] = ring.add(quotient[n], product);
  }
  return quotient;
}
