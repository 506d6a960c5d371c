import { GEOMETRIES } from '../geometry/index.ts';
import { homeCentres } from './frames.ts';
import { kinematicsOf } from './kinematics.ts';
import { jointsByLink, type Linkage } from './linkage.ts';

/** Sums of spans that differ by less than this share of the longest are equal. */
const SAME_SUM = 1e-9;

/** Each type, with what it means for the links. The side link nearer to the motor is named first. */
export const GRASHOF_TYPES = {
  'crank-rocker': 'the input link can turn fully, and the other side link rocks',
  'rocker-crank': 'the input link rocks, and the other side link can turn fully',
  'double-crank': 'both side links can turn fully',
  'double-rocker': 'the coupler can turn fully, and both side links rock',
  'triple-rocker': 'no link can turn fully',
  'change-point': 'all four pins can come into line',
} as const;

export type GrashofType = keyof typeof GRASHOF_TYPES;

/**
 * The joints of a four-bar of pins in one of the three planes, in order round it: the pivot on the motor's side, the two
 * pins of the coupler, and the other pivot. Undefined for any other linkage.
 */
export function fourBarJoints(linkage: Linkage): number[] | undefined {
  const { joints, links, driver } = linkage;
  if (!GEOMETRIES[linkage.geometry].isSurface || links.length !== 4 || joints.length !== 4) return undefined;
  const carried = jointsByLink(linkage);
  if (carried.some(({ length }) => length !== 2) || !kinematicsOf(linkage).joints.every(({ turns }) => turns))
    return undefined;
  const loop = [carried[0][0]];
  for (let link = 0; loop.length < 4; ) {
    const last = loop[loop.length - 1];
    link = joints[last].links[0] + joints[last].links[1] - link;
    loop.push(carried[link][0] + carried[link][1] - last);
  }
  if (new Set(loop).size < 4) return undefined;
  return loop.indexOf(driver) < 2 ? loop : loop.reverse();
}

/**
 * Which links of a four-bar can turn fully. The joint between the spans p and q does if the other two, r and s, can bridge
 * every diagonal that it makes: `|r − s| < |p − q|` and `p + q < r + s`. In the plane and the disc that is Grashof's rule.
 * On the sphere a sum past a half turn counts from the other side.
 */
export function grashofType(linkage: Linkage): GrashofType | undefined {
  const loop = fourBarJoints(linkage);
  if (!loop) return undefined;
  const { distance, hasConcurrentAxes } = GEOMETRIES[linkage.geometry];
  const centres = homeCentres(linkage);
  const spans = loop.map((joint, n) => distance(centres[joint], centres[loop[(n + 1) % 4]]));
  const reach = (sum: number): number => (hasConcurrentAxes ? Math.min(sum, 2 * Math.PI - sum) : sum);
  const margins = loop.map((_, n) => {
    const [p, q, r, s] = [3, 0, 1, 2].map((step) => spans[(n + step) % 4]);
    return [Math.abs(p - q) - Math.abs(r - s), reach(r + s) - reach(p + q)];
  });
  if (margins.flat().some((margin) => Math.abs(margin) < SAME_SUM * Math.max(...spans))) return 'change-point';
  const [input, pin, , other] = margins.map((pair) => Math.min(...pair) > 0);
  if (input) return other ? 'double-crank' : 'crank-rocker';
  return other ? 'rocker-crank' : pin ? 'double-rocker' : 'triple-rocker';
}

/** A sentence that names and explains the type; undefined unless the linkage is a four-bar. */
export function grashofText(linkage: Linkage): string | undefined {
  const type = grashofType(linkage);
  return type && `Grashof type: ${type} (${GRASHOF_TYPES[type]}).`;
}
