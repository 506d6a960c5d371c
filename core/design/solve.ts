import type { Candidate, Recipe, Request, Solution } from './design.ts';
import { factorSynthesis } from './factors/solve.ts';
import { checkRequest } from './request.ts';
import type { SolveOptions } from './synthesis.ts';

/** Turns a draft into verified linkages, best first. Throws a `Failure` where there is none. */
export function solve(request: Request, options: SolveOptions = {}): Solution {
  checkRequest(request);
  return factorSynthesis.solve(request, options);
}

/** The linkage that a recipe gives for a slightly changed draft, with no search: quick enough to follow a drag. */
export function rebuild(request: Request, recipe: Recipe): Candidate {
  checkRequest(request);
  return factorSynthesis.rebuild(request, recipe);
}
