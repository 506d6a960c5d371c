import type { TraceDraft } from '../../draft/draft.ts';
import type { Fit } from '../../draft/trace/descent/objective.ts';
import { checkSketch } from '../../draft/trace/index.ts';
import { expectationsOf, motionOf } from '../../draft/trace/motion.ts';
import { prepareOutline } from '../../draft/trace/outline.ts';
import { Failure, orFailure } from '../../failure.ts';
import { planar } from '../../geometry/planar.ts';
import { LIMITS } from '../../limits.ts';
import { ground } from '../../linkage/factors/chains.ts';
import { chainOf } from '../../linkage/geared/chain.ts';
import type { SketchGearing } from '../../linkage/geared/recipe.ts';
import { ruleIn } from '../../linkage/geared/rule.ts';
import type { GearSearch } from '../../linkage/geared/sketch/beam.ts';
import { followed } from '../../linkage/geared/sketch/follow.ts';
import { addLinks, type Level, meets, nextLevel } from '../../linkage/geared/sketch/levels.ts';
import { byError, eased, type GearFit, strayOf } from '../../linkage/geared/sketch/polish.ts';
import { complex } from '../../numbers/complex.ts';
import { seededRandom } from '../../numbers/random.ts';
import { bounds, clamp, distance, TURN } from '../../numbers/vector.ts';
import type { Candidate, Choices, Solution } from '../design.ts';
import { unmetWishes } from '../factors/solve.ts';
import type { SolveOptions } from '../synthesis.ts';
import { cannotFollow, type Geared, gearedCandidate, linkageOf } from './candidate.ts';
import { designedSize, gearRule, USUAL_SIZE } from './rule.ts';

const SEED = 1;
/** When the least error is asked for, this one counts as none. */
const EXACT = 1e-4;
/** The share of a turn in which an open stroke is drawn. The poles can make up for any other choice. */
const OPEN_STROKE = 0.75;
/** Where no tolerance is met, one more link has to divide the error by this to be worth having. */
const WORTH_A_LINK = 1.02;
/** Fits whose errors differ by a smaller factor are mirror images, or one. */
const DISTINCT = 1.03;
const CANDIDATES = 3;
/** Progress is the logarithm of the error against that of the tolerance, taken as this at most. */
const LOOSEST = 0.5;

interface Sketching extends GearSearch {
  sizes: SketchGearing['sizes'];
  choices: Choices;
}

function sketchingOf(draft: TraceDraft, choices: Choices, designedFor: (size: number) => number): Sketching {
  checkSketch(draft);
  const outline = prepareOutline(draft, planar);
  const { min, max } = bounds(draft.points);
  const sizes = [distance(min, max), designedFor(distance(min, max))] as const;
  return {
    outline,
    random: seededRandom(SEED),
    floor: Math.min(draft.tolerance, EXACT) / 10,
    rule: ruleIn({ ...gearRule(choices, sizes), addsIdlers: false }, outline.pointAt(complex(0)), outline.size),
    stroke: [0, draft.closed ? TURN : OPEN_STROKE * TURN],
    sizes,
    choices,
  };
}

function gearedOf({ outline, rule }: Sketching, fit: Fit): Geared {
  const grounded = ground(planar, motionOf(outline, fit));
  const { joints, tracer } = chainOf(grounded.sources[0], grounded.origin);
  return {
    chain: { joints: joints.map((joint, n) => ({ ...joint, multiple: Math.abs(fit.chain.senses[n]) })), tracer },
    grounded,
    rule: { ...rule, gap: rule.gap * outline.size },
    expectations: expectationsOf(outline, fit),
  };
}

function candidateOf(search: Sketching, fit: GearFit): Candidate {
  const { chain, error } = fit;
  const recipe: SketchGearing = {
    kind: 'geared',
    values: [],
    senses: chain.senses,
    chain: [...chain.values],
    error,
    sizes: search.sizes,
  };
  return gearedCandidate(gearedOf(search, fit), search.choices, { recipe, parameters: [], notes: [], error });
}

/** Shows the nearest fit so far after each level. */
function reporter(
  search: Sketching,
  tolerance: number,
  most: number,
  { progress }: SolveOptions,
): (level: Level) => void {
  let shown: GearFit | undefined;
  let done = 0;
  return ({ beam, fits: [fit] }) => {
    if (!progress || !fit?.standing.rolls) return;
    if (!shown || fit.error < shown.error) shown = fit;
    const gained = Math.log(shown.error) / Math.log(Math.min(LOOSEST, tolerance));
    done = clamp(Math.max(gained ** 3, beam.links / most), done, 1);
    const geared = gearedOf(search, shown);
    const preview = orFailure(() => linkageOf(geared, {}));
    if (!(preview instanceof Failure)) progress(preview, shown.error, 0.8 * done);
  };
}

