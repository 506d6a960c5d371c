import { deepenBeam, type GearBeam, type GearSearch, openBeam } from './beam.ts';
import { byError, type GearFit, polish } from './polish.ts';

/** A number of links gets another look while its error is within these factors of the tolerance. */
const NEAR = [2, 1.5, 1.25];
/** No more are added once this many more links have not lowered the error to this share. */
const PATIENCE = 3;
const STALLED = 0.93;
/** The first chain with an idler. Shorter ones say nothing of what longer ones can do. */
const FIRST_MIXED = 4;

/** What was found for one number of links. */
export interface Level {
  beam: GearBeam;
  /** Best first. */
  fits: GearFit[];
}

export const meets = (fit: GearFit | undefined, tolerance: number): boolean =>
  fit?.standing.isSound === true && fit.error <= tolerance;

const effortFor = (links: number): number => (links <= 3 ? 2 * links - 2 : links <= 5 ? 10 : 16);

/** With the beam's first `count` fits polished. */
function polished(search: GearSearch, { beam, fits }: Level, count: number): Level {
  const fresh = beam.fits.slice(0, count).filter((fit) => !fits.some(({ source }) => source === fit));
  return { beam, fits: [...fits, ...fresh.map((fit) => polish(search, beam, fit))].sort(byError) };
}

/** The level above these, which start at two links. It is looked at again while it nearly meets the tolerance. */
export function nextLevel(search: GearSearch, levels: readonly Level[], tolerance: number): Level {
  const [links, below] = [levels.length + 2, levels.map(({ beam }) => beam)];
  let level = polished(search, { beam: openBeam(search, links, below, effortFor(links)), fits: [] }, 1);
  for (const near of NEAR) {
    if (meets(level.fits[0], tolerance) || !level.fits.some(({ error }) => error < near * tolerance)) break;
    level = secondLook(search, levels, level);
  }
  return level;
}

export function secondLook(search: GearSearch, below: readonly Level[], { beam, fits }: Level): Level {
  const beams = below.map((level) => level.beam);
  return polished(search, { beam: deepenBeam(search, beam, beams, effortFor(beam.links)), fits }, 2);
}

/** Adds one link at a time until the tolerance is met, `most` is reached, or more links no longer help. */
export function addLinks(search: GearSearch, tolerance: number, most: number, report: (level: Level) => void): Level[] {
  const levels: Level[] = [];
  const leastCost = (some: readonly Level[]): number =>
    Math.min(...some.map(({ beam }) => beam.fits[0]?.cost ?? Infinity));
  const isStuck = (): boolean =>
    levels.length + 1 > FIRST_MIXED + PATIENCE &&
    leastCost(levels.slice(-PATIENCE)) > leastCost(levels.slice(0, -PATIENCE)) + Math.log(STALLED);
  while (levels.length + 2 <= most && !meets(levels.at(-1)?.fits[0], tolerance) && !isStuck()) {
    levels.push(nextLevel(search, levels, tolerance));
    report(levels[levels.length - 1]);
  }
  return levels;
}
