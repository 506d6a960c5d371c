import { toRadians } from '../../numbers/vector.ts';
import { type PartSettings, partSettings } from '../settings.ts';
import type { PitchCurve } from './pitch-curve.ts';
import { DEDENDUM } from './rack.ts';
import { type GearSettings, LEAST_USUAL_MODULE, USUAL_MODULE, withGearDefaults } from './settings.ts';

// The one quick rule for what can be cut. The search keeps to it, and the check of the meshes has the last word.

export type GearedSettings = PartSettings & GearSettings;

/** In modules. A curve that bends as a circle of nine teeth does is undercut a little, and still drives without a break. */
export const LEAST_BEND = 4.5;
/** The least material between a shaft's hole and the foot of a tooth, in millimetres. */
const HUB_WALL = 1.5;
/** In degrees: how far a tooth's push may lean from the direction in which it drives. Beyond it the teeth wedge. */
export const MOST_LEAN = 70;
/** The bottom of a gap is about 0.4 modules wide, and the cut must turn in it. */
export const MODULES_PER_KERF = 4;
/** With more backlash than this share of the module, the teeth come to a point. */
export const MOST_BACKLASH = 0.35;

export const gearedSettings = (chosen?: Partial<PartSettings>): GearedSettings =>
  withGearDefaults(partSettings(chosen));

export const hubRadius = ({ shaft, clearance }: GearedSettings): number => (shaft + clearance) / 2 + HUB_WALL;

/** The largest module for which a curve bends gently enough, and leaves room for its shaft. */
export const largestModule = ({ leastBend, leastRadius }: PitchCurve, settings: GearedSettings): number =>
  Math.min(leastBend / LEAST_BEND, (leastRadius - hubRadius(settings)) / DEDENDUM);

/** The smallest module that the kerf and the backlash allow. */
export const smallestModule = ({ kerf, backlash }: GearedSettings): number =>
  Math.max(MODULES_PER_KERF * kerf, backlash / MOST_BACKLASH);

/** The module that was chosen, or else the range in which one is looked for. */
export function moduleRange(settings: GearedSettings): { least: number; most: number } {
  const least = settings.module ?? Math.max(LEAST_USUAL_MODULE, smallestModule(settings));
  return { least, most: settings.module ?? Math.max(USUAL_MODULE, least) };
}

export interface Cuttable {
  /** In millimetres: any circle or ellipse whose pitch radius stays above this takes teeth of the full size. */
  leastRadius: number;
  /** The same for the smallest teeth that would be used. */
  smallestRadius: number;
  /** In radians, between a pitch curve's normal and the line from its axle. */
  mostObliquity: number;
  /** That of the ellipse on its focus which has this obliquity. */
  mostEccentricity: number;
}

export function cuttable(chosen?: Partial<PartSettings>): Cuttable {
  const settings = gearedSettings(chosen);
  const { least, most } = moduleRange(settings);
  const radiusFor = (module: number): number => Math.max(LEAST_BEND * module, hubRadius(settings) + DEDENDUM * module);
  const mostObliquity = toRadians(MOST_LEAN - settings.pressureAngle);
  return {
    leastRadius: radiusFor(most),
    smallestRadius: radiusFor(least),
    mostObliquity,
    mostEccentricity: Math.sin(mostObliquity),
  };
}
