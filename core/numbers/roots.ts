import { dyadic } from './extended.ts';
import { rationals } from './field.ts';
import { bitLength, type Rational, rational } from './rational.ts';
import { exactQuotient, primitive, type RealPolynomial } from './real-polynomial.ts';
import { squareFreeParts } from './real-polynomial-gcd.ts';
import { isolateRoots } from './roots-isolation.ts';
import { guessedQuadratics } from './roots-rational.ts';

/** A root to the precision that was asked for. `im` is exactly zero if and only if the root is real. */
export interface Root {
  re: Rational;
  im: Rational;
  multiplicity: number;
}

/** A monic factor that is irreducible over the reals: linear, or quadratic with the root `re + i·im`, `im > 0`. */
export interface RealFactor extends Root {
  coefficients: RealPolynomial;
  /** Whether the coefficients are exact. Otherwise they are irrational, and approximated. */
  exact: boolean;
  /** For an irrational real root: the rational quadratic that it satisfies, if any. Its partner holds the same array. */
  quadratic?: RealPolynomial;
}

/** A candidate is tried by exact division only if this many binary places say that it is rational. */
const CONVINCING_BITS = 24;

function factorsOfPart(part: RealPolynomial, multiplicity: number, bits: number): RealFactor[] {
  const { zero, one, negate } = rationals;
  const rationalRoot = (re: Rational): RealFactor => ({
    re,
    im: zero,
    multiplicity,
    coefficients: [negate(re), one],
    exact: true,
  });
  if (part.length === 2) return [rationalRoot(negate(part[0]))];
  if (part[0].n === 0n) return [rationalRoot(zero), ...factorsOfPart(part.slice(1), multiplicity, bits)];

  // The leading coefficient is a common denominator of every monic rational factor.
  const p = primitive(part);
  const leading = p[p.length - 1];
  const reach = Math.max(...p.map((c, n) => (bitLength(c) - bitLength(leading) + 4) / Math.max(1, p.length - 1 - n)));
  const { places, roots } = isolateRoots(
    p,
    Math.max(bits, bitLength(leading) + Math.ceil(reach) + 2 * CONVINCING_BITS),
  );
  const shift = BigInt(places);
  function confirmed(lower: readonly bigint[]): RealPolynomial | undefined {
    const scaled = lower.map((c) => c * leading + (1n << (shift - BigInt(CONVINCING_BITS))));
    if (scaled.some((c) => BigInt.asUintN(places, c) >> (shift - BigInt(CONVINCING_BITS) + 1n) !== 0n))
      return undefined;
    const candidate = [...scaled.map((c) => rational(c >> shift, leading)), one];
    return exactQuotient(p, primitive(candidate)) && candidate;
  }

  const upper = roots.filter(({ im }) => im >= 0n);
  const factors = upper.map(({ re, im }): RealFactor => {
    const lower = im === 0n ? [-re] : [(re * re + im * im) >> shift, -2n * re];
    const exact = confirmed(lower);
    if (exact?.length === 2) return rationalRoot(negate(exact[0]));
    const near = im === 0n ? [dyadic(-re, -places)] : [dyadic(re * re + im * im, -2 * places), dyadic(-re, 1 - places)];
    return {
      re: exact ? rationals.divide(exact[1], rational(-2)) : dyadic(re, -places),
      im: dyadic(im, -places),
      multiplicity,
      coefficients: exact ?? [...near, one],
      exact: exact !== undefined,
    };
  });
  const single = (n: number): boolean => upper[n].im === 0n && !factors[n].exact && !factors[n].quadratic;
  for (let m = 0; m < upper.length; m++) {
    for (let n = 0; n < m && single(m); n++) {
      const quadratic = single(n) && confirmed([(upper[m].re * upper[n].re) >> shift, -upper[m].re - upper[n].re]);
      if (quadratic) factors[m].quadratic = factors[n].quadratic = quadratic;
    }
  }
  return factors;
}

/** The factorization of `p` over the reals, good to `bits` binary digits, ordered by the roots' real parts. */
export function realFactors(p: RealPolynomial, bits = 64): RealFactor[] {
  const compare = (a: Rational, b: Rational): number => {
    const gap = a.n * b.d - b.n * a.d;
    // Equal irrational real parts differ by their rounding only.
    return (gap < 0n ? -gap : gap) << BigInt(bits - 4) <= a.d * b.d ? 0 : gap < 0n ? -1 : 1;
  };
  const factors: RealFactor[] = [];
  for (const { part, multiplicity } of squareFreeParts(p)) {
    factors.push(...(guessedQuadratics(part, multiplicity, bits) ?? factorsOfPart(part, multiplicity, bits)));
  }
  return factors.sort((a, b) => compare(a.re, b.re) || compare(a.im, b.im));
}

/** The distinct real roots of `p`, ascending. */
export const realRoots = (p: RealPolynomial, bits = 64): RealFactor[] =>
  realFactors(p, bits).filter(({ im }) => im.n === 0n);
