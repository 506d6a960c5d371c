import { singularValueDecomposition } from '../numbers/matrix.ts';
import { bounds, cross, distance, mean, normalize, scale, subtract, type Vector } from '../numbers/vector.ts';
import { TOLERANCES } from '../tolerances.ts';
import { type Frame, frameAt, parameterAt } from './frames.ts';
import type { Linkage } from './linkage.ts';

/** No cell has a reason to lie flat at all of these. */
const REGULAR_ANGLES = [1.1, 3.7, 5.3];

/** A frame's axes about the linkage's middle and in units of its size, so that a rank depends on neither. */
function unitAxes({ axes, centres }: Frame, hasLengths: boolean): Vector[] {
  if (!hasLengths) return axes.map(normalize);
  const { min, max } = bounds(centres);
  const [middle, size] = [mean([min, max]), distance(min, max) || 1];
  return axes.map((axis) => {
    if (axis.length === 3)
      return normalize([...scale(subtract(axis, scale(middle, axis[2])), 1 / size).slice(0, 2), axis[2]]);
    const direction = axis.slice(0, 3);
    return normalize([...direction, ...scale(subtract(axis.slice(3), cross(middle, direction)), 1 / size)]);
  });
}

/** The degrees of freedom: the nullity of the velocity equations, one set for each cell, at a regular position. */
export function mobilityOf(linkage: Linkage, hasLengths: boolean): number {
  const { joints, cells } = linkage;
  let least = joints.length;
  for (const angle of cells.length > 0 ? REGULAR_ANGLES : []) {
    const axes = unitAxes(frameAt(linkage, parameterAt(linkage, angle)), hasLengths);
    // A cell's first half runs away from the ground, and its second half back.
    const rows = cells.flatMap((cell) =>
      axes[0].map((_, part) => {
        const row = joints.map(() => 0);
        for (const [n, joint] of cell.entries()) row[joint] = (2 * n < cell.length ? 1 : -1) * axes[joint][part];
        return row;
      }),
    );
    const rank = singularValueDecomposition(rows).values.filter((value) => value > TOLERANCES.rank).length;
    least = Math.min(least, joints.length - rank);
    if (least <= 1) break;
  }
  return least;
}
