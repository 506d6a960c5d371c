import { analyseCycle, type CycleAnalysis } from '../../../core/analysis/cycle.ts';
import type { Linkage } from '../../../core/linkage/linkage.ts';

export { drive } from '../../../core/analysis/driving-laws.ts';

/** The linkage comes back too, so that the plots never pair one linkage's names with another's curves. */
export function analyse(linkage: Linkage, seconds: number): { linkage: Linkage; cycle: CycleAnalysis } {
  return { linkage, cycle: analyseCycle(linkage, { seconds }) };
}
