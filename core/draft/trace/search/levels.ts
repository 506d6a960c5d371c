import { type Beam, deepenBeam, openBeam, type TraceSearch } from './beam.ts';
import { type Polished, polish } from './polish.ts';

/** A length of chain gets a second look if its error is within this factor of the tolerance. */
const NEAR = 1.8;
/** No more are added once this many more joints have not lowered the error to this share. */
const PATIENCE = 10;
const STALLED = 0.9;

/** What was found for one number of joints. */
export interface Level {
  joints: number;
  beam: Beam;
  /** Least error first; never empty. */
  polished: Polished[];
}

export const errorAt = (level: Level): number => level.polished[0].error;

/** The starts for a first look. A step costs the cube of the joints, so long chains get fewer. */
const effortFor = (joints: number): number => (joints === 1 ? 2 : joints <= 12 ? 10 : joints <= 20 ? 6 : 4);

export function firstLook(search: TraceSearch, below: Level | undefined): Level {
  const joints = (below?.joints ?? 0) + 1;
  const beam = openBeam(search, joints, below?.beam, effortFor(joints));
  return { joints, beam, polished: [polish(search, beam, beam.fits[0])] };
}

/** Polishes those of the level's first `count` fits that are not polished yet. */
export function polishMore(search: TraceSearch, level: Level, count: number): Level {
  const { beam } = level;
  const fresh = beam.fits.slice(0, count).filter((fit) => !level.polished.some(({ source }) => source === fit));
  const polished = [...level.polished, ...fresh.map((fit) => polish(search, beam, fit))];
  return { ...level, polished: polished.sort((a, b) => a.error - b.error) };
}

export function secondLook(search: TraceSearch, level: Level, above?: Level): Level {
  const beam = deepenBeam(search, level.beam, above?.beam, (level.joints < 5 ? 1 : 3) * effortFor(level.joints));
  return polishMore(search, { ...level, beam }, 2);
}

/**
 * Adds one joint at a time until the tolerance is met or `most` is reached, then takes joints away again while that
 * still meets it. Level n has n + 1 joints.
 */
export function addJoints(
  search: TraceSearch,
  tolerance: number,
  most: number,
  report: (level: Level) => void,
): Level[] {
  const levels: Level[] = [];
  const meets = (level?: Level): boolean => level !== undefined && errorAt(level) <= tolerance;
  const isStuck = (): boolean =>
    levels.length > PATIENCE &&
    Math.min(...levels.slice(-PATIENCE).map(errorAt)) > STALLED * Math.min(...levels.slice(0, -PATIENCE).map(errorAt));
  while (levels.length < most && !meets(levels.at(-1)) && !isStuck()) {
    let level = firstLook(search, levels.at(-1));
    if (!meets(level) && errorAt(level) < NEAR * tolerance) level = secondLook(search, level);
    levels.push(level);
    report(level);
  }
  // Errors fall in jumps, so the length below the first to meet the tolerance deserves a look however far off it is.
  for (let n = levels.length - 2; n > 0 && meets(levels[n + 1]); n--) {
    levels[n] = secondLook(search, levels[n], levels[n + 1]);
    if (!meets(levels[n]) && errorAt(levels[n]) < NEAR * tolerance) levels[n] = secondLook(search, levels[n]);
    report(levels[n]);
  }
  return levels;
}
