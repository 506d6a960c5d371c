// What a whole header says: some names mean something only beside their neighbours.
import { Failure } from '../../../failure.ts';
import { quoted } from '../reading.ts';
import type { Table } from '../table.ts';
import { isNumber } from '../text/numbers.ts';
import { type Heading, headingOf } from './names.ts';

/** Rows that decide which columns hold numbers, and what those look like. */
export const SAMPLED_ROWS = 200;
const LEFT_OUT = /^[-_]?$/;

export interface Column extends Heading {
  index: number;
  /** The header's cell. */
  text: string;
  numeric: boolean;
  /** The user named it, or left it out. */
  chosen?: boolean;
}

const counted = (prefix: string, from: number, count: number): string =>
  Array.from({ length: count }, (_, n) => `${prefix}${from + n}`).join(' ');
const STUDY = counted('s', 0, 8);
/** Names that together have these roles. An earlier family takes its columns from the later ones. */
const FAMILIES: readonly [names: string, roles: string][] = [
  ['x0 x1 x2 x3 y0 y1 y2 y3', STUDY],
  ...[...'spqx'].map((prefix): [string, string] => [counted(prefix, 0, 8), STUDY]),
  ['q0 q1 q2 q3', 'qw qx qy qz'],
  ['e0 e1 e2 e3', 'qw qx qy qz'],
  ['w i j k', 'qw qx qy qz'],
  ['qw i j k', 'qw qx qy qz'],
  ['real i j k', 'qw qx qy qz'],
  ...[...'os'].map((o): [string, string] => [
    `nx ny nz ${o}x ${o}y ${o}z ax ay az`,
    'm11 m21 m31 m12 m22 m32 m13 m23 m33',
  ]),
  ...['a b c', 'w p r', 'o a t', 'alpha beta gamma', 'α β γ', 'u v w'].map((names): [string, string] => [
    names,
    'a b c',
  ]),
  ['x y u v', 'x y dx dy'],
  ['x y a', 'x y angle'],
  ['r', 'radius'],
];

function applyFamilies(columns: readonly Column[]): void {
  const free = new Map(columns.filter(({ numeric }) => numeric).map((column) => [column.name, column]));
  for (const [names, roles] of FAMILIES) {
    const members = names.split(' ').flatMap((name) => free.get(name) ?? []);
    if (members.length < roles.split(' ').length) continue;
    for (const [n, role] of roles.split(' ').entries()) {
      Object.assign(members[n], { kind: undefined, senses: [{ role, group: '' }] });
      free.delete(members[n].name);
    }
  }
}

const has = (column: Column | undefined, role: string): boolean =>
  column?.senses.some((sense) => sense.role === role) ?? false;

/** `x, y, z` beside a lone `w` are a quaternion's. */
function completeQuaternion(columns: readonly Column[]): void {
  const w = columns.findIndex((column) => has(column, 'qw'));
  if (w < 0 || columns.some((column) => has(column, 'qx'))) return;
  const from = [w + 1, w - 3].find((start) => [...'xyz'].every((axis, n) => has(columns[start + n], axis)));
  if (from === undefined) return;
  const isOnlyPlace = columns.filter((column) => has(column, 'x')).length === 1;
  for (const [n, axis] of [...'xyz'].entries()) {
    const column = columns[from + n];
    column.senses = [...(isOnlyPlace ? column.senses : []), { role: `q${axis}`, group: columns[w].senses[0].group }];
  }
}

/** A matrix's entries are names beyond doubt where its diagonal is there. They count from `m11`. */
function settleMatrix(columns: readonly Column[]): void {
  const isThere = (role: string): boolean => columns.some((column) => has(column, role));
  if (!isThere('m11') || !isThere('m22')) return;
  const shift = isThere('m00') ? 11 : 0;
  for (const sense of columns.flatMap(({ senses }) => senses))
    if (/^m\d\d$/.test(sense.role))
      Object.assign(sense, { role: `m${Number(sense.role.slice(1)) + shift}`, weak: false });
}

