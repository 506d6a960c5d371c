import { changePoints } from '../../linkage/change-points.ts';
import { kinematicsOf } from '../../linkage/kinematics.ts';
import type { Linkage } from '../../linkage/linkage.ts';
import { withinStroke } from '../../linkage/timing.ts';
import { toRadians } from '../../numbers/vector.ts';

/** The room that a motor needs to get up speed before a change point. */
const RUN_UP = toRadians(20);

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

/**
 * The driving angle at which a simulation begins. From rest on a change point a cell opens either way, so it is home
 * only if that is well clear of them.
 */
export function startAngle(linkage: Linkage): number {
  const kinematics = kinematicsOf(linkage);
  const { period, stroke } = kinematics;
  if (kinematics.changePoints().every(({ angle }) => Math.min(angle, period - angle) > RUN_UP)) return 0;
  const [from, to] = clearStretch(linkage) ?? stroke;
  return (from + to) / 2;
}
