import type { Element } from '../../algebra/ring.ts';
import type { Algebra } from '../../algebra/tables.ts';
import { TOLERANCES } from '../../tolerances.ts';
import { kernelOf } from '../arithmetic/kernel.ts';

/** A split quaternion whose norm is below this share of its squared length counts as a zero divisor. */
const NULL_SHARE = 1e-12;

/**
 * Whether `t − h` and `t − g` have one norm polynomial. That of `h = h₀ + v` is `(t − h₀)² + v·v̄`, and both terms are
 * compared against the length of the vector parts.
 */
export function sameNorm(algebra: Algebra, h: Element, g: Element): boolean {
  const { form } = kernelOf(algebra);
  let normDifference = 0;
  let squaredLength = 0;
  for (let n = 1; n < 4; n++) {
    normDifference += form[n] * (h[n] * h[n] - g[n] * g[n]);
    squaredLength += h[n] * h[n] + g[n] * g[n];
  }
  const { sameNorm: tolerance } = TOLERANCES;
  return (
    Math.abs(normDifference) <= tolerance * squaredLength &&
    Math.abs(h[0] - g[0]) <= tolerance * Math.sqrt(squaredLength)
  );
}

/** The units 1 and ε, which commute with everything. */
const isScalarUnit = (unit: number): boolean => unit % 4 === 0;

/**
 * `[g′, h′]` with `(t − h)(t − g) = (t − g′)(t − h′)`, where each keeps its norm:
 *
 *     d = h̄ − g,    h′ = d⁻¹·h·d,    g′ = h + g − h′.
 *
 * Undefined where that gives nothing new (equal norms) or does not exist (`d` is a zero divisor).
 */
export function flip(algebra: Algebra, h: Element, g: Element): [number[], number[]] | undefined {
  if (sameNorm(algebra, h, g)) return undefined;
  const { multiply, inverse, inner } = kernelOf(algebra);
  const d = h.slice();
  const vectorPart = h.slice();
  for (let n = 0; n < h.length; n++) {
    d[n] = (isScalarUnit(n) ? h[n] : -h[n]) - g[n];
    if (isScalarUnit(n)) vectorPart[n] = 0;
  }
  const squaredLength = d[0] * d[0] + d[1] * d[1] + d[2] * d[2] + d[3] * d[3];
  if (!(Math.abs(inner(d, d)) > NULL_SHARE * squaredLength)) return undefined;
  // Only the vector parts change. Copying the scalars keeps them free of rounding.
  const hFlipped = multiply(inverse(d), multiply(vectorPart, d));
  const gFlipped = g.slice();
  for (let n = 0; n < h.length; n++) {
    if (isScalarUnit(n)) hFlipped[n] = h[n];
    else gFlipped[n] = h[n] + g[n] - hFlipped[n];
  }
  return [gFlipped, hFlipped];
}
