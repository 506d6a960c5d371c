import { Failure, orFailure } from '../failure.ts';
import { intrusionOf } from '../linkage/keep-out.ts';
import { checkBuildable, onlyBuildable } from './buildable.ts';
import type { Candidate, Recipe, Request, Solution } from './design.ts';
import { dyadSynthesis } from './dyads/solve.ts';
import { factorSynthesis } from './factors/solve.ts';
import { familiesFor } from './families.ts';
import { gearedSynthesis } from './geared/solve.ts';
import { mechanismCandidate } from './mechanism/solve.ts';
import { rankedTogether } from './rank-together.ts';
import { checkRequest } from './request.ts';
import type { SolveOptions, Synthesis } from './synthesis.ts';

/** All kinds but two are made of factors. Those two are named only here, so that a command can load them on demand. */
function synthesisOf(kind: string): Synthesis {
  if (kind === 'geared') return gearedSynthesis;
  return kind === 'dyads' ? dyadSynthesis : factorSynthesis;
}

/** The searches steer pins clear of the keep-out zones. This holds whole links to them. */
function outsideZones(solution: Solution, { choices }: Request): Solution {
  const candidates = solution.candidates.filter(({ linkage }) => !intrusionOf(linkage, choices.keepOut));
  if (candidates.length > 0) return { ...solution, candidates };
  const fix = { label: 'Drop the zones', choices: { keepOut: undefined } };
  const reason = 'Every linkage that was found enters a keep-out zone.';
  throw new Failure('undecided', reason, 'Make the zones smaller, or change the draft.', undefined, fix);
}

function solveKind(request: Request, options: SolveOptions): Solution {
  const { draft, choices } = request;
  const solution =
    draft.kind === 'mechanism'
      ? { candidates: [mechanismCandidate(request, draft)], missed: false }
      : outsideZones(synthesisOf(choices.linkage ?? 'auto').solve(request, options), request);
  return choices.buildable ? onlyBuildable(solution, request) : solution;
}

function solveAll(request: Request, { progress, ...options }: SolveOptions): Solution {
  const families = familiesFor(request);
  const outcomes = families.map((linkage, n) => {
    const own: SolveOptions = {
      ...options,
      progress: progress && ((preview, error, done) => progress(preview, error, (n + done) / families.length)),
    };
    return orFailure(() => solveKind({ ...request, choices: { ...request.choices, linkage } }, own));
  });
  return rankedTogether(request, families, outcomes);
}

/** Turns a draft into verified linkages, best first. Throws a `Failure` where there is none. */
export function solve(request: Request, options: SolveOptions = {}): Solution {
  checkRequest(request);
  const { buildable, linkage = buildable ? 'all' : 'auto' } = request.choices;
  if (buildable) checkBuildable(request);
  return (linkage === 'all' && request.draft.kind !== 'mechanism' ? solveAll : solveKind)(request, options);
}

/** The linkage that a recipe gives for a slightly changed draft, with no search: quick enough to follow a drag. */
export function rebuild(request: Request, recipe: Recipe): Candidate {
  checkRequest(request);
  return synthesisOf(recipe.kind).rebuild(request, recipe);
}
