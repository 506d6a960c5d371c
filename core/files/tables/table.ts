import { Failure } from '../../failure.ts';
import { checkLimit } from '../../limits.ts';
import { decodeText } from '../decode.ts';
import { unitFactor } from '../units.ts';
import { countNumbers, findSeparator, splitCells } from './cells.ts';
import { type DecimalMark, isAmbiguous, isNumber, markOf } from './numbers.ts';

/** Lines from each end of a file that decide its separator and its width. */
const SAMPLED_LINES = 100;
const SAMPLED_CHARACTERS = 1000;
/** Lines of title and header that do not count against the limit on points. */
const HEADING_LINES = 100;
/** A line with a number in it, as against a name such as `x1`, and outside any comment. */
const NUMERIC_LINE = /^(?:[^\r\n#%/]*?[^A-Za-z\d_\r\n#%/])??\d/gm;
const COMMENT = /^\s*(?:#|%|\/\/)/;
/** A first cell that only looks like a comment: the heading of a row counter, or a spreadsheet's `#REF!`. */
const HASH_CELL = /^\s*#(?:[A-Z/0]+[!?]|N\/?[AV]|#{3,})?[,;\t]/;
const NO_VALUE = /^(?:n\/a|nan?|null|none|-?inf|#\S+)$/i;
/** A cell with a line break in it starts on one line and ends on the next. */
const OPENS_QUOTE = /(?:^|[,;\t])"[^",;\t][^"]*$/;
const CLOSES_QUOTE = /^[^"]+"(?:[,;\t]|$)/;
const SUMMARY = /^(?:totals?|sum|summe|mean|average|count):?$/i;

/** Cell n is in column n + 1. */
export interface Row {
  line: number;
  cells: readonly string[];
}

export interface Table {
  header?: Row;
  /** Never empty. */
  rows: readonly Row[];
  decimalMark: DecimalMark;
}

export type RowLimit = 'points' | 'draftRows';

interface Line {
  line: number;
  text: string;
}

/** Without a remark at its end, or the brackets of a pasted list such as `(1, 2),`. */
function bare(text: string): string {
  if (!/[#/([{]/.test(text)) return text;
  const content = text.split(/\s(?:#|\/\/)(?=\s)/, 1)[0];
  // Brackets around a single number stay: in accounts they mean a minus sign.
  const listed = /^\s*[([{][^)\]}]*(?:[)\]}][\s,;)\]}]*)?$/.test(content);
  return listed ? content.replace(/[()[\]{}]/g, '') : content;
}

/** The lines that hold anything, and the last comment before the numbers, where some programs put the header. */
function linesOf(text: string): { lines: Line[]; comment?: Line } {
  const lines: Line[] = [];
  let comment: Line | undefined;
  let line = 1;
  for (const [, content, breaks] of text.matchAll(/([^\r\n]*)([\r\n]*)/g)) {
    checkLimit('lineLength', content.length, 'Put each point on a line of its own.', { line });
    const last = lines.at(-1);
    if (COMMENT.test(content) && !HASH_CELL.test(content)) {
      if (lines.length === 0) comment = { line, text: content.replace(COMMENT, '') };
    } else if (last && CLOSES_QUOTE.test(content) && OPENS_QUOTE.test(last.text)) {
      last.text += ` ${content}`;
      checkLimit('lineLength', last.text.length, 'Put each point on a line of its own.', { line });
    } else if (/[^\s,;|"()[\]{}]/.test(content)) lines.push({ line, text: bare(content) });
    checkLimit('points', lines.length - HEADING_LINES, 'Save fewer points.');
    for (let n = 0; n < breaks.length; n++)
      if (breaks[n] === '\n' || !/^\r?\n/.test(breaks.slice(n + 1, n + 3))) line++;
  }
  return { lines, comment };
}

const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];
const isUnitRow = ({ cells }: Row): boolean =>
  cells.every((cell) => /^-*$/.test(cell) || unitFactor(cell.replace(/[()[\]]/g, '').toLowerCase()));

/** Parts the rows above the first full row of numbers into titles, a header, and faulty rows of data. */
function findHeader(rows: readonly Row[], first: number): { header?: Row; start: number } {
  const width = rows[first].cells.length;
  const above = rows.slice(0, first);
  const holdsValues = ({ cells }: Row): boolean => cells.some((cell) => isNumber(cell) || NO_VALUE.test(cell));
  const at = above.findLastIndex((row) => row.cells.length > 1 && !holdsValues(row) && !isUnitRow(row));
  let start = first;
  // Without a header, “Points, 240” is a title, and “,0,1” numbers the columns.
  const isCaption = ({ cells }: Row): boolean =>
    (countNumbers(cells) === 1 && /^\p{L}{4}/u.test(cells[0])) ||
    cells.every((cell, n) => cell === (n ? `${n - 1}` : ''));
  const isData = (row: Row): boolean =>
    at >= 0 ? holdsValues(row) : row.cells.length === width && countNumbers(row.cells) > 0 && !isCaption(row);
  while (start > at + 1 && isData(rows[start - 1])) start--;
  if (at < 0) return { start };
  const units = above.slice(at + 1).find(isUnitRow)?.cells ?? [];
  return { header: { ...rows[at], cells: rows[at].cells.map((name, n) => `${name} ${units[n] ?? ''}`.trim()) }, start };
}

function findDecimalMark(rows: readonly Row[], separator: string): DecimalMark {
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
  throw new Failure(
    'input',
    `“${cell}” can mean ${decimal} or ${whole}, and no other number in the file tells which.`,
    'Write the numbers with decimal points and without thousands separators.',
    place,
  );
}

const noRows = (reason: string): Failure =>
  new Failure('input', reason, 'Write one point or pose on each line, such as “12.5, 40”.');

/** Counts without keeping anything, so that a file past its limit is refused at once. */
function checkRows(text: string, limit: RowLimit): void {
  let rows = 0;
  for (NUMERIC_LINE.lastIndex = 0; NUMERIC_LINE.test(text); ) rows++;
  checkLimit(limit, rows, 'Save fewer rows.');
}

/** Reads CSV, TSV or plain text as people save it, and leaves out titles, comments, footers and empty rows. */
export function readTable(bytes: Uint8Array, limit: RowLimit = 'points'): Table {
  const text = decodeText(bytes);
  checkRows(text, limit);
  const { lines, comment } = linesOf(text);
  const sampleOf = <T>(all: readonly T[]): T[] => [...all.slice(0, SAMPLED_LINES), ...all.slice(-SAMPLED_LINES)];
  const separator = findSeparator(sampleOf(lines).map(({ text }) => text.slice(0, SAMPLED_CHARACTERS)));
  const rowOf = ({ line, text }: Line): Row => ({ line, cells: splitCells(text, separator) });
  const all = lines.map(rowOf).filter(({ cells }) => cells.length > 0);
  const counts = sampleOf(all).map(({ cells }) => countNumbers(cells));
  const usual = median(counts.filter((count) => count > 1));
  if (!usual) throw noRows(lines.length ? 'No line holds two numbers or more.' : 'The file is empty.');
  const first = all.findIndex(({ cells }) => countNumbers(cells) >= usual);
  const { header = comment && rowOf(comment), start } = findHeader(all, first);
  const end = all.findLastIndex(({ cells }) => cells.some(isNumber) || (separator !== ' ' && cells.length > 1)) + 1;
  const repeatsHeader = ({ cells }: Row): boolean =>
    cells.length > 1 && cells.every((cell, n) => cell === header?.cells[n] && !isNumber(cell));
  const rows = all.slice(start, end).filter((row) => !repeatsHeader(row) && !SUMMARY.test(row.cells[0]));
  if (rows.length === 0) throw noRows('The file holds only totals.');
  return { header, rows, decimalMark: findDecimalMark(rows, separator) };
}
