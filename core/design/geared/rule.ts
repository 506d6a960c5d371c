import type { GearRule } from '../../linkage/geared/rule.ts';
import { ADDENDUM } from '../../parts/gears/rack.ts';
import { cuttable, gearedSettings, moduleRange } from '../../parts/gears/rule.ts';
import { roomOf } from '../../parts/machine/hardware.ts';
import type { Choices } from '../design.ts';

/** In millimetres: the diagonal for which a drawing is designed if no gears fit into its own. */
export const USUAL_SIZE = 250;
/** The search stays this far within the eccentricity at which teeth wedge. */
const ECCENTRICITY_SHARE = 0.85;
/** A drawing smaller than so many of the smallest pitch radii leaves no room for gears. */
const SMALLEST_DRAWING = 12;
/** Leaves room for a whole number of teeth. */
const SPARE = 1.02;
/** In millimetres: between two things on one arm that must not touch. */
const ROOM = 1;

/** The size for which gears are laid out first: the drawing's own, unless that is too small or is to be scaled anyway. */
export function designedSize({ parts }: Choices, size: number): number {
  const smallest = SMALLEST_DRAWING * cuttable(parts).smallestRadius;
  return size >= smallest && parts?.size === undefined ? size : Math.max(USUAL_SIZE, 3 * smallest);
}

/** The rule for a drawing with the diagonal `size`, whose gears are laid out as if it were `designed` millimetres. */
export function gearRule(
  { parts, buildable, leastLength = 0, groundRegion }: Choices,
  [size, designed]: readonly [number, number],
): GearRule {
  const settings = gearedSettings(parts);
  const { smallestRadius, leastRadius, boltedRadius, mostEccentricity } = cuttable(parts);
  const [room, millimetre] = [roomOf(settings), size / designed];
  return {
    size,
    mostEccentricity: ECCENTRICITY_SHARE * mostEccentricity,
    addsIdlers: true,
    gap: (2 * ADDENDUM * moduleRange(settings).most + 2 * ROOM) * millimetre,
    leastRadius: SPARE * smallestRadius * millimetre,
    fullRadius: Math.max(leastRadius, 2 * smallestRadius) * millimetre,
    leastSpan: Math.max(leastLength, (2 * room.shaft + ROOM) * millimetre),
    boltedRadius: SPARE * boltedRadius * millimetre,
    mostPlay: 0.024 * size,
    pinGap: 0.1 * millimetre,
    limitsPlay: buildable === true,
    groundRegion,
  };
}
