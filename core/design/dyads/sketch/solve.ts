import { checkSketch } from '../../../draft/trace/index.ts';
import { Failure } from '../../../failure.ts';
import { cannotFollow, type DyadRecipe, mechanismOf } from '../../../linkage/dyads/fit/recipe.ts';
import type { Candidate, Request, Solution } from '../../design.ts';
import type { SolveOptions, Synthesis } from '../../synthesis.ts';
import { sketchCandidate } from './candidate.ts';
import type { Fit } from './descent.ts';
import { errorOf, type Runner } from './level.ts';
import { MOST_DYADS, searchLevels } from './search.ts';
import { Setting, type SketchRequest, STAGES } from './setting.ts';
import type { Task } from './tasks.ts';
import { perform } from './tasks.ts';

function solve(request: Request, { progress, crew }: SolveOptions): Solution {
  const { draft } = request as SketchRequest;
  checkSketch(draft);
  const { maxLinks } = draft;
  if (maxLinks !== undefined && maxLinks < 4)
    throw new Failure('input', 'No dyad linkage has fewer than 4 links.', 'Allow more links: most sketches take 8.');
  const setting = new Setting(request as SketchRequest);
  const own = (task: Task): Fit[] => perform(setting, task);
  const run: Runner = (tasks) => crew?.(setting.request, tasks, own) ?? tasks.map(own);
  const most = Math.min(MOST_DYADS, Math.floor((maxLinks ?? Infinity) / 2) - 1);
  let shown: Candidate | undefined;
  const levels = searchLevels(setting, run, most, ({ candidates: [best], dyads }) => {
    if (errorOf(best) < errorOf(shown)) shown = best;
    if (shown) progress?.(shown.linkage, errorOf(shown), dyads / (most + 1));
  });
  const met = levels.filter(({ error }) => error <= setting.tolerance);
  met[0]?.polish(4);
  const found = levels.flatMap(({ candidates }) => candidates);
  const candidates = met.length
    ? found.filter((candidate) => errorOf(candidate) <= setting.tolerance)
    : found.sort((a, b) => errorOf(a) - errorOf(b));
  if (candidates.length === 0) throw levels.find(({ failure }) => failure)?.failure ?? cannotFollow();
  const tradeOff = levels
    .filter(({ error }, n) => error < Infinity && levels.slice(0, n).every((lower) => error < lower.error))
    .map(({ dyads, error }) => ({ links: 2 * dyads + 2, error }));
  return { candidates: candidates.slice(0, 6), tradeOff, missed: maxLinks === undefined && met.length === 0 };
}

function rebuild(request: Request, recipe: DyadRecipe): Candidate {
  const setting = new Setting(request as SketchRequest);
  const start = { ...mechanismOf(recipe), arcs: Float64Array.from(recipe.shares) };
  return sketchCandidate(setting, setting.descend(start, { ...STAGES.close, weight: 50 }, setting.sweep, 4));
}

export const sketchSynthesis: Synthesis<DyadRecipe> = { solve, rebuild };
