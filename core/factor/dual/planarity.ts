import { isExact } from '../../numbers/extended.ts';
import { rationals } from '../../numbers/field.ts';
import { solveLinear } from '../../numbers/linear.ts';
import type { Rational } from '../../numbers/rational.ts';
import type { ExactPolynomial, RealRing } from '../arithmetic/exact-polynomials.ts';
import type { Norm } from '../arithmetic/norms.ts';
import { about } from '../methods/classes.ts';

/** A basis of the directions about which a dual polynomial only turns, and across which it only moves; z comes first. */
export function planarAxes(p: ExactPolynomial): Rational[][] {
  if (p.some((c) => c[4].n !== 0n)) return [];
  const { zero, negate } = rationals;
  const conditions = p.flatMap(([, x, y, z, , ...dual]) => [
    [zero, negate(z), y],
    [z, zero, negate(x)],
    [negate(y), x, zero],
    dual,
  ]);
  return (
    solveLinear(
      rationals,
      conditions,
      conditions.map(() => zero),
    )?.kernel.reverse() ?? []
  );
}

/** Whether turning about `axis` with this norm needs a square root that turning about another axis might not. */
export const costsExactness = (ring: RealRing, norm: Norm, axis: readonly Rational[]): boolean =>
  norm.exact && !about(ring, norm, axis).every(isExact);

/**
 * The axis that keeps a planar motion's free factors in its plane. That comes before exactness for a motion that is
 * written in a coordinate plane, but not for one that merely happens to fit into some plane.
 */
export function axisToKeep(ring: RealRing, reduced: ExactPolynomial, norms: readonly Norm[]): Rational[] | undefined {
  const axes = reduced.length > 1 ? planarAxes(reduced) : [];
  if (axes.length === 1 && axes[0].filter(({ n }) => n !== 0n).length === 1) return axes[0];
  return axes.find((axis) => !norms.some((norm) => costsExactness(ring, norm, axis)));
}
