import type { Polynomial } from '../algebra/polynomial.ts';
import type { Real, RealField } from '../numbers/extended.ts';
import { rationals } from '../numbers/field.ts';
import type { Rational } from '../numbers/rational.ts';
import { divide, type RealPolynomial, trim } from '../numbers/real-polynomial.ts';
import { polynomialGcd, squareFreeParts } from '../numbers/real-polynomial-gcd.ts';
import { realFactors } from '../numbers/roots.ts';

/** A root, with its exact multiplicities in a polynomial's content and in the companion of the rest. */
export interface PreciseRoot {
  re: Real;
  im: Real;
  isReal: boolean;
  inContent: number;
  inRest: number;
}

/** Takes the largest real factor, the content, out of a polynomial that is not zero. */
export function splitContent(p: Polynomial<Rational>): { content: RealPolynomial; reduced: Polynomial<Rational> } {
  const columns = p[0].map((_, unit) =>
    trim(
      rationals,
      p.map((c) => c[unit]),
    ),
  );
  const content = polynomialGcd(...columns);
  const quotients = columns.map((column) => divide(rationals, column, content).quotient);
  const length = Math.max(...quotients.map((quotient) => quotient.length));
  return {
    content,
    reduced: Array.from({ length }, (_, n) => quotients.map((quotient) => quotient[n] ?? rationals.zero)),
  };
}

/** Coprime pieces, on each of which both multiplicities are constant. */
function piecesOf(
  content: RealPolynomial,
  rest: RealPolynomial,
): { piece: RealPolynomial; inContent: number; inRest: number }[] {
  const first = squareFreeParts(content).map(({ part, multiplicity }) => ({
    piece: part,
    inContent: multiplicity,
    inRest: 0,
  }));
  const second = squareFreeParts(rest).map(({ part, multiplicity }) => ({
    piece: part,
    inContent: 0,
    inRest: multiplicity,
  }));
  const shared = first.flatMap((a) =>
    second.map((b) => {
      const piece = polynomialGcd(a.piece, b.piece);
      for (const whole of [a, b]) whole.piece = divide(rationals, whole.piece, piece).quotient;
      return { piece, inContent: a.inContent, inRest: b.inRest };
    }),
  );
  return [...first, ...second, ...shared];
}

/** The distinct roots of two real polynomials, by real part. One above the axis directly follows its conjugate. */
export function preciseRoots(field: RealField, content: RealPolynomial, rest: RealPolynomial): PreciseRoot[] {
  const upper = piecesOf(content, rest).flatMap(({ piece, ...multiplicities }) =>
    realFactors(piece, field.bits).map(({ re, im, exact }) => ({
      re: exact ? re : field.approximate(re),
      im: field.approximate(im),
      isReal: im.n === 0n,
      ...multiplicities,
    })),
  );
  return upper
    .sort((a, b) => field.sign(field.subtract(a.re, b.re)) || field.sign(field.subtract(a.im, b.im)))
    .flatMap((root) => (root.isReal ? [root] : [{ ...root, im: field.negate(root.im) }, root]));
}
