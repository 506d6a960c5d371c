import type { Vector } from '../numbers/vector.ts';

/** What the user wants of the search. */
export interface Wishes {
  /** No span between two pins of a link is shorter; on the sphere in radians. */
  leastLength?: number;
  /** A box in the geometry's `pointColumns` that holds every ground pivot. */
  groundRegion?: { min: Vector; max: Vector };
  /** In degrees: no dyad comes nearer than this to lying flat. Absent: `LEAST_TRANSMISSION`. */
  leastTransmission?: number;
}

export const LEAST_TRANSMISSION = 30;
