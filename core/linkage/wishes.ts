import type { Vector } from '../numbers/vector.ts';

/** By its lowest and its highest corner, in the geometry's `pointColumns`. */
export interface Box {
  min: Vector;
  max: Vector;
}

/** What the user wants of the search. */
export interface Wishes {
  /** No span between two pins of a link is shorter; on the sphere in radians. */
  leastLength?: number;
  /** It holds every ground pivot. */
  groundRegion?: Box;
  /** No pin, link or part may enter these. */
  keepOut?: readonly Box[];
  /** In degrees: no dyad comes nearer than this to lying flat. Absent: `LEAST_TRANSMISSION`. */
  leastTransmission?: number;
}

export const LEAST_TRANSMISSION = 30;
