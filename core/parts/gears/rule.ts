import { toRadians } from '../../numbers/vector.ts';
import { RESOLUTION } from '../collisions.ts';
import { roomOf } from '../machine/hardware.ts';
import { type PartSettings, partSettings, WALL } from '../settings.ts';
import { DEDENDUM } from './rack.ts';
import type { Rolling } from './rolling.ts';
import { type GearSettings, LEAST_USUAL_MODULE, USUAL_MODULE, withGearDefaults } from './settings.ts';

// The one quick rule for what can be cut. The search keeps to it, and the check of the meshes has the last word.

export type GearedSettings = PartSettings & GearSettings;

/** In modules. A curve that bends as a circle of nine teeth does is undercut a little, and still drives without a break. */
export const LEAST_BEND = 4.5;
/** In degrees: how far a tooth's push may lean from the direction in which it drives. Beyond it the teeth wedge. */
export const MOST_LEAN = 70;
/** The bottom of a gap is about 0.4 modules wide, and the cut must turn in it. */
export const MODULES_PER_KERF = 4;
/** With more backlash than this share of the module, the teeth come to a point. */
export const MOST_BACKLASH = 0.35;

export const gearedSettings = (chosen?: Partial<PartSettings>): GearedSettings =>
  withGearDefaults(partSettings(chosen));

/** A shaft, with the least material between it and the foot of a tooth. */
export const hubRadius = (settings: GearedSettings): number => roomOf(settings).shaft;

/** For the bolt that fixes a gear to a link: its least distance from the shaft, and from the foot of a tooth. */
export function postRoom(settings: GearedSettings): { least: number; wall: number } {
  const { shaft, pin } = roomOf(settings);
  return { least: shaft + pin + settings.clearance + 3 * RESOLUTION, wall: settings.pin / 2 + WALL };
}

/** How far a bolted gear has to reach from its axle, below its teeth. */
export const postReach = (settings: GearedSettings): number => postRoom(settings).least + postRoom(settings).wall;

/** The largest module for which a gear bends gently enough, and leaves room for its shaft and its bolt. */
export function largestModule({ curves, seats }: Rolling, gear: number, settings: GearedSettings): number {
  const { leastBend, leastRadius, greatestRadius } = curves[gear];
  const room = Math.min(
    leastRadius - hubRadius(settings),
    seats[gear].bolted ? greatestRadius - postReach(settings) : Infinity,
  );
  return Math.min(leastBend / LEAST_BEND, room / DEDENDUM);
}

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
  /** A bolted gear has to reach this far from its axle in one direction. */
  boltedRadius: number;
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
    boltedRadius: postReach(settings) + DEDENDUM * least,
    mostObliquity,
    mostEccentricity: Math.sin(mostObliquity),
  };
}
