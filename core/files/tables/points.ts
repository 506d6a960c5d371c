import { checkPoint } from '../../draft/trace/outline.ts';
import { placed } from '../../failure.ts';
import type { Geometry } from '../../geometry/geometry.ts';
import { toRadians, type Vector } from '../../numbers/vector.ts';
import { lednicerSection } from './airfoil.ts';
import { numberAt, readLayout, rolesOf } from './columns.ts';
import { groupsWith } from './meaning/by-names.ts';
import { EVIDENCE, type Form, type Layout } from './meaning/form.ts';
import { type Column, columnsOf } from './meaning/header.ts';
import { ask, chooseLayout, type Subject } from './meaning/layout.ts';
import { TableQuestion } from './question.ts';
import type { TableOptions, TableReading } from './reading.ts';
import { type RowLimit, readTable, type Table, transposed } from './table.ts';
import { countNumbers } from './text/cells.ts';

/** Two or three rows with more numbers than this each are coordinates by row. */
const WIDEST_POINT = 4;

interface PointForm extends Form {
  read?(values: Vector): Vector;
}

export interface TablePoints {
  points: Vector[];
  reading: TableReading;
}

const quantities = { x: 'length', y: 'length', z: 'length', radius: 'length', angle: 'angle' } as const;
const cartesian = (roles: string): PointForm => ({ name: 'cartesian', title: '', roles: roles.split(' '), quantities });

const FLAT_FORMS: readonly PointForm[] = [
  cartesian('x y'),
  {
    ...cartesian('x y _'),
    evidence(rows) {
      if (rows.some(([, , z]) => z !== rows[0][2])) return EVIDENCE.doubtful;
      return rows[0][2] === 0 ? EVIDENCE.shown : EVIDENCE.likely;
    },
  },
  { ...cartesian('x z'), namedOnly: true },
  { ...cartesian('y z'), namedOnly: true },
  {
    name: 'polar',
    title: 'polar coordinates',
    roles: ['radius', 'angle'],
    quantities,
    namedOnly: true,
    read: ([radius, angle]) => [radius * Math.cos(toRadians(angle)), radius * Math.sin(toRadians(angle))],
  },
];

export const pointForms = ({ pointColumns }: Geometry): readonly PointForm[] =>
  pointColumns.includes('z') ? [cartesian('x y z')] : FLAT_FORMS;

/** Points with a z that varies lie in no plane z = c, so the user picks the view. */
function checkFlat(table: Table, columns: readonly Column[], { form, columns: own }: Layout<PointForm>): void {
  const group = groupsWith(columns, ['x', 'y', 'z']).find(({ columns: [x, y] }) => x === own[0] && y === own[1]);
  if (!group || own.includes(group.columns[2]) || own.some((index) => columns[index].chosen)) return;
  const [x, y, z] = group.columns;
  const heightOf = (n: number): number => numberAt(table, table.rows[n], z, 'z');
  const raised = table.rows.findIndex((_, n) => heightOf(n) !== heightOf(0));
  if (raised < 0) return;
  const views = [
    [x, y],
    [x, z],
    [y, z],
  ].map((pair) => ({ form, columns: pair, by: 'names' as const }));
  const reason = 'The column z varies, so these points need the spherical or spatial geometry, or two columns chosen.';
  throw ask(reason, views, columns, false, table.rows[raised].line);
}

/** Some programs start a list with its size: `240 2`. */
function checkFirstRow({ rows, header, options }: Table): void {
  const [count, width, more] = rows[0].cells;
  if (header || options.lines || more || count !== `${rows.length - 1}` || width !== '2' || rows.length < 5) return;
  const choices = [
    { title: 'the size of the table', options: { lines: [rows[1].line] as const } },
    { title: 'a point', options: { lines: [rows[0].line] as const } },
  ];
  if (rows[0].line < rows[1].line)
    throw new TableQuestion('This row may be a point, or the size of the table.', choices, { line: rows[0].line });
}

function upright(table: Table, { pointColumns }: Geometry): Table {
  const { rows, header, options } = table;
  const isWide = rows.length <= 3 && rows.every(({ cells }) => countNumbers(cells) > WIDEST_POINT);
  return isWide && rows.length >= pointColumns.length && !header && !options.columns ? transposed(table) : table;
}

/** The table with one point on each row. */
export const pointTable = (bytes: Uint8Array, geometry: Geometry, limit: RowLimit, options?: TableOptions): Table =>
  upright(readTable(bytes, limit, options), geometry);

function pointsOf(bytes: Uint8Array, geometry: Geometry, limit: RowLimit, options?: TableOptions): TablePoints {
  const table = pointTable(bytes, geometry, limit, options);
  const { pointColumns, lengthUnit } = geometry;
  const forms = pointForms(geometry);
  const subject: Subject<PointForm> = { item: 'point', forms, usual: pointColumns, lengthUnit };
  const columns = columnsOf(table, rolesOf(forms));
  const layout = chooseLayout(table, columns, subject);
  checkFlat(table, columns, layout);
  checkFirstRow(table);
  const { values, form, reading } = readLayout(table, columns, layout, subject);
  const points = values.map(
    (row) => form.read?.(row) ?? (row.length > pointColumns.length ? row.slice(0, pointColumns.length) : row),
  );
  const first = layout.columns.slice(0, 2).map((column) => numberAt(table, table.rows[0], column, 'a count'));
  const section = lengthUnit && pointColumns.length === 2 ? lednicerSection(points, first) : undefined;
  for (const [item, point] of points.entries())
    placed({ line: table.rows[item].line }, () => checkPoint(geometry, point, item));
  if (!section) return { points, reading };
  const { line } = table.rows[0];
  return {
    points: section.outline,
    reading: {
      ...reading,
      count: section.outline.length,
      form: { name: 'lednicer', title: 'an airfoil in Lednicer’s layout, its two surfaces joined' },
      skipped: [
        ...reading.skipped,
        ...(section.counted ? [{ first: line, last: line, what: 'counts of points' }] : []),
      ],
    },
  };
}

/** A table's points to be met exactly, in the geometry's `pointColumns`. */
export const readPoints = (bytes: Uint8Array, file: string, geometry: Geometry, options?: TableOptions): TablePoints =>
  placed({ file }, () => pointsOf(bytes, geometry, 'draftRows', options));

/** A table's points along an outline. */
export const readPath = (bytes: Uint8Array, file: string, geometry: Geometry, options?: TableOptions): TablePoints =>
  placed({ file }, () => pointsOf(bytes, geometry, 'points', options));
