import type { Element } from '../../algebra/ring.ts';
import type { Real } from '../../numbers/extended.ts';
import type { RealRing } from '../arithmetic/exact-polynomials.ts';
import type { FactorSequence } from '../plan.ts';
import type { Swap } from './orders.ts';

/** Whether the primal parts of two dual quaternions have one norm polynomial. */
export function equalNorms({ field }: RealRing, h: Element<Real>, g: Element<Real>): boolean {
  const square = (x: Element<Real>): Real =>
    x.slice(1, 4).reduce((sum, part) => field.add(sum, field.multiply(part, part)), field.zero);
  return field.sign(field.subtract(h[0], g[0])) === 0 && field.sign(field.subtract(square(h), square(g))) === 0;
}

/** The flip of flip.ts for dual quaternions, exactly or in extended precision. */
export function flipOver(ring: RealRing): Swap<Element<Real>> {
  return (h, g) => {
    const pivot = ring.subtract(ring.conjugate(h), g);
    const inverse = !equalNorms(ring, h, g) && ring.inverse(pivot);
    if (!inverse) return undefined;
    const moved = ring.multiply(ring.multiply(inverse, h), pivot);
    return [ring.subtract(ring.add(h, g), moved), moved];
  };
}

/** The same product, flipped until its norms stand in the order of those of `like`. */
export function reordered(ring: RealRing, sequence: FactorSequence, like: FactorSequence): Element<Real>[] {
  const [factors, flip] = [[...sequence], flipOver(ring)];
  for (const [place, model] of like.entries()) {
    const from = factors.findIndex((h, n) => n >= place && equalNorms(ring, h, model));
    for (let n = from; n > place; n--)
      factors.splice(n - 1, 2, ...(flip(factors[n - 1], factors[n]) ?? factors.slice(n - 1, n + 1)));
  }
  return factors;
}

/** The same product, with equal norms side by side. */
export function grouped(ring: RealRing, sequence: FactorSequence): FactorSequence {
  const firsts = sequence.map((h) => sequence.findIndex((g) => equalNorms(ring, h, g)));
  return reordered(
    ring,
    sequence,
    firsts.sort((a, b) => a - b).map((first) => sequence[first]),
  );
}
