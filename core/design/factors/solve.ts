import { coaxialNotes } from '../../draft/coaxial.ts';
import { type Drafted, type Motion, single } from '../../draft/motion.ts';
import { Failure, orFailure } from '../../failure.ts';
import type { Geometry } from '../../geometry/geometry.ts';
import { GEOMETRIES } from '../../geometry/index.ts';
import { assemblerOf, recipeOf, trialOf } from '../../linkage/factors/assemble.ts';
import { figuresOf, finished } from '../../linkage/factors/finish.ts';
import { isCrowded, type Proportions } from '../../linkage/factors/proportions.ts';
import type { FactorRecipe } from '../../linkage/factors/recipe.ts';
import { searchKind } from '../../linkage/factors/search.ts';
import type { Linkage } from '../../linkage/linkage.ts';
import type { Candidate, Choices, Request, Solution } from '../design.ts';
import { draftedFor } from '../drafted.ts';
import type { SolveOptions, Synthesis } from '../synthesis.ts';
import { explore, type Find, isSound, kindAskedFor } from './explore.ts';
import { byFreeStroke, rank } from './rank.ts';

const CANDIDATES = 6;
/** Spans that differ by a smaller share do not tell two candidates apart. */
const SAME_SPAN = 0.03;
const PREVIEW_EFFORT = 0.04;

function remarksOn(linkage: Linkage, proportions: Proportions): string[] {
  const { shortest, longest, reach } = proportions;
  const times = Math.round(Math.max(longest, reach) / shortest);
  return [
    isCrowded(proportions) && `Two pins lie very close: the linkage is ${times} times as large as their distance.`,
    linkage.mobility > 1 && `This linkage has ${linkage.mobility} degrees of freedom, and needs as many motors.`,
  ].filter((remark) => remark !== false);
}

function candidateOf({ family: index, assembly }: Find, drafted: Drafted, { draft, choices }: Request): Candidate {
  const { parameters, error, notes = [] } = drafted.families[index];
  const linkage = finished(assembly, drafted.expectations(assembly.grounded.motion), choices);
  const figures = { ...figuresOf(assembly, linkage), ...(error !== undefined && { error }) };
  // Only a user who gave the factors can choose others.
  const chain =
    draft.kind === 'motion' || draft.kind === 'chain' ? linkage.chain.map((n) => linkage.joints[n].factor) : [];
  const said = [
    ...drafted.notes,
    ...notes,
    ...coaxialNotes(assembly.grounded.geometry, chain),
    ...remarksOn(linkage, assembly.proportions),
  ];
  return { linkage, figures, recipe: recipeOf(index, assembly), parameters, notes: said };
}

function previewOf(geometry: Geometry, motion: Motion): Linkage | undefined {
  const [assembly] = searchKind(assemblerOf(geometry, single(motion), {}), 'scissor', PREVIEW_EFFORT);
  const preview = assembly && orFailure(() => finished(assembly, [], {}));
  return preview instanceof Failure ? undefined : preview;
}

/** The same kind with the same spans is the same linkage, whichever way round it was built. */
function alike({ assembly: a }: Find, { assembly: b }: Find): boolean {
  const near = (x: number, y: number): boolean => Math.abs(x / y - 1) < SAME_SPAN;
  return (
    a.trial.kind === b.trial.kind &&
    a.skeleton.links === b.skeleton.links &&
    near(a.proportions.shortest, b.proportions.shortest) &&
    near(a.proportions.longest, b.proportions.longest)
  );
}

export function unmetWishes({ leastLength, groundRegion, keepOut }: Choices, { spanUnit }: Geometry): Failure {
  const wishes = [
    leastLength && `spans of at least ${Number(leastLength.toPrecision(6))} ${spanUnit}`.trim(),
    groundRegion && 'its ground pivots in the region',
    keepOut?.length && 'its pins outside the keep-out zones',
  ];
  const fix = {
    label: 'Drop these wishes',
    choices: { leastLength: undefined, groundRegion: undefined, keepOut: undefined },
  };
  const reason = `No linkage was found with ${wishes.filter(Boolean).join(' and ')}.`;
  return new Failure('undecided', reason, 'Loosen the wish, or change the draft.', undefined, fix);
}

function solve(request: Request, { progress }: SolveOptions): Solution {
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
  const automatic = !kindAskedFor(choices);
  const candidates: Candidate[] = [];
  const offered: Find[] = [];
  let failure: Failure | undefined;
  for (const find of rank(finds, drafted, missed ? 'nearest' : maxLinks === undefined ? 'links' : 'error')) {
    // A crowded linkage is offered only where there is no other.
    if (candidates.length >= (isSound(find.assembly) ? CANDIDATES : 1)) break;
    if (offered.some((known) => alike(known, find))) continue;
    const candidate =
      find.assembly.proportions.unmet > 0
        ? unmetWishes(choices, geometry)
        : orFailure(() => candidateOf(find, drafted, request));
    if (candidate instanceof Failure) failure ??= candidate;
    else if (!automatic || candidate.linkage.mobility === 1) {
      candidates.push(candidate);
      offered.push(find);
    }
  }
  if (candidates.length === 0) {
    throw (
      failure ?? new Failure('undecided', 'Every linkage found needs more than one motor.', 'Choose the kind “chain”.')
    );
  }
  const tradeOff = drafted.tradeOff?.map(({ joints, error }) => ({ links: 2 * joints, error }));
  return {
    candidates: choices.ranking === 'stroke' ? byFreeStroke(candidates, choices, missed) : candidates,
    missed,
    ...(tradeOff && { tradeOff }),
  };
}

function rebuild(request: Request, recipe: FactorRecipe): Candidate {
  const drafted = draftedFor(request, { quick: true });
  const family = drafted.families[recipe.family];
  const fits = family?.parameters.length === recipe.values.length;
  const assembler = fits ? assemblerOf(GEOMETRIES[request.geometry], family, {}) : undefined;
  const assembly = assembler?.assemble(trialOf(assembler, recipe));
  if (!assembly) throw new Failure('undecided', 'This linkage cannot follow the change.', 'Search for a new one.');
  return candidateOf({ family: recipe.family, assembly }, drafted, request);
}

export const factorSynthesis: Synthesis<FactorRecipe> = { solve, rebuild };
