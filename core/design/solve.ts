import { Failure } from '../failure.ts';
import { intrusionOf } from '../linkage/keep-out.ts';
import type { LinkageKind } from '../linkage/linkage.ts';
import type { Candidate, Recipe, Request, Solution } from './design.ts';
import { dyadSynthesis } from './dyads/solve.ts';
import { factorSynthesis } from './factors/solve.ts';
import { gearedSynthesis } from './geared/solve.ts';
import { mechanismCandidate } from './mechanism/solve.ts';
import { checkRequest } from './request.ts';
import type { SolveOptions, Synthesis } from './synthesis.ts';

/** The kinds that have a synthesis of their own. All others are made of factors. */
const SYNTHESES: Partial<Record<LinkageKind, Synthesis>> = { geared: gearedSynthesis, dyads: dyadSynthesis };

function synthesisOf(kind: string): Synthesis {
  const own = SYNTHESES[kind as LinkageKind];
  if (!own && (kind === 'geared' || kind === 'dyads')) {
    throw new Failure('undecided', `There is no search for the kind “${kind}”.`, 'Choose another kind.');
  }
  return own ?? factorSynthesis;
}

/** The searches steer pins clear of the keep-out zones. This holds whole links to them. */
function outsideZones(solution: Solution, { choices }: Request): Solution {
  const candidates = solution.candidates.filter(({ linkage }) => !intrusionOf(linkage, choices.keepOut));
  if (candidates.length > 0) return { ...solution, candidates };
  const fix = { label: 'Drop the zones', choices: { keepOut: undefined } };
  const reason = 'Every linkage that was found enters a keep-out zone.';
  throw new Failure('undecided', reason, 'Make the zones smaller, or change the draft.', undefined, fix);
}

/** Turns a draft into verified linkages, best first. Throws a `Failure` where there is none. */
export function solve(request: Request, options: SolveOptions = {}): Solution {
  checkRequest(request);
  if (request.draft.kind === 'mechanism')
    return { candidates: [mechanismCandidate(request, request.draft)], missed: false };
  return outsideZones(synthesisOf(request.choices.linkage ?? 'auto').solve(request, options), request);
}

/** The linkage that a recipe gives for a slightly changed draft, with no search: quick enough to follow a drag. */
export function rebuild(request: Request, recipe: Recipe): Candidate {
  checkRequest(request);
  return synthesisOf(recipe.kind).rebuild(request, recipe);
}
