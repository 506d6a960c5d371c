import { type Complex, complex, multiply, scale } from '../numbers/complex.ts';
import type { Algebra } from './tables.ts';

/** The square of a unit: 1 or −1, and 0 for those with ε. */
export const squareOf = (algebra: Algebra, unit: number): number => algebra.products[unit][unit][0];

export const hasSummands = (algebra: Algebra): boolean =>
  algebra.commutative && algebra.units.length === 4 && squareOf(algebra, 3) !== 0;

/**
 * A commutative algebra with no null unit is a direct sum of copies of ℝ or of ℂ. For each summand, the images of 1, i, j, k in it:
 * four real ones for cotessarines, two complex ones otherwise.
 */
export function summandsOf(algebra: Algebra): Complex[][] {
  const [i, j] = [1, 2].map((unit) => (squareOf(algebra, unit) > 0 ? complex(1) : complex(0, 1)));
  // Conjugate images give the same summand, so the first imaginary unit keeps its sign.
  const signsOfI = i.im ? [1] : [1, -1];
  const signsOfJ = j.im && !i.im ? [1] : [1, -1];
  return signsOfI.flatMap((first) =>
    signsOfJ.map((second) => [complex(1), scale(i, first), scale(j, second), scale(multiply(i, j), first * second)]),
  );
}
