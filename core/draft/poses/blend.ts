import type { Polynomial } from '../../algebra/polynomial.ts';
import type { Element } from '../../algebra/ring.ts';
import { productAt } from '../../geometry/displacement.ts';
import type { Geometry } from '../../geometry/geometry.ts';
import type { Motion } from '../motion.ts';

/** Places on the cycle are phases φ in [0, 2π), with `s = −cot(φ/2)`: phase 0 is home. */
export const parameterOf = (phase: number): number =>
  phase === 0 ? Number.POSITIVE_INFINITY : -1 / Math.tan(phase / 2);

export const phaseOf = (s: number): number => (Number.isFinite(s) ? 2 * Math.atan2(1, -s) : 0);

/** The barycentric coefficient that the node at phase `b` has at phase `a`. */
export const barycentric = (a: number, b: number): number => 1 / Math.sin((a - b) / 2);

/**
 * `Σ values[n] · barycentric(φ, phases[n])`, cleared of its denominators: the polynomial that is a multiple of each value at
 * its phase. Values of alternating sign give a calm curve however the phases are spaced (Berrut's interpolant).
 */
export function blend(phases: readonly number[], values: readonly Element[]): Polynomial {
  const sum = values.map((value) => value.map(() => 0));
  const product = [1];
  for (const [n, value] of values.entries()) {
    const [c, s] = [Math.cos(phases[n] / 2), Math.sin(phases[n] / 2)];
    for (let power = n; power >= 0; power--) {
      const [row, lower] = [sum[power], sum[Math.max(0, power - 1)]];
      const shifted = power > 0 ? s : 0;
      for (let k = 0; k < row.length; k++) row[k] = c * row[k] + shifted * lower[k] + product[power] * value[k];
    }
    product.push(0);
    for (let power = n + 1; power >= 0; power--)
      product[power] = c * product[power] + s * (power ? product[power - 1] : 0);
  }
  return sum;
}

/** A multiple of the polynomial's value at a phase, continuous from 0 to 2π. */
export function valueAt(polynomial: Polynomial, phase: number): number[] {
  const [x, y] = [-Math.cos(phase / 2), Math.sin(phase / 2)];
  const value = [...polynomial[polynomial.length - 1]];
  let weight = 1;
  for (let power = polynomial.length - 2; power >= 0; power--) {
    const row = polynomial[power];
    weight *= y;
    for (let k = 0; k < value.length; k++) value[k] = value[k] * x + row[k] * weight;
  }
  return value;
}

export function poseAtPhase(geometry: Geometry, { leading, factors }: Motion, phase: number): Element {
  return productAt(geometry, leading, factors, parameterOf(phase));
}
