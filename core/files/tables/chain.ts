import type { ChainDraft } from '../../draft/draft.ts';
import { Failure, placed } from '../../failure.ts';
import type { Geometry } from '../../geometry/geometry.ts';
import { readFields } from './columns.ts';
import type { TableOptions, TableReading } from './reading.ts';
import { readTable } from './table.ts';

/** One row for each joint from the ground outwards, then the tracer as a row whose rate is 0. */
export function readChain(
  bytes: Uint8Array,
  file: string,
  geometry: Geometry,
  options?: TableOptions,
): { draft: ChainDraft; reading: TableReading } {
  return placed({ file }, () => {
    const table = readTable(bytes, 'draftRows', options);
    const { pointColumns, jointColumns, lengthUnit } = geometry;
    const { values, reading } = readFields(table, [...jointColumns, 'centre', 'rate'], {
      aliases: { centre: ['center'] },
      lengthUnit,
    });
    const last = values[values.length - 1];
    if (last.at(-1) !== 0) {
      const remedy = 'End the file with a row for the tracer, whose rate is 0.';
      throw new Failure('input', 'The last row is a joint.', remedy, { line: table.rows[values.length - 1].line });
    }
    const joints = values.slice(0, -1).map((row) => {
      const [centre, rate] = row.slice(-2);
      return { axis: geometry.axisFrom(row.slice(0, -2)), centre, rate };
    });
    return { draft: { kind: 'chain', joints, tracer: last.slice(0, pointColumns.length) }, reading };
  });
}
