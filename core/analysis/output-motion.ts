import type { Element } from '../algebra/ring.ts';
import { curvedProduct } from '../geometry/curved.ts';
import { carry, factorAt, rescaled } from '../geometry/displacement.ts';
import type { Point } from '../geometry/geometry.ts';
import { GEOMETRIES } from '../geometry/index.ts';
import type { Linkage } from '../linkage/linkage.ts';
import { parameterAt } from '../linkage/timing.ts';
import { add, scale, subtract, type Vector } from '../numbers/vector.ts';
import { jointMotion } from './joint-motion.ts';

/** The output link's displacement `M` from home, its twist `M′M⁻¹`, and the twist's derivative by the driving angle. */
export interface OutputState {
  pose: Element;
  twist: Element;
  change: Element;
}

/** Derivatives are by the driving angle in radians: multiply by the motor's speed, or by its square. */
export interface TracerState {
  point: Point;
  speed: number;
  /** Its size: in space for a point on the sphere, and within the plane for a hyperbolic one. */
  acceleration: number;
}

/** Sums the twists of the chain's joints, each carried along by those before it. */
export function outputMotion(linkage: Linkage): (angle: number) => OutputState {
  const geometry = GEOMETRIES[linkage.geometry];
  const chain = linkage.chain.map((joint) => ({ ...jointMotion(linkage, joint), ...linkage.joints[joint] }));
  return (angle) => {
    const s = parameterAt(linkage, angle);
    let pose = geometry.identity;
    const [twist, change] = [scale(pose, 0), scale(pose, 0)];
    for (const joint of chain) {
      const { weight, slope } = joint.twist(angle);
      const axis = carry(geometry, pose, joint.vector);
      const [ahead, behind] = [geometry.multiply(twist, axis), geometry.multiply(axis, twist)];
      for (let n = 1; n < axis.length; n++) {
        change[n] += slope * axis[n] + weight * (ahead[n] - behind[n]);
        twist[n] += weight * axis[n];
      }
      pose = rescaled(geometry.multiply(pose, factorAt(joint.factor, s)));
    }
    return { pose, twist, change };
  };
}

export function tracerMotion(linkage: Linkage, tracer = 0): (angle: number) => TracerState {
  const geometry = GEOMETRIES[linkage.geometry];
  const output = outputMotion(linkage);
  // Hyperbolic points lie on a hyperboloid, whose third coordinate counts negatively in lengths.
  const sign = geometry.chart?.curvature || 1;
  const squared = ([x, y, z]: Vector): number => x * x + y * y + sign * z * z;
  const turned = (twist: Element, p: Vector): number[] =>
    subtract(curvedProduct(sign, twist, [0, ...p]), curvedProduct(sign, [0, ...p], twist)).slice(1);
  const moved = (twist: Element, p: Point): number[] => turned(twist, p).map((x, n) => x - 2 * (twist[5 + n] ?? 0));

  return (angle) => {
    const { pose, twist, change } = output(angle);
    const point = geometry.movePoint(pose, linkage.tracers[tracer]);
    const velocity = moved(twist, point);
    const square = Math.max(0, squared(velocity));
    const bend = squared(add(moved(change, point), turned(twist, velocity))) + (sign < 0 ? square * square : 0);
    return { point, speed: Math.sqrt(square), acceleration: Math.sqrt(Math.max(0, bend)) };
  };
}
