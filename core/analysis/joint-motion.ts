import type { Element } from '../algebra/ring.ts';
import { normOf } from '../geometry/displacement.ts';
import type { Geometry } from '../geometry/geometry.ts';
import { GEOMETRIES } from '../geometry/index.ts';
import type { Linkage } from '../linkage/linkage.ts';
import { driverScale } from '../linkage/timing.ts';
import { dot, length, TURN } from '../numbers/vector.ts';

/** A factor whose norm has a smaller constant than this does not turn. */
const NO_TURN = 1e-24;

/**
 * With `s = x/y`, `x = c·sin(φ/2) − r·cos(φ/2)` and `y = sin(φ/2)` for the driving angle φ, a factor `x − yh` is smooth
 * through home, and all that follows is a closed form in φ.
 */
export interface JointMotion {
  /** A joint that does not turn slides: along a line, or in the hyperbolic plane along a geodesic or a horocycle. */
  turns: boolean;
  /** The vector part of the factor. */
  vector: Element;
  /** From home, continuous in φ: radians about the joint's axis, or the distance that it has slid. */
  position(angle: number): number;
  /** The position's derivative by φ. */
  ratio(angle: number): number;
  /** The joint's twist `F′F⁻¹` is `weight · vector`. `slope` is the weight's derivative by φ. */
  twist(angle: number): { weight: number; slope: number };
}

/** Whether `h` turns about its axis counter-clockwise (1) or clockwise (−1) as the parameter rises. */
export function senseOf(geometry: Geometry, h: Element): number {
  return Math.sign(dot(geometry.factorAbout(geometry.axisOf(h), 0, 1), h));
}

export function jointMotion(linkage: Linkage, joint: number): JointMotion {
  const geometry = GEOMETRIES[linkage.geometry];
  const { factor } = linkage.joints[joint];
  const driver = driverScale(linkage);
  const { centre, square } = normOf(geometry, factor);
  const vector = factor.with(0, 0);
  const turns = square > NO_TURN;
  const size = Math.abs(square) > NO_TURN ? Math.sqrt(Math.abs(square)) : length(vector);
  const sense = turns ? senseOf(geometry, factor) : 1;
  const offset = centre - driver.centre;

  function twist(angle: number): { weight: number; slope: number } {
    const [cos, sin] = [Math.cos(angle / 2), Math.sin(angle / 2)];
    const real = driver.rate * cos + offset * sin;
    const norm = real * real + square * sin * sin;
    const growth = real * (offset * cos - driver.rate * sin) + square * sin * cos;
    const weight = driver.rate / (2 * norm);
    return { weight, slope: (-weight * growth) / norm };
  }

  function position(angle: number): number {
    const laps = Math.floor(angle / TURN);
    const half = (angle - laps * TURN) / 2;
    const [real, along] = [driver.rate * Math.cos(half) + offset * Math.sin(half), size * Math.sin(half)];
    if (turns) return sense * (2 * Math.atan2(Math.max(0, along), real) + laps * TURN);
    return square < -NO_TURN ? Math.log(Math.abs((real + along) / (real - along))) : (2 * along) / real;
  }

  return { turns, vector, position, twist, ratio: (angle) => 2 * sense * size * twist(angle).weight };
}

export const jointMotions = (linkage: Linkage): JointMotion[] => linkage.joints.map((_, n) => jointMotion(linkage, n));
