import { stepsAlong, stepsAround } from '../../../analysis/common-normals.ts';
import type { MechanismDraft, MechanismPin } from '../../../draft/draft.ts';
import { Failure } from '../../../failure.ts';
import { spatial } from '../../../geometry/spatial.ts';
import { dhStep, linksInLoop } from '../../../linkage/mechanism/dh-loop.ts';
import { cross, dot, length, normalize, scale, toDegrees, type Vector } from '../../../numbers/vector.ts';
import { type Aliases, namesOf, readFields } from '../columns.ts';
import type { Table } from '../table.ts';
import type { TableMechanism } from './index.ts';
import { hasColumn, jointNames, jointTypes, linkLists, WORDS } from './joints.ts';

/** A rounded axis may have this much pitch, against its distance from the origin. */
const ROUNDED_PITCH = 2e-3;

/** A direction w and a moment `v = point × w`. A slider has only its direction, in v. */
export const SCREW_NAMES: Aliases = Object.fromEntries([
  ...[...'xyz'].map((x, n) => [`w${x}`, [`omega${x}`, `ω${x}`, `s${x}`, `l${x}`, `axis${x}`, `w${n + 1}`]]),
  ...[...'xyz'].map((x, n) => [`v${x}`, [`m${x}`, `moment${x}`, `axismoment${x}`, `v${n + 1}`]]),
]);

type Placed = Pick<MechanismPin, 'at' | 'type'> & { direction: Vector };

function onScrew(row: Vector, line: number): Placed {
  const [w, v] = [row.slice(0, 3), row.slice(3)];
  if (length(w) === 0) return { at: spatial.origin, direction: v, type: 'slider' };
  if (Math.abs(dot(normalize(w), v)) > ROUNDED_PITCH * Math.max(length(v), length(w))) {
    const reason = 'This screw has a pitch: its moment is not at right angles to its direction.';
    throw new Failure('input', reason, 'Give the moment as point × direction. Screw joints cannot be moved.', { line });
  }
  return { at: scale(cross(w, v), 1 / dot(w, w)), direction: w };
}

/** As a Denavit–Hartenberg table, in which rounded dimensions can be mended so that the loop moves. */
function asLoop(joints: readonly Placed[]): MechanismDraft {
  const lines = joints.map(({ at, direction }) => ({ point: at, direction: normalize(direction) }));
  const [toLast, toFirst] = stepsAlong([lines[lines.length - 1], lines[0]], spatial.identity).map(
    ({ theta, d, a, alpha }) => dhStep([theta, d, a, alpha]),
  );
  const rows = stepsAround(lines).map(({ theta, d, a, alpha }) => [toDegrees(theta), d, a, toDegrees(alpha)]);
  return { kind: 'mechanism', pins: [], loop: { rows, base: spatial.rowOf(spatial.multiply(toLast, toFirst)) } };
}

/** Joints in space by their screws, or by a point and a direction. With no links named, the rows go round one loop. */
export function readAxes(table: Table): TableMechanism {
  const isScrews = !namesOf(table).includes('dz');
  const { values, reading } = readFields(table, isScrews ? Object.keys(SCREW_NAMES) : spatial.jointColumns, {
    item: 'joint',
    aliases: { ...WORDS, ...(isScrews && SCREW_NAMES) },
    quantities: { vx: 'length', vy: 'length', vz: 'length' },
    lengthUnit: spatial.lengthUnit,
    text: ['joint', 'links', 'type'],
  });
  const [names, types] = [jointNames(table), jointTypes(table)];
  const joints = values.map((row, n): Placed => {
    const { line } = table.rows[n];
    const joint = isScrews ? onScrew(row, line) : { at: row.slice(0, 3), direction: row.slice(3), type: types[n] };
    if (length(joint.direction) > 0) return joint;
    throw new Failure('input', 'This axis has no direction.', 'Give one that is not zero.', { line });
  });
  const read = { geometry: spatial.name, reading };
  const named = hasColumn(table, 'links') ? linkLists(table) : undefined;
  if (!named) reading.remarks.push('The rows go round one loop, and the ground lies between the last and the first.');
  if (!named && joints.every(({ type }) => !type)) return { ...read, draft: asLoop(joints) };
  const pins = joints.map((joint, n) => ({
    name: names[n],
    ...joint,
    links: named?.[n] ?? linksInLoop(n, joints.length),
  }));
  return { ...read, draft: { kind: 'mechanism', pins } };
}
