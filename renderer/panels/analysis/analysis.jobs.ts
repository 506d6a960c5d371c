import { analyseCycle, type CycleAnalysis, equalSteps } from '../../../core/analysis/cycle.ts';
import type { Linkage } from '../../../core/linkage/linkage.ts';
import { strokeAngles } from '../../../core/linkage/timing.ts';

export { drive } from '../../../core/analysis/driving-laws.ts';

/** Two or more to a pixel, so that a joint that whips round still shows its peak. */
const STEPS = 720;

/** The linkage comes back too, so that the plots never pair one linkage's names with another's curves. */
export function analyse(linkage: Linkage, seconds: number): { linkage: Linkage; cycle: CycleAnalysis } {
  return { linkage, cycle: analyseCycle(linkage, { seconds, angles: equalSteps(strokeAngles(linkage), STEPS) }) };
}