/** The fits with the fewest links, the truest first, and one with a link more. */
function withinTolerance(search: Sketching, levels: Level[], tolerance: number, most: number): GearFit[] {
  const best = ({ fits }: Level, count: number): GearFit[] =>
    fits
      .filter((fit, n) => meets(fit, tolerance) && (n === 0 || fit.error > DISTINCT * fits[n - 1].error))
      .slice(0, count)
      .map((fit) => eased(search, fit, tolerance))
      .sort((a, b) => strayOf(search, a) - strayOf(search, b));
  const fewest = best(levels[levels.length - 1], CANDIDATES - 1);
  if (levels.length + 2 > most || fewest[0].error < EXACT) return fewest;
  levels.push(nextLevel(search, levels, Number.POSITIVE_INFINITY));
  const more = best(levels[levels.length - 1], 1).filter((fit) => strayOf(search, fit) < strayOf(search, fewest[0]));
  return [...fewest, ...more].sort((a, b) => a.standing.links - b.standing.links);
}

/** The nearest fit that is worth its links, and then those with fewer. */
function nearest(levels: readonly Level[]): GearFit[] {
  const weighted = (fit: GearFit): GearFit => ({
    ...fit,
    error: Math.max(EXACT, fit.error) * WORTH_A_LINK ** fit.standing.links,
  });
  const fits = levels.flatMap(({ fits }) =>
    fits.filter(({ standing }) => standing.rolls && standing.meetsWishes).slice(0, 1),
  );
  const ranked = fits.sort((a, b) => byError(weighted(a), weighted(b)));
  return ranked.filter(({ standing }, n) => n === 0 || standing.links < ranked[0].standing.links).slice(0, CANDIDATES);
}

function solveAt(search: Sketching, draft: TraceDraft, options: SolveOptions): Solution {
  const { maxLinks } = draft;
  const tolerance = maxLinks === undefined ? draft.tolerance : EXACT;
  const most = Math.min(LIMITS.gearedLinks.most, maxLinks ?? Number.POSITIVE_INFINITY);
  const levels = addLinks(search, tolerance, most, reporter(search, tolerance, most, options));
  const isMet = meets(levels[levels.length - 1].fits[0], tolerance);
  const fits = isMet ? withinTolerance(search, levels, tolerance, most) : nearest(levels);
  if (fits.length === 0) throw unmetWishes(search.choices, planar);
  const reached = levels.flatMap(({ fits: [fit] }) =>
    fit?.standing.isSound ? [{ links: fit.standing.links, error: fit.error }] : [],
  );
  const tradeOff = reached
    .sort((a, b) => a.links - b.links || a.error - b.error)
    .filter(({ error }, n) => reached.slice(0, n).every((fewer) => error < fewer.error));
  const missed = maxLinks === undefined && fits[0].error > tolerance;
  return { candidates: fits.map((fit) => candidateOf(search, fit)), tradeOff, missed };
}

/** Fits geared arms to a sketch: the fewest links within its tolerance, or the least error within its links. */
export function solveSketch(draft: TraceDraft, choices: Choices, options: SolveOptions): Solution {
  const search = sketchingOf(draft, choices, (size) => designedSize(choices, size));
  const solution = solveAt(search, draft, options);
  if (!solution.missed || choices.buildable || search.sizes[1] >= USUAL_SIZE) return solution;
  // A small drawing may miss only for want of room. Its candidates then say what size their gears need.
  const larger = solveAt(
    sketchingOf(draft, choices, () => USUAL_SIZE),
    draft,
    {},
  );
  return larger.missed ? solution : { ...larger, candidates: [...larger.candidates, solution.candidates[0]] };
}

export function rebuildSketch(
  draft: TraceDraft,
  choices: Choices,
  { senses, chain, error, sizes }: SketchGearing,
): Candidate {
  if (chain.length !== 4 * senses.length + 2 || senses.length >= LIMITS.gearedLinks.most) throw cannotFollow();
  const search = sketchingOf(draft, choices, (size) => (size * sizes[1]) / sizes[0]);
  const fit = followed(search, { senses, values: Float64Array.from(chain) }, error);
  if (!fit.standing.rolls) throw cannotFollow();
  return candidateOf(search, fit);
}
