import type { Element } from '../algebra/ring.ts';
import type { Geometry } from './geometry.ts';

/** The conjugate: as a displacement, the inverse. */
export const reverse = (q: Element): number[] => q.map((value, n) => (n % 4 ? -value : value));

/** `q h q⁻¹`: the factor `h` carried along by `q`. */
export function carry(geometry: Geometry, q: Element, h: Element): number[] {
  const size = 1 / geometry.norm(q);
  // The scalar part stays as it is; turning it along would only add rounding.
  const turned = geometry.multiply(geometry.multiply(q, h.with(0, 0)), reverse(q));
  return turned.map((value, n) => (n % 4 ? value * size : h[n]));
}

/** The displacement `s − h`, at a scale that stays finite as `s` goes to infinity. */
export function factorAt(h: Element, s: number): number[] {
  const weight = Math.abs(s) > 1 ? -1 / Math.abs(s) : -1;
  const value = h.map((part) => part * weight);
  value[0] = Number.isFinite(s) ? (h[0] - s) * weight : 1;
  return value;
}

/** The same displacement, with a primal part of length 1. */
export function rescaled(q: Element): number[] {
  const size = 1 / (Math.sqrt(q[0] * q[0] + q[1] * q[1] + q[2] * q[2] + q[3] * q[3]) || 1);
  return q.map((value) => value * size);
}

/** `leading · (s − h₁)···(s − hₙ)`, rescaled. */
export function productAt(geometry: Geometry, leading: Element, factors: readonly Element[], s: number): number[] {
  return factors.reduce<number[]>((pose, h) => rescaled(geometry.multiply(pose, factorAt(h, s))), rescaled(leading));
}

/** A factor's norm polynomial is `(s − centre)² + square`. The square is positive for a joint that turns fully. */
export function normOf(geometry: Geometry, h: Element): { centre: number; square: number } {
  return { centre: h[0], square: geometry.norm(h.with(0, 0)) };
}
