import { complex } from '../../numbers/complex.ts';
import { rationalToNumber } from '../../numbers/rational.ts';
import type { RealPolynomial } from '../../numbers/real-polynomial.ts';
import { polynomialGcd, squareFreeParts } from '../../numbers/real-polynomial-gcd.ts';
import { realFactors, realRoots } from '../../numbers/roots.ts';
import { commonMultiple, type Quotient, squaredLength } from './quotient.ts';
import type { Pole } from './samples.ts';

export const denominatorOf = (coordinates: readonly Quotient[]): RealPolynomial =>
  coordinates.map(({ bottom }) => bottom).reduce(commonMultiple);

/** The values of the parameter at which a curve goes to infinity. */
export function realPoles(coordinates: readonly Quotient[]): number[] {
  const finite = realRoots(denominatorOf(coordinates)).map(({ re }) => rationalToNumber(re));
  return coordinates.some(({ top, bottom }) => top.length > bottom.length)
    ? [...finite, Number.POSITIVE_INFINITY]
    : finite;
}

/** The poles of a bounded curve, their orders decided exactly. A curve on a sphere or a hyperboloid is circular. */
export function polesOf(coordinates: readonly Quotient[], isCircular: boolean): Pole[] {
  const own = denominatorOf(coordinates);
  const squares = squareFreeParts(isCircular ? own : commonMultiple(own, squaredLength(coordinates).bottom));
  return squareFreeParts(own).flatMap(({ part, multiplicity: order }) =>
    squares.flatMap((square) =>
      realFactors(polynomialGcd(part, square.part)).map(({ re, im }) => ({
        at: complex(rationalToNumber(re), rationalToNumber(im)),
        order,
        squareOrder: square.multiplicity,
      })),
    ),
  );
}
