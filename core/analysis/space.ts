import type { Element } from '../algebra/ring.ts';
import { spatial } from '../geometry/spatial.ts';
import { jointMotion } from '../linkage/kinematics.ts';
import type { Linkage } from '../linkage/linkage.ts';
import { length, type Vector } from '../numbers/vector.ts';

export interface Line {
  point: Vector;
  /** Of length 1. */
  direction: Vector;
}

/** As a dual quaternion: the eight Study parameters. */
export const inSpace = (element: Element): number[] => spatial.identity.map((_, n) => element[n] ?? 0);

/** A joint's axis at home, directed so that its position counts positively. A slider's runs through the origin. */
export function jointLine(linkage: Linkage, joint: number): Line {
  const axis = spatial.axisOf(inSpace(jointMotion(linkage, joint).twist));
  const [direction, moment] = [axis.slice(0, 3), axis.slice(3)];
  if (length(direction) === 0) return { point: spatial.origin, direction: moment };
  return { point: spatial.pointOn(axis), direction };
}
