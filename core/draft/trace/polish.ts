import { descend, type ScoredFit } from './descent.ts';
import type { Fit, Goal } from './misfit.ts';
import { errorOf } from './path.ts';
import { type Level, retarget, type Search } from './search.ts';
import { sampleOutline } from './target.ts';

const SHARPNESSES = [3, 4, 6];
const STEPS = 20;
const EVENNESS = 0.005;
/** The true error is measured to within this share of itself. */
const PRECISION = 2e-3;

/** A fit on a fine target, with its true two-sided error. */
export interface Polished extends Fit {
  /** The coarse fit that it came from. */
  source: Fit;
  goal: Goal;
  error: number;
}

export function judged({ outline }: Search, source: Fit, goal: Goal, fit: Fit & { worst: number }): Polished {
  return {
    chain: fit.chain,
    angles: fit.angles,
    source,
    goal,
    error: errorOf(outline, fit, PRECISION * (fit.worst + goal.floor)),
  };
}

/** Brings down the worst error of one of a level's fits. */
export function polish(search: Search, level: Level, start: ScoredFit): Polished {
  const joints = start.chain.senses.length;
  const target = sampleOutline(search.outline, start.worst / 60, 120 + 12 * joints, 40 + 6 * joints);
  let fit = retarget(start, level.goal.target, target);
  let best = judged(search, start, { ...level.goal, target }, { ...fit, worst: start.worst });
  for (const sharpness of SHARPNESSES) {
    const goal = { ...level.goal, target, sharpness, evenness: EVENNESS };
    const next = judged(search, start, goal, descend(goal, fit, STEPS));
    if (next.error < best.error) best = next;
    fit = next;
  }
  return best;
}
