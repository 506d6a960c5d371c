import type { ChainDraft } from '../../draft/draft.ts';
import { Failure } from '../../failure.ts';
import type { Geometry } from '../../geometry/geometry.ts';
import { cross } from '../../numbers/vector.ts';
import { readColumns } from './columns.ts';
import { readTable } from './table.ts';

/** One row for each joint from the ground outwards, then the tracer as a row whose rate is 0. */
export function readChain(bytes: Uint8Array, geometry: Geometry): ChainDraft {
  const table = readTable(bytes, 'draftRows');
  const { pointColumns, chart } = geometry;
  const columns = [...pointColumns, ...(chart ? [] : ['dx', 'dy', 'dz']), 'centre', 'rate'];
  const rows = readColumns(table, columns, { centre: ['center'] });
  const last = rows[rows.length - 1];
  if (last.at(-1) !== 0) {
    const remedy = 'End the file with a row for the tracer, whose rate is 0.';
    throw new Failure('input', 'The last row is a joint.', remedy, { line: table.rows[rows.length - 1].line });
  }
  const joints = rows.slice(0, -1).map((row) => {
    const [point, direction] = [row.slice(0, pointColumns.length), row.slice(pointColumns.length, -2)];
    const [centre, rate] = row.slice(-2);
    return { axis: chart ? geometry.pointFrom(point) : [...direction, ...cross(point, direction)], centre, rate };
  });
  return { kind: 'chain', joints, tracer: last.slice(0, pointColumns.length) };
}
