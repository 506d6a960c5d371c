import { conjugate, multiply, type Polynomial } from '../../algebra/polynomial.ts';
import type { Element } from '../../algebra/ring.ts';
import { ALGEBRAS } from '../../algebra/tables.ts';
import type { Real } from '../../numbers/extended.ts';
import { rational } from '../../numbers/rational.ts';
import { dualPart, primalPart, type RealRing, realRing } from '../arithmetic/exact-polynomials.ts';
import { divideOut, type Norm, remainderBy } from '../arithmetic/norms.ts';
import { type Choice, classOf, firstOf, only } from './classes.ts';
import { liftedZero, type RightFactors, rightFactors } from './right-factors.ts';

/**
 * Where the primal part is `M·T`, a factor `t − h` of norm `M` needs `T̄Q` at `h` to commute with `h`. With its
 * remainder's vector part `a + b·(t − centre)`, that reads `a + b × v = λ·v` for the vector `v` of `h`: two solutions.
 */
function commutingZeros(ring: RealRing, rest: Polynomial<Real>, dual: Polynomial<Real>, norm: Norm): Element<Real>[] {
  const { field } = ring;
  const { add, subtract, multiply: times, divide } = field;
  const { slope, offset } = remainderBy(field, [...multiply(ring, conjugate(ring, rest), dual), ring.zero], norm);
  const [a, b] = [offset, slope].map((part) => part.with(0, field.zero));
  if (ring.isZero(a) && ring.isZero(b)) return classOf(ring, norm).flatMap(firstOf);
  const product = ring.multiply(b, a);
  const [ab, aa, bb] = [field.negate(product[0]), ring.norm(a)[0], times(norm.square, ring.norm(b)[0])];
  const gap = subtract(aa, bb);
  const radius = field.squareRoot(add(times(gap, gap), times(times(rational(4), norm.square), times(ab, ab))));
  const half = (twice: Real): Real => divide(twice, rational(2));
  const weightOfA = field.squareRoot(divide(half(add(radius, gap)), norm.square));
  const weightOfB = field.sign(weightOfA) === 0 ? field.squareRoot(half(subtract(radius, gap))) : divide(ab, weightOfA);
  const straight = ring.add(ring.scale(a, weightOfA), ring.scale(b, weightOfB));
  const scale = divide(norm.square, add(half(add(radius, gap)), bb));
  return (ring.isZero(straight) ? [straight] : [straight, ring.negate(straight)]).map((part) =>
    ring.scale(ring.add(part, product), scale).with(0, norm.centre),
  );
}

/** Right factors over the dual quaternions that need not be rotations: the primal part's, lifted (LSS 6.5). */
export function projectedFactors(ring: RealRing): RightFactors {
  const quaternions = realRing(ALGEBRAS.quaternion, ring.field.bits);
  return (p, norm) => {
    const { depth, rest } = divideOut(ring.field, primalPart(p), norm);
    const lifted = (primal: Element<Real>): Choice[] => liftedZero(ring, p, [...primal, ...quaternions.zero]);
    if (depth === 0 || ring.field.sign(norm.square) === 0) {
      return rightFactors(quaternions)(primalPart(p), norm).flatMap(firstOf).flatMap(lifted);
    }
    // The freedom in these dual parts is that of two joints which undo each other: shifts.ts gives it.
    return commutingZeros(quaternions, rest, dualPart(p), norm).flatMap(lifted).flatMap(firstOf).map(only);
  };
}
