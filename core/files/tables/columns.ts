import { Failure } from '../../failure.ts';
import { checkLimit } from '../../limits.ts';
import { unitsOf } from './meaning/column-units.ts';
import type { Form, Layout } from './meaning/form.ts';
import { type Column, columnsOf } from './meaning/header.ts';
import { chooseLayout, columnReadings, type Subject } from './meaning/layout.ts';
import { headingOf } from './meaning/names.ts';
import { quoted, type TableReading } from './reading.ts';
import type { Table } from './table.ts';
import type { Row } from './text/cells.ts';
import { isNumber, readNumber } from './text/numbers.ts';

/** No table has a use for a column beyond this one. */
const MOST_NAMED = 1000;

/** Other names for a column, in lower case and without spaces or punctuation. */
export type Aliases = Readonly<Record<string, readonly string[]>>;

/** Each row's numbers in the order of the form's roles, in millimetres and degrees. Row n is `table.rows[n]`. */
export interface Values<F extends Form = Form> {
  values: number[][];
  form: F;
  reading: TableReading;
}

export function numberAt(table: Table, { cells, line }: Row, column: number, role: string, size = 1): number {
  const cell = cells[column] ?? '';
  const number = readNumber(cell, table.decimalMark);
  const place = { line, column: column + 1 };
  if (!number) {
    const reason = cell ? `${quoted(cell)} is not a number.` : `The value of ${role} is missing.`;
    throw new Failure('input', reason, `Write ${role} there, or start the line with # to leave it out.`, place);
  }
  const value = number.value * (number.unit?.size ?? size);
  checkLimit('coordinate', Math.abs(value), 'Scale the numbers down.', place);
  // Adding zero turns −0 into 0, so that both spellings give one design.
  return value + 0;
}

export const rolesOf = (forms: readonly Form[]): string[] =>
  [...new Set(forms.flatMap(({ roles }) => roles))].filter((role) => role !== '_');

export function readLayout<F extends Form>(
  table: Table,
  columns: readonly Column[],
  layout: Layout<F>,
  subject: Subject<F>,
): Values<F> {
  const { form, by } = layout;
  const { header, rows, decimalMark, skipped, options } = table;
  const named = by === 'names' && header ? header.cells.length : 0;
  const width = options.columns
    ? columns.length
    : named || columns.findLastIndex(({ numeric, text }) => numeric || text) + 1;
  const long = rows.find(({ cells }) => cells.length > width && cells.slice(width).some(isNumber));
  if (long) {
    throw new Failure(
      'input',
      `This row has ${long.cells.length} values, but the table has ${width} columns.`,
      'Remove the extra values. With decimal commas, put semicolons between the numbers.',
      { line: long.line },
    );
  }
  const { scales, units, remarks } = unitsOf(table, columns, layout, Boolean(subject.lengthUnit));
  const values = rows.map((row) =>
    form.roles.map((role, n) => (role === '_' ? 0 : numberAt(table, row, layout.columns[n], role, scales[n]))),
  );
  const reading = {
    count: rows.length,
    item: subject.item,
    form: { name: form.name, title: form.title },
    columns: columnReadings(columns, layout),
    by,
    units,
    decimalMark,
    skipped,
    remarks: [...table.remarks, ...remarks],
  };
  return { values, form, reading };
}

/** A column of words, found by its name in the header. */
export function readText(table: Table, name: string, aliases: Aliases = {}): string[] {
  const column = textColumn(table, name, aliases);
  if (column < 0) {
    const place = { line: table.header?.line ?? table.rows[0].line };
    throw new Failure('input', `No column is named ${name}.`, 'Start the file with a header that names it.', place);
  }
  return table.rows.map(({ cells }) => cells[column] ?? '');
}

function textColumn(table: Table, name: string, aliases: Aliases): number {
  const names = namesOf(table);
  return [name, ...(aliases[name] ?? [])].map((one) => names.indexOf(one)).find((column) => column >= 0) ?? -1;
}

/** What each column is called, by the user or else by the header: in lower case, without punctuation or unit. */
export function namesOf({ header, options }: Table): string[] {
  const names = (header?.cells ?? []).map((cell) => headingOf(cell).name);
  for (const [n, entry] of (options.columns ?? []).entries()) {
    const [role, wanted] = entry.split('=').map((part) => headingOf(part).name);
    const column = wanted === undefined ? n : /^\d+$/.test(wanted) ? Number(wanted) - 1 : names.indexOf(wanted);
    if (column >= 0 && column < MOST_NAMED) names[column] = role;
  }
  return [...names].map((name = '') => name);
}

export const withRows = (table: Table, rows: readonly Row[]): Table => ({ ...table, rows });

export interface Fields {
  /** What a row is, as in “4 joints”. */
  item?: string;
  aliases?: Aliases;
  /** The geometry's; `x`, `y` and `z` are lengths. */
  lengthUnit?: string;
  /** Further roles that have a unit. */
  quantities?: Form['quantities'];
  /** Columns that `readText` reads, to be named in the reading. */
  text?: readonly string[];
}

/** The numbers of a table with one fixed set of columns, found by their names or else by their order. */
export function readFields(table: Table, roles: readonly string[], fields: Fields = {}): Values {
  const { item = 'row', aliases = {}, lengthUnit, text = [] } = fields;
  const quantities = { x: 'length', y: 'length', z: 'length', ...fields.quantities } as const;
  const form: Form = { name: item, title: '', roles, quantities };
  const columns = columnsOf(table, [...roles, ...text]);
  for (const column of columns) {
    const role = [...roles, ...text].find((name) => name === column.name || aliases[name]?.includes(column.name));
    const isTaken = (name: string): boolean =>
      columns.some((other) => other !== column && other.chosen && other.senses[0]?.role === name);
    if (role && !column.chosen && !isTaken(role))
      Object.assign(column, { kind: undefined, senses: [{ role, group: '' }] });
  }
  const subject = { item, forms: [form], usual: roles, lengthUnit };
  const read = readLayout(table, columns, chooseLayout(table, columns, subject), subject);
  for (const entry of read.reading.columns)
    entry.role ??= text.find((name) => textColumn(table, name, aliases) === entry.column - 1);
  return read;
}

export const readColumns = (table: Table, roles: readonly string[], aliases: Aliases = {}): number[][] =>
  readFields(table, roles, { aliases }).values;
