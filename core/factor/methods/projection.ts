import { conjugate, multiply, type Polynomial } from '../../algebra/polynomial.ts';
import type { Element } from '../../algebra/ring.ts';
import { ALGEBRAS } from '../../algebra/tables.ts';
import type { Real } from '../../numbers/extended.ts';
import { rational } from '../../numbers/rational.ts';
import { dualPart, primalPart, type RealRing, realRing } from '../arithmetic/exact-polynomials.ts';
import { divideOut, type Norm, remainderBy } from '../arithmetic/norms.ts';
import { classOf, type ElementFamily, firstOf, only } from './classes.ts';
import { liftedZero, type RightFactors, rightFactors } from './right-factors.ts';

/**
 * Where the primal part is `M·T`, a zero `centre + v` of norm `M` needs the value of `T̄Q` there to commute with `v`.
 * Write the vector part of the remainder of `T̄Q` by `M` as `a + b·(t − centre)`, and `s = |v|²`. Then
 *
 *     a + b × v = λ·v,   so   v = (λ·a + b × a + (a·b / λ)·b) / (λ² + |b|²),
 *
 * where `s·λ² = (g + √(g² + 4s·(a·b)²)) / 2` and `g = |a|² − s·|b|²`. The two signs of λ give two solutions, or one.
 * Undefined where `a = b = 0`, so that every `v` will do.
 */
export function commutingZeros(
  ring: RealRing,
  T: Polynomial<Real>,
  Q: Polynomial<Real>,
  norm: Norm,
): Element<Real>[] | undefined {
  const { field } = ring;
  const { add, subtract, multiply: times, divide } = field;
  const { slope, offset } = remainderBy(field, [...multiply(ring, conjugate(ring, T), Q), ring.zero], norm);
  const [a, b] = [offset, slope].map((part) => part.with(0, field.zero));
  if (ring.isZero(a) && ring.isZero(b)) return undefined;
  const s = norm.square;
  const half = (twice: Real): Real => divide(twice, rational(2));
  const product = ring.multiply(b, a);
  const [dot, cross] = [field.negate(product[0]), product.with(0, field.zero)];
  const sbb = times(s, ring.norm(b)[0]);
  const g = subtract(ring.norm(a)[0], sbb);
  const root = field.squareRoot(add(times(g, g), times(times(rational(4), s), times(dot, dot))));
  const lambda = field.squareRoot(divide(half(add(root, g)), s));
  // As λ tends to 0, a·b / λ tends to √−g.
  const weightOfB = field.sign(lambda) === 0 ? field.squareRoot(half(subtract(root, g))) : divide(dot, lambda);
  const signed = ring.add(ring.scale(a, lambda), ring.scale(b, weightOfB));
  const scale = divide(s, add(half(add(root, g)), sbb));
  return (ring.isZero(signed) ? [signed] : [signed, ring.negate(signed)]).map((part) =>
    ring.scale(ring.add(part, cross), scale).with(0, norm.centre),
  );
}

/** Right factors over the dual quaternions that need not be rotations: the primal part's, lifted (LSS 6.5). */
export function projectedFactors(ring: RealRing): RightFactors {
  const quaternions = realRing(ALGEBRAS.quaternion, ring.field.bits);
  return (p, norm) => {
    const { depth, rest } = divideOut(ring.field, primalPart(p), norm);
    const lifted = (primal: Element<Real>): ElementFamily[] => liftedZero(ring, p, [...primal, ...quaternions.zero]);
    if (depth === 0 || ring.field.sign(norm.square) === 0) {
      return rightFactors(quaternions)(primalPart(p), norm).flatMap(firstOf).flatMap(lifted);
    }
    // The freedom in these dual parts is that of two joints which undo each other: shifts.ts gives it.
    const zeros = commutingZeros(quaternions, rest, dualPart(p), norm) ?? classOf(quaternions, norm).flatMap(firstOf);
    return zeros.flatMap(lifted).flatMap(firstOf).map(only);
  };
}
