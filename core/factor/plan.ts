import type { Polynomial } from '../algebra/polynomial.ts';
import type { Element } from '../algebra/ring.ts';
import type { Real } from '../numbers/extended.ts';
import type { Rational } from '../numbers/rational.ts';
import type { RealFactor } from '../numbers/roots.ts';

export interface FactorOptions {
  /** Allows multiplying by a polynomial first, where that is needed. A real one keeps the motion, a quaternion one the origin's path. */
  cofactor?: 'real' | 'quaternion';
  /** The real cofactor must have no real root: there a linkage would run off to the absolute circle. */
  positiveCofactor?: boolean;
  /** Dual factors need not be rotations or translations. */
  anyFactors?: boolean;
  /** Skips exact arithmetic, where only doubles are wanted. */
  approximate?: boolean;
  /** Seeds the free choice of a cofactor's axes. */
  variant?: number;
  /** For a planar motion that turns about several axes equally well: the direction to use. */
  axis?: readonly Rational[];
  /** The polynomial is a motion up to the last of very many digits, so the Study condition is not tested. */
  roundedMotion?: boolean;
  /** The coefficients stand for irrational numbers, and their last digits mean nothing. */
  irrational?: boolean;
}

/** The `h₁ … hₙ` of a monic product, not yet checked. */
export type FactorSequence = readonly Element<Real>[];

/** One factorization, or one member of a family. */
export interface Branch {
  factors: FactorSequence;
  /** The member's own parameter values, and the way to any other member. Worked out only when asked for. */
  family?(): { values: readonly Rational[]; at(values: readonly Rational[]): FactorSequence | undefined };
}

/** How to factorize one monic polynomial at one precision. */
export interface Plan {
  cofactor?: Polynomial<Real>;
  /** Absent where only listing can tell. */
  count?: bigint | 'infinite';
  /** There may be factorizations that `branches` leaves out. */
  partial?: boolean;
  /** Throws a failure in place of being empty. */
  branches: Iterable<Branch>;
}

/** The number of orders of the norm's quadratic factors, where real roots pair only with themselves. */
export function countOrders(roots: readonly RealFactor[]): bigint {
  let [count, placed] = [1n, 0n];
  for (const { im, multiplicity } of roots) {
    for (let n = 1n; n <= (im.n === 0n ? multiplicity / 2 : multiplicity); n++) count = (count * ++placed) / n;
  }
  return count;
}
