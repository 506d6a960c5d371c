import type { Element } from '../algebra/ring.ts';
import { add, subtract, type Vector } from '../numbers/vector.ts';
import { curvedProduct } from './curved.ts';
import type { Point, PointRates } from './geometry.ts';

/**
 * With the twist `T = a + εb`, a point has the velocity `v = ap − pa − 2b` and the acceleration
 * `a′p − pa′ − 2b′ + av − va`. `sign` is −1 for split quaternions, whose points lie on a hyperboloid: its third
 * coordinate counts negatively in lengths, and the part `|v|²` of the acceleration that is normal to it is left out.
 */
export function pointRates(sign: number, twist: Element, twistRate: Element, point: Point): PointRates {
  const squared = ([x, y, z]: Vector): number => x * x + y * y + sign * z * z;
  const commutator = (t: Element, p: Vector): number[] =>
    subtract(curvedProduct(sign, t, [0, ...p]), curvedProduct(sign, [0, ...p], t)).slice(1);
  const velocityBy = (t: Element): number[] => commutator(t, point).map((x, n) => x - 2 * (t[5 + n] ?? 0));
  const velocity = velocityBy(twist);
  const speedSquared = Math.max(0, squared(velocity));
  const acceleration = add(velocityBy(twistRate), commutator(twist, velocity));
  const accelerationSquared = squared(acceleration) + (sign < 0 ? speedSquared ** 2 : 0);
  return { speed: Math.sqrt(speedSquared), acceleration: Math.sqrt(Math.max(0, accelerationSquared)) };
}
