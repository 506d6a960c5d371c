// A zero `a + εb` of `P + εQ` lies over a zero `a` of `P`, and `b` solves the linear system `P′(a)·b = −Q(a)`.
import { evaluate, type Polynomial } from '../algebra/polynomial.ts';
import type { Element } from '../algebra/ring.ts';
import { realRing } from '../factor/arithmetic/exact-polynomials.ts';
import { divideOut, type Norm, remainderBy, vanishes } from '../factor/arithmetic/norms.ts';
import { commutingZeros } from '../factor/methods/projection.ts';
import type { Real } from '../numbers/extended.ts';
import { solveLinear } from '../numbers/linear.ts';
import { jacobian } from './newton.ts';
import { type Found, kindOfFlat, type Precision, termSizes } from './precision.ts';

/** Pivots below this, against the largest entry, are rounding: the precision is never lower than its square. */
const RANK_TOLERANCE = 2 ** -70;

const ANY_DUAL_PART = 'Every element whose primal part has the real part and the norm of this one’s.';
const PLANE_OVER_EACH =
  'A plane of zeros over every primal part with the real part and the norm of this one’s, except one.';

/** The flat of zeros over `a`, if there is one. */
function zerosOver(
  precision: Precision,
  P: Polynomial<Real>,
  Q: Polynomial<Real>,
  a: Element<Real>,
  roots: Found['roots'],
): Found[] {
  const { ring } = precision;
  const cleaned = (entries: Element<Real>, terms: Polynomial<Real>): Element<Real> =>
    precision.vanishes(entries, termSizes(ring, terms, a)) ? ring.zero : entries;
  const matrix = jacobian(ring, P, a).map((row) => cleaned(row, P.slice(1)));
  const solutions = solveLinear(ring.field, matrix, ring.negate(cleaned(evaluate(ring, Q, a), Q)), RANK_TOLERANCE);
  if (!solutions) return [];
  const directions = solutions.kernel.map((b) => [...ring.zero, ...b]);
  return [{ kind: kindOfFlat(directions.length), member: [...a, ...solutions.particular], directions, roots }];
}

/**
 * The zeros over a sphere `a = centre + v` of zeros of `P = T·M`. There `P′(a)·b = 2·T(a)·(b₀·v − v·b)`, which reaches
 * just the multiples of `T(a)` by what commutes with `v`. So `T(a)⁻¹·Q(a)` must commute with `v`, or both must be 0.
 */
function zerosOverSphere(precision: Precision, P: Polynomial<Real>, Q: Polynomial<Real>, sphere: Found): Found[] {
  const { field } = precision;
  const ring = realRing(precision.ring.algebra, field.bits);
  const { member, roots } = sphere;
  const norm: Norm = { centre: member[0], square: ring.norm(member.with(0, field.zero))[0], exact: false, parts: [] };
  const over = (a: Element<Real>): Found[] => zerosOver(precision, P, Q, a, roots);
  const divides = (p: Polynomial<Real>): boolean => vanishes(field, remainderBy(field, [...p, ring.zero], norm));
  /** The one point of the sphere at which `p`, which `M` does not divide, is 0. */
  function zeroOf(p: Polynomial<Real>): Element<Real>[] {
    const { slope, offset } = remainderBy(field, [...p, ring.zero], norm);
    const v = ring.negate(ring.multiply(ring.inverse(slope) ?? ring.zero, offset));
    const onSphere = field.sign(v[0]) === 0 && field.sign(field.subtract(ring.norm(v)[0], norm.square)) === 0;
    return onSphere ? [v.with(0, norm.centre)] : [];
  }

  const { depth, rest: T } = divideOut(field, P, norm);
  if (depth !== 1) {
    // P′ vanishes on the whole sphere, so Q must be 0 at a, and then b is free.
    if (!divides(Q)) return zeroOf(Q).flatMap(over);
    return [{ kind: 'family', member: [...member, ...ring.zero], dimension: 6, description: ANY_DUAL_PART, roots }];
  }
  const points = commutingZeros(ring, T, Q, norm);
  if (points) return points.flatMap(over);
  // Every point will do, except perhaps the one at which T is 0. It cannot be both of two opposite points.
  const exceptions = zeroOf(T);
  const overException = exceptions.flatMap(over);
  const [plane] = [member, ring.conjugate(member)].flatMap(over).filter(({ directions }) => directions?.length === 2);
  const whole = { member: plane.member, dimension: 4, roots };
  if (exceptions.length > overException.length) return [{ ...whole, kind: 'family', description: PLANE_OVER_EACH }];
  return [{ ...whole, kind: 'class', shape: 'sphere with its tangent planes' }, ...overException];
}

/** The zeros of `P + εQ` over one zero, or one sphere of zeros, of `P`; or of `Q`, where `P` is 0. */
export function extendToDual(precision: Precision, P: Polynomial<Real>, Q: Polynomial<Real>, zero: Found): Found[] {
  return zero.kind === 'isolated'
    ? zerosOver(precision, P, Q, zero.member, zero.roots)
    : zerosOverSphere(precision, P, Q, zero);
}
