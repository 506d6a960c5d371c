import { linear, multiply, type Polynomial } from '../algebra/polynomial.ts';
import type { Element } from '../algebra/ring.ts';
import { Failure } from '../failure.ts';
import type { Real } from '../numbers/extended.ts';
import { dualPart, primalPart, type RealRing } from './arithmetic.ts';
import { about, classOf } from './classes.ts';
import { divideOut, type Norm, quotientBy, type Remainder, remainderBy } from './norms.ts';
import type { FactorOptions } from './plan.ts';
import { sampleValues } from './search.ts';

/** A cofactor's axis in space is the best of this many. */
const AXES_COMPARED = 4;

/** `polynomial · Π added = Π left · core · Π right`. Left and right are plain quaternions: turns about the origin. */
export interface Peeled {
  left: Element<Real>[];
  core: Polynomial<Real>;
  right: Element<Real>[];
  /** The norm of each factor in `left` and `right`. */
  removed: Norm[];
  added: Norm[];
}

/** Whether the quadratic divides the norm of the quaternion polynomial that left this remainder. */
function isNull({ field }: RealRing, { slope, offset }: Remainder, { square }: Norm): boolean {
  const dot = (a: Element<Real>, b: Element<Real>): Real =>
    a.reduce((sum, part, n) => field.add(sum, field.multiply(part, b[n])), field.zero);
  const gap = field.subtract(dot(offset, offset), field.multiply(square, dot(slope, slope)));
  return field.sign(dot(slope, offset)) === 0 && field.sign(gap) === 0;
}

/** Splits off the plain quaternion factor that the dual part has on one side, and rates what is left. */
function split(
  ring: RealRing,
  p: Polynomial<Real>,
  norm: Norm,
  side: 'left' | 'right',
): { h: Element<Real>; rest: Polynomial<Real>; depth: number; clearance: number } {
  const { field } = ring;
  const remainder = remainderBy(field, dualPart(p), norm);
  const [slope, offset] = [remainder.slope, remainder.offset].map((part) => [...part, ...ring.zero.slice(4)]);
  const inverse = ring.inverse(slope);
  if (!inverse) throw new Failure('undecided', 'The precision did not suffice to find a factor.', 'Use fewer digits.');
  const h = ring.subtract(
    ring.scalar(norm.centre),
    side === 'right' ? ring.multiply(inverse, offset) : ring.multiply(offset, inverse),
  );
  const rest = quotientBy(ring, p, h, side);
  const { depth, rest: reduced } = divideOut(field, primalPart(rest), norm);
  // Later steps divide by this remainder: a small one gives long links.
  const clearance = Math.hypot(...remainderBy(field, reduced, norm).slope.map(field.toNumber));
  return { h, rest, depth, clearance };
}

function cofactorZeros(
  ring: RealRing,
  norm: Norm,
  step: number,
  { axis, variant = 0 }: FactorOptions,
): Element<Real>[] {
  if (axis) {
    const h = about(ring, norm, axis);
    return (variant >> step) & 1 ? [ring.conjugate(h), h] : [h, ring.conjugate(h)];
  }
  const [sphere] = classOf(ring, norm);
  const first = AXES_COMPARED * (step + 3 * variant);
  return Array.from({ length: AXES_COMPARED }, (_, n) => sphere.at(sampleValues(2, first + n)) ?? ring.zero);
}

/**
 * LSS theorem 6: frees the primal part of a reduced polynomial from the real factors among `norms`. While a quadratic
 * divides the dual part's norm, a plain factor comes off the side that lessens the real factor, the right one for choice.
 * Otherwise the polynomial is first multiplied by a linear factor, whose conjugate completes it to a real cofactor.
 */
export function peel(
  ring: RealRing,
  reduced: Polynomial<Real>,
  norms: readonly Norm[],
  options: FactorOptions,
): Peeled {
  const { field } = ring;
  const peeled: Peeled = { left: [], core: reduced, right: [], removed: [], added: [] };
  for (const norm of norms) {
    for (let steps = 0; ; steps++) {
      const { core } = peeled;
      const { depth, rest } = divideOut(field, primalPart(core), norm);
      if (depth === 0) break;
      if (steps > 2 * reduced.length)
        throw new Failure('undecided', 'No cofactor was found.', 'Change a coefficient slightly.');
      if (isNull(ring, remainderBy(field, dualPart(core), norm), norm)) {
        const [left, right] = [split(ring, core, norm, 'left'), split(ring, core, norm, 'right')];
        if (left.depth < right.depth) peeled.left.push(left.h);
        else peeled.right.unshift(right.h);
        peeled.core = left.depth < right.depth ? left.rest : right.rest;
        peeled.removed.push(norm);
        continue;
      }
      // Projection can take a single quadratic by itself, with two vertical Darboux motions.
      if (options.anyFactors && depth === 1 && !isNull(ring, remainderBy(field, rest, norm), norm)) break;
      const [best] = cofactorZeros(ring, norm, peeled.added.length, options)
        .map((zero) => ({ zero, ...split(ring, multiply(ring, core, linear(ring, zero)), norm, 'left') }))
        .sort((a, b) => a.depth - b.depth || (options.axis ? 0 : b.clearance - a.clearance));
      peeled.left.push(best.h);
      peeled.core = best.rest;
      peeled.right.unshift(ring.conjugate(best.zero));
      peeled.removed.push(norm, norm);
      peeled.added.push(norm);
    }
  }
  return peeled;
}
