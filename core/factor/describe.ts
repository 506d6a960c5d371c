import { type Notation, printPolynomial } from '../algebra/print.ts';
import { ringFor } from '../algebra/read.ts';
import type { Ring } from '../algebra/ring.ts';
import { hasSummands } from '../algebra/summands.ts';
import type { Algebra } from '../algebra/tables.ts';
import { isExact } from '../numbers/extended.ts';
import { rationals } from '../numbers/field.ts';
import type { Rational } from '../numbers/rational.ts';
import type { RealPolynomial } from '../numbers/real-polynomial.ts';
import { type RealFactor, realFactors } from '../numbers/roots.ts';
import {
  component,
  type ExactPolynomial,
  largestRealFactor,
  primalPart,
  withoutRealFactor,
} from './arithmetic/exact-polynomials.ts';
import { isDual, isQuaternionLike, kernelOf } from './arithmetic/kernel.ts';
import { polesOf } from './cofactors/range.ts';
import type { Factorizations } from './factorize.ts';
import type { FactorOptions } from './plan.ts';
import { normPolynomial } from './problem.ts';

export interface Description {
  /** `C·C̄` multiplied out, and its monic factors over the reals where all of them are rational. */
  norm: string;
  normFactors?: string;
  /** What kind of polynomial it is, in whole sentences. */
  sentences: string[];
}

const printReal = (ring: Ring<Rational>, p: RealPolynomial, notation: Notation): string =>
  printPolynomial(ring, p.map(ring.scalar), notation);

function printNormFactors(ring: Ring<Rational>, roots: readonly RealFactor[], notation: Notation): string | undefined {
  const powers = new Map(roots.map((root) => [root.exact ? root.coefficients : root.quadratic, root.multiplicity]));
  if (powers.has(undefined) || (powers.size <= 1 && !(roots[0]?.multiplicity > 1 && roots[0].coefficients[0].n !== 0n)))
    return undefined;
  const raised = (n: number): string =>
    notation === 'latex' ? `^{${n}}` : String(n).replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]);
  return [...powers].map(([p = [], n]) => `(${printReal(ring, p, notation)})${n > 1 ? raised(n) : ''}`).join('');
}

function aboutDual(algebra: Algebra, p: ExactPolynomial, reduced: ExactPolynomial, isMotion: boolean): string[] {
  const poles = polesOf(algebra, p).map((t) => (Number.isFinite(t) ? Number(t.toPrecision(6)) : '∞'));
  const turning = realFactors(largestRealFactor(primalPart(reduced))).some(({ im }) => im.n !== 0n);
  return [
    !isMotion &&
      'It is no motion polynomial: its norm is not real, so some factor must slide along its axis as it turns.',
    poles.length > 0 &&
      `It is unbounded: the body runs off to infinity at t = ${poles.join(', ')}. A simple pole takes a translation, which is a prismatic joint.`,
    turning &&
      'It is not generic: its primal part has a real quadratic factor, so some joints undo each other’s turning. It has whole families of factorizations, or else needs a cofactor.',
  ].filter((sentence) => sentence !== false);
}

/** The norm polynomial and the classification of a polynomial that is not zero. */
export function describe(
  algebra: Algebra,
  p: ExactPolynomial,
  notation: Notation,
  accuracy: FactorOptions = {},
): Description {
  const { roundedMotion, irrational = false } = accuracy;
  const ring = ringFor(algebra, [{ irrational }]);
  const norm = normPolynomial(algebra, p).map((c) => (roundedMotion ? ring.scalar(c[0]) : c));
  const printed = printPolynomial(ring, norm, notation);
  if (hasSummands(algebra)) {
    return {
      norm: printed,
      sentences: [
        'The algebra is commutative: the polynomial splits into real or complex ones, and their roots can be matched in any way.',
      ],
    };
  }
  if (!isQuaternionLike(algebra) && !isDual(algebra)) return { norm: printed, sentences: [] };
  const isReal = norm.every(ring.isReal);
  const realFactor = largestRealFactor(p);
  const reduced = withoutRealFactor(rationals, p, realFactor);
  const roots = realFactors(component(norm, 0));
  const atInfinity = norm.length < 2 * p.length - 1;
  const realZeros = roots.filter(({ im }) => im.n === 0n).length + Number(atInfinity);
  const indefinite = isQuaternionLike(algebra) && kernelOf(algebra).form.includes(-1);
  const special = [
    realFactor.length > 1 && `It has the real factor ${printReal(ring, realFactor, 'text')}, which moves nothing.`,
    ...(isDual(algebra) ? aboutDual(algebra, p, reduced, isReal) : []),
    indefinite &&
      realZeros > 0 &&
      `The norm has ${realZeros === 1 ? 'a real root' : `${realZeros} real roots`}${atInfinity ? ', counting infinity' : ''}. Any two real roots can make up the norm of a factor, whose centre then lies on or outside the absolute circle.`,
  ].filter((sentence) => sentence !== false);
  if (special.length === 0 && roots.length > 0) {
    special.push(
      roots.some(({ multiplicity }) => multiplicity > 1)
        ? 'It is generic, but its norm has a repeated factor: factors with equal norms cannot change places, so fewer orders count.'
        : `It is generic: each order of the norm’s quadratic factors gives one factorization${indefinite ? ' at most' : ''}.`,
    );
  }
  return {
    norm: printed,
    normFactors: isReal ? printNormFactors(ring, roots, notation) : undefined,
    sentences: special,
  };
}

/** What a cofactor does to the motion. */
export function cofactorNote({ ring, cofactor = [] }: Factorizations): string {
  const exact = cofactor.every((c) => c.every((value) => isExact(value) && value.d < 1000n));
  const printed =
    cofactor.length > 7
      ? `of degree ${cofactor.length - 1}`
      : printPolynomial(ring, cofactor, 'text', exact ? undefined : 5);
  return cofactor.every(ring.isReal)
    ? `The polynomial was multiplied by the real cofactor ${printed}, which keeps the whole motion.`
    : `The polynomial was multiplied by the quaternion cofactor ${printed}, which keeps the tracer’s path but turns the body differently.`;
}

export function substitutionNote({ ring, substitution = [] }: Factorizations): string {
  const home =
    ring.field.sign(substitution[0]) === 0 ? '−1/t' : `${ring.field.format(substitution[0]).replace('-', '−')} − 1/t`;
  return `The leading coefficient is not invertible, so t was replaced by ${home}: the same motion, from another start.`;
}
