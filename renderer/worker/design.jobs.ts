import type { Request, Solution } from '../../core/design/design.ts';
import { solve } from '../../core/design/solve.ts';
import { reportProgress } from './progress.ts';

export { rebuild } from '../../core/design/solve.ts';

export function search(request: Request): Solution {
  return solve(request, { progress: (preview, error, done) => reportProgress({ preview, error, done }) });
}
