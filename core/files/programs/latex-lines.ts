/** In points: an article's text is 345 wide, less `C(t)`, the indent and a little for what is estimated. */
const LINE = 300;
/** The digits of a long number on one line. */
const DIGITS_A_LINE = 48;
const CONTINUED = '\\backslash';

/** Widths in points in 10-point Computer Modern, with the space round a sign. The first pattern that fits counts. */
const WIDTHS: readonly [pattern: RegExp, width: (...parts: string[]) => number][] = [
  [/^\\tfrac\{(\d+)\}\{(\d+)\}$/, (top, bottom) => 2.4 + 4 * Math.max(top.length, bottom.length)],
  [/^\^\{(-?)(\d+)\}$/, (minus, digits) => 0.5 + 6.3 * minus.length + 4 * digits.length],
  [/^[+-]$/, () => 12.3],
  [/^\\cdot$/, () => 7.3],
  [/^k$/, () => 6.1],
  [/^[ijt()]$/, () => 3.9],
  [/^\.$/, () => 2.8],
  [/^(\\mathbf|[{} ])$/, () => 0],
];
const DIGIT = 5;
const SYMBOL = /\\tfrac\{\d+\}\{\d+\}|\^\{-?\d+\}|\\[a-z]+|./g;

function widthOf(formula: string): number {
  let sum = 0;
  for (const [symbol] of formula.matchAll(SYMBOL)) {
    const [pattern, width] = WIDTHS.find(([other]) => other.test(symbol)) ?? [];
    sum += width ? width(...(pattern?.exec(symbol) ?? []).slice(1)) : DIGIT;
  }
  return sum;
}

/** A term with its fraction on one level, cut within its numbers. */
const cutNumbers = (term: string): string[] =>
  term
    .replace(/\\tfrac\{(\d+)\}\{(\d+)\}/, '($1\n/$2)')
    .replace(new RegExp(`\\d{${DIGITS_A_LINE}}(?=\\d)`, 'g'), `$&${CONTINUED}\n`)
    .split('\n');

/** The places to break, best first: between factors, before a sign, within a number. */
const CUTS: readonly ((text: string) => string[])[] = [
  (formula) => formula.split(/(?<=\))(?=\()/),
  (factor) => factor.split(/(?= [+-] )/),
  cutNumbers,
];

const piecesOf = (text: string, level = 0): string[] =>
  level === CUTS.length || widthOf(text) <= LINE
    ? [text]
    : CUTS[level](text).flatMap((piece) => piecesOf(piece, level + 1));

/** A formula as the rows of an `align`, none wider than the page. */
export function wrapped(formula: string): string {
  const lines = [''];
  for (const piece of piecesOf(formula)) {
    const line = lines[lines.length - 1];
    if (line && (line.endsWith(CONTINUED) || widthOf(line + piece) > LINE)) lines.push(piece);
    else lines[lines.length - 1] += piece;
  }
  return lines.join(' \\\\\n  &\\qquad {}');
}

/** What a reader must be told about these rows. */
export const legendOf = (rows: string): string[] =>
  rows.includes(CONTINUED) ? [`A number that ends in $${CONTINUED}$ goes on in the next line.`] : [];
