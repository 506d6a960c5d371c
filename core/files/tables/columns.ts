import { Failure } from '../../failure.ts';
import { checkLimit } from '../../limits.ts';
import { unitFactor } from '../units.ts';
import { isNumber, readNumber } from './numbers.ts';
import type { Row, Table } from './table.ts';

/** Rows that decide which columns hold numbers. */
const SAMPLED_ROWS = 200;
const LONGEST_QUOTE = 30;
/** Words beside a column's name that add nothing: `Position X`, `x_coord`. */
const FILLER = /^(?:pos|position|coord|coords|coordinate|koordinate|point|value|axis)$/;

/** Other names for a column, in lower case and without spaces or punctuation. */
export type Aliases = Readonly<Record<string, readonly string[]>>;

/** A header cell as a bare name, and what turns its unit into millimetres or degrees. */
function headingOf(cell: string): { name: string; unit: number } {
  const words =
    cell
      .normalize('NFKC')
      .toLowerCase()
      .match(/[\p{L}\d]+|°/gu) ?? [];
  const unit = words.length > 1 ? unitFactor(words[words.length - 1]) : undefined;
  const name = (unit ? words.slice(0, -1) : words).filter((word) => word !== 'in' && !FILLER.test(word)).join('');
  return { name, unit: unit ?? 1 };
}

/** The index of the column that the header gives this name, or −1. */
export function columnNamed({ header }: Table, name: string, aliases: Aliases = {}): number {
  const names = [name, ...(aliases[name] ?? [])];
  const found = (header?.cells ?? []).flatMap((cell, n) => (names.includes(headingOf(cell).name) ? [n] : []));
  if (found.length > 1) {
    const place = { line: header?.line, column: found[1] + 1 };
    throw new Failure('input', `Two columns are named ${name}.`, 'Remove or rename one of them.', place);
  }
  return found[0] ?? -1;
}

/** The columns in which a third of the cells or more are numbers. */
function numericColumns({ rows }: Table): number[] {
  const sample = rows.slice(0, SAMPLED_ROWS);
  const counts: number[] = [];
  for (const { cells } of sample)
    for (const [n, cell] of cells.entries()) counts[n] = (counts[n] ?? 0) + +isNumber(cell);
  return [...counts.keys()].filter((n) => counts[n] > sample.length / 3);
}

const countsRows = ({ rows }: Table, column: number): boolean =>
  [0, 1].some((from) => rows.every(({ cells }, n) => cells[column] === String(from + n)));

const isZero = ({ rows, decimalMark }: Table, column: number): boolean =>
  rows.every(({ cells }) => !readNumber(cells[column] ?? '', decimalMark)?.value);

/** Named columns keep their names; the others are taken in order, less a row counter in front or zeros behind. */
function chooseColumns(table: Table, names: readonly string[], aliases: Aliases): number[] {
  const named = names.map((name) => columnNamed(table, name, aliases));
  const missing = named.filter((column) => column < 0).length;
  if (missing === 0) return named;
  const free = numericColumns(table).filter((column) => !named.includes(column));
  if (free.length > missing && countsRows(table, free[0])) free.shift();
  while (free.length > missing && isZero(table, free[free.length - 1])) free.pop();
  if (free.length !== missing) {
    const found = free.length + names.length - missing;
    throw new Failure(
      'input',
      `The file has ${found} columns of numbers, where ${names.length} are needed: ${names.join(', ')}.`,
      found < names.length
        ? 'Add the missing columns, or choose the geometry that the file was made for.'
        : 'Name the columns in a header, or choose the geometry that the file was made for. With decimal commas, put semicolons between the numbers.',
      { line: table.rows[0].line },
    );
  }
  return named.map((column) => (column < 0 ? (free.shift() as number) : column));
}

function numberAt(table: Table, { cells, line }: Row, column: number, name: string, unit: number): number {
  const cell = cells[column] ?? '';
  const number = readNumber(cell, table.decimalMark);
  const place = { line, column: column + 1 };
  if (!number) {
    const quote = cell.length > LONGEST_QUOTE ? `${cell.slice(0, LONGEST_QUOTE)}…` : cell;
    const reason = cell ? `“${quote}” is not a number.` : `The value of ${name} is missing.`;
    throw new Failure('input', reason, `Write ${name} there, or start the line with # to leave it out.`, place);
  }
  const value = number.value * (number.unit ?? unit);
  checkLimit('coordinate', Math.abs(value), 'Scale the numbers down.', place);
  // Adding zero turns −0 into 0, so that both spellings give one design.
  return value + 0;
}

/**
 * Each row's numbers in the order of `names`, in millimetres and degrees. Columns are found by the header where it
 * names them, and otherwise by their order. Result n comes from `table.rows[n]`.
 */
export function readColumns(table: Table, names: readonly string[], aliases: Aliases = {}): number[][] {
  const { header, rows } = table;
  const isNamed = names.every((name) => columnNamed(table, name, aliases) >= 0);
  const columns = chooseColumns(table, names, aliases);
  const width = isNamed && header ? header.cells.length : Math.max(...numericColumns(table)) + 1;
  const units = columns.map((column) => headingOf(header?.cells[column] ?? '').unit);
  return rows.map((row) => {
    if (row.cells.slice(width).some(isNumber)) {
      throw new Failure(
        'input',
        `This row has ${row.cells.length} values, but the table has ${width} columns.`,
        'Remove the extra values. With decimal commas, put semicolons between the numbers.',
        { line: row.line },
      );
    }
    return columns.map((column, n) => numberAt(table, row, column, names[n], units[n]));
  });
}
