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

/** A joint of a linkage as the user entered it, or on one link alone a traced point. */
export interface MechanismPin {
  name: string;
  /** In `pointColumns`, at home. */
  at: Vector;
  /** The links that meet here, by name. `ground` is the ground. */
  links: readonly string[];
  /** A slider's second link slides on its first. A slot is cut in its first link, and the others turn on a pin in it. */
  type?: 'slider' | 'slot';
  /** In the three planes: the way a slider or slot runs, in degrees from the x axis. */
  angle?: number;
  /** In space: the direction of the joint's axis. */
  direction?: Vector;
  /** Refining leaves it where it is. */
  held?: boolean;
}

/** An outline that a linkage's path is compared with, and refined towards. */
export type Target = Pick<TraceDraft, 'points' | 'closed'>;

/** A linkage to be moved as it is. It may be unfinished. */
export interface MechanismDraft {
  kind: 'mechanism';
  pins: readonly MechanismPin[];
  /** The name of the pin that the motor turns. Absent: the first on the ground. */
  motor?: string;
  target?: Target;
  /** An edit may make the opposite sides of a parallelogram or an antiparallelogram unequal. */
  untied?: boolean;
  /**
   * In space: joints J1, J2, … between the links ground, L1, L2, …, as the rows `theta, d, a, alpha` of a
   * Denavit–Hartenberg table. `base` is the pose of the first joint's frame.
   */
  loop?: { rows: readonly Vector[]; base?: Vector };
}

/** A draft for which a linkage has to be found. */
export type SoughtDraft = MotionDraft | CurveDraft | TraceDraft | PosesDraft | PointsDraft | ChainDraft;

/** What the user asked for, as plain data. */
export type Draft = SoughtDraft | MechanismDraft;
