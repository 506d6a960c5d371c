import type { Vector } from '../../numbers/vector.ts';
import type { LinkageKind } from '../linkage.ts';

/** What the user wants of the search. */
export interface Wishes {
  /** Absent or `auto`: the best kind. */
  linkage?: LinkageKind | 'auto';
  /** No span between two pins of a link is shorter; on the sphere in radians. */
  leastLength?: number;
  /** A box in the geometry's `pointColumns` that holds every ground pivot. */
  groundRegion?: { min: Vector; max: Vector };
}

/** Every decision that turns a drafted family into one linkage. With a slightly changed draft it gives a near one. */
export interface Recipe {
  family: number;
  /** The family's free parameters. */
  values: Vector;
  kind: LinkageKind;
  /** Which factorization to start from: 0 for the motion's own, then its others. */
  source: number;
  /** The chain's norms from the ground outwards, each by its place in that factorization. */
  order: readonly number[];
  /** That factorization's norms as `[centre, rate]`: they tell its factors apart when the draft has changed. */
  norms: readonly Vector[];
  /** The kind's own free parameters, such as a scissor's rung. */
  shape: Vector;
}

/** What candidates are compared by. */
export interface Figures {
  links: number;
  /** Longest over shortest span between two pins of one link. */
  ratio: number;
  shortest: number;
  longest: number;
  /** The diagonal of the box that the pins and tracers sweep, over that of the tracer's path. */
  sweep: number;
  /** The greatest speed of any joint, against the driver's. */
  speed: number;
  /** For a fitted draft: the error, on the scale of its tolerance. */
  error?: number;
  /** When ranked by stroke: the share of the cycle in which the stack of plates moves freely. */
  freeStroke?: number;
}
