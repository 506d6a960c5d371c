import type { Drafted } from '../../draft/motion.ts';
import { Failure, orFailure } from '../../failure.ts';
import { productAt } from '../../geometry/displacement.ts';
import { planar } from '../../geometry/planar.ts';
import { checkLimit } from '../../limits.ts';
import { orderFor } from '../../linkage/factors/assemble.ts';
import { type Grounded, ground, normKey } from '../../linkage/factors/chains.ts';
import { byRoundedCost } from '../../linkage/factors/search.ts';
import { type Arrangement, allTurn, arrangerOf } from '../../linkage/geared/arrange.ts';
import { armsOf, chainOf, middlePole } from '../../linkage/geared/chain.ts';
import type { ExactGearing } from '../../linkage/geared/recipe.ts';
import { searchFamily } from '../../linkage/geared/search.ts';
import { hasSpare } from '../../linkage/geared/series.ts';
import type { Standing } from '../../linkage/geared/standing.ts';
import { abs } from '../../numbers/complex.ts';
import { bounds, distance } from '../../numbers/vector.ts';
import type { Candidate, Request, Solution } from '../design.ts';
import { draftedFor } from '../drafted.ts';
import { unmetWishes } from '../factors/solve.ts';
import { cannotFollow, gearedCandidate } from './candidate.ts';
import { noGears, noRolling } from './refusals.ts';
import { designedSize, gearRule } from './rule.ts';

const CANDIDATES = 4;
/** Each family's best arrangements are measured closely. */
const MEASURED = 24;
/** Once this many families have given a sound chain, the rest are left alone. */
const FAMILIES = 2;
/** Costs nearer than this belong to mirror images. */
const SAME_COST = 1e-3;
const PATH_SAMPLES = 64;
/** A path smaller than this, against the longest arm, is a point. */
const STANDSTILL = 1e-6;

type Sizes = ExactGearing['sizes'];

interface Find {
  family: number;
  arrangement: Arrangement;
  standing: Standing;
}

const isPath = ({ draft }: Request): boolean => draft.kind === 'curve' || draft.kind === 'points';

/** The diagonal of the box round the tracer's targets or path. Where it stays put, the longest arm stands in. */
function sizeOf({ motion, origin, sources: [factors] }: Grounded): number {
  const chain = chainOf(factors, origin);
  const { re, im } = middlePole(chain);
  const around = Array.from(
    { length: PATH_SAMPLES },
    (_, n) => re + im * Math.tan((Math.PI * (n + 0.5)) / PATH_SAMPLES),
  );
  const path = (motion.targets ?? around).map((s) =>
    planar.movePoint(productAt(planar, planar.identity, factors, s), origin),
  );
  const { min, max } = bounds(path);
  const arm = Math.max(...armsOf(chain).map(abs));
  return distance(min, max) > STANDSTILL * arm ? distance(min, max) : arm || 1;
}

/** For each family a first motion, where it has one that gears can make. Throws if none has. */
function firstMotions({ families }: Drafted, request: Request): (Grounded | undefined)[] {
  const firsts = families.map((family) => {
    for (const values of family.starts) {
      const motion = family.motion(values);
      if (motion) return ground(planar, motion);
    }
    return undefined;
  });
  const counts = firsts.flatMap((first) => (first ? [first.sources[0].length] : []));
  if (counts[0] === 0) throw new Failure('input', 'This motion stands still.', 'Give one in which the body moves.');
  checkLimit('chainJoints', counts[0] ?? 0, 'Use a motion of lower degree.');
  const turning = firsts.map((first) => (first && allTurn(first.sources[0]) ? first : undefined));
  if (turning.some(Boolean)) return turning;
  throw noGears(
    counts.length > 0 ? 'it has a slider, and gears join only joints that turn' : 'it gives no motion',
    request,
  );
}

/** 0 is best. A chain that could be cut at another size is still offered, and says so. */
const tierOf = ({ standing: { isSound, isCuttable, meetsWishes, rolls } }: Find): number =>
  [isSound, isCuttable && meetsWishes, rolls && meetsWishes, rolls, true].indexOf(true);

