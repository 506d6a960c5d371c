import { changePoints } from '../../linkage/change-points.ts';
import { kinematicsOf } from '../../linkage/kinematics.ts';
import type { Linkage } from '../../linkage/linkage.ts';
import { withinStroke } from '../../linkage/timing.ts';

/** The longest stretch of driving angles with no change point, if there is any change point. */
export function clearStretch(linkage: Linkage): [from: number, to: number] | undefined {
  const { stroke, period } = kinematicsOf(linkage);
  const flat = changePoints(linkage).map(({ angle }) => withinStroke(linkage, angle));
  if (flat.length === 0) return undefined;
  const ends = [...flat, ...(linkage.stroke ? stroke : [Math.min(...flat) + period])].sort((a, b) => a - b);
  return ends
    .slice(1)
    .map((end, n): [number, number] => [ends[n], end])
    .reduce((a, b) => (b[1] - b[0] > a[1] - a[0] ? b : a));
}

/** The driving angle at which a simulation begins. From rest on a change point, a cell opens either way. */
export function startAngle(linkage: Linkage): number {
  const clear = clearStretch(linkage);
  return clear ? (clear[0] + clear[1]) / 2 : kinematicsOf(linkage).stroke[0];
}
