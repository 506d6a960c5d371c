import type { Element } from '../algebra/ring.ts';
import { conjugated, rescaled } from '../geometry/displacement.ts';
import type { Point, PointRates } from '../geometry/geometry.ts';
import { GEOMETRIES } from '../geometry/index.ts';
import { kinematicsOf } from '../linkage/kinematics.ts';
import type { Linkage } from '../linkage/linkage.ts';
import { scale } from '../numbers/vector.ts';

/** The output link's displacement `M` from home, its twist `M′M⁻¹`, and the twist's derivative by the driving angle. */
export interface OutputState {
  pose: Element;
  twist: Element;
  twistRate: Element;
}

/** Derivatives are by the driving angle in radians: multiply by the motor's speed, or by its square. */
export interface TracerState extends PointRates {
  point: Point;
}

/**
 * A joint at the position q adds `q′·X` to the twist T of the link before it, where X is the joint's unit twist as that
 * link has carried it. Since `X′ = TX − XT`, it adds `q″·X + q′·(TX − XT)` to the derivative.
 */
export function outputMotion(linkage: Linkage): (angle: number) => OutputState {
  const geometry = GEOMETRIES[linkage.geometry];
  const { joints, parameterAt, displacementAt } = kinematicsOf(linkage);
  return (angle) => {
    const s = parameterAt(angle);
    let pose = geometry.identity;
    const [twist, twistRate] = [scale(pose, 0), scale(pose, 0)];
    for (const joint of linkage.chain) {
      const [ratio, acceleration] = [joints[joint].ratio(angle), joints[joint].acceleration(angle)];
      const carried = conjugated(geometry, pose, joints[joint].twist);
      const [ahead, behind] = [geometry.multiply(twist, carried), geometry.multiply(carried, twist)];
      for (let n = 1; n < carried.length; n++) {
        twistRate[n] += acceleration * carried[n] + ratio * (ahead[n] - behind[n]);
        twist[n] += ratio * carried[n];
      }
      pose = rescaled(geometry.multiply(pose, displacementAt(s, joint)));
    }
    return { pose, twist, twistRate };
  };
}

export function tracerMotion(linkage: Linkage, tracer = 0): (angle: number) => TracerState {
  const geometry = GEOMETRIES[linkage.geometry];
  const output = outputMotion(linkage);
  return (angle) => {
    const { pose, twist, twistRate } = output(angle);
    const point = geometry.movePoint(pose, linkage.tracers[tracer]);
    return { point, ...geometry.pointRates(twist, twistRate, point) };
  };
}
