import { analyseCycle, type CycleAnalysis, equalSteps } from '../../../core/analysis/cycle.ts';
import type { Linkage } from '../../../core/linkage/linkage.ts';
import { strokeAngles } from '../../../core/linkage/timing.ts';
import type { Forces } from '../../../core/parts/forces.ts';
import { forcesOf } from '../../../core/parts/forces.ts';
import type { Loading } from '../../../core/parts/loading.ts';
import type { PartSettings } from '../../../core/parts/settings.ts';

export { drive } from '../../../core/analysis/driving-laws.ts';

/** Two or more to a pixel, so that a joint that whips round still shows its peak. */
const STEPS = 720;

/** The linkage comes back too, so that the plots never pair one linkage's names with another's curves. */
export function analyse(linkage: Linkage, seconds: number): { linkage: Linkage; cycle: CycleAnalysis } {
  return { linkage, cycle: analyseCycle(linkage, { seconds, angles: equalSteps(strokeAngles(linkage), STEPS) }) };
}

export function forces(linkage: Linkage, parts: Partial<PartSettings> | undefined, loading: Loading): Forces {
  return forcesOf(linkage, parts, loading, equalSteps(strokeAngles(linkage), STEPS / 2));
}
