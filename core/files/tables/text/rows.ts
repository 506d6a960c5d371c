import { Failure } from '../../../failure.ts';
import { TableQuestion } from '../question.ts';
import type { SkippedLines, TableOptions } from '../reading.ts';
import { countNumbers, findSeparator, median, type Row, splitCells } from './cells.ts';
import { type Header, headerAbove, headerInComments, holdsValues, isTitle } from './header.ts';
import { HEADING_LINES, type Line, linesOf } from './lines.ts';
import { listRows } from './list-rows.ts';
import { parseLists } from './list-syntax.ts';
import { isNumber } from './numbers.ts';

/** Lines from each end of a file that decide its separator and its width. */
const SAMPLED_LINES = 100;
const SAMPLED_CHARACTERS = 1000;
const SUMMARY = /^(?:totals?|sum|summe|mean|average|count):?$/i;

/** A text parted into its rows of data and all the rest. */
export interface Rows {
  header?: Row;
  rows: readonly Row[];
  separator: string;
  /** Titles, comments and closing remarks: where a unit may be stated. */
  prose: Line[];
  skipped: SkippedLines[];
  remarks: string[];
}

const sampleOf = <T>(all: readonly T[]): T[] => [...all.slice(0, SAMPLED_LINES), ...all.slice(-SAMPLED_LINES)];

const noRows = (reason: string): Failure =>
  new Failure('input', reason, 'Write one point or pose on each line, such as “12.5, 40”.');

/** Neighbouring lines that were skipped for one reason become one entry. */
function runsOf(groups: Record<string, readonly { line: number }[]>): SkippedLines[] {
  const lines = Object.entries(groups).flatMap(([what, group]) => group.map(({ line }) => ({ line, what })));
  const runs: SkippedLines[] = [];
  for (const { line, what } of lines.sort((a, b) => a.line - b.line)) {
    const run = runs.at(-1);
    if (run?.what === what && line <= run.last + 1) run.last = line;
    else runs.push({ first: line, last: line, what });
  }
  return runs;
}

function within(rows: readonly Row[], lines: TableOptions['lines']): { chosen: readonly Row[]; others: Row[] } {
  if (!lines) return { chosen: rows, others: [] };
  const [first, last = Number.POSITIVE_INFINITY] = lines;
  const isChosen = ({ line }: Row): boolean => line >= first && line <= last;
  const chosen = rows.filter(isChosen);
  if (!chosen.some(holdsValues)) throw new Failure('input', 'The chosen lines hold no numbers.', 'Choose other lines.');
  return { chosen, others: rows.filter((row) => !isChosen(row)) };
}

/** The first row with as many numbers and cells as most rows have. */
function firstFullRow(rows: readonly Row[]): Row | undefined {
  const sample = sampleOf(rows).map(({ cells }) => ({ numbers: countNumbers(cells), width: cells.length }));
  const usual = median(sample.map(({ numbers }) => numbers).filter((count) => count > 1));
  const width = median(sample.filter(({ numbers }) => numbers === usual).map((row) => row.width));
  return usual ? rows.find(({ cells }) => cells.length === width && countNumbers(cells) >= usual) : undefined;
}

/** pandas writes `0,1` above unnamed columns, and a point in every other number. */
function numbersColumns([first, ...rest]: readonly Row[]): boolean {
  const cells = sampleOf(rest).flatMap((row) => row.cells);
  if (rest.length < 2 || first.cells.some((cell, n) => cell !== `${n}`)) return false;
  return (
    cells.every((cell) => /[.e]/.test(cell)) && (first.cells.length > 2 || cells.some((cell) => cell.endsWith('.0')))
  );
}

/** A title and then the header again start another table. */
function checkOneTable(rows: readonly Row[], repeatsHeader: (row: Row) => boolean): void {
  const again = rows.findIndex((row, n) => n > 1 && repeatsHeader(row) && !holdsValues(rows[n - 1]));
  if (again < 0) return;
  const [before, after] = [rows.slice(0, again).findLast(holdsValues), rows[again + 1]];
  if (!before || !after) return;
  const choices = [
    { title: 'the first', options: { lines: [rows[0].line, before.line] as const } },
    { title: 'what follows it', options: { lines: [after.line] as const } },
  ];
  throw new TableQuestion('A second table starts here.', choices, { line: rows[again - 1].line });
}

