import type { Element } from '../../../algebra/ring.ts';
import type { MechanismPin } from '../../../draft/draft.ts';
import { Failure } from '../../../failure.ts';
import { reverse } from '../../../geometry/displacement.ts';
import type { Geometry } from '../../../geometry/geometry.ts';
import { spatial } from '../../../geometry/spatial.ts';
import { framesAlong, linksInLoop, pinIn } from '../../../linkage/mechanism/dh-loop.ts';
import { distance, type Vector } from '../../../numbers/vector.ts';
import { type Aliases, namesOf, readFields, readText } from '../columns.ts';
import { TableQuestion } from '../question.ts';
import type { Table } from '../table.ts';
import type { TableMechanism } from './index.ts';
import { hasColumn, jointNames, jointTypes, WORDS } from './joints.ts';

/** A table that is taken as it stands must close within this, against its longest length. */
const CLOSES = 1e-9;
/** The name of the exported table that leads from the ground's frame to the output link's. */
const CHAIN = 'chain';

export const DH_NAMES: Aliases = { a: ['ai', 'aradii', 'r', 'length'], alpha: ['α', 'alphai', 'αi', 'twist'] };
const OPTIONAL: Aliases = { theta: ['θ', 'thetai', 'θi'], d: ['di', 'dradii', 'offset'] };
const QUANTITIES = { theta: 'angle', d: 'length', a: 'length', alpha: 'angle' } as const;

interface DhRow {
  table: string;
  name: string;
  type: MechanismPin['type'];
  /** `theta, d, a, alpha` */
  values: Vector;
}

/** Whether rows can be a linkage in this geometry: axes parallel, or all through one point. */
function suits({ isSurface, hasConcurrentAxes }: Geometry, rows: readonly DhRow[]): boolean {
  return (
    isSurface && rows.every(({ type, values: [, d, a, alpha] }) => !type && !d && !(hasConcurrentAxes ? a : alpha))
  );
}

/** Several cells are several loops, and one must be chosen. */
function checkOneLoop(table: Table, tables: readonly string[]): void {
  const loops = [...new Set(tables)].filter((name) => name !== CHAIN);
  if (loops.length < 2) return;
  const lineOf = (row: number): number => table.rows[row].line;
  throw new TableQuestion(
    `The file holds ${loops.length} loops, and one can be read.`,
    loops.map((title) => ({
      title,
      options: { lines: [lineOf(tables.indexOf(title)), lineOf(tables.lastIndexOf(title))] },
    })),
  );
}

/** The loop as it stands. An exported chain that starts along it tells where it is, and where its tracer is. */
function pinsAsGiven(
  geometry: Geometry,
  given: readonly DhRow[],
  chain: readonly DhRow[],
  remarks: string[],
): MechanismPin[] {
  const start = Math.max(
    0,
    given.findIndex(({ name }) => name === chain[1]?.name),
  );
  const loop = [...given.slice(start), ...given.slice(0, start)];
  const along = (rows: readonly DhRow[], base = geometry.identity): Element[] =>
    framesAlong(
      geometry,
      rows.map(({ values }) => values),
      base,
    );
  const joints = chain.slice(1, -1);
  const isPlaced = joints.length > 1 && joints.every(({ name }, n) => name === loop[n]?.name);
  if (!isPlaced) remarks.push('The first joint was put at the origin, with the ground between it and the last.');
  const base = isPlaced ? geometry.multiply(along(chain)[2], reverse(along(loop)[1])) : geometry.identity;
  const frames = along(loop, base);
  const pins = loop.map(({ name, type }, n) => ({
    name,
    ...pinIn(geometry, frames[n]),
    ...(type && { type }),
    links: linksInLoop(n, loop.length),
  }));
  const back = pinIn(geometry, frames[loop.length]);
  const size = Math.max(1, ...loop.map(({ values: [, d, a] }) => Math.hypot(d, a)));
  if (distance(back.at, pins[0].at) / size + distance(back.direction ?? [], pins[0].direction ?? []) > CLOSES) {
    const remedy = 'Check each row, and choose the geometry that the file was made for.';
    throw new Failure('input', `The loop does not close ${geometry.place}.`, remedy);
  }
  if (!isPlaced) return pins;
  const { at } = pinIn(geometry, along(chain)[chain.length]);
  return [...pins, { name: 'P', at, links: [linksInLoop(joints.length, loop.length)[0]] }];
}

/** The standard convention. Missing joint angles are found later, and missing offsets are zero. */
export function readDhTable(table: Table, asked: Geometry): TableMechanism {
  const aliases = { ...WORDS, ...DH_NAMES, ...OPTIONAL };
  const all = Object.keys(QUANTITIES);
  const roles = all.filter((role) => [role, ...aliases[role]].some((name) => namesOf(table).includes(name)));
  const isExported = hasColumn(table, 'table');
  const tables = isExported ? readText(table, 'table') : table.rows.map(() => '');
  checkOneLoop(table, tables);
  const fields = { item: 'row', aliases, quantities: QUANTITIES, text: ['table', 'joint', 'type'] };
  const isCurved = table.header?.cells.some((cell) => cell.includes('radii'));
  const { values, reading } = readFields(table, roles, { ...fields, lengthUnit: isCurved ? '' : 'mm' });
  reading.form = { name: 'dh', title: 'a Denavit–Hartenberg table, in the standard convention' };
  const [names, types] = [jointNames(table), jointTypes(table)];
  const rows = values.map((row, n): DhRow => {
    return {
      table: tables[n],
      name: names[n],
      type: types[n],
      values: all.map((role) => row[roles.indexOf(role)] ?? 0),
    };
  });
  const [loop, chain] = [false, true].map((wanted) => rows.filter((row) => (row.table === CHAIN) === wanted));
  if (loop.length === 0)
    throw new Failure('input', 'The table holds an open chain, and no loop.', 'Give a closed loop.');
  if (!isExported && loop.every(({ type }) => !type)) {
    const draft = { kind: 'mechanism', pins: [], loop: { rows: loop.map((row) => row.values) } } as const;
    return { draft, geometry: spatial.name, reading };
  }
  const geometry = suits(asked, rows) ? asked : spatial;
  const pins = pinsAsGiven(geometry, loop, chain, reading.remarks);
  return { draft: { kind: 'mechanism', pins }, geometry: geometry.name, reading };
}
