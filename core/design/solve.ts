import { Failure } from '../failure.ts';
import type { LinkageKind } from '../linkage/linkage.ts';
import type { Candidate, Recipe, Request, Solution } from './design.ts';
import { dyadSynthesis } from './dyads/solve.ts';
import { factorSynthesis } from './factors/solve.ts';
import { mechanismCandidate } from './mechanism/solve.ts';
import { checkRequest } from './request.ts';
import type { SolveOptions, Synthesis } from './synthesis.ts';

/** The kinds that have a synthesis of their own. All others are made of factors. */
const SYNTHESES: Partial<Record<LinkageKind, Synthesis>> = { dyads: dyadSynthesis };

function synthesisOf(kind: string): Synthesis {
  const own = SYNTHESES[kind as LinkageKind];
  if (!own && (kind === 'geared' || kind === 'dyads')) {
    throw new Failure('undecided', `There is no search for the kind “${kind}”.`, 'Choose another kind.');
  }
  return own ?? factorSynthesis;
}

/** Turns a draft into verified linkages, best first. Throws a `Failure` where there is none. */
export function solve(request: Request, options: SolveOptions = {}): Solution {
  checkRequest(request);
  if (request.draft.kind === 'mechanism')
    return { candidates: [mechanismCandidate(request, request.draft)], missed: false };
  return synthesisOf(request.choices.linkage ?? 'auto').solve(request, options);
}

/** The linkage that a recipe gives for a slightly changed draft, with no search: quick enough to follow a drag. */
export function rebuild(request: Request, recipe: Recipe): Candidate {
  checkRequest(request);
  return synthesisOf(recipe.kind).rebuild(request, recipe);
}