/** In `Cx, Cy, Dx, Dy` the capitals are points, though `dx` alone would be a direction. */
function letterPoints(columns: readonly Column[]): void {
  const members = columns.filter(({ senses }) =>
    senses.some(({ role, weak }) => !weak && /[xyzw]$/.test(role) && role !== 'yaw'),
  );
  const letters = members.map(({ text }) => /^(?:([A-Z])[_. ]?([xy])|([xy])[_. ]?([A-Z]))\b/.exec(text));
  if (members.length < 4 || letters.includes(null) || members.some(({ chosen }) => chosen)) return;
  for (const [n, column] of members.entries()) {
    const [, before, axisAfter, axisBefore, after] = letters[n] ?? [];
    column.senses = [{ role: axisAfter ?? axisBefore, group: (before ?? after).toLowerCase() }];
  }
}

function understand(columns: readonly Column[]): void {
  letterPoints(columns);
  applyFamilies(columns);
  completeQuaternion(columns);
  settleMatrix(columns);
}

function assign(columns: readonly Column[], entry: string, roles: readonly string[]): void {
  const [role, wanted] = entry.split('=').map((part) => part.trim());
  const column = /^\d+$/.test(wanted)
    ? columns[Number(wanted) - 1]
    : (columns.find(({ text }) => text === wanted) ??
      columns.find(({ name }) => name && name === headingOf(wanted ?? '').name));
  if (!roles.includes(role))
    throw new Failure('input', `${quoted(role)} is no role of a column here.`, `Choose among ${roles.join(', ')}.`);
  if (!column)
    throw new Failure(
      'input',
      `The table has no column ${quoted(wanted ?? '')}.`,
      `Give its name, or its number from 1 to ${columns.length}.`,
    );
  for (const other of columns) other.senses = other.senses.filter((sense) => sense.role !== role);
  Object.assign(column, { kind: undefined, chosen: true, senses: [{ role, group: '' }] });
}

/** The user's names replace the header's, but not its units. */
function rename(columns: readonly Column[], names: readonly string[], roles: readonly string[]): void {
  if (names.length > columns.length)
    throw new Failure(
      'input',
      `${names.length} columns are named, but the table has ${columns.length}.`,
      'Name fewer.',
    );
  for (const column of columns) {
    const name = names[column.index]?.trim() ?? '';
    const { unit = column.unit, ...heading } = headingOf(name);
    Object.assign(column, { kind: undefined }, heading, { unit, scaled: column.scaled, chosen: true });
    if (LEFT_OUT.test(name)) column.kind = 'other';
  }
  understand(columns);
  for (const column of columns) {
    if (roles.includes(column.name) && !has(column, column.name))
      Object.assign(column, { kind: undefined, senses: [{ role: column.name, group: '' }, ...column.senses] });
    if (!column.kind && column.senses.every(({ weak }) => weak)) {
      const remedy = `Choose among ${roles.join(', ')}, or _ to leave it out.`;
      throw new Failure('input', `${quoted(names[column.index])} is no role of a column here.`, remedy);
    }
  }
}

/** The table's columns, with the roles that its header and the user's options allow each. `roles` lists all there are. */
export function columnsOf({ header, rows, options }: Table, roles: readonly string[]): Column[] {
  const sample = rows.slice(0, SAMPLED_ROWS);
  const counts: number[] = [];
  for (const { cells } of sample)
    for (const [n, cell] of cells.entries()) counts[n] = (counts[n] ?? 0) + +isNumber(cell);
  const columns = Array.from({ length: Math.max(counts.length, header?.cells.length ?? 0) }, (_, index): Column => {
    const text = header?.cells[index] ?? '';
    return { ...headingOf(text), index, text, numeric: counts[index] > sample.length / 3 };
  });
  const names = options.columns;
  if (names && !names.some((name) => name.includes('='))) rename(columns, names, roles);
  else {
    understand(columns);
    for (const entry of names ?? []) assign(columns, entry, roles);
  }
  return columns;
}
