import { Failure } from '../failure.ts';
import { GEOMETRIES } from '../geometry/index.ts';
import { type Fault, passesVerdict, playOf } from '../parts/verdict/index.ts';
import type { Candidate, Choices, Request, Solution } from './design.ts';
import { verdictFor } from './verdict.ts';

/** Where none passes, so many of the best are judged in full to find the nearest. */
const JUDGED = 3;

/** Refuses a geometry that has no verdict, before any search. */
export function checkBuildable({ geometry }: Request): void {
  const { isSurface, liesInSpace, place } = GEOMETRIES[geometry];
  if (isSurface && liesInSpace) return;
  const fix = { label: 'Show any linkage', choices: { buildable: undefined } };
  const remedy = 'Design it in the plane or on the sphere, or ask for any linkage (--buildable left out).';
  throw new Failure('input', `There is no verdict on a linkage ${place}.`, remedy, undefined, fix);
}

const withPlay = (candidate: Candidate, { parts }: Choices): Candidate => {
  const play = playOf(candidate.linkage, parts)?.worst;
  return play === undefined ? candidate : { ...candidate, figures: { ...candidate.figures, play } };
};

/** The candidates that pass the verdict. If none does: the one with the fewest faults, and those faults as `stops`. */
export function onlyBuildable(solution: Solution, request: Request): Solution {
  const { choices } = request;
  const { parts, keepOut } = choices;
  const passing = solution.candidates.filter(({ linkage }) => passesVerdict(linkage, parts, keepOut));
  if (passing.length > 0) return { ...solution, candidates: passing.map((one) => withPlay(one, choices)) };
  const [nearest] = solution.candidates
    .slice(0, JUDGED)
    .map((candidate) => {
      const { checks } = verdictFor(request, candidate.linkage);
      return { candidate, stops: checks.flatMap(({ fault }): Fault | [] => fault ?? []) };
    })
    .sort((a, b) => a.stops.length - b.stops.length);
  return { ...solution, candidates: [withPlay(nearest.candidate, choices)], stops: nearest.stops };
}
