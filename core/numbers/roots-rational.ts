import { dyadic, integerSquareRoot } from './extended.ts';
import { rationals } from './field.ts';
import { bitLength, rational } from './rational.ts';
import { exactQuotient, primitive, type RealPolynomial } from './real-polynomial.ts';
import type { RealFactor } from './roots.ts';
import { approximateRoots } from './roots-doubles.ts';

/** Past this degree a guess in doubles seldom holds, and its failure would only cost time. */
const MOST_DEGREE = 16;
/** A scaled coefficient is tried only if it lies this near a whole number. */
const NEARLY_WHOLE = 1e-4;

/**
 * The real factors of a polynomial with simple roots, none of them real, where all are rational and doubles can guess
 * them. Exact division proves each guess, so no root has to be isolated. Undefined says nothing.
 */
export function guessedQuadratics(part: RealPolynomial, multiplicity: number, bits: number): RealFactor[] | undefined {
  if (part.length % 2 === 0 || part.length > MOST_DEGREE + 1) return undefined;
  let rest: bigint[] | undefined = primitive(part);
  const rough = rest.map(Number);
  if (!rough.every(Number.isSafeInteger)) return undefined;
  // The leading coefficient is a common denominator of every monic rational factor.
  const leading = rough[rough.length - 1];
  const factors: RealFactor[] = [];
  for (const root of approximateRoots(rough)) {
    if (root.im <= 0) continue;
    const scaled = [leading * (root.re ** 2 + root.im ** 2), -2 * leading * root.re, leading];
    if (!scaled.every((value) => Math.abs(value - Math.round(value)) < NEARLY_WHOLE)) return undefined;
    const [c, b, a] = scaled.map((value) => BigInt(Math.round(value)));
    const discriminant = 4n * a * c - b * b;
    const coefficients = [rational(c, a), rational(b, a), rationals.one];
    rest = discriminant > 0n ? exactQuotient(rest, primitive(coefficients)) : undefined;
    if (!rest) return undefined;
    // The imaginary part is √discriminant / 2a, which is at least 1 / 2a.
    const places = bits + bitLength(a) + 8;
    const im = dyadic(integerSquareRoot(discriminant << BigInt(2 * places)) / (2n * a), -places);
    factors.push({ re: rational(-b, 2n * a), im, multiplicity, coefficients, exact: true });
  }
  return rest.length === 1 ? factors : undefined;
}
