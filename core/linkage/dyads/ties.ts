import type { Geometry, Trigonometry } from '../../geometry/geometry.ts';
import { type AxisJoint, routesTo } from '../linkage.ts';
import { type Dyad, jointsBefore, type Tie } from './structure.ts';

/** Sides that differ by less than this share of their sum are equal. */
const EQUAL = 1e-11;

/** The dyads, each with its `tie` if its cell has equal opposite sides. */
export function withTies(
  geometry: Geometry,
  { angle }: Trigonometry,
  { joints, driver }: { joints: readonly AxisJoint[]; driver: number },
  dyads: readonly Dyad[],
): Dyad[] {
  return dyads.map((dyad, n) => {
    const between = routesTo(joints, dyad.bases[0], jointsBefore(dyads, n, driver))[dyad.bases[1]];
    if (between.length === 0) return dyad;
    const opposite = between[0].joint;
    const [a, b, c, k] = [...dyad.outer, dyad.middle, opposite].map((joint) => joints[joint].axis);
    const { distance, span } = geometry;
    const slack = EQUAL * (distance(a, c) + distance(b, c));
    const isCell = between.every(({ joint }) => span(joints[joint].axis, k) <= slack) && span(c, k) > slack;
    const gaps = [distance(a, c) - distance(b, k), distance(b, c) - distance(a, k)];
    if (!isCell || gaps.some((gap) => Math.abs(gap) > slack)) return dyad;
    const tie: Tie = { opposite, crossed: angle(c, a, b) * angle(k, a, b) > 0 };
    return { ...dyad, tie };
  });
}
