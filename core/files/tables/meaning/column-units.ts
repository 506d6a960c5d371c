import { Failure } from '../../../failure.ts';
import { TURN } from '../../../numbers/vector.ts';
import { TableQuestion } from '../question.ts';
import { quoted, type UnitReading } from '../reading.ts';
import type { Table } from '../table.ts';
import { readNumber } from '../text/numbers.ts';
import { type Quantity, type Unit, unitNamed } from '../units.ts';
import type { Layout } from './form.ts';
import type { Column } from './header.ts';
import { unitInText } from './stated-units.ts';

const OWN_UNITS = { length: 'mm', angle: 'deg' };
/** A full turn in radians, however it was rounded. */
const ROUNDED_TURN = TURN + 0.02;
/** Small angles in degrees are typed in steps of this size; radians are not. */
const TYPED_STEP = 0.25;

interface Found {
  unit: Unit;
  source: UnitReading['source'];
  line?: number;
}

/** Angles that stay within 2π may be radians. Returns a remark if that is unlikely, and asks if it is not. */
function doubtDegrees({ rows, decimalMark }: Table, columns: readonly number[]): string[] {
  let [largest, typed] = [0, true];
  for (const { cells } of rows) {
    for (const column of columns) {
      const angle = Math.abs(readNumber(cells[column] ?? '', decimalMark)?.value ?? Number.POSITIVE_INFINITY);
      if (angle > ROUNDED_TURN) return [];
      largest = Math.max(largest, angle);
      typed &&= angle % TYPED_STEP === 0;
    }
  }
  if (typed) return largest > 0 ? ['The angles are small enough to be radians.'] : [];
  throw new TableQuestion(
    `The angles have no unit and none is above ${Number(largest.toPrecision(3))}, so they may be radians.`,
    [
      { title: 'angles in radians', options: { angleUnit: 'rad' } },
      { title: 'angles in degrees', options: { angleUnit: 'deg' } },
    ],
  );
}

/** An option comes first, then the column's own heading or cells, then the text around the table. */
function unitOf(table: Table, column: Column, quantity: Quantity, remarks: Set<string>): Found {
  const asked = table.options[`${quantity}Unit`];
  if (asked) return { unit: unitNamed(asked) as Unit, source: 'option' };
  if (column.scaled || (column.unit && column.unit.quantity !== quantity)) {
    const reason = `${quoted(column.text)} names no plain unit of ${quantity}.`;
    const place = { line: table.header?.line, column: column.index + 1 };
    throw new Failure('input', reason, 'Convert the column, or give its unit (--units).', place);
  }
  if (column.unit) return { unit: column.unit, source: 'header' };
  const inCell = table.rows
    .slice(0, 2)
    .map(({ cells }) => readNumber(cells[column.index] ?? '', '.')?.unit)
    .at(-1);
  if (inCell?.quantity === quantity) return { unit: inCell, source: 'cells' };
  const [own, mention] = [unitNamed(OWN_UNITS[quantity]) as Unit, unitInText(table.prose, quantity)];
  if (mention?.stated) return { unit: mention.unit, source: 'text', line: mention.line };
  if (mention && mention.unit !== own)
    remarks.add(`Line ${mention.line} mentions the unit ${mention.word}, which was not applied.`);
  return { unit: own, source: 'assumed' };
}

/** For each role what turns its numbers into millimetres or degrees, and why. */
export function unitsOf(
  table: Table,
  columns: readonly Column[],
  layout: Layout,
  hasLengthUnit: boolean,
): { scales: number[]; units: UnitReading[]; remarks: string[] } {
  const { roles, quantities = {} } = layout.form;
  const units: UnitReading[] = [];
  const remarks = new Set<string>();
  const scales = roles.map((role, n) => {
    const quantity = quantities[role];
    if (!quantity) return 1;
    const { unit, source, line } = unitOf(table, columns[layout.columns[n]], quantity, remarks);
    if (quantity === 'length' && !hasLengthUnit && (source === 'assumed' || source === 'text')) return 1;
    const same = units.find((other) => other.unit === unit.name && other.source === source);
    if (same) same.roles.push(role);
    else units.push({ quantity, unit: unit.name, source, roles: [role], ...(line && { line }) });
    return unit.size;
  });
  const assumed = units.find(({ quantity, source }) => quantity === 'angle' && source === 'assumed');
  const doubts = assumed
    ? doubtDegrees(
        table,
        assumed.roles.map((role) => layout.columns[roles.indexOf(role)]),
      )
    : [];
  return { scales, units, remarks: [...remarks, ...doubts] };
}