/** The rows of CSV, TSV or plain text. */
export function delimitedRows(text: string, options: TableOptions): Rows {
  const { lines, comments } = linesOf(text);
  const separator = findSeparator(sampleOf(lines).map((line) => line.text.slice(0, SAMPLED_CHARACTERS)));
  const all: Row[] = lines
    .map(({ line, text }) => ({ line, cells: splitCells(text, separator) }))
    .filter(({ cells }) => cells.length > 0);
  const { chosen, others } = within(all, options.lines);
  const body = firstFullRow(chosen);
  if (!body) throw noRows(lines.length ? 'No line holds two numbers or more.' : 'The file is empty.');
  const texts = new Map(sampleOf(lines).map(({ line, text }) => [line, text]));
  const textOf = ({ line, cells }: Row): string => texts.get(line) ?? cells.join(separator);
  const before = all.slice(0, all.indexOf(body));
  const above = before.findLastIndex((row) => !holdsValues(row)) + 1;
  const header: Header | undefined =
    headerAbove(before.slice(Math.max(0, above - HEADING_LINES), above), body, separator, textOf) ??
    headerInComments(comments, body, separator);
  const isHeader = ({ line }: { line: number }): boolean => header?.lines.includes(line) ?? false;
  const headerRow = all.find(({ line }) => line === header?.line);

  // Between a header and the first full row, whatever holds a value is a faulty row and is refused as one.
  const isData = (row: Row): boolean =>
    options.lines || headerRow ? holdsValues(row) && row.line > (headerRow?.line ?? 0) : !isTitle(row, body, separator);
  let start = chosen.indexOf(body);
  while (start > 0 && isData(chosen[start - 1])) start--;
  if (!options.lines && !header && numbersColumns(chosen.slice(start))) start++;
  const end = chosen.findLastIndex(({ cells }) => cells.some(isNumber) || (separator !== ' ' && cells.length > 1)) + 1;
  const repeatsHeader = ({ cells }: Row): boolean =>
    cells.length === headerRow?.cells.length && cells.every((cell, n) => cell === headerRow.cells[n]);
  const middle = chosen.slice(start, end);
  checkOneTable(middle, repeatsHeader);
  const isTotal = ({ cells }: Row): boolean => SUMMARY.test(cells[0]);
  const rows = middle.filter((row) => !repeatsHeader(row) && !isTotal(row));
  if (rows.length === 0) throw noRows('The file holds only totals.');

  const [titles, closing] = [chosen.slice(0, start).filter((row) => !isHeader(row)), chosen.slice(end)];
  const worded = [...before.slice(0, HEADING_LINES), ...closing.slice(0, HEADING_LINES)].filter(
    (row) => !isHeader(row),
  );
  const remarks = comments.filter((comment) => !isHeader(comment));
  const dataLines = new Set(comments.length > 0 ? lines.map(({ line }) => line) : []);
  return {
    header,
    rows,
    separator,
    prose: [...remarks, ...worded.map((row) => ({ line: row.line, text: textOf(row) }))],
    skipped: runsOf({
      comment: remarks.filter(({ line }) => !dataLines.has(line)),
      title: titles,
      'header again': middle.filter(repeatsHeader),
      totals: middle.filter(isTotal),
      'closing text': closing,
      'not chosen': others.filter((row) => !isHeader(row)),
    }),
    remarks: [],
  };
}

/** The rows of a list in brackets. The lines before its first bracket may hold a header. */
export function bracketedRows(text: string, options: TableOptions): Rows {
  const { root, comments } = parseLists(text);
  const list = listRows(root);
  const { chosen, others } = within(list.rows, options.lines);
  const body = firstFullRow(chosen);
  if (!body) throw noRows('No row of the list holds two numbers or more.');
  const lead = linesOf(
    text.slice(0, SAMPLED_LINES * SAMPLED_CHARACTERS).split(/^.*[([{][\s([{]*[-+.\d"']/m, 1)[0],
  ).lines;
  const titles = lead.filter(({ line, text }) => line < body.line && !/[=:([{]\s*$/.test(text));
  const inText = headerInComments([...comments.slice(0, SAMPLED_LINES), ...titles], body, ',');
  // A list of names in front of the lists of numbers is their header.
  const names = chosen[0] !== body && !holdsValues(chosen[0]) ? chosen[0] : undefined;
  const header = list.header ?? names ?? inText;
  const isText = ({ line }: Line): boolean => header !== inText || line !== inText?.line;
  const remarks = comments.slice(0, SAMPLED_LINES).filter(isText);
  return {
    header,
    rows: names ? chosen.slice(1) : chosen,
    separator: ',',
    prose: [...remarks, ...titles.filter(isText), ...list.notes],
    skipped: runsOf({ comment: remarks, title: titles.filter(isText), 'not chosen': others }),
    remarks: list.remarks,
  };
}
