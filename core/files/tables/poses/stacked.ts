import { Failure } from '../../../failure.ts';
import { numberAt } from '../columns.ts';
import { EVIDENCE } from '../meaning/form.ts';
import { SAMPLED_ROWS } from '../meaning/header.ts';
import { sampleOf } from '../meaning/layout.ts';
import { isKnownName } from '../meaning/names.ts';
import type { Table } from '../table.ts';
import { countNumbers, type Row } from '../text/cells.ts';
import { isNumber } from '../text/numbers.ts';
import type { PoseForm } from './form.ts';

const SHAPES = [
  [4, 4],
  [3, 4],
  [3, 3],
];

const inBlocks = <T>(rows: readonly T[], height: number): T[][] =>
  Array.from({ length: Math.ceil(rows.length / height) }, (_, n) => rows.slice(height * n, height * (n + 1)));

function joined(table: Table, rows: readonly Row[], height: number, width: number): Table {
  const matrices = inBlocks(rows, height).map((block): Row => {
    const { line } = block[0];
    if (block.length < height)
      throw new Failure('input', 'This matrix is cut short.', `Give all ${height} rows.`, { line });
    // A bad cell is named here, while its line and column are known.
    for (const row of block) for (let column = 0; column < width; column++) numberAt(table, row, column, 'an entry');
    return { line, cells: block.flatMap(({ cells }) => cells.slice(0, width)) };
  });
  const kept = new Set(rows);
  const titles = table.rows
    .filter((row) => !kept.has(row))
    .map(({ line }) => ({ first: line, last: line, what: 'title' }));
  const remarks = [...table.remarks, `Each matrix is ${height} lines of the file.`];
  return { ...table, header: undefined, rows: matrices, skipped: [...table.skipped, ...titles], remarks };
}

/** Matrices one below the other as one on each row, without the titles between them. Any other table is unchanged. */
export function unstacked(table: Table, forms: readonly PoseForm[]): Table {
  if ((table.header?.cells.filter(isKnownName).length ?? 0) > 2) return table;
  for (const [height, width] of SHAPES) {
    const isEntries = ({ cells }: Row): boolean =>
      isNumber(cells[0]) ? cells.length >= width || countNumbers(cells) > 1 : countNumbers(cells) > 1;
    const head = table.rows.slice(0, SAMPLED_ROWS).filter(isEntries);
    if (head.length < 2 * height || head[0].cells.length !== width) continue;
    const sample = inBlocks(sampleOf({ ...table, rows: head }), height)
      .slice(0, 2)
      .map((block) => block.flat());
    const suits = ({ roles, evidence }: PoseForm): boolean =>
      roles[0] === 'm11' &&
      sample.every((matrix) => matrix.length === roles.length) &&
      evidence?.(sample, { headed: false }) === EVIDENCE.shown;
    if (forms.some((form) => form.roles.length === height * width && suits(form)))
      return joined(table, table.rows.filter(isEntries), height, width);
  }
  return table;
}
