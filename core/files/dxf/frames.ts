import { add, cross, distance, dot, length, normalize, scale, subtract, type Vector } from '../../numbers/vector.ts';
import { boxOf, controlPoints, type Subpath } from '../strokes/stroke.ts';
import { type DxfRecord, pointsIn } from './records.ts';

/** The bound in DXF's arbitrary axis algorithm. */
const NEAR_Z = 1 / 64;
/** Against a drawing's size: it is flat if it keeps this near to a plane. */
const FLAT = 1e-5;

/** An affine map of space: the images of the three unit vectors, and of the origin. */
export interface Frame {
  axes: readonly Vector[];
  origin: Vector;
}

/** The object coordinate system in which a flat entity with this normal is written. */
export function frameAbout(normal: Vector): Frame {
  const isNearZ = Math.abs(normal[0]) < NEAR_Z && Math.abs(normal[1]) < NEAR_Z;
  const across = normalize(cross(isNearZ ? [0, 1, 0] : [0, 0, 1], normal));
  return { axes: [across, cross(normal, across), normal], origin: [0, 0, 0] };
}

export const WORLD = frameAbout([0, 0, 1]);

/** By the entity's extrusion direction. Mirroring in a CAD program often just turns that round. */
export function frameOf(record: DxfRecord): Frame {
  const parts = [210, 220, 230].map((code) => record.groups.find((group) => group[0] === code)?.[1] ?? 0) as Vector;
  return length(parts) > 0 ? frameAbout(normalize(parts)) : WORLD;
}

export const pointIn = (record: DxfRecord, code: number): Vector => pointsIn(record, code)[0] ?? [0, 0, 0];

const along = ([a, b, c]: readonly Vector[], [x, y, z]: Vector): Vector => [
  a[0] * x + b[0] * y + c[0] * z,
  a[1] * x + b[1] * y + c[1] * z,
  a[2] * x + b[2] * y + c[2] * z,
];

export const within = ({ axes, origin }: Frame, point: Vector): Vector => add(origin, along(axes, point));

export const nested = (outer: Frame, inner: Frame): Frame => ({
  axes: inner.axes.map((axis) => along(outer.axes, axis)),
  origin: within(outer, inner.origin),
});

/** From where a drawing is seen: from above, unless it is flat in another plane, as a sketch on a part's side is. */
export function viewOf(subpaths: readonly Subpath[]): { frame: Frame; remark?: string } {
  const { min, max } = boxOf(subpaths);
  if (max[2] - min[2] <= FLAT * distance(min, max)) return { frame: WORLD };
  const { start } = subpaths[0];
  const farthest = (measure: (offset: Vector) => number): { offset: Vector; amount: number } => {
    let best = { offset: start, amount: -1 };
    for (const subpath of subpaths) {
      for (const point of controlPoints(subpath)) {
        const offset = subtract(point, start);
        const amount = measure(offset);
        if (amount > best.amount) best = { offset, amount };
      }
    }
    return best;
  };
  const { offset: longest, amount: size } = farthest(length);
  const normal = normalize(cross(longest, farthest((offset) => length(cross(longest, offset))).offset));
  if (length(normal) === 0 || farthest((offset) => Math.abs(dot(offset, normal))).amount > FLAT * size)
    return { frame: WORLD, remark: 'It is not flat, and is seen from above, without z.' };
  // CAD programs show the top, the front (−y) and the right side (+x).
  const facing = [normal[2], -normal[1], normal[0]].find((part) => Math.abs(part) > FLAT) as number;
  const plane = ['the yz plane', 'the xz plane'].find((_, n) => Math.abs(normal[n]) > 1 - FLAT) ?? 'a tilted plane';
  return { frame: frameAbout(scale(normal, Math.sign(facing))), remark: `It lies in ${plane}, and is seen face on.` };
}
