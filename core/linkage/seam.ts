import type { Element } from '../algebra/ring.ts';
import type { Axis, Point } from '../geometry/geometry.ts';

// All that the canvas, the analysis, the parts and the exports may know of how a linkage moves.
// Angles are driving angles in radians, counted from home, and derivatives are by them.

/** How a joint's second link moves against its first. */
export interface JointMotion {
  /** A joint that does not turn slides: along a line, or in the hyperbolic plane along a geodesic or a horocycle. */
  turns: boolean;
  /** At home, for unit speed: the joint's displacement is `exp(position · twist)`. */
  twist: Element;
  /** A positive multiple of the twist with no rounding in it, so that a saved design always gives the same parts. */
  generator: Element;
  /** From home, and continuous: radians counter-clockwise about the joint's axis, or the distance that it has slid. */
  position(angle: number): number;
  /** The position's first derivative. */
  ratio(angle: number): number;
  /** Its second derivative. */
  acceleration(angle: number): number;
  /** A bound on how far the position gets from its value at `from`, on the way up or down to `to`. Closed forms prove it. */
  travel(from: number, to: number): number;
}

/** A position in which a cell lies flat, so that a real build can go on in two ways. */
export interface ChangePoint {
  /** The driving angle in radians, within one period from 0. */
  angle: number;
  s: number;
  cell: number;
}

/** The linkage's parameter `s` against its driving angle. Both rise together, from `s = −∞` at home. */
export interface Clock {
  /** The driving angle after which `s`, and with it the motion, repeats: a whole number of turns. */
  period: number;
  parameterAt(angle: number): number;
  /** Within [0, period). */
  angleAt(s: number): number;
}

export interface Kinematics extends Clock {
  /** The driving angles at which the stroke starts and ends, rising; without a stroke, the period. */
  stroke: readonly [from: number, to: number];
  /** The angles over which the linkage is known to hold together: the stroke at least. */
  range: readonly [from: number, to: number];
  /** Each joint's axis at home. */
  axes: readonly Axis[];
  joints: readonly JointMotion[];
  /** Where a displacement is singular, within one period: a slider is at infinity, or the disc collapses to a point. */
  singularAngles: readonly number[];
  /** Each link's displacement from home. Throws a `Failure` where the linkage cannot reach `s`. */
  posesAt(s: number): Element[];
  /** A joint's own displacement, in its first link's coordinates at home. */
  displacementAt(s: number, joint: number): Element;
  /** The output link's displacement alone, at any scale. Unlike `posesAt`, it does not step aside where that is singular. */
  outputAt(s: number): Element;
  /** Where a point of the output link gets to, without the cost of the other links where that can be saved. */
  trace(s: number, point: Point): Point;
  /** In any order, and not only those of the stroke. */
  changePoints(): ChangePoint[];
  /** For each cell that has one, the joint between its coupler and its follower. */
  transmissionJoints(): { cell: number; joint: number }[];
  /** A quicker way to `samplePositions`, for `frames` equal steps, where there is one. */
  quickPositions?(centres: readonly Point[], from: number, step: number, frames: number): Float64Array;
}
