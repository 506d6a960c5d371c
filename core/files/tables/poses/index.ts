import { checkedPose } from '../../../draft/poses/check.ts';
import { Failure, placed } from '../../../failure.ts';
import type { Geometry } from '../../../geometry/geometry.ts';
import { length, scale, toDegrees, toRadians, type Vector } from '../../../numbers/vector.ts';
import { readLayout, rolesOf } from '../columns.ts';
import type { Layout } from '../meaning/form.ts';
import { type Column, columnsOf } from '../meaning/header.ts';
import { chooseLayout, type Subject } from '../meaning/layout.ts';
import type { TableOptions, TableReading } from '../reading.ts';
import { readTable, type Table } from '../table.ts';
import type { PoseForm } from './form.ts';
import { POSE_FORM_TITLES, POSE_FORMS } from './forms.ts';
import type { Placement } from './rotations.ts';
import { unstacked } from './stacked.ts';

/** A tilt or a height this small, against the pose's own size, is rounding. */
const ROUNDING = 1e-9;
const TILTING_ROLE = /^(?:pitch|roll|[qr][xy]|q[zw]|[abc])$/;

export interface TablePoses {
  poses: Vector[];
  reading: TableReading;
}

const shifts = (geometry: Geometry): boolean => geometry.poseColumns.includes('x');
const tilts = (geometry: Geometry): boolean => geometry.poseColumns.includes('qw');

/** Names may give any form. The order of columns gives only those that the geometry is likely to be given. */
export function poseForms(geometry: Geometry, asked?: string): PoseForm[] {
  if (asked !== undefined && !POSE_FORM_TITLES.has(asked))
    throw new Failure(
      'input',
      `There is no pose form “${asked}”.`,
      `Choose one of ${[...POSE_FORM_TITLES.keys()].join(', ')}.`,
    );
  // On the sphere, a 3 × 3 matrix is a rotation.
  const suitable = POSE_FORMS.filter(({ name, rare }) =>
    asked ? name === asked : !rare && (name !== 'matrix-3x3' || !tilts(geometry)),
  );
  return suitable.map((form) => {
    const isUnusual = form.turnOnly ? shifts(geometry) : form.flat && tilts(geometry) && !asked;
    return isUnusual ? { ...form, namedOnly: true } : form;
  });
}

/** Whether an unused column holds a part of the pose that the layout has no place for. */
function loses(
  geometry: Geometry,
  { form }: Layout<PoseForm>,
  { kind, senses }: Column,
  values: readonly number[],
): boolean {
  if (kind || values.every((value) => value === 0)) return false;
  if (form.turnOnly) return shifts(geometry);
  const roles = senses.filter(({ weak }) => !weak).map(({ role }) => role);
  const lacksHeight = form.roles.includes('x') && !form.roles.includes('z');
  if (roles.length === 0) return tilts(geometry) && (lacksHeight || Boolean(form.flat));
  if (roles.includes('z')) return lacksHeight;
  if (roles.includes('dz')) return form.name === 'direction';
  return Boolean(form.flat) && !roles.includes('angle') && roles.some((role) => TILTING_ROLE.test(role));
}

function doubt(layouts: readonly Layout<PoseForm>[]): string | undefined {
  const names = [...new Set(layouts.map(({ form }) => form.name))];
  if (names.length > 1 && names.every((name) => /^(?:euler|fixed|rotation-vector)/.test(name)))
    return 'The file does not tell in which order the three angles turn.';
  if (names.length > 1 && names.every((name) => name.startsWith('quaternion')))
    return 'The file does not tell which of the quaternion’s four numbers is its scalar part.';
  if (names.every((name) => name.endsWith('-points')) && layouts.length === 1)
    return 'The points do not keep their distance, so they may not belong to one body.';
  return undefined;
}

function needsSpace(reason: string, geometry: Geometry): Failure {
  const fix = { label: 'Design in space', geometry: 'spatial' };
  return new Failure('input', `${reason}, so it is no pose ${geometry.place}.`, 'Use the spatial geometry.', {}, fix);
}

function rowOf(placement: Placement, geometry: Geometry): Vector {
  const { position = [0, 0, 0] } = placement;
  const half = 'angle' in placement ? toRadians(placement.angle) / 2 : 0;
  const quaternion = 'angle' in placement ? [Math.cos(half), 0, 0, Math.sin(half)] : placement.quaternion;
  if (tilts(geometry)) {
    if (!shifts(geometry) && length(position) > ROUNDING) throw needsSpace('This pose has a position', geometry);
    return [...(shifts(geometry) ? position : []), ...scale(quaternion, 1 / length(quaternion))];
  }
  const [w, x, y, z] = quaternion;
  if (Math.hypot(x, y) > ROUNDING * length(quaternion) || Math.abs(position[2]) > ROUNDING * length(position)) {
    throw needsSpace('This pose leaves the xy plane', geometry);
  }
  const angle = 'angle' in placement ? placement.angle : toDegrees(Math.atan2(2 * w * z, w * w - z * z));
  return [position[0], position[1], angle];
}

/** The customs of robotics give metres without saying so. */
function suggestsMetres({ form, by, columns, units }: TableReading): boolean {
  const isTrajectory =
    by === 'order' && (form.name === 'matrix-3x4' || (form.name.startsWith('quaternion') && columns.length > 7));
  const isFromRos = columns.some(({ heading = '' }) => /(?:position|translation)[./]x|^tx$/.test(heading));
  return (
    (isTrajectory || isFromRos) && units.some(({ quantity, source }) => quantity === 'length' && source === 'assumed')
  );
}

/** The table with one pose on each row. */
export const poseTable = (bytes: Uint8Array, options?: TableOptions): Table =>
  unstacked(readTable(bytes, 'draftRows', options), POSE_FORMS);

/** Poses in the geometry's `poseColumns`, from a table in any form that the manual lists. */
export function readPoses(bytes: Uint8Array, file: string, geometry: Geometry, options: TableOptions = {}): TablePoses {
  return placed({ file }, () => {
    const subject: Subject<PoseForm> = {
      item: 'pose',
      forms: poseForms(geometry, options.poseForm),
      usual: geometry.poseColumns,
      lengthUnit: geometry.lengthUnit,
      namesForms: true,
      loses: (...unused) => loses(geometry, ...unused),
      doubt,
    };
    const table = poseTable(bytes, options);
    const columns = columnsOf(table, rolesOf(POSE_FORMS));
    const { values, form, reading } = readLayout(table, columns, chooseLayout(table, columns, subject), subject);
    const poses = values.map((numbers, n) =>
      placed({ line: table.rows[n].line }, () => {
        const row = rowOf(form.read(numbers), geometry);
        checkedPose(geometry, row, 'This pose');
        return row.map((value) => value + 0);
      }),
    );
    if (reading.by !== 'order' && form.name.startsWith('quaternion')) reading.form.title = 'quaternions';
    if (suggestsMetres(reading)) reading.remarks.push('Files of this kind are often in metres.');
    return { poses, reading };
  });
}
