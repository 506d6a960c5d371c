import type { Vector } from '../numbers/vector.ts';
import type { FactorKind } from './linkage.ts';

/** What the user wants of the search. */
export interface Wishes {
  /** Absent or `auto`: the best kind. */
  linkage?: FactorKind | 'auto';
  /** No span between two pins of a link is shorter; on the sphere in radians. */
  leastLength?: number;
  /** A box in the geometry's `pointColumns` that holds every ground pivot. */
  groundRegion?: { min: Vector; max: Vector };
}
