import { checkPoint } from '../../draft/trace/outline.ts';
import { Failure, placed } from '../../failure.ts';
import type { Geometry } from '../../geometry/geometry.ts';
import type { Vector } from '../../numbers/vector.ts';
import { columnNamed, readColumns } from './columns.ts';
import { type RowLimit, readTable } from './table.ts';

function pointsOf(bytes: Uint8Array, geometry: Geometry, limit: RowLimit): Vector[] {
  const table = readTable(bytes, limit);
  const { pointColumns, place } = geometry;
  const points = readColumns(table, pointColumns);
  if (!pointColumns.includes('z') && columnNamed(table, 'z') >= 0) {
    const heights = readColumns(table, ['z']);
    const raised = heights.findIndex(([z]) => z !== heights[0][0]);
    if (raised >= 0) {
      const remedy = 'Choose the spherical or spatial geometry, or remove that column.';
      throw new Failure('input', `The column z varies, but a point ${place} has no z.`, remedy, {
        line: table.rows[raised].line,
      });
    }
  }
  for (const [item, point] of points.entries())
    placed({ line: table.rows[item].line }, () => checkPoint(geometry, point, item));
  return points;
}

/** A table's points to be met exactly, in the geometry's `pointColumns`. */
export const readPoints = (bytes: Uint8Array, file: string, geometry: Geometry): Vector[] =>
  placed({ file }, () => pointsOf(bytes, geometry, 'draftRows'));

/** A table's points along an outline. */
export const readPath = (bytes: Uint8Array, file: string, geometry: Geometry): Vector[] =>
  placed({ file }, () => pointsOf(bytes, geometry, 'points'));
