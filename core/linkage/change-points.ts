import { withinPeriod } from '../numbers/vector.ts';
import { kinematicsOf } from './kinematics.ts';
import type { Linkage } from './linkage.ts';
import type { ChangePoint } from './seam.ts';

/** In order along the cycle or stroke. */
export function changePoints(linkage: Linkage): ChangePoint[] {
  const kinematics = kinematicsOf(linkage);
  const [from, to] = kinematics.stroke;
  const progress = ({ angle }: ChangePoint): number => withinPeriod(angle - from, kinematics.period);
  return kinematics
    .changePoints()
    .filter((point) => progress(point) <= to - from)
    .sort((a, b) => progress(a) - progress(b));
}
