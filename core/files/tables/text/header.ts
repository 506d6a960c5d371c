import { isKnownName } from '../meaning/names.ts';
import { unitNamed } from '../units.ts';
import { countNumbers, type Row, splitCells } from './cells.ts';
import type { Line } from './lines.ts';
import { isNumber } from './numbers.ts';

/** Rows above a header that may hold more of its names, as motion capture writes them. */
const MOST_TIERS = 5;
const NO_VALUE = /^(?:n\/a|nan?|null|none|-?inf|#\S+)$/i;
const RULE = /^[-=:+_]*$/;

/** A header and the lines that it was put together from. */
export interface Header extends Row {
  lines: number[];
}

export const holdsValues = ({ cells }: Row): boolean => cells.some((cell) => isNumber(cell) || NO_VALUE.test(cell));
const countKnown = (cells: readonly string[]): number => cells.filter(isKnownName).length;
const bareUnit = (cell: string): string => cell.replace(/^[([]|[)\]]$/g, '');
const isUnitRow = ({ cells }: Row): boolean =>
  cells.every((cell) => RULE.test(cell)) ||
  (cells.some((cell) => unitNamed(bareUnit(cell))) &&
    cells.every((cell) => unitNamed(bareUnit(cell)) || !isKnownName(cell)));

/** The line as one name for each of the body's columns, under whichever separator gives that. */
function namesIn(text: string, separator: string, body: Row): string[] | undefined {
  const least = body.cells.findLastIndex(isNumber) + 1;
  const splits = [text, text.replace(/^[\p{L} ]+[:=]/u, '')].flatMap((names) => [
    splitCells(names, separator),
    splitCells(names, ','),
    names.trim().split(/\s{2,}|\t/),
    splitCells(names, ' '),
  ]);
  const fitting = splits.filter(({ length }) => length >= least && length <= body.cells.length);
  return fitting.sort((a, b) => countKnown(b) - countKnown(a))[0];
}

/** R and pandas print no name above the row labels. */
const lacksCorner = (cells: readonly string[], body: Row): boolean =>
  cells.length === body.cells.length - 1 &&
  /^(?:[01]|\[1,\]|\p{L}.*)$/u.test(body.cells[0]) &&
  isNumber(body.cells[cells.length]);

/** Fills empty names from the row above, and tells equal names apart by the rows above. A name spans the gap after it. */
function withTiers(header: Header, above: readonly Row[]): Header {
  let { cells, lines } = header;
  for (const [tier, row] of above.slice(-MOST_TIERS).reverse().entries()) {
    const names = cells;
    const counts = new Map<string, number>();
    for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
    let spanning = '';
    const joined = names.map((name, n) => {
      spanning = row.cells[n] || spanning;
      if (!name) return tier === 0 && row.cells.length > 1 ? (row.cells[n] ?? '') : '';
      return counts.get(name) === 1 || row.cells.length < 2 ? name : `${spanning} ${name}`.trim();
    });
    if (new Set(joined).size > counts.size) [cells, lines] = [joined, [...lines, row.line]];
  }
  return { ...header, cells, lines };
}

/** The header among the rows above the body's first full row. `textOf` gives a row as it was written. */
export function headerAbove(
  above: readonly Row[],
  body: Row,
  separator: string,
  textOf: (row: Row) => string,
): Header | undefined {
  const namesOf = (row: Row): readonly string[] | undefined => {
    if (holdsValues(row) || isUnitRow(row)) return undefined;
    if (lacksCorner(row.cells, body) && countKnown(row.cells) > 1) return ['', ...row.cells];
    if (separator !== ' ' && row.cells.length > 1) return row.cells;
    // Words with spaces between them are a title unless they name columns.
    const names = namesIn(textOf(row), separator, body);
    return names && (countKnown(names) > 1 || /^(?:t|time)$/i.test(names[0])) ? names : undefined;
  };
  const named = above.map(namesOf);
  const lastValues = above.findLastIndex((row, n) => holdsValues(row) && named.slice(n).some(Boolean));
  const known = named.findLastIndex((names, n) => n > lastValues && names && countKnown(names) > 1);
  const at = known >= 0 ? known : named.findLastIndex(Boolean);
  const cells = named[at];
  const unitRow = above.slice(at + 1).find((row) => isUnitRow(row) && row.cells.some((cell) => !RULE.test(cell)));
  if (!cells && !unitRow) return undefined;
  const { line } = cells ? above[at] : (unitRow as Row);
  const header = withTiers(
    { line, cells: cells ?? body.cells.map(() => ''), lines: [line] },
    above.slice(0, Math.max(at, 0)),
  );
  if (!unitRow || unitRow.cells.length < 2) return cells && header;
  const units = unitRow.cells.map((cell) => (RULE.test(cell) ? '' : ` (${bareUnit(cell)})`));
  const withUnits = header.cells.map((name, n) => `${name}${units[n] ?? ''}`.trim());
  return { line, cells: withUnits, lines: [...header.lines, unitRow.line] };
}

/** A comment is a header only if it has a name for each column, and two of them are known. */
export function headerInComments(comments: readonly Line[], body: Row, separator: string): Header | undefined {
  for (const { line, text } of comments.filter((comment) => comment.line < body.line).reverse()) {
    const cells = namesIn(text, separator, body);
    if (cells && countKnown(cells) > 1 && countNumbers(cells) === 0) return { line, cells, lines: [line] };
  }
  return undefined;
}

/** Whether a row above the first full one is a title, such as `NACA 2412` or `Points, 240`, rather than a faulty row. */
export function isTitle(row: Row, body: Row, separator: string): boolean {
  const [first] = row.cells;
  const numbers = countNumbers(row.cells);
  if (numbers === 0) return true;
  const startsWithWord = /^\p{L}/u.test(first) && !NO_VALUE.test(first) && !/^[OlI][.,]\d/.test(first);
  if (startsWithWord && isNumber(body.cells[0])) return true;
  if (numbers >= countNumbers(body.cells)) return false;
  // A data frame numbers its columns: “,0,1”.
  if (row.cells.every((cell, n) => cell === (n ? `${n - 1}` : ''))) return true;
  const hasWord = row.cells.some((cell) => /\p{L}{2}/u.test(cell) && !NO_VALUE.test(cell) && !isNumber(cell));
  return row.cells.length !== body.cells.length || (hasWord && (separator === ' ' || /^\p{L}{4}/u.test(first)));
}
