import type { Element } from '../../../algebra/ring.ts';
import { reverse } from '../../../geometry/displacement.ts';
import { type Complex, complex } from '../../../numbers/complex.ts';
import { singularValueDecomposition } from '../../../numbers/matrix.ts';
import { cross, dot, length, normalize, scale, subtract, type Vector } from '../../../numbers/vector.ts';
import { inPatch, type Patch } from '../fit/mechanism.ts';

// Points are triples `(x, y, w)` in a patch, as in the `Kernel`. A matrix is its three rows.

/** A condition with a smaller singular value than this, against the largest, follows from the others. */
const DEPENDENT = 1e-11;
/** A pivot further away than this, in the patch, would be a slider. */
const FURTHEST = 1e3;
const REFERENCE = 0.25;

export type Matrix = readonly Vector[];

/**
 * Poses, as Burmester's theory sees them. A point M of the body, in the first pose, keeps its distance from a point F of
 * the ground just if `F·BM = 0` for each of the `forms` B. Such an F is a centre point, and M is its circle point.
 */
export interface PoseSet {
  patch: Patch;
  /** κ, as in the `Kernel`. */
  curvature: number;
  /** From the first pose to each pose. */
  displacements: readonly Matrix[];
  /** Independent of each other: one fewer than the poses, unless those are in a special position. */
  forms: readonly Matrix[];
}

export const apply = (matrix: Matrix, point: Vector): number[] => [
  dot(matrix[0], point),
  dot(matrix[1], point),
  dot(matrix[2], point),
];
export const transposed = (matrix: Matrix): Matrix => [0, 1, 2].map((n) => matrix.map((row) => row[n]));

export function lifted(curvature: number, { re, im }: Complex): number[] {
  const bend = (curvature * (re * re + im * im)) / 4;
  return scale([re, im, 1 - bend], 1 / (1 + bend));
}

export const placeOf = ([x, y, w]: Vector): Complex => complex((2 * x) / (1 + w), (2 * y) / (1 + w));

/** The point of the surface on this line through the centre; none at infinity, or outside the absolute circle. */
export function onSurface(curvature: number, [x, y, w]: Vector): number[] | undefined {
  const size = (w < 0 ? -1 : 1) / Math.sqrt(curvature * (x * x + y * y) + w * w);
  return (x * x + y * y) * size * size < FURTHEST ** 2 ? [x * size, y * size, w * size] : undefined;
}

/** The point, as a triple of the patch, that a displacement makes of a place in the patch. */
function imageOf(patch: Patch, displacement: Element, place: Complex): number[] {
  const { geometry, chart, size, placement } = patch;
  const [x, y, w] = geometry.movePoint(geometry.multiply(reverse(placement), displacement), patch.pointAt(place));
  // A curved plane's chart shows lengths at half their size.
  const unit = chart.curvature ? 2 * size : size;
  return [x / unit, y / unit, w];
}

function matrixOf(patch: Patch, displacement: Element): Matrix {
  const origin = imageOf(patch, displacement, complex(0));
  const [x, , w] = lifted(4 * patch.curvature, complex(REFERENCE));
  const columnAt = (place: Complex): number[] =>
    scale(subtract(imageOf(patch, displacement, place), scale(origin, w)), 1 / x);
  return transposed([columnAt(complex(REFERENCE)), columnAt(complex(0, REFERENCE)), origin]);
}

/**
 * `F·BM = (cos d′ − cos d)/κ`, for the distances from F to M before and after the displacement D. The first two rows are
 * those of `D − 1`. The last is written with `(u, v, w) = D⁻¹(0, 0, 1)`, so that it holds in the plane too.
 */
function formOf(curvature: number, displacement: Matrix, [u, v, w]: Vector): number[] {
  const last = w < 0 ? (w - 1) / curvature : -(u * u + v * v) / (1 + w);
  return [...subtract(displacement[0], [1, 0, 0]), ...subtract(displacement[1], [0, 1, 0]), u, v, last];
}

export function poseSetOf(patch: Patch, poses: readonly Element[]): PoseSet {
  const curvature = 4 * patch.curvature;
  const moves = poses.map((pose) => patch.geometry.multiply(pose, reverse(poses[0])));
  const displacements = moves.map((move) => matrixOf(patch, move));
  const rows = moves.map((move, n) => formOf(curvature, displacements[n], imageOf(patch, reverse(move), complex(0))));
  const { values, right } = singularValueDecomposition(rows.slice(1));
  const forms = right
    .filter((_, n) => values[n] > DEPENDENT * values[0])
    .map((form) => [form.slice(0, 3), form.slice(3, 6), form.slice(6)]);
  return { patch, curvature, displacements, forms };
}

/** Given a circle point its centre point; with the forms transposed, the other way round. It takes two forms or more. */
export function partnerOf(forms: readonly Matrix[], point: Vector): number[] {
  const lines = forms.map((form) => apply(form, point));
  let meeting = [0, 0, 0];
  for (let a = 0; a < lines.length; a++) {
    for (let b = a + 1; b < lines.length; b++) {
      const other = cross(lines[a], lines[b]);
      if (dot(other, other) > dot(meeting, meeting)) meeting = other;
    }
  }
  return normalize(meeting);
}

/** The point about which all the poses turn, if there is one. */
export function commonPole({ curvature, forms }: PoseSet): number[] | undefined {
  if (forms.length > 2) return undefined;
  const { values, right } = singularValueDecomposition(forms.flat());
  return values[2] < Math.sqrt(DEPENDENT) * length(values) ? onSurface(curvature, right[2]) : undefined;
}

/** A point in the draft's own coordinates, as a triple. */
export const tripleAt = ({ patch, curvature }: PoseSet, coordinates: Vector): number[] =>
  lifted(curvature, inPatch(patch, patch.geometry.pointFrom(coordinates)));

export const coordinatesAt = ({ patch }: PoseSet, point: Vector): number[] =>
  patch.geometry.coordinatesOf(patch.pointAt(placeOf(point)));
