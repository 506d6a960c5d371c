import type { Element } from '../../../algebra/ring.ts';
import { normOf } from '../../../geometry/displacement.ts';
import type { Geometry } from '../../../geometry/geometry.ts';
import { placesOf } from '../../../geometry/shifts.ts';
import { dot, scale } from '../../../numbers/vector.ts';
import { poseAtPhase } from '../blend.ts';
import { between } from '../setting.ts';

/** A motion, and for each sample the phase at which it comes nearest. Phases ascend. */
export interface FittedMotion {
  leading: Element;
  factors: readonly Element[];
  phases: readonly number[];
}

export interface Samples {
  geometry: Geometry;
  poses: readonly Element[];
  weights: readonly number[];
  /** The length that counts as much as a radian. */
  size: number;
  /** The weight of the penalties: what far axes and uneven joint speeds cost, as an error. */
  ridge: number;
  /** The poses run through the cycle more than once. */
  repeats?: boolean;
}

/** The places of an element that a small displacement has, one for each degree of freedom. */
export const freedomsOf = (geometry: Geometry): number[] => Object.values(placesOf(geometry)).flat();

/** Gives a small displacement's twist, times a weight: its turn in radians, then its shift in units of `size`. */
export function twistReader({
  geometry,
  size,
}: Pick<Samples, 'geometry' | 'size'>): (element: Element, weight?: number) => number[] {
  const { turning } = placesOf(geometry);
  const places = freedomsOf(geometry);
  const scales = places.map((place) => (turning.includes(place) ? 2 : 2 / size));
  return (element, weight = 1) => places.map((place, n) => weight * scales[n] * element[place]);
}

/** `wanted⁻¹ · pose`, with the sign that is nearer to the identity. */
export function residualDisplacement(geometry: Geometry, wanted: Element, pose: Element): Element {
  const residual = between(geometry, wanted, pose);
  return residual[0] < 0 ? scale(residual, -1) : residual;
}

/** For each sample, the weighted twist from its pose to the motion's. */
export function residualsOf(samples: Samples, motion: FittedMotion): number[][] {
  const { geometry, poses, weights } = samples;
  const twistOf = twistReader(samples);
  return poses.map((pose, n) =>
    twistOf(residualDisplacement(geometry, pose, poseAtPhase(geometry, motion, motion.phases[n])), weights[n]),
  );
}

/** A factor's weighted penalties: how far its norm is from `s² + 1`, and how far its axis is from the origin. */
export function penaltiesOf({ geometry, size, ridge }: Samples, h: Element): number[] {
  const { centre, square } = normOf(geometry, h);
  const rate = Math.sqrt(square);
  const offset = geometry.hasConcurrentAxes ? [] : placesOf(geometry).shifting.map((place) => h[place] / rate / size);
  return scale([centre / Math.sqrt(rate), (rate - 1) / Math.sqrt(rate), ...offset], ridge);
}

/** The sum of the squares of all residuals and penalties. NaN if a joint does not turn fully. */
export function costOf(samples: Samples, motion: FittedMotion): number {
  const penalties = motion.factors.map((h) => penaltiesOf(samples, h));
  return [...residualsOf(samples, motion), ...penalties].reduce((sum, part) => sum + dot(part, part), 0);
}
