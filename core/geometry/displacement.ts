import type { Element } from '../algebra/ring.ts';
import { dot, scale } from '../numbers/vector.ts';
import { TOLERANCES } from '../tolerances.ts';
import type { Axis, Geometry } from './geometry.ts';

/** The conjugate: as a displacement, the inverse. */
export function reverse(q: Element): number[] {
  return q.length === 4 ? [q[0], -q[1], -q[2], -q[3]] : [q[0], -q[1], -q[2], -q[3], q[4], -q[5], -q[6], -q[7]];
}

/** `q h q⁻¹`: the factor `h` carried along by `q`. */
export function conjugated(geometry: Geometry, q: Element, h: Element): number[] {
  const size = 1 / geometry.norm(q);
  // The scalar part stays as it is; turning it along would only add rounding.
  const vector = h.slice();
  vector[0] = 0;
  const turned = geometry.multiply(geometry.multiply(q, vector), reverse(q));
  for (let n = 0; n < h.length; n++) turned[n] = n % 4 ? turned[n] * size : h[n];
  return turned;
}

/** The displacement `s − h`, at a scale that stays finite as `s` goes to infinity. */
export function factorAt(h: Element, s: number): number[] {
  const weight = Math.abs(s) > 1 ? -1 / Math.abs(s) : -1;
  const value = scale(h, weight);
  value[0] = Number.isFinite(s) ? (h[0] - s) * weight : 1;
  return value;
}

/** The same displacement, with a primal part of length 1. */
export function rescaled(q: Element): number[] {
  const size = 1 / (Math.sqrt(q[0] * q[0] + q[1] * q[1] + q[2] * q[2] + q[3] * q[3]) || 1);
  return scale(q, size);
}

/** `leading · (s − h₁)···(s − hₙ)`, rescaled. */
export function productAt(geometry: Geometry, leading: Element, factors: readonly Element[], s: number): number[] {
  return factors.reduce<number[]>((pose, h) => rescaled(geometry.multiply(pose, factorAt(h, s))), rescaled(leading));
}

/**
 * A factor's norm polynomial is `(s − centre)² + square`. The square is positive for a joint that turns fully, and 0
 * for a slider or a joint on the absolute circle.
 */
export function normOf(geometry: Geometry, h: Element): { centre: number; square: number } {
  const square = geometry.norm([0, h[1], h[2], h[3]]);
  const isRounding = Math.abs(square) <= TOLERANCES.absolute * (h[1] * h[1] + h[2] * h[2] + h[3] * h[3]);
  return { centre: h[0], square: isRounding ? 0 : square };
}

/** Whether the twist or factor `h` turns about its axis counter-clockwise (1) or clockwise (−1). */
export function senseOf(geometry: Geometry, h: Element): number {
  return Math.sign(dot(geometry.factorAbout(geometry.axisOf(h), 0, 1), h));
}

/** The rotation about an axis, counter-clockwise, by an angle in radians. */
export function turnAbout(geometry: Geometry, axis: Axis, angle: number): number[] {
  return geometry.factorAbout(axis, Math.cos(angle / 2), Math.sin(angle / 2));
}

/** `exp(amount · twist)`: a rotation, a translation, or a hyperbolic shift. */
export function exponential(geometry: Geometry, twist: Element, amount: number): number[] {
  const { square } = normOf(geometry, twist);
  const rate = Math.sqrt(Math.abs(square));
  if (rate === 0) return scale(twist, amount).with(0, 1);
  const [cosine, sine] = square > 0 ? [Math.cos, Math.sin] : [Math.cosh, Math.sinh];
  return scale(twist, sine(rate * amount) / rate).with(0, cosine(rate * amount));
}
