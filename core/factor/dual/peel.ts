import type { Polynomial } from '../../algebra/polynomial.ts';
import type { Element } from '../../algebra/ring.ts';
import { Failure } from '../../failure.ts';
import { largestSize, type Real } from '../../numbers/extended.ts';
import { dualPart, type RealRing, solveExactly, withoutRealFactor } from '../arithmetic/exact-polynomials.ts';
import { coefficientsOf, type Norm, quotientBy, remainderBy } from '../arithmetic/norms.ts';
import { divisibility, dualNorm, type Side } from '../cofactors/cofactor.ts';
import { roundFigure } from '../methods/classes.ts';
import { across } from './shifts.ts';

/** `polynomial = Π left · core · Π right` */
export interface Peeled {
  left: Element<Real>[];
  core: Polynomial<Real>;
  right: Element<Real>[];
  /** The norm of each factor in `left` and `right`. */
  removed: Norm[];
}

const imprecise = (): Failure =>
  new Failure('undecided', 'The precision did not suffice to find a factor.', 'Use fewer digits.');

/** Where the quadratic divides the primal part, the dual part's own factor of that norm divides the whole. */
function plainZero(ring: RealRing, p: Polynomial<Real>, norm: Norm, side: Side): Element<Real> {
  const remainder = remainderBy(ring.field, dualPart(p), norm);
  const [slope, offset] = [remainder.slope, remainder.offset].map((part) => [...part, ...ring.zero.slice(4)]);
  const inverse = ring.inverse(slope);
  if (!inverse) throw imprecise();
  return ring.subtract(
    ring.scalar(norm.centre),
    side === 'right' ? ring.multiply(inverse, offset) : ring.multiply(offset, inverse),
  );
}

/** The two dual parts that move the axis of `plain` across itself. */
const axisShifts = (ring: RealRing, plain: Element<Real>): Element<Real>[] =>
  across(ring, plain.with(0, ring.field.zero)).map((vector) => ring.multiply(ring.unit(4), vector));

/**
 * The axis of `plain` may lie anywhere. This moves it to the one place at which the quadratic divides the norm of the
 * quotient's dual part `order` times, so that the quotient factorizes too. The condition is linear.
 */
function placedZero(
  ring: RealRing,
  p: Polynomial<Real>,
  plain: Element<Real>,
  norm: Norm,
  side: Side,
  order: number,
): Element<Real> {
  const { field } = ring;
  function residual(h: Element<Real>): Real[] {
    let rest = dualNorm(ring, quotientBy(ring, p, h, side));
    for (let n = 1; n < order && rest.length > 2; n++)
      rest = withoutRealFactor(field, rest, coefficientsOf(field, norm));
    const { slope, offset } = remainderBy(field, [...rest, [field.zero]], norm);
    return [...slope, ...offset];
  }
  const directions = axisShifts(ring, plain);
  const [start, ...moved] = [ring.zero, ...directions].map((direction) => residual(ring.add(plain, direction)));
  const matrix = start.map((value, row) => moved.map((column) => field.subtract(value, column[row])));
  const weights = solveExactly(field, matrix, start)?.particular;
  if (!weights) throw imprecise();
  return directions.reduce((h, direction, n) => ring.add(h, ring.scale(direction, weights[n])), plain);
}

/**
 * Where the quadratic divides `Q·T̄` and `T̄·Q` more often than the primal part, the motion slides along an axis as it
 * turns about it, like a vertical Darboux motion. Then every place of the factor's axis will do, except on that axis.
 */
function offsetZero(ring: RealRing, p: Polynomial<Real>, plain: Element<Real>, norm: Norm, side: Side): Element<Real> {
  const [direction] = axisShifts(ring, plain);
  const reach = ring.field.toNumber(largestSize(ring.field, dualPart(p)[p.length - 2])) || 1;
  const shift = ring.scale(direction, roundFigure(reach / ring.field.toNumber(largestSize(ring.field, direction))));
  const h = [plain, ring.add(plain, shift)].find(
    (zero) => divisibility(ring, quotientBy(ring, p, zero, side), norm).lacking <= 0,
  );
  if (!h) throw imprecise();
  return h;
}

/** Splits factors off a reduced polynomial that needs no cofactor, until none of `norms` divides its primal part. */
export function peel(ring: RealRing, reduced: Polynomial<Real>, norms: readonly Norm[]): Peeled {
  const peeled: Peeled = { left: [], core: reduced, right: [], removed: [] };
  for (const norm of norms) {
    for (;;) {
      const { core } = peeled;
      const { depth, turning, left, right, lacking } = divisibility(ring, core, norm);
      // What still lacks something is left to projection.
      if (depth === 0 || (lacking > 0 && turning === 0)) break;
      const side = (Math.min(left, right) === 0 ? left === 0 : right <= left) ? 'right' : 'left';
      const plain = plainZero(ring, core, norm, side);
      const shared = Math.min(left, right);
      // Unless the primal part shares this factor, splitting it off lessens the real factor, wherever its axis lies.
      let h = plain;
      if (shared > 0 && lacking <= 0) {
        h =
          shared > depth
            ? offsetZero(ring, core, plain, norm, side)
            : placedZero(ring, core, plain, norm, side, depth + shared);
      }
      if (side === 'left') peeled.left.push(h);
      else peeled.right.unshift(h);
      peeled.core = quotientBy(ring, core, h, side);
      peeled.removed.push(norm);
    }
  }
  return peeled;
}
