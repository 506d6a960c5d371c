import { checkedPose } from '../../draft/poses/check.ts';
import { Failure, placed } from '../../failure.ts';
import type { Geometry } from '../../geometry/geometry.ts';
import { length, scale, toDegrees, toRadians, type Vector } from '../../numbers/vector.ts';
import { countNumbers } from './cells.ts';
import { columnNamed, readColumns } from './columns.ts';
import { isNumber, readNumber } from './numbers.ts';
import { FLAT_FORMS, MATRIX_FORMS, type Placement, type PoseForm, SPACE_FORMS, TURN_FORMS } from './pose-forms.ts';
import { readTable, type Table } from './table.ts';

/** A tilt or a height this small, against the pose's own size, is rounding. */
const ROUNDING = 1e-9;

interface Placed {
  line: number;
  placement: Placement;
}

const shifts = (geometry: Geometry): boolean => geometry.poseColumns.includes('x');
const tilts = (geometry: Geometry): boolean => geometry.poseColumns.includes('qw');

/** The forms that a file without a header may have, the geometry's own first. */
function usualForms(geometry: Geometry): readonly PoseForm[] {
  return tilts(geometry) ? [...(shifts(geometry) ? [] : TURN_FORMS), ...SPACE_FORMS] : [...FLAT_FORMS, ...SPACE_FORMS];
}

const namedIn = (table: Table, { columns, aliases }: PoseForm): number =>
  columns.filter((name) => columnNamed(table, name, aliases) >= 0).length;

/** How many numbers most rows hold, less a counter in front. */
function widthOf({ header, rows }: Table): number {
  const counts = rows.map(({ cells }) => countNumbers(cells)).sort((a, b) => a - b);
  const counted =
    [0, 1].some((from) => rows.every(({ cells }, n) => cells[0] === String(from + n))) &&
    !/^[xq]/i.test(header?.cells[0] ?? '');
  return counts[counts.length >> 1] - +counted;
}

function chooseForm(table: Table, geometry: Geometry): PoseForm {
  const usual = usualForms(geometry);
  const width = widthOf(table);
  // Where poses can tilt, a column beside a flat form's own may be another angle.
  const flat = FLAT_FORMS.filter(({ columns }) => columns.length === width);
  const all = [...usual, ...flat, ...TURN_FORMS];
  const counts = new Map(all.map((form) => [form, namedIn(table, form)]));
  const mostNamed = Math.max(...counts.values());
  // A form that leaves named columns unread would drop part of each pose.
  const best = (mostNamed ? all : usual).filter((form) => counts.get(form) === mostNamed);
  const whole = best.find(({ columns }) => columns.length === mostNamed);
  if (whole) return whole;
  if (table.header && tilts(geometry) && width === geometry.poseColumns.length - 1) {
    throw new Failure(
      'input',
      'The header does not tell in which order the three angles turn.',
      'Name them yaw, pitch and roll (about z, then the new y, then the new x), or give a quaternion: qw, qx, qy, qz.',
      { line: table.header.line },
    );
  }
  const ofWidth = (count: number): PoseForm | undefined => best.find(({ columns }) => columns.length === count);
  // A first column of 0, 1, 2 is taken for a counter if the rest is the geometry's own form.
  if (ofWidth(width) === usual[0]) return usual[0];
  return ofWidth(countNumbers(table.rows[0].cells)) ?? ofWidth(width) ?? best[0];
}

/** The table without the titles that may stand between matrices. */
const withoutTitles = (table: Table): Table => ({
  ...table,
  header: undefined,
  rows: table.rows.filter(({ cells }) => isNumber(cells[0]) || countNumbers(cells) > 1),
});

/** Whether the table is 4 × 4 matrices, one below the other. */
function isStacked({ rows, decimalMark }: Table): boolean {
  const at = (row: number, column: number): number | undefined =>
    readNumber(rows[row].cells[column] ?? '', decimalMark)?.value;
  if (rows.length < 8 || rows[0].cells.length !== 4 || at(3, 3) !== 1 || at(7, 3) !== 1) return false;
  const zeroAt = (row: number, column: number): boolean => at(row, column) === 0 && at(row + 4, column) === 0;
  return [0, 1, 2].every((n) => zeroAt(3, n)) || [0, 1, 2].every((n) => zeroAt(n, 3));
}

function readStacked(table: Table): Placed[] {
  const rows = readColumns(table, ['column 1', 'column 2', 'column 3', 'column 4']);
  return Array.from({ length: Math.ceil(rows.length / 4) }, (_, n) => {
    const { line } = table.rows[4 * n];
    const values = rows.slice(4 * n, 4 * n + 4).flat();
    if (values.length < 16) throw new Failure('input', 'This matrix is cut short.', 'Give all four rows.', { line });
    return { line, placement: placed({ line }, () => MATRIX_FORMS[0].read(values)) };
  });
}

function readRows(table: Table, { columns, aliases, read }: PoseForm): Placed[] {
  return readColumns(table, columns, aliases).map((values, n) => {
    const { line } = table.rows[n];
    return { line, placement: placed({ line }, () => read(values)) };
  });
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

/** Poses in the geometry's `poseColumns`, from a table in any form that the manual lists. */
export function readPoses(bytes: Uint8Array, fileName: string, geometry: Geometry): Vector[] {
  return placed({ file: fileName }, () => {
    const table = readTable(bytes, 'draftRows');
    const matrices = withoutTitles(table);
    const poses = isStacked(matrices) ? readStacked(matrices) : readRows(table, chooseForm(table, geometry));
    return poses.map(({ line, placement }) =>
      placed({ line }, () => {
        const row = rowOf(placement, geometry);
        checkedPose(geometry, row, 'This pose');
        return row.map((value) => value + 0);
      }),
    );
  });
}
