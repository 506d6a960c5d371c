import type { Axis } from '../geometry/geometry.ts';
import type { Vector } from '../numbers/vector.ts';

/** A motion polynomial in `t`. With a range, only that part of the motion is made. */
export interface MotionDraft {
  kind: 'motion';
  formula: string;
  range?: readonly [number, number];
  /** `real` (the default) keeps the whole motion, `quaternion` only the tracer's path. */
  cofactor?: 'real' | 'quaternion';
  /** The factorization to build from, by its place in the list of all. Absent: the search chooses. */
  factorization?: number;
}

/** Coordinates separated by commas: rational in `t`, or in sines and cosines of whole multiples of `a`. */
export interface CurveDraft {
  kind: 'curve';
  formula: string;
  range?: readonly [number, number];
}

/** Points hold the geometry's `pointColumns`. */
export interface TraceDraft {
  kind: 'trace';
  points: readonly Vector[];
  closed: boolean;
  /** The two-sided distance allowed, as a share of the bounding box's diagonal. */
  tolerance: number;
  /** Take the points as samples of a smooth curve, not as corners. */
  smooth?: boolean;
  /** Ask for the least error with at most this many links, instead of the fewest links within the tolerance. */
  maxLinks?: number;
}

/** Poses hold the geometry's `poseColumns`. They are met exactly unless a tolerance is given. */
export interface PosesDraft {
  kind: 'poses';
  poses: readonly Vector[];
  tolerance?: number;
  /** In space: take a higher degree where the smallest linkage cannot keep the order. */
  keepOrder?: boolean;
}

export interface PointsDraft {
  kind: 'points';
  points: readonly Vector[];
}

/** A joint at home, with the factor of norm `(t − centre)² + rate²`. The rate's sign is the joint's sense. */
export interface ChainJoint {
  axis: Axis;
  centre: number;
  rate: number;
}

/** An open chain from the ground outwards, and where its tracer is at home (in `pointColumns`). */
export interface ChainDraft {
  kind: 'chain';
  joints: readonly ChainJoint[];
  tracer: Vector;
}

/** What the user asked for, as plain data. */
export type Draft = MotionDraft | CurveDraft | TraceDraft | PosesDraft | PointsDraft | ChainDraft;
