import { Failure } from '../../failure.ts';
import { checkLimit } from '../../limits.ts';
import { decodeText } from '../decode.ts';
import { isKnownName } from './meaning/names.ts';
import { checkOptions } from './options.ts';
import { TableQuestion } from './question.ts';
import type { TableOptions } from './reading.ts';
import type { Row } from './text/cells.ts';
import { isList } from './text/list-syntax.ts';
import { type DecimalMark, isAmbiguous, isNumber, markOf } from './text/numbers.ts';
import { bracketedRows, delimitedRows, type Rows } from './text/rows.ts';

/** A line with a number in it, as against a name such as `x1`, and outside any comment. */
const NUMERIC_LINE = /^(?:[^\r\n#%/]*?[^A-Za-z\d_\r\n#%/])??\d/gm;
/** MATLAB prints a matrix below a factor common to its entries, and a wide one in pieces. */
const MATLAB_DISPLAY = /^\s*(?:1\.0+e[+-]\d+ \*|Columns \d+ through \d+)\s*$/;
/** A table on its side has no more rows than a pose has numbers. */
const MOST_LABELLED_ROWS = 20;

/** A file's cells, before any column has a meaning. Its `rows` are never empty. */
export interface Table extends Rows {
  decimalMark: DecimalMark;
  /** What the user said about it. */
  options: TableOptions;
}

export type RowLimit = 'points' | 'draftRows' | 'mechanismRows';

function findDecimalMark({ rows, separator }: Rows): DecimalMark {
  let doubt: { cell: string; line: number; column: number } | undefined;
  let [points, integers] = [false, false];
  for (const { cells, line } of rows) {
    for (const [n, cell] of cells.entries()) {
      if (!isNumber(cell)) continue;
      const mark = markOf(cell);
      if (mark) return mark;
      if (!isAmbiguous(cell)) integers = true;
      else if (cell.includes('.')) points = true;
      else doubt ??= { cell, line, column: n + 1 };
    }
  }
  if (!doubt) return '.';
  // Semicolons go with decimal commas, and so does a table in which every number has three decimals.
  if (!points && (separator === ';' || !integers)) return ',';
  const { cell, ...place } = doubt;
  const [whole, decimal] = [cell.replace(',', ''), cell.replace(',', '.')];
  throw new TableQuestion(
    `“${cell}” can mean ${decimal} or ${whole}, and no other number in the file tells which.`,
    [
      { title: decimal, options: { decimalMark: ',' } },
      { title: whole, options: { decimalMark: '.' } },
    ],
    place,
  );
}

/** Counts without keeping anything, so that a file past its limit is refused at once. */
function checkRows(text: string, limit: RowLimit): void {
  let rows = 0;
  for (NUMERIC_LINE.lastIndex = 0; NUMERIC_LINE.test(text); ) rows++;
  checkLimit(limit, rows, 'Save fewer rows.');
}

/** The table with its rows as columns. Words in the first column become the header. */
export function transposed<T extends Rows>(table: T): T {
  const { rows } = table;
  const width = Math.max(...rows.map(({ cells }) => cells.length));
  const turned = Array.from(
    { length: width },
    (_, n): Row => ({
      line: rows[0].line,
      cells: rows.map(({ cells }) => cells[n] ?? ''),
    }),
  );
  const header = turned[0].cells.some(isNumber) ? undefined : turned.shift();
  return {
    ...table,
    header,
    rows: turned,
    remarks: [...table.remarks, 'The table lies on its side: each row was taken as a column.'],
  };
}

/** Whether the rows are labelled `x`, `y` and so on. */
function isLabelledByRow({ rows, header }: Rows): boolean {
  if (rows.length > MOST_LABELLED_ROWS || (header?.cells.filter(isKnownName).length ?? 0) > 1) return false;
  const labels = rows.map(({ cells }) => cells[0].replace(/\s*[:=]$/, ''));
  return (
    new Set(labels.filter(isKnownName)).size > Math.max(1, rows.length - 2) &&
    labels.some((label) => /^q?x/i.test(label))
  );
}

/** Reads CSV, TSV, plain text and lists in brackets, and keeps account of all that is not a row. */
export function readTable(bytes: Uint8Array, limit: RowLimit = 'points', options: TableOptions = {}): Table {
  checkOptions(options);
  const text = decodeText(bytes);
  const bracketed = isList(text);
  if (!bracketed) checkRows(text, limit);
  const found = bracketed ? bracketedRows(text, options) : delimitedRows(text, options);
  checkLimit(limit, found.rows.length, 'Save fewer rows.');
  const display = found.prose.find((line) => MATLAB_DISPLAY.test(line.text));
  if (display) {
    const reason = 'This is MATLAB’s display of a matrix, which scales or splits its numbers.';
    throw new Failure('input', reason, 'Save the matrix with writematrix.', { line: display.line });
  }
  const rows = isLabelledByRow(found) ? transposed(found) : found;
  return { ...rows, decimalMark: options.decimalMark ?? findDecimalMark(rows), options };
}
