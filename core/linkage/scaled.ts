import type { Element } from '../algebra/ring.ts';
import type { Axis, Point } from '../geometry/geometry.ts';
import { GEOMETRIES } from '../geometry/index.ts';
import type { Vector } from '../numbers/vector.ts';
import type { Linkage } from './linkage.ts';

/** A planar or spatial linkage, scaled about the origin. Its angles, and so its whole timing, stay as they are. */
export function scaledLinkage<L extends Linkage>(linkage: L, ratio: number): L {
  const { pointColumns, isSurface } = GEOMETRIES[linkage.geometry];
  const scaledBetween = (first: number, end: number, row: Vector): Vector =>
    row.map((value, n) => (n >= first && n < end ? ratio * value : value));
  const point = (place: Point): Point => scaledBetween(0, pointColumns.length, place);
  // Lengths are the dual part of a displacement, and the moment of a line.
  const element = (h: Element): Element => scaledBetween(4, 8, h);
  const axis = (line: Axis): Axis => (isSurface ? point(line) : scaledBetween(3, 6, line));
  const joints = linkage.joints.map((joint) => {
    if ('factor' in joint) return { ...joint, factor: element(joint.factor) };
    // A slider's axis lies at infinity, and is only a direction.
    const line = joint.type === 'prismatic' ? joint.axis : axis(joint.axis);
    return { ...joint, axis: line, ...(joint.centre && { centre: point(joint.centre) }) };
  });
  return { ...linkage, joints, home: element(linkage.home), tracers: linkage.tracers.map(point) };
}
