import type { Request, Solution } from '../../core/design/design.ts';
import { solve } from '../../core/design/solve.ts';
import { orFailure } from '../../core/failure.ts';
import type { Linkage } from '../../core/linkage/linkage.ts';
import { playOf } from '../../core/parts/verdict/index.ts';
import { reportProgress } from './progress.ts';

export { rebuild } from '../../core/design/solve.ts';

export function search(request: Request): Solution {
  return solve(request, { progress: (preview, error, done) => reportProgress({ preview, error, done }) });
}

/** The worst play of each linkage in millimetres, where it has a bound and the settings allow parts. */
export const plays = (linkages: readonly Linkage[], parts: Request['choices']['parts']): (number | undefined)[] =>
  linkages.map((linkage) => {
    const play = orFailure(() => playOf(linkage, parts));
    return play instanceof Error ? undefined : play?.worst;
  });
