import { printPolynomial } from '../algebra/print.ts';
import { type Element, ringOf } from '../algebra/ring.ts';
import { ALGEBRAS } from '../algebra/tables.ts';
import type { Axis } from '../geometry/geometry.ts';
import { GEOMETRIES } from '../geometry/index.ts';
import { homeAxes, homeCentres } from '../linkage/frames.ts';
import { jointMotion } from '../linkage/kinematics.ts';
import { type FactorJoint, hasFactors, type Joint, jointsByLink, type Link, type Linkage } from '../linkage/linkage.ts';
import { doubles } from '../numbers/field.ts';
import type { Vector } from '../numbers/vector.ts';

export interface JointRow {
  name: string;
  type: Joint['type'];
  links: [string, string];
  axis: Axis;
  /** In the geometry's `pointColumns`. Absent for a slider, and for a centre on or outside the absolute circle. */
  centre?: Vector;
  /** Both absent in a linkage without factors. */
  factor?: Element;
  /** `t − factor`, as a formula. */
  formula?: string;
  /** In a geared linkage, and for a double joint of a Darboux loop: it turns this many times as far as its factor. */
  multiple?: number;
}

export interface LinkRow extends Link {
  joints: string[];
  /** Between each two of its joints: a length, an angle in degrees, or in space both. */
  spans: { joints: [string, string]; length?: number; angle?: number }[];
}

export interface JointTable {
  joints: JointRow[];
  links: LinkRow[];
}

/** The linkage at home, in the order of its joints and links. `digits` rounds the formulas. */
export function jointTable(linkage: Linkage, digits?: number): JointTable {
  const geometry = GEOMETRIES[linkage.geometry];
  const ring = ringOf(ALGEBRAS[geometry.algebra], doubles);
  const centres = homeCentres(linkage);
  // On the sphere, the end of the axis at which the joint is built.
  const axes = geometry.hasConcurrentAxes ? centres : homeAxes(linkage);
  const joints = linkage.joints.map(({ name, type, links }, n): JointRow => {
    const { turns } = jointMotion(linkage, n);
    const { factor, multiple }: Partial<FactorJoint> = hasFactors(linkage) ? linkage.joints[n] : {};
    return {
      name,
      type,
      links: [linkage.links[links[0]].name, linkage.links[links[1]].name],
      axis: axes[n],
      ...(turns && { centre: geometry.coordinatesOf(centres[n]) }),
      ...(factor && { factor, formula: printPolynomial(ring, [ring.negate(factor), ring.one], 'text', digits) }),
      ...(multiple !== undefined && { multiple }),
    };
  });
  const links = jointsByLink(linkage).map((carried, link): LinkRow => {
    const spans = carried.flatMap((a, n) =>
      carried.slice(n + 1).map((b): LinkRow['spans'][number] => ({
        joints: [joints[a].name, joints[b].name],
        ...geometry.separation(axes[a], axes[b]),
      })),
    );
    return { ...linkage.links[link], joints: carried.map((joint) => joints[joint].name), spans };
  });
  return { joints, links };
}
