import type { Element } from '../../algebra/ring.ts';
import { rescaled, reverse } from '../../geometry/displacement.ts';
import type { Geometry } from '../../geometry/geometry.ts';
import { positionOf } from '../../geometry/shifts.ts';
import { clamp, scale } from '../../numbers/vector.ts';
import type { Motion, MotionFamily } from '../motion.ts';

/** The size in mm of a set whose poses all stand on one spot. */
const SPOT_SIZE = 100;
/** Positions nearer than this, against their distance from the origin, are one spot. */
const SAME_SPOT = 1e-13;
/** A step with no more scalar part than this is a half turn: it goes the way that it was written, not as rounding has it. */
const HALF_TURN = 1e-12;
/** The least and the greatest extent that a set on the sphere or in the disc is measured by. */
const CURVED_EXTENT = [1e-9, 1] as const;

/**
 * Poses as the first one sees them, at unit size. All drafting happens here, so that moving or scaling a whole set
 * moves or scales the result.
 */
export interface Setting {
  geometry: Geometry;
  /** From the setting back to the user's coordinates: scale by `size`, then move by `placement`. */
  placement: Element;
  size: number;
  /** The length that shifts are measured by: 1 where lengths can be scaled. */
  extent: number;
  /** Each with the sign that is nearer to the one before. */
  poses: readonly Element[];
}

/** `to` as `from` sees it. */
export const between = (geometry: Geometry, from: Element, to: Element): number[] =>
  rescaled(geometry.multiply(reverse(from), to));

/** Every length of a displacement or a factor, multiplied. Only dual quaternions have lengths to scale. */
const enlarged = (element: Element, factor: number): number[] =>
  element.map((value, n) => (n < 4 ? value : value * factor));

/** The body turns the shorter way from one pose to the next, unless the poses are `signed` to say which way it went. */
export function settingOf(
  geometry: Geometry,
  given: readonly Element[],
  placement = given[0],
  signed = false,
): Setting {
  const relative = given.map((pose) => between(geometry, placement, pose));
  const reach = (pose: Element): number => geometry.distance(geometry.origin, positionOf(geometry, pose));
  const spread = relative.reduce((most, pose) => Math.max(most, reach(pose)), 0);
  const isSpot = spread <= SAME_SPOT * reach(placement);
  const size = geometry.lengthUnit ? (isSpot ? SPOT_SIZE : spread) : 1;
  const extent = geometry.lengthUnit || isSpot || spread < SAME_SPOT ? 1 : clamp(spread, ...CURVED_EXTENT);
  const poses: Element[] = [];
  for (const pose of relative) {
    const sign =
      !signed && poses.length > 0 && between(geometry, poses[poses.length - 1], pose)[0] < -HALF_TURN ? -1 : 1;
    poses.push(scale(enlarged(pose, 1 / size), sign));
  }
  return { geometry, placement, size, extent, poses };
}

export function changeFactors(motion: Motion, change: (h: Element) => Element): Motion {
  const changed = { ...motion, factors: motion.factors.map(change) };
  return motion.others ? { ...changed, others: motion.others.map((factors) => factors.map(change)) } : changed;
}

/** A motion of the setting, in the user's coordinates. */
export function placeBack({ geometry, placement, size }: Setting, motion: Motion): Motion {
  const leading = rescaled(geometry.multiply(placement, enlarged(motion.leading, size)));
  return { ...changeFactors(motion, (h) => enlarged(h, size)), leading };
}

/** The same family with each motion changed. Its starts are still sought only when they are asked for. */
export function changeMotions(family: MotionFamily, change: (motion: Motion) => Motion): MotionFamily {
  return {
    parameters: family.parameters,
    notes: family.notes,
    error: family.error,
    get starts() {
      return family.starts;
    },
    motion(values) {
      const motion = family.motion(values);
      return motion && change(motion);
    },
  };
}
