import { GEOMETRIES } from '../geometry/index.ts';
import { bounds, distance } from '../numbers/vector.ts';
import type { Linkage } from './linkage.ts';
import { samplePositions } from './positions.ts';

const SWEEP_FRAMES = 16;
/** A path smaller than this, against the sweep, is a point. */
const STANDSTILL = 1e-9;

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

/** `Figures.sweep`, over the cycle or stroke. */
export function sweepRatio(linkage: Linkage): number {
  const positions = samplePositions(linkage, SWEEP_FRAMES);
  const width = GEOMETRIES[linkage.geometry].pointColumns.length;
  const points = Array.from({ length: positions.length / width }, (_, n) => [
    ...positions.subarray(n * width, (n + 1) * width),
  ]);
  const { joints, tracers } = linkage;
  const path = points.filter((_, n) => n % (joints.length + tracers.length) === joints.length);
  const [swept, drawn] = [points, path].map(bounds).map(({ min, max }) => distance(min, max));
  return drawn > STANDSTILL * swept ? swept / drawn : 1;
}
