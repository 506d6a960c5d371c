import type { MechanismPin } from '../../../draft/draft.ts';
import { Failure } from '../../../failure.ts';
import type { Geometry } from '../../../geometry/geometry.ts';
import { GROUND } from '../../../linkage/mechanism/connections.ts';
import { type Aliases, namesOf, readFields, readText, withRows } from '../columns.ts';
import { quoted, type TableReading } from '../reading.ts';
import type { Table } from '../table.ts';
import { isNumber } from '../text/numbers.ts';
import type { TableMechanism } from './index.ts';

export const LINK_NAMES = ['links', 'link', 'bodies'];
export const WORDS: Aliases = {
  joint: ['name', 'pin', 'label', 'id', 'point'],
  links: LINK_NAMES,
  type: ['kind', 'jointtype'],
};
const TYPES: [spellings: RegExp, type: MechanismPin['type']][] = [
  [/^(?:|r|revolute|pin|hinge|fixed)$/i, undefined],
  [/^(?:p|prismatic|slider)$/i, 'slider'],
  [/^(?:rp|slot)$/i, 'slot'],
];

export const hasColumn = (table: Table, role: string): boolean =>
  [role, ...(WORDS[role] ?? [])].some((name) => namesOf(table).includes(name));

/** Each row's name, or J1, J2, … where there is none. */
export function jointNames(table: Table): string[] {
  const given = hasColumn(table, 'joint') ? readText(table, 'joint', WORDS) : [];
  return table.rows.map((_, n) => given[n] || `J${n + 1}`);
}

export function jointTypes(table: Table): MechanismPin['type'][] {
  if (!hasColumn(table, 'type')) return table.rows.map(() => undefined);
  return readText(table, 'type', WORDS).map((word, n) => {
    const known = TYPES.find(([spellings]) => spellings.test(word));
    if (known) return known[1];
    const place = { line: table.rows[n].line };
    throw new Failure('input', `${quoted(word)} is no type of joint.`, 'Write pin, slider or slot.', place);
  });
}

/** In the last column the links may run on into further cells, as they do where spaces or commas part both. */
export function linkLists(table: Table): string[][] {
  const names = namesOf(table);
  const column = names.findIndex((name) => LINK_NAMES.includes(name));
  const cells = column === names.length - 1 ? table.rows.map(({ cells }) => cells.slice(column).join(' ')) : undefined;
  return (cells ?? readText(table, 'links', WORDS)).map((text, n) => {
    const links = text.match(/[^\s,;]+/g);
    if (links) return links.map((link) => (link.toLowerCase() === GROUND ? GROUND : link));
    const place = { line: table.rows[n].line, column: column + 1 };
    throw new Failure('input', 'This row names no link.', 'Name the links that meet here, with spaces between.', place);
  });
}

/** Without a header a row is a name, the coordinates and the links, if its cells look like that. */
function withUsualHeader(table: Table, roles: readonly string[]): Table {
  const usual = ['joint', ...roles, 'links'];
  const isUsual = table.rows.every(
    ({ cells }) =>
      cells.length >= usual.length && cells.slice(0, usual.length - 1).every((cell, n) => isNumber(cell) === n > 0),
  );
  if (
    table.header ||
    table.options.columns ||
    !isUsual ||
    table.rows.every(({ cells }) => isNumber(cells[roles.length + 1]))
  )
    return table;
  const remarks = [...table.remarks, `There is no header, so the columns were taken as ${usual.join(', ')}.`];
  return { ...table, header: { line: table.rows[0].line, cells: usual }, remarks };
}

/** The numbers that only some rows need, such as a slider's angle. They are added to the reading. */
function partial(
  table: Table,
  wanted: readonly boolean[],
  roles: string[],
  reading: TableReading,
): (number[] | undefined)[] {
  const rows = table.rows.filter((_, n) => wanted[n]);
  if (rows.length === 0) return [];
  if (!roles.every((role) => hasColumn(table, role))) {
    const remedy = `Add ${roles.length > 1 ? 'the columns' : 'a column'} ${roles.join(', ')}.`;
    throw new Failure('input', 'This joint has no direction.', remedy, { line: rows[0].line });
  }
  const { values, reading: own } = readFields(withRows(table, rows), roles, { quantities: { angle: 'angle' } });
  for (const { column, role } of own.columns) if (role) reading.columns[column - 1].role = role;
  reading.units.push(...own.units);
  reading.remarks.push(...own.remarks.filter((remark) => !reading.remarks.includes(remark)));
  return table.rows.map((row) => values[rows.indexOf(row)]);
}

/** A row for each pin: its name, where it is, and the links that meet there. */
export function readJointRows(given: Table, geometry: Geometry): TableMechanism {
  const { pointColumns, lengthUnit, isSurface } = geometry;
  const table = withUsualHeader(given, pointColumns);
  if (!hasColumn(table, 'links')) {
    const remedy = `Start the file with the header joint,${pointColumns},links.`;
    throw new Failure('input', 'No column is named links.', remedy, { line: (table.header ?? table.rows[0]).line });
  }
  if (pointColumns.length < 3 && hasColumn(table, 'z') && readText(table, 'z').some((cell) => Number(cell) !== 0)) {
    const reason = `The table has a column z, and a point ${geometry.place} has none.`;
    throw new Failure('input', reason, 'Choose the geometry that the file was made for.', { line: table.header?.line });
  }
  const [names, types, links] = [jointNames(table), jointTypes(table), linkLists(table)];
  const width = namesOf(table).length;
  const cut = withRows(
    table,
    table.rows.map((row) => ({ ...row, cells: row.cells.slice(0, width) })),
  );
  const text = ['joint', 'links', 'type'];
  const { values, reading } = readFields(cut, pointColumns, { item: 'joint', aliases: WORDS, lengthUnit, text });
  const directed = links.map(({ length }, n) => (isSurface ? types[n] !== undefined : length > 1));
  const directions = partial(cut, directed, isSurface ? ['angle'] : ['dx', 'dy', 'dz'], reading);
  const pins = values.map((at, n): MechanismPin => {
    const direction = directions[n] && (isSurface ? { angle: directions[n][0] } : { direction: directions[n] });
    return { name: names[n], at, links: links[n], ...(types[n] && { type: types[n] }), ...direction };
  });
  return { draft: { kind: 'mechanism', pins }, geometry: geometry.name, reading };
}
