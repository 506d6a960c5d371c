import { conjugate, linear, multiply, type Polynomial } from '../../algebra/polynomial.ts';
import type { Element } from '../../algebra/ring.ts';
import { ALGEBRAS } from '../../algebra/tables.ts';
import { Failure } from '../../failure.ts';
import type { Real } from '../../numbers/extended.ts';
import { dualPart, primalPart, type RealRing, realRing } from '../arithmetic/exact-polynomials.ts';
import { divideOut, type Norm, remainderBy } from '../arithmetic/norms.ts';
import { about, classOf, sampleValues } from '../methods/classes.ts';
import type { FactorOptions } from '../plan.ts';

/** A cofactor's axis in space is the best of this many. */
const AXES_COMPARED = 4;

export type Side = 'left' | 'right';

/** For `Mᵃ·T + εQ` with no real factor: how often the quadratic `M` divides what matters to its factorization. */
export interface Divisibility {
  /** a */
  depth: number;
  /** In the norm of `T`. */
  turning: number;
  /** In `Q·T̄` and in `T̄·Q`. */
  left: number;
  right: number;
  /** The powers of `M` that the norm of `Q` lacks for a factorization: the criterion of `leastCofactor`. */
  lacking: number;
  /** The size of the remainders that later steps divide by. A small one gives long links. */
  clearance: number;
}

/** `Q·Q̄` of a dual polynomial, with coefficients of one number each. */
export function dualNorm({ field }: RealRing, p: Polynomial<Real>): Polynomial<Real> {
  const [ring, dual] = [realRing(ALGEBRAS.quaternion, field.bits), dualPart(p)];
  return multiply(ring, dual, conjugate(ring, dual)).map((c) => c.slice(0, 1));
}

export function divisibility(dualRing: RealRing, p: Polynomial<Real>, norm: Norm): Divisibility {
  const ring = realRing(ALGEBRAS.quaternion, dualRing.field.bits);
  const { field } = ring;
  const { depth, rest } = divideOut(field, primalPart(p), norm);
  if (depth === 0) return { depth, turning: 0, left: 0, right: 0, lacking: 0, clearance: 1 };
  const [turned, dual] = [conjugate(ring, rest), dualPart(p)];
  const products = [
    multiply(ring, dual, turned),
    multiply(ring, turned, dual),
    multiply(ring, rest, turned),
    dualNorm(ring, p),
  ];
  const [left, right, turning, inNorm] = products.map((product) => divideOut(field, product, norm));
  const size = (q: Polynomial<Real>): number => {
    const { slope, offset } = remainderBy(field, q, norm);
    return Math.hypot(
      ...offset.map(field.toNumber),
      ...slope.map((part) => field.toNumber(part) * Math.sqrt(field.toNumber(norm.square))),
    );
  };
  return {
    depth,
    turning: turning.depth,
    left: left.depth,
    right: right.depth,
    lacking: depth + Math.min(depth, left.depth, right.depth) - inNorm.depth,
    clearance: Math.min(size(left.rest), size(right.rest)) * size(rest),
  };
}

function cofactorZeros(
  ring: RealRing,
  norm: Norm,
  step: number,
  { axis, variant = 0 }: FactorOptions,
): Element<Real>[] {
  if (axis) return [about(ring, norm, axis), ring.conjugate(about(ring, norm, axis))];
  const [sphere] = classOf(ring, norm);
  const first = AXES_COMPARED * (step + 3 * variant);
  return Array.from({ length: AXES_COMPARED }, (_, n) => sphere.at(sampleValues(2, first + n)) ?? ring.zero);
}

/** A linear factor `t − zero` that the polynomial was multiplied by. Its conjugate completes it to a real cofactor. */
export interface Addition {
  norm: Norm;
  zero: Element<Real>;
  side: Side;
}

/**
 * LSS theorem 6: multiplies a reduced polynomial by as few turns about the origin as make it factorizable.
 * `own` says how many of each norm its real factor supplies for nothing.
 */
export function completed(
  ring: RealRing,
  reduced: Polynomial<Real>,
  own: ReadonlyMap<Norm, number>,
  options: FactorOptions,
): { product: Polynomial<Real>; added: Addition[] } {
  let product = reduced;
  const added: Addition[] = [];
  for (const [norm, free] of own) {
    let state = divisibility(ring, product, norm);
    // Vertical Darboux motions can make a simple pole of Q·P⁻¹ in any direction.
    const simplePole = state.depth === 1 && state.turning <= Math.min(1, state.left, state.right);
    if (options.anyFactors && simplePole && state.lacking <= 1) continue;
    // So many factors on the right would be wasted. A quaternion cofactor pays double for one on the left.
    const wasted = Math.min(state.depth, state.right) - state.left;
    const side = wasted <= 0 || (options.cofactor === 'quaternion' && wasted < state.lacking - free) ? 'right' : 'left';
    for (let steps = 0; state.lacking > 0; steps++) {
      if (steps > 2 * reduced.length)
        throw new Failure('undecided', 'No cofactor was found.', 'Change a coefficient slightly.');
      const [best] = cofactorZeros(ring, norm, added.length, options)
        .map((zero) => {
          const factor = linear(ring, zero);
          const next = side === 'right' ? multiply(ring, product, factor) : multiply(ring, factor, product);
          return { zero, next, state: divisibility(ring, next, norm) };
        })
        .sort(
          ({ state: a }, { state: b }) =>
            a.depth - b.depth || a.lacking - b.lacking || (options.axis ? 0 : b.clearance - a.clearance),
        );
      added.push({ norm, zero: best.zero, side });
      [product, state] = [best.next, best.state];
    }
  }
  return { product, added };
}
