import { GEOMETRIES } from '../geometry/index.ts';
import { singularValueDecomposition } from '../numbers/matrix.ts';
import { bounds, cross, distance, mean, normalize, scale, subtract, type Vector } from '../numbers/vector.ts';
import { TOLERANCES } from '../tolerances.ts';
import { type Frame, frameAt } from './frames.ts';
import { kinematicsOf } from './kinematics.ts';
import { type Linkage, sensesAround } from './linkage.ts';
import { parameterAt, spreadOverRange } from './timing.ts';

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

/** The velocity equations in the joints' speeds: the twists round each cell add up to nothing. */
function cellRows({ joints, cells }: Linkage, axes: readonly Vector[]): number[][] {
  return cells.flatMap((cell) => {
    const senses = sensesAround(joints, cell);
    return axes[0].map((_, part) => {
      const row = joints.map(() => 0);
      for (const [n, joint] of cell.entries()) row[joint] = senses[n] * axes[joint][part];
      return row;
    });
  });
}

/** A mesh holds its two joints' speeds in the ratio of the moment. */
function meshRows(linkage: Linkage, angle: number): number[][] {
  const motions = kinematicsOf(linkage).joints;
  return (linkage.meshes ?? []).map(({ joints: [first, second] }) =>
    normalize(
      motions
        .map(() => 0)
        .with(first, motions[second].ratio(angle))
        .with(second, -motions[first].ratio(angle)),
    ),
  );
}

/** The degrees of freedom: the nullity of the velocity equations of all cells and meshes, at a regular position. */
export function mobilityOf(linkage: Linkage): number {
  const { joints, cells, meshes = [] } = linkage;
  const hasLengths = GEOMETRIES[linkage.geometry].lengthUnit !== '';
  let least = joints.length;
  for (const angle of cells.length + meshes.length > 0 ? spreadOverRange(linkage, REGULAR_ANGLES) : []) {
    const axes = unitAxes(frameAt(linkage, parameterAt(linkage, angle)), hasLengths);
    const rows = [...cellRows(linkage, axes), ...meshRows(linkage, angle)];
    const rank = singularValueDecomposition(rows).values.filter((value) => value > TOLERANCES.rank).length;
    least = Math.min(least, joints.length - rank);
    if (least <= 1) break;
  }
  return least;
}
