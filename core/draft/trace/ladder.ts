import { type Polished, polish } from './polish.ts';
import { deepenLevel, type Level, openLevel, type Search } from './search.ts';

/** A length of chain gets a second look if its error is within this factor of the tolerance. */
const NEAR = 1.8;
/** The climb ends when this many more joints have not gained a tenth. */
const PATIENCE = 10;

/** What was found for one number of joints. */
export interface Rung {
  joints: number;
  level: Level;
  /** Least error first; never empty. */
  polished: Polished[];
}

export const errorAt = (rung: Rung): number => rung.polished[0].error;

/** The starts for a first look. A step costs the cube of the joints, so long chains get fewer. */
const effortFor = (joints: number): number => (joints === 1 ? 2 : joints <= 12 ? 10 : joints <= 20 ? 6 : 4);

export function firstLook(search: Search, below: Rung | undefined): Rung {
  const joints = (below?.joints ?? 0) + 1;
  const level = openLevel(search, joints, below?.level, effortFor(joints));
  return { joints, level, polished: [polish(search, level, level.fits[0])] };
}

/** Polishes those of the rung's first `count` fits that are not polished yet. */
export function widen(search: Search, rung: Rung, count: number): Rung {
  const { level } = rung;
  const fresh = level.fits.slice(0, count).filter((fit) => !rung.polished.some(({ source }) => source === fit));
  const polished = [...rung.polished, ...fresh.map((fit) => polish(search, level, fit))];
  return { ...rung, polished: polished.sort((a, b) => a.error - b.error) };
}

export function secondLook(search: Search, rung: Rung, above?: Rung): Rung {
  const level = deepenLevel(search, rung.level, above?.level, (rung.joints < 5 ? 1 : 3) * effortFor(rung.joints));
  return widen(search, { ...rung, level }, 2);
}

/**
 * Adds one joint at a time until the tolerance is met or `most` is reached, then takes joints away again while that
 * still meets it. Rung n has n + 1 joints.
 */
export function climb(search: Search, tolerance: number, most: number, report: (rung: Rung) => void): Rung[] {
  const rungs: Rung[] = [];
  const meets = (rung?: Rung): boolean => rung !== undefined && errorAt(rung) <= tolerance;
  const isStuck = (): boolean =>
    rungs.length > PATIENCE &&
    Math.min(...rungs.slice(-PATIENCE).map(errorAt)) > 0.9 * Math.min(...rungs.slice(0, -PATIENCE).map(errorAt));
  while (rungs.length < most && !meets(rungs.at(-1)) && !isStuck()) {
    let rung = firstLook(search, rungs.at(-1));
    if (!meets(rung) && errorAt(rung) < NEAR * tolerance) rung = secondLook(search, rung);
    rungs.push(rung);
    report(rung);
  }
  // Errors fall in jumps, so the length below the first to meet the tolerance deserves a look however far off it is.
  for (let n = rungs.length - 2; n > 0 && meets(rungs[n + 1]); n--) {
    rungs[n] = secondLook(search, rungs[n], rungs[n + 1]);
    if (!meets(rungs[n]) && errorAt(rungs[n]) < NEAR * tolerance) rungs[n] = secondLook(search, rungs[n]);
    report(rungs[n]);
  }
  return rungs;
}
