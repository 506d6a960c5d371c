import { descend, type ScoredFit } from '../descent/descend.ts';
import type { Fit, Objective } from '../descent/objective.ts';
import { traceError } from '../error.ts';
import { sampleOutline } from '../target.ts';
import { type Beam, retarget, type TraceSearch } from './beam.ts';

const SHARPNESSES = [3, 4, 6];
const STEPS = 20;
const EVENNESS = 0.005;
/** The true error is measured to within this share of itself. */
const PRECISION = 2e-3;

/** A fit on a fine target, with its true two-sided error. */
export interface Polished extends Fit {
  /** The coarse fit that it came from. */
  source: Fit;
  objective: Objective;
  error: number;
}

export function withTrueError(
  { outline }: TraceSearch,
  source: Fit,
  objective: Objective,
  fit: Fit & { worst: number },
): Polished {
  return {
    chain: fit.chain,
    angles: fit.angles,
    source,
    objective,
    error: traceError(outline, fit, PRECISION * (fit.worst + objective.floor)),
  };
}

/** Brings down the worst error of one of a beam's fits. */
export function polish(search: TraceSearch, beam: Beam, start: ScoredFit): Polished {
  const joints = start.chain.senses.length;
  const target = sampleOutline(search.outline, start.worst / 60, 120 + 12 * joints, 40 + 6 * joints);
  let fit = retarget(start, beam.objective.target, target);
  let best = withTrueError(search, start, { ...beam.objective, target }, { ...fit, worst: start.worst });
  for (const sharpness of SHARPNESSES) {
    const objective = { ...beam.objective, target, sharpness, evenness: EVENNESS };
    const next = withTrueError(search, start, objective, descend(objective, fit, STEPS));
    if (next.error < best.error) best = next;
    fit = next;
  }
  return best;
}
