import type { GearRule } from '../../linkage/geared/rule.ts';
import { ADDENDUM } from '../../parts/gears/rack.ts';
import { cuttable, gearedSettings, moduleRange } from '../../parts/gears/rule.ts';
import { ALLOWED_PLAY } from '../../parts/verdict/motion-checks.ts';
import type { Choices } from '../design.ts';

/** In millimetres: the diagonal for which a drawing is designed if no gears fit into its own. */
export const USUAL_SIZE = 250;
/** The search stays this far within the eccentricity at which teeth wedge. */
const ECCENTRICITY_SHARE = 0.85;
/** A drawing smaller than so many of the smallest pitch radii leaves no room for gears. */
const SMALLEST_DRAWING = 12;
/** The search looks at fewer angles and directions than the verdict, and a fit's path may be smaller than its sketch. */
const PLAY_SHARE = 0.965;
/** In millimetres. Even a perfect fit is taken to give this much, so that chains can be told apart by their play. */
const LEAST_GAP = 0.01;
/** Leaves room for a whole number of teeth. */
const SPARE = 1.02;
/** In millimetres: between the tips of two gears that do not mesh. */
const GEAR_ROOM = 2;

/** The size for which gears are laid out first: the drawing's own, unless that is too small or is to be scaled anyway. */
export function designedSize({ parts }: Choices, size: number): number {
  const smallest = SMALLEST_DRAWING * cuttable(parts).smallestRadius;
  return size >= smallest && parts?.size === undefined ? size : Math.max(USUAL_SIZE, 3 * smallest);
}

/** The rule for a drawing with the diagonal `size`, whose gears are laid out as if it were `designed` millimetres. */
export function gearRule(
  { parts, buildable, leastLength = 0, groundRegion, keepOut = [] }: Choices,
  [size, designed]: readonly [number, number],
): GearRule {
  const settings = gearedSettings(parts);
  const { smallestRadius, leastRadius, boltedRadius, mostEccentricity } = cuttable(parts);
  const millimetre = size / designed;
  const allowed = settings.play ?? Math.max(ALLOWED_PLAY.least, ALLOWED_PLAY.share * designed);
  return {
    size,
    mostEccentricity: ECCENTRICITY_SHARE * mostEccentricity,
    addsIdlers: true,
    gap: (2 * ADDENDUM * moduleRange(settings).most + GEAR_ROOM) * millimetre,
    leastRadius: SPARE * smallestRadius * millimetre,
    fullRadius: Math.max(leastRadius, 2 * smallestRadius) * millimetre,
    leastSpan: leastLength,
    boltedRadius: SPARE * boltedRadius * millimetre,
    mostPlay: PLAY_SHARE * allowed * millimetre,
    pinGap: (Math.max(settings.clearance, LEAST_GAP) / 2) * millimetre,
    meshGap: (Math.max(settings.backlash, LEAST_GAP) / 2) * millimetre,
    limitsPlay: buildable === true,
    groundRegion,
    keepOut,
    overhang: Math.max(settings.width / 2, ADDENDUM * moduleRange(settings).most) * millimetre,
  };
}
