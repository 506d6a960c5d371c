import { isNumber } from './numbers.ts';

/** Cell n is in column n + 1. */
export interface Row {
  line: number;
  cells: readonly string[];
}

/** In order of precedence. A comma with a space serves lists such as `1,5, 2,5`. */
const SEPARATORS = ['\t', ';', '|', ', ', ',', ' '];

function splitAtSpaces(line: string): string[] {
  // A bracketed unit stays with its name: `x (mm)  y (mm)`.
  return line.match(/"[^"]*"|\S+(?: [([][^\s\d][^\s]{0,20}[)\]])?/g) ?? [];
}

function splitOutsideQuotes(line: string, separator: string): string[] {
  if (!line.includes('"')) return line.split(separator);
  const cells: string[] = [];
  let quoted = false;
  for (const piece of line.split(separator)) {
    if (quoted) cells[cells.length - 1] += separator + piece;
    else cells.push(piece);
    if (piece.includes('"') && piece.split('"').length % 2 === 0) quoted = !quoted;
  }
  return cells;
}

function unquote(cell: string): string {
  const text = cell.trim();
  if (!text.endsWith('"') && !text.endsWith("'")) return text;
  return (/^(?:=?"(.*)"|'(.*)')$/.exec(text)?.slice(1).join('') ?? text).trim();
}

/** A line's cells, trimmed and unquoted, without the empty ones at its end. */
export function splitCells(line: string, separator: string): string[] {
  const cells = (separator === ' ' ? splitAtSpaces(line) : splitOutsideQuotes(line, separator)).map(unquote);
  while (cells.at(-1) === '') cells.pop();
  return cells;
}

export const countNumbers = (cells: readonly string[]): number => cells.filter(isNumber).length;

export const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];

/** The separator that makes rows of numbers out of most of these lines. */
export function findSeparator(lines: readonly string[]): string {
  const scores = SEPARATORS.map((separator) =>
    lines.reduce((score, line) => {
      const cells = splitCells(line, separator);
      // Numbers left joined in one cell speak against a separator; labels do not.
      const joined = cells.some((cell) => /^[-+.\d]/.test(cell) && /[\s,;|]/.test(cell) && !isNumber(cell));
      return score + (countNumbers(cells) < 2 ? 0 : joined ? 0.5 : 1);
    }, 0),
  );
  return SEPARATORS[scores.indexOf(Math.max(...scores))];
}
