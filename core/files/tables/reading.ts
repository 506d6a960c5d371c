import type { DecimalMark } from './text/numbers.ts';
import type { Quantity } from './units.ts';

/** What the user says about a table. Each field replaces what the reader would find or assume. */
export interface TableOptions {
  /** A name for each column in order, with `_` to leave one out; or entries such as `x=ankle_x` and `y=5`. */
  columns?: readonly string[];
  /** Such as `m` or `in`. */
  lengthUnit?: string;
  /** Such as `rad`. */
  angleUnit?: string;
  /** How a pose is written, such as `euler-zyz`. */
  poseForm?: string;
  /** The first and the last line of the file that hold the rows, counted from 1. */
  lines?: readonly [first: number, last?: number];
  decimalMark?: DecimalMark;
}

export interface ColumnReading {
  /** Counted from 1. */
  column: number;
  heading?: string;
  /** Absent for a column that was left out. */
  role?: string;
}

export interface UnitReading {
  quantity: Quantity;
  unit: string;
  source: 'option' | 'header' | 'cells' | 'text' | 'assumed';
  /** The roles in this unit. */
  roles: string[];
  /** Where the text states it. */
  line?: number;
}

export interface SkippedLines {
  first: number;
  last: number;
  what: string;
}

/** How a table was read. */
export interface TableReading {
  count: number;
  /** What one row is: a point, a pose. */
  item: string;
  form: { name: string; title: string };
  columns: ColumnReading[];
  /** What told the columns apart. */
  by: 'names' | 'order' | 'option';
  units: UnitReading[];
  decimalMark: DecimalMark;
  skipped: SkippedLines[];
  /** Whole sentences about anything else that was done or noticed. */
  remarks: string[];
}

const LONGEST_QUOTE = 30;
/** Longer lists are cut short, so that the description stays one line. */
const MOST_LISTED = 8;

/** Text from a file, fit for a message. */
export function quoted(text: string): string {
  const plain = text.replace(/\p{C}/gu, ' ');
  return `“${plain.length > LONGEST_QUOTE ? `…${plain.slice(-LONGEST_QUOTE)}` : plain}”`;
}

const listed = (items: readonly string[]): string =>
  (items.length > MOST_LISTED ? [...items.slice(0, MOST_LISTED / 2), '…', items.at(-1)] : items).join(', ');

/** Such as `columns 2 to 4 (“a”, “b”, “c”)`. Headings that only repeat their roles are not quoted. */
export function describeColumns(columns: readonly ColumnReading[]): string {
  const numbers = columns.map(({ column }) => column);
  const isRun = numbers.length > 2 && numbers.every((number, n) => number === numbers[0] + n);
  const places = isRun ? `${numbers[0]} to ${numbers.at(-1)}` : listed(numbers.map(String));
  const telling = columns.some(({ heading, role }) => heading && heading.toLowerCase() !== role);
  const headings = telling ? ` (${listed(columns.map(({ heading = '' }) => quoted(heading)))})` : '';
  return `column${numbers.length > 1 ? 's' : ''} ${places}${headings}`;
}

export function describeRoles(columns: readonly ColumnReading[]): string {
  const used = columns.filter(({ role }) => role);
  return `${used.map(({ role }) => role).join(', ')} from ${describeColumns(used)}`;
}

function describeUnit({ quantity, unit, source, roles, line }: UnitReading, all: readonly UnitReading[]): string {
  const isAlone = all.filter((other) => other.quantity === quantity).length === 1;
  const why = { option: 'as asked', header: 'by the header', cells: 'by the cells', text: `by line ${line}` };
  const name = unit === 'in' ? 'inches' : unit === 'deg' ? 'degrees' : unit === 'rad' ? 'radians' : unit;
  return `${isAlone ? `${quantity}s` : roles.join(', ')} in ${name} (${source === 'assumed' ? source : why[source]})`;
}

const describeLines = ({ first, last, what }: SkippedLines): string =>
  `${first === last ? `line ${first}` : `lines ${first} to ${last}`} (${what})`;

/** The reading in one line. */
export function describeReading(reading: TableReading): string {
  const { count, item, form, columns, by, units, decimalMark, skipped, remarks } = reading;
  const unused = columns.filter(({ role }) => !role);
  const left = [...(unused.length > 0 ? [describeColumns(unused)] : []), ...skipped.map(describeLines)];
  const clauses = [
    `Read ${count} ${item}${count === 1 ? '' : 's'}${form.title && ` as ${form.title}`}: ${describeRoles(columns)}${by === 'order' ? ', by their order' : ''}`,
    ...units.map((unit) => describeUnit(unit, units)),
    ...(decimalMark === ',' ? ['decimal commas'] : []),
    ...(left.length > 0 ? [`skipped ${listed(left)}`] : []),
  ];
  return [`${clauses.join('; ')}.`, ...remarks].join(' ');
}
