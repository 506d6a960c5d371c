import { toRadians, withinPeriod } from '../numbers/vector.ts';
import { kinematicsOf } from './kinematics.ts';
import type { Linkage } from './linkage.ts';
import type { ChangePoint } from './seam.ts';
import { withinStroke } from './timing.ts';

/** The room that a motor needs to get up speed before a change point. */
const RUN_UP = toRadians(20);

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
 * A driving angle to start from: the `wanted` one if it is well clear of change points, since from rest on one a cell
 * opens either way, and else the middle of the longest clear stretch.
 */
export function clearAngle(linkage: Linkage, wanted = 0): number {
  const kinematics = kinematicsOf(linkage);
  const { period, stroke } = kinematics;
  const apart = ({ angle }: ChangePoint): number =>
    Math.abs(withinPeriod(angle - wanted + period / 2, period) - period / 2);
  if (kinematics.changePoints().every((point) => apart(point) > RUN_UP)) return wanted;
  const [from, to] = clearStretch(linkage) ?? stroke;
  return (from + to) / 2;
}
