import type { Element } from '../../algebra/ring.ts';
import type { Timing } from '../../draft/motion.ts';
import type { GeometryName, Point } from '../../geometry/geometry.ts';
import { type AxisJoint, chainTo, type DyadLinkage, namedLinks } from '../linkage.ts';
import { cellsOf, dyadsFor } from './structure.ts';

/**
 * A crank and dyads at home, which must lie within the stroke. The ground is link 0 and the crank link 1; the n-th dyad,
 * from 0, adds the links 2n + 2 and 2n + 3.
 */
export interface DyadPlan extends Pick<Timing, 'stroke' | 'targets'> {
  geometry: GeometryName;
  crankPivot: Point;
  dyads: readonly { bases: readonly [number, number]; outer: readonly [Point, Point]; middle: Point }[];
  output: number;
  home: Element;
  tracers: readonly Point[];
  /** The crank's pivot is joint 0; each dyad adds its two outer joints, then its middle one. */
  driver?: number;
}

/** The linkage of a plan, not yet `verified`. */
export function dyadLinkage({ crankPivot, dyads, output, driver = 0, ...rest }: DyadPlan): DyadLinkage {
  const pins: [AxisJoint['links'], Point][] = [[[0, 1], crankPivot]];
  for (const [n, { bases, outer, middle }] of dyads.entries()) {
    const [first, second] = [2 * n + 2, 2 * n + 3];
    pins.push([[bases[0], first], outer[0]], [[bases[1], second], outer[1]], [[first, second], middle]);
  }
  const joints = pins.map(([links, axis], n): AxisJoint => ({ name: `J${n + 1}`, type: 'revolute', links, axis }));
  return {
    kind: 'dyads',
    ...rest,
    links: namedLinks(2 * dyads.length + 2, output),
    joints,
    chain: chainTo(joints, output),
    cells: cellsOf(joints, dyadsFor(joints, driver), driver),
    driver,
    mobility: 1,
  };
}
