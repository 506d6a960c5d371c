import { draftMotions } from '../draft/index.ts';
import { type DraftContext, type Drafted, type Motion, single } from '../draft/motion.ts';
import { Failure } from '../failure.ts';
import type { Geometry } from '../geometry/geometry.ts';
import { GEOMETRIES } from '../geometry/index.ts';
import { assemblerOf, recipeOf, trialOf } from '../linkage/factors/assemble.ts';
import { figuresOf, verified } from '../linkage/factors/finish.ts';
import type { Linkage } from '../linkage/linkage.ts';
import { isCrowded, type Proportions } from '../linkage/factors/proportions.ts';
import type { Recipe } from '../linkage/factors/recipe.ts';
import { searchKind } from '../linkage/factors/search.ts';
import type { Candidate, Choices, Request, Solution } from './design.ts';
import { explore, type Find, isSound } from './factors/explore.ts';
import { byFreeStroke, rank } from './factors/rank.ts';
import { checkRequest } from './request.ts';

const CANDIDATES = 6;
const PREVIEW_EFFORT = 0.04;

export interface SolveOptions {
  /** Called during a long fit with its best linkage so far, its error, and the share of the work done. */
  progress?(preview: Linkage, error: number, done: number): void;
}

let lastDrafted: { key: string; drafted: Drafted } | undefined;

/** A change of choices alone must not repeat a fit that took seconds. */
function draftedFor({ geometry, draft }: Request, context: Omit<DraftContext, 'geometry'>): Drafted {
  const key = JSON.stringify([geometry, draft]);
  if (lastDrafted?.key === key) return lastDrafted.drafted;
  const drafted = draftMotions(draft, { ...context, geometry: GEOMETRIES[geometry] });
  if (!context.quick) lastDrafted = { key, drafted };
  return drafted;
}

function remarksOn(linkage: Linkage, proportions: Proportions): string[] {
  const { shortest, longest, reach } = proportions;
  const times = Math.round(Math.max(longest, reach) / shortest);
  return [
    isCrowded(proportions) && `Two pins lie very close: the linkage is ${times} times as large as their distance.`,
    linkage.mobility > 1 && `This linkage has ${linkage.mobility} degrees of freedom, and needs as many motors.`,
  ].filter((remark) => remark !== false);
}

function candidateOf({ family: index, assembly }: Find, drafted: Drafted, choices: Choices): Candidate {
  const { parameters, error, notes = [] } = drafted.families[index];
  const linkage = verified(assembly, drafted.expectations(assembly.grounded.motion), choices);
  const figures = { ...figuresOf(assembly, linkage), ...(error !== undefined && { error }) };
  const said = [...drafted.notes, ...notes, ...remarksOn(linkage, assembly.proportions)];
  return { linkage, figures, recipe: recipeOf(index, assembly), parameters, notes: said };
}

function orFailure<T>(work: () => T): T | Failure {
  try {
    return work();
  } catch (error) {
    if (error instanceof Failure) return error;
    throw error;
  }
}

function previewOf(geometry: Geometry, motion: Motion): Linkage | undefined {
  const [assembly] = searchKind(assemblerOf(geometry, single(motion), {}), 'scissor', PREVIEW_EFFORT);
  const preview = assembly && orFailure(() => verified(assembly, [], {}));
  return preview instanceof Failure ? undefined : preview;
}

/** The same kind with the same spans is the same linkage, whichever way round it was built. */
function alike(a: Candidate, { assembly: { trial, skeleton, proportions } }: Find): boolean {
  const near = (x: number, y: number): boolean => Math.abs(x / y - 1) < 0.03;
  const { links, shortest, longest } = a.figures;
  return (
    a.linkage.kind === trial.kind &&
    links === skeleton.links &&
    near(shortest, proportions.shortest) &&
    near(longest, proportions.longest)
  );
}

function unmetWishes({ leastLength, groundRegion }: Choices): Failure {
  const wishes = [leastLength && `spans of at least ${leastLength}`, groundRegion && 'its ground pivots in the region'];
  const fix = { label: 'Drop these wishes', choices: { leastLength: undefined, groundRegion: undefined } };
  const reason = `No linkage was found with ${wishes.filter(Boolean).join(' and ')}.`;
  return new Failure('undecided', reason, 'Loosen the wish, or change the draft.', undefined, fix);
}

/** Turns a draft into verified linkages, best first. Throws a `Failure` where there is none. */
export function solve(request: Request, { progress }: SolveOptions = {}): Solution {
  checkRequest(request);
  const { draft, choices } = request;
  const geometry = GEOMETRIES[request.geometry];
  const drafted = draftedFor(request, {
    progress:
      progress &&
      ((motion, error, done) => {
        const preview = previewOf(geometry, motion);
        if (preview) progress(preview, error, done);
      }),
  });
  const maxLinks = draft.kind === 'trace' ? draft.maxLinks : undefined;
  const missed = drafted.missed ?? false;
  const finds = explore(geometry, drafted, choices, maxLinks ?? Number.POSITIVE_INFINITY);
  const automatic = (choices.linkage ?? 'auto') === 'auto';
  const candidates: Candidate[] = [];
  let failure: Failure | undefined;
  for (const find of rank(finds, drafted, missed || maxLinks !== undefined)) {
    // A crowded linkage is offered only where there is no other.
    if (candidates.length >= (isSound(find.assembly) ? CANDIDATES : 1)) break;
    if (candidates.some((known) => alike(known, find))) continue;
    const candidate =
      find.assembly.proportions.unmet > 0 ? unmetWishes(choices) : orFailure(() => candidateOf(find, drafted, choices));
    if (candidate instanceof Failure) failure ??= candidate;
    else if (!automatic || candidate.linkage.mobility === 1) candidates.push(candidate);
  }
  if (candidates.length === 0) {
    throw (
      failure ?? new Failure('undecided', 'Every linkage found needs more than one motor.', 'Choose the kind “chain”.')
    );
  }
  const tradeOff = drafted.tradeOff?.map(({ joints, error }) => ({ links: 2 * joints, error }));
  return {
    candidates: choices.ranking === 'stroke' ? byFreeStroke(candidates, choices) : candidates,
    missed,
    ...(tradeOff && { tradeOff }),
  };
}

/** The linkage that a recipe gives for a slightly changed draft, with no search: quick enough to follow a drag. */
export function rebuild(request: Request, recipe: Recipe): Candidate {
  checkRequest(request);
  const drafted = draftedFor(request, { quick: true });
  const family = drafted.families[recipe.family];
  const fits = family?.parameters.length === recipe.values.length;
  const assembler = fits ? assemblerOf(GEOMETRIES[request.geometry], family, {}) : undefined;
  const assembly = assembler?.assemble(trialOf(assembler, recipe));
  if (!assembly) throw new Failure('undecided', 'This linkage cannot follow the change.', 'Search for a new one.');
  return candidateOf({ family: recipe.family, assembly }, drafted, request.choices);
}