function explore(drafted: Drafted, request: Request): { finds: Find[]; sizes: Sizes } {
  const firsts = firstMotions(drafted, request);
  const size = sizeOf(firsts.find(Boolean) as Grounded);
  const sizes = [size, designedSize(request.choices, size)] as const;
  const rule = gearRule(request.choices, sizes);
  const finds: Find[] = [];
  let served = 0;
  for (const [family, first] of firsts.entries()) {
    if (!first) continue;
    const found = searchFamily(arrangerOf(drafted.families[family], rule, isPath(request)))
      .slice(0, MEASURED)
      .map((arrangement) => ({ family, arrangement, standing: arrangement.standing() }));
    finds.push(...found);
    if (found.some(({ standing }) => standing.isSound) && ++served >= FAMILIES) break;
  }
  return { finds, sizes };
}

function candidateOf(
  { family, arrangement }: Omit<Find, 'standing'>,
  drafted: Drafted,
  request: Request,
  sizes: Sizes,
): Candidate {
  const { trial, grounded, chain } = arrangement;
  const { error, notes = [], parameters: own } = drafted.families[family];
  const { series, source, order } = trial;
  const spare = series && hasSpare(series.harmonics) ? [series.spare] : [];
  const recipe: ExactGearing = {
    ...{ kind: 'geared', family, values: series ? spare : trial.values, source, order, sizes },
    norms: grounded.sources[source].map((h) => normKey(planar, h)),
    ...(series && { series: { harmonics: series.harmonics, values: trial.values } }),
  };
  const [least, most] = [0.01, 2].map((share) => Number((share * sizes[0]).toPrecision(2)));
  const lengths = spare.map((length) => ({
    name: 'Length of the free arms',
    min: Math.min(least, length),
    max: Math.max(most, length),
  }));
  const geared = {
    chain,
    grounded,
    rule: gearRule(request.choices, sizes),
    expectations: drafted.expectations(grounded.motion),
  };
  return gearedCandidate(geared, request.choices, {
    recipe,
    parameters: series ? lengths : own,
    notes: [...drafted.notes, ...notes],
    error,
  });
}

/** Gears the motions that a formula, a curve, poses, points or a chain give. */
export function solveExact(request: Request): Solution {
  const drafted = draftedFor(request, {});
  const { finds, sizes } = explore(drafted, request);
  const missed = drafted.missed ?? false;
  const errorOf = ({ family }: Find): number => (missed ? (drafted.families[family].error ?? 0) : 0);
  const linksOf = (find: Find): number => (tierOf(find) === 0 ? find.standing.links : 0);
  finds.sort(
    (a, b) =>
      tierOf(a) - tierOf(b) ||
      errorOf(a) - errorOf(b) ||
      linksOf(a) - linksOf(b) ||
      byRoundedCost(a.arrangement.cost, b.arrangement.cost),
  );
  if (finds.length === 0) throw noGears('its joints cancel each other', request);
  if (!finds[0].standing.rolls) throw noRolling(finds[0].arrangement.chain, request);
  if (!finds[0].standing.meetsWishes && (request.choices.leastLength || request.choices.groundRegion))
    throw unmetWishes(request.choices, planar);
  const offered: { find: Find; candidate: Candidate }[] = [];
  let failure: Failure | undefined;
  for (const find of finds) {
    if (
      offered.length >= CANDIDATES ||
      !find.standing.rolls ||
      (offered.length > 0 && tierOf(find) > Math.max(1, tierOf(offered[0].find)))
    )
      break;
    if (offered.some((known) => Math.abs(known.find.arrangement.cost - find.arrangement.cost) < SAME_COST)) continue;
    const candidate = orFailure(() => candidateOf(find, drafted, request, sizes));
    if (candidate instanceof Failure) failure ??= candidate;
    else offered.push({ find, candidate });
  }
  if (offered.length === 0) throw failure;
  return { candidates: offered.map(({ candidate }) => candidate), missed };
}

export function rebuildExact(request: Request, recipe: ExactGearing): Candidate {
  const drafted = draftedFor(request, { quick: true });
  const { series, source, sizes } = recipe;
  const [family, values] = [drafted.families.at(recipe.family), series?.values ?? recipe.values];
  if (family?.parameters.length !== values.length) throw cannotFollow();
  const arranger = arrangerOf(family, gearRule(request.choices, sizes), isPath(request));
  const arrangement = arranger.arrange({
    ...{ values, source, order: orderFor(arranger.ground(values), recipe) },
    ...(series && { series: { harmonics: series.harmonics, spare: recipe.values[0] ?? 0 } }),
  });
  if (!arrangement?.standing().rolls) throw cannotFollow();
  return candidateOf({ family: recipe.family, arrangement }, drafted, request, sizes);
}
