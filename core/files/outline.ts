import { checkPoint } from '../draft/trace/outline.ts';
import { Failure, placed } from '../failure.ts';
import type { Geometry } from '../geometry/geometry.ts';
import { complex } from '../numbers/complex.ts';
import { bounds, distance, mean, type Vector } from '../numbers/vector.ts';
import { decodeText } from './decode.ts';
import { type FileOutline, readSvg } from './svg/index.ts';
import { type RowLimit, readTable } from './table.ts';
import { columnNamed, readColumns } from './table-columns.ts';

export type { FileOutline };

/** On the sphere and in the disc a drawing has no size of its own: its corners are put this far out in the chart. */
const CHART_RADIUS = 0.6;
const SNIFFED_BYTES = 2048;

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

function laidOn({ chart, coordinatesOf }: Geometry, outline: FileOutline): FileOutline {
  if (!chart?.curvature) return outline;
  const { min, max } = bounds(outline.points);
  const [[cx, cy], zoom] = [mean([min, max]), (2 * CHART_RADIUS) / distance(min, max)];
  const points = outline.points.map(([x, y]) =>
    coordinatesOf(chart.fromComplex(complex(zoom * (x - cx), zoom * (y - cy)))),
  );
  return { ...outline, points };
}

/** The outlines in a table of points or an SVG drawing, best first and never none. The content tells which it is. */
export function readOutlines(bytes: Uint8Array, file: string, geometry: Geometry): FileOutline[] {
  return placed({ file }, () => {
    if (!/^\s*</.test(decodeText(bytes.subarray(0, SNIFFED_BYTES))))
      return [{ name: file, points: pointsOf(bytes, geometry, 'points'), closed: undefined }];
    return readSvg(decodeText(bytes)).map((outline) => laidOn(geometry, outline));
  });
}
