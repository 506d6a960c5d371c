import type { Element } from '../../algebra/ring.ts';
import type { Algebra } from '../../algebra/tables.ts';
import { TOLERANCES } from '../../tolerances.ts';
import { kernelOf } from '../arithmetic/kernel.ts';

/** A split quaternion whose norm is below this share of its squared length counts as a zero divisor. */
const NULL_SHARE = 1e-12;

/** Whether `t − h` and `t − g` have one norm polynomial, measured against the distance of its roots from their centre. */
export function sameNorm(algebra: Algebra, h: Element, g: Element): boolean {
  const { form } = kernelOf(algebra);
  let gap = 0;
  let size = 0;
  for (let n = 1; n < 4; n++) {
    gap += form[n] * (h[n] * h[n] - g[n] * g[n]);
    size += h[n] * h[n] + g[n] * g[n];
  }
  const { sameNorm: tolerance } = TOLERANCES;
  return Math.abs(gap) <= tolerance * size && Math.abs(h[0] - g[0]) <= tolerance * Math.sqrt(size);
}

/**
 * `[g′, h′]` with `(t − h)(t − g) = (t − g′)(t − h′)`, where each keeps its norm.
 * Undefined where that gives nothing new (equal norms) or does not exist (`h̄ − g` is a zero divisor).
 */
export function flip(algebra: Algebra, h: Element, g: Element): [number[], number[]] | undefined {
  if (sameNorm(algebra, h, g)) return undefined;
  const { multiply, inverse, inner } = kernelOf(algebra);
  const d = h.slice();
  for (let n = 0; n < d.length; n++) d[n] = (n & 3 ? -h[n] : h[n]) - g[n];
  if (!(Math.abs(inner(d, d)) > NULL_SHARE * (d[0] * d[0] + d[1] * d[1] + d[2] * d[2] + d[3] * d[3]))) return undefined;
  // Only the vector part turns; leaving the scalar out keeps it free of rounding.
  const vector = h.slice();
  for (let n = 0; n < d.length; n += 4) vector[n] = 0;
  const moved = multiply(inverse(d), multiply(vector, d));
  for (let n = 0; n < d.length; n++) {
    if (n & 3) d[n] = h[n] + g[n] - moved[n];
    else {
      moved[n] = h[n];
      d[n] = g[n];
    }
  }
  return [d, moved];
}
