import type { Element } from '../algebra/ring.ts';
import { GEOMETRIES } from '../geometry/index.ts';
import { spatial } from '../geometry/spatial.ts';
import type { Linkage } from '../linkage/linkage.ts';
import { cross, length, scale, type Vector } from '../numbers/vector.ts';
import { senseOf } from './joint-motion.ts';

export interface Line {
  point: Vector;
  /** Of length 1. */
  direction: Vector;
}

/** Planar and spherical displacements are displacements of space. Hyperbolic ones are not. */
export const liesInSpace = (linkage: Linkage): boolean => GEOMETRIES[linkage.geometry].chart?.curvature !== -1;

/** As a dual quaternion: the eight Study parameters. */
export const inSpace = (element: Element): number[] => spatial.identity.map((_, n) => element[n] ?? 0);

/** A joint's axis at home, directed so that its position counts positively. A slider's runs through the origin. */
export function jointLine(linkage: Linkage, joint: number): Line {
  const { factor } = linkage.joints[joint];
  const axis = spatial.axisOf(inSpace(factor));
  const [direction, moment] = [axis.slice(0, 3), axis.slice(3)];
  if (length(direction) === 0) return { point: spatial.origin, direction: moment };
  return {
    point: cross(direction, moment),
    direction: scale(direction, senseOf(GEOMETRIES[linkage.geometry], factor)),
  };
}
