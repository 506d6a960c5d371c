import { Failure } from '../failure.ts';
import { changePoints } from '../linkage/change-points.ts';
import type { Candidate, Request, Solution } from './design.ts';
import { accuracyOf } from './tolerance.ts';

const CANDIDATES = 6;
const NAMES: Record<string, string> = { auto: 'linkage of factors', geared: 'geared arm', dyads: 'dyad linkage' };

function compare(a: readonly number[], b: readonly number[]): number {
  const differing = a.findIndex((value, n) => value !== b[n]);
  return differing < 0 ? 0 : a[differing] - b[differing];
}

/**
 * One list from the outcomes of several syntheses. A machine that passes the verdict comes before one that was asked to
 * and does not; then one within the tolerance; then the fewest links, or the least error where that was asked for or the
 * tolerance is missed; then no change points. The best of each synthesis keeps a place.
 */
export function rankedTogether(
  { draft }: Request,
  families: readonly string[],
  outcomes: readonly (Solution | Failure)[],
): Solution {
  const solutions = outcomes.filter((outcome): outcome is Solution => !(outcome instanceof Failure));
  if (solutions.length === 0) throw outcomes[0];
  const wantsLeastError = 'maxLinks' in draft && draft.maxLinks !== undefined;
  const entries = solutions
    .flatMap((solution) =>
      solution.candidates.map((candidate, place) => {
        const { figures, linkage } = candidate;
        const missed = accuracyOf(draft, figures)?.missed ?? solution.missed;
        const error = missed || wantsLeastError ? (figures.error ?? 0) : 0;
        const fails = Number(solution.stops !== undefined);
        const flat = Number(changePoints(linkage).length > 0);
        const key = [fails, Number(missed), solution.stops?.length ?? 0, error, figures.links, flat, place];
        return { solution, candidate, place, missed, key };
      }),
    )
    .sort((a, b) => compare(a.key, b.key));
  const [best] = entries;
  const worthy = best.solution.stops ? [best] : entries.filter(({ solution }) => !solution.stops);
  const leaders = solutions.flatMap((solution) => worthy.find((entry) => entry.solution === solution) ?? []);
  const kept = [...new Set([...leaders, ...worthy])].slice(0, CANDIDATES);
  const absent = outcomes.flatMap((outcome, n) =>
    outcome instanceof Failure ? [`No ${NAMES[families[n]]} is listed. ${outcome.reason}`] : [],
  );
  const noted = (candidate: Candidate, n: number): Candidate =>
    n === 0 ? { ...candidate, notes: [...candidate.notes, ...absent] } : candidate;
  const candidates = worthy.filter((entry) => kept.includes(entry)).map(({ candidate }, n) => noted(candidate, n));
  return { ...best.solution, candidates, missed: best.missed };
}
