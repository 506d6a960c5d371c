import type { Element } from '../../algebra/ring.ts';
import type { Real } from '../../numbers/extended.ts';
import type { Rational } from '../../numbers/rational.ts';
import type { RealRing } from '../arithmetic/exact-polynomials.ts';
import { equalNorms } from '../flips/reorder.ts';
import { roundFigure } from '../methods/classes.ts';
import type { FactorSequence } from '../plan.ts';

/** Adding `direction` to one factor and taking it from a later one leaves the product as it is. */
export interface Shift {
  from: number;
  to: number;
  direction: Element<Real>;
}

const lengthOf = (ring: RealRing, parts: readonly Real[]): number => Math.hypot(...parts.map(ring.field.toNumber));

/** Two vectors at right angles to each other and to `v`. */
export function across(ring: RealRing, v: Element<Real>): Element<Real>[] {
  const [least] = [2, 1, 3].sort((m, n) => lengthOf(ring, [v[m]]) - lengthOf(ring, [v[n]]));
  const first = ring.multiply(ring.unit(least), v).with(0, ring.field.zero);
  return [first, ring.multiply(v, first)];
}

/**
 * The freedom in the dual parts of a sequence whose equal norms stand side by side. Where a later joint undoes the turning
 * of an earlier one, and those between cancel too, both axes can move together: the parallelograms of LSS example 8.
 * Two translations of one norm can trade any vector, or any in the plane across `axis`.
 */
export function shiftsOf(ring: RealRing, sequence: FactorSequence, axis?: readonly Real[]): Shift[] {
  const vectorOf = (parts: readonly Real[]): Element<Real> => ring.zero.map((zero, n) => parts[n - 1] ?? zero);
  const vectors = sequence.map((h) => vectorOf(h.slice(1, 4)));
  const size = Math.max(...sequence.map((h) => lengthOf(ring, h.slice(4))));
  function undoing(from: number): number | undefined {
    const open = [from];
    for (let n = from + 1; n < sequence.length && equalNorms(ring, sequence[from], sequence[n]); n++) {
      if (ring.isZero(ring.add(vectors[open[open.length - 1]], vectors[n]))) open.pop();
      else open.push(n);
      if (open.length === 0) return n;
    }
    return undefined;
  }
  return vectors.flatMap((v, from) => {
    const to = undoing(from);
    if (to === undefined) return [];
    const free = !ring.isZero(v) ? across(ring, v) : axis ? across(ring, vectorOf(axis)) : [1, 2, 3].map(ring.unit);
    return free.map((vector) => {
      const scale = roundFigure((size || 1) / lengthOf(ring, vector));
      return { from, to, direction: ring.multiply(ring.unit(4), ring.scale(vector, scale)) };
    });
  });
}

export function shifted(
  ring: RealRing,
  sequence: FactorSequence,
  shifts: readonly Shift[],
  values: readonly Rational[],
): FactorSequence {
  const factors = [...sequence];
  for (const [n, { from, to, direction }] of shifts.entries()) {
    const step = ring.scale(direction, values[n] ?? ring.field.zero);
    factors[from] = ring.subtract(factors[from], step);
    factors[to] = ring.add(factors[to], step);
  }
  return factors;
}
