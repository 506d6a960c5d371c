import { Failure } from '../../failure.ts';
import { LIMITS } from '../../limits.ts';
import { seededRandom } from '../../numbers/random.ts';
import { clamp } from '../../numbers/vector.ts';
import type { TraceDraft } from '../draft.ts';
import { type DraftContext, type Drafted, single } from '../motion.ts';
import { expectationsOf, motionOf } from './motion.ts';
import { prepareOutline } from './outline.ts';
import type { TraceSearch } from './search/beam.ts';
import { addJoints, errorAt, firstLook, type Level, polishMore, secondLook } from './search/levels.ts';
import type { Polished } from './search/polish.ts';
import { proportion, proportionCost } from './search/proportions.ts';

const SEED = 1;
/** When the least error is asked for, this one counts as none. */
const EXACT = 1e-4;
/** Where no tolerance is met, one more joint has to divide the error by this to be worth having. */
const WORTH_A_JOINT = 1.015;
/** Where no tolerance leaves room, the error may grow by this factor for the sake of proportions. */
const LEEWAY = 1.05;
/** However loose the tolerance, no more error than this is added for their sake. */
const MOST_TRADED = 0.02;
/** Fits whose errors differ by a smaller factor are mirror images, or one. */
const DISTINCT = 1.03;
/** From this `proportionCost` on, a longer chain is tried too. */
const POOR_PROPORTIONS = 0.6;
/** The share of the work that `addJoints` takes. */
const ADDING_SHARE = 0.8;
/** Progress is the logarithm of the error against that of the tolerance, taken as this at most. */
const LOOSEST = 0.5;

export function checkSketch({ tolerance, maxLinks }: TraceDraft): void {
  if (!(tolerance > 0 && tolerance < Infinity))
    throw new Failure(
      'input',
      'The tolerance must be more than zero.',
      'Give a share of the outline’s diagonal, such as 1%.',
    );
  if (maxLinks !== undefined && !(maxLinks >= 2))
    throw new Failure('input', 'No linkage has fewer than 2 links.', 'Allow more links: most sketches take 8 or more.');
}

/** A level's fits within the tolerance, at most `count` distinct ones, with the best proportions that it allows; the best first. */
function proportionedFits(search: TraceSearch, level: Level, tolerance: number, count: number): Polished[] {
  const { polished } = polishMore(search, errorAt(level) > tolerance ? secondLook(search, level) : level, count);
  return polished
    .filter(({ error }, n) => error <= tolerance && (n === 0 || error > DISTINCT * polished[n - 1].error))
    .slice(0, count)
    .map((fit) => proportion(search, fit, Math.min(tolerance, fit.error + MOST_TRADED)))
    .sort((a, b) => proportionCost(a.chain) - proportionCost(b.chain));
}

/** The fits with the fewest joints, and one with a joint more. If all are awkward, one with two joints more. */
function withinTolerance(search: TraceSearch, levels: Level[], at: number, tolerance: number): Polished[] {
  const longer = (more: number): Polished[] => {
    if (levels[at].joints + more > LIMITS.fittedJoints.most) return [];
    levels[at + more] ??= firstLook(search, levels[at + more - 1]);
    return proportionedFits(search, levels[at + more], tolerance, 2).slice(0, 1);
  };
  const shortest = proportionedFits(search, levels[at], tolerance, 2);
  const next = longer(1);
  if ([...shortest, ...next].some(({ chain }) => proportionCost(chain) < POOR_PROPORTIONS))
    return [...shortest, ...next];
  return [shortest[0], ...next, ...longer(2)];
}

/** The fit with the least error, and one with a joint less, whose scissor has as many links as the first's braced chain. */
function leastError(search: TraceSearch, levels: Level[]): Polished[] {
  const costs = levels.map((level) => Math.max(EXACT, errorAt(level)) * WORTH_A_JOINT ** level.joints);
  const best = costs.indexOf(Math.min(...costs));
  return [best, best - 1]
    .filter((at) => at >= 0)
    .map((at) => {
      levels[at] = secondLook(search, levels[at], levels[at + 1]);
      return proportion(search, levels[at].polished[0], Math.max(EXACT, LEEWAY * errorAt(levels[at])));
    });
}

/** After a missed tolerance: the nearest fit of all, with none of its accuracy traded, and then the `alternatives`. */
function nearestFirst(search: TraceSearch, levels: readonly Level[], alternatives: readonly Polished[]): Polished[] {
  const nearest = [...levels.map(({ polished }) => polished[0]), ...alternatives].reduce((a, b) =>
    b.error < a.error ? b : a,
  );
  const first = proportion(search, nearest, nearest.error);
  return [first, ...alternatives.filter(({ source }) => source !== first.source)];
}

/** Fits chains with free poles to a sketch: the fewest joints within its tolerance, or the least error within its links. */
export function draftTrace(draft: TraceDraft, { geometry, progress }: DraftContext): Drafted {
  checkSketch(draft);
  const outline = prepareOutline(draft, geometry);
  const { maxLinks } = draft;
  const tolerance = maxLinks === undefined ? draft.tolerance : EXACT;
  const most = Math.min(LIMITS.fittedJoints.most, Math.floor((maxLinks ?? Infinity) / 2));
  const search = { outline, random: seededRandom(SEED), floor: Math.min(tolerance, EXACT) / 10 };

  let shown: Polished | undefined;
  let done = 0;
  const levels = addJoints(search, tolerance, most, ({ joints, polished: [fit] }) => {
    if (!shown || fit.error < Math.max(tolerance, shown.error)) shown = fit;
    const gained = Math.log(shown.error) / Math.log(Math.min(LOOSEST, tolerance));
    done = clamp(Math.max(gained ** 3, joints / most), done, 1);
    progress?.(motionOf(outline, shown), shown.error, ADDING_SHARE * done);
  });
  const at = levels.findIndex((level) => errorAt(level) <= tolerance);
  let fits: Polished[];
  if (maxLinks !== undefined) fits = leastError(search, levels);
  else if (at >= 0) fits = withinTolerance(search, levels, at, tolerance);
  else {
    const alternatives = leastError(search, levels);
    fits = nearestFirst(search, levels, alternatives);
    // The second look may have met the tolerance after all.
    if (fits[0].error <= tolerance) fits = fits.filter(({ error }) => error <= tolerance);
  }

  const missed = maxLinks === undefined && fits[0].error > tolerance;
  const motions = fits.map((fit) => motionOf(outline, fit));
  const improves = (level: Level, n: number): boolean =>
    levels.slice(0, n).every((lower) => errorAt(level) < errorAt(lower));
  return {
    families: fits.map(({ error }, n) => ({ ...single(motions[n]), error })),
    expectations: ({ leading }) =>
      expectationsOf(outline, fits[motions.findIndex((motion) => motion.leading === leading)]),
    notes: [],
    tradeOff: levels.filter(improves).map((level) => ({ joints: level.joints, error: errorAt(level) })),
    missed,
  };
}
