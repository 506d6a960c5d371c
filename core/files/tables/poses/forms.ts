// Every way in which a table may write a pose.
import { distance, length, subtract, type Vector } from '../../../numbers/vector.ts';
import { EVIDENCE, type Evidence, type Setting } from '../meaning/form.ts';
import { everywhere, having, mostRows, type PoseForm, positioned, type Turn } from './form.ts';
import { FLAT_MATRIX, MATRIX_FORMS } from './matrix-forms.ts';
import {
  checkedQuaternion,
  fromAxisAngle,
  fromDirection,
  fromEuler,
  fromStudy,
  fromThreePoints,
  ROUNDING,
} from './rotations.ts';

/** A quaternion's scalar part is above this for turns of up to 52°. */
const NEAR_HOME = 0.9;
/** The Study condition holds to this share where the numbers are written in full. */
const EXACT = 1e-6;

const areUnit = (rows: readonly Vector[], count: number): boolean =>
  mostRows(rows, (row) => Math.abs(length(row.slice(0, count)) - 1) < ROUNDING);
const shownIf = (holds: boolean, otherwise: Evidence = EVIDENCE.against): Evidence =>
  holds ? EVIDENCE.shown : otherwise;

function keepsDistance(rows: readonly Vector[], between: (row: Vector) => number): boolean {
  const first = between(rows[0]);
  return rows.length > 1 && first > 0 && mostRows(rows, (row) => Math.abs(between(row) / first - 1) < ROUNDING);
}

/** The places, 0 or 3, at which the scalar part may stand among four unnamed numbers. */
function scalarPlaces(rows: readonly Vector[], { lead, headed }: Setting): readonly number[] {
  // Motions tend to start unturned, or to stay near that.
  const hinted = [0, 3].find(
    (at) =>
      rows[0].slice(0, 4).every((value, n) => (n === at) === (value !== 0)) ||
      rows.every((row) => row[at] > NEAR_HOME * length(row.slice(0, 4))),
  );
  if (headed) return [0, 3];
  if (lead === 'counter' || lead === 'nanoseconds') return hinted === undefined ? [0, 3] : [hinted];
  const customary = lead === 'time' ? 3 : 0;
  return hinted === undefined || hinted === customary ? [customary] : [0, 3];
}

const quaternion = (name: string, title: string, scalar: number): Turn => ({
  name,
  title,
  roles: ['qx', 'qy', 'qz'].toSpliced(scalar, 0, 'qw').join(' '),
  evidence: (rows, setting) =>
    scalarPlaces(rows, setting).includes(scalar) ? shownIf(areUnit(rows, 4), EVIDENCE.possible) : EVIDENCE.against,
  read: (values) => ({ quaternion: checkedQuaternion([values[scalar], ...values.toSpliced(scalar, 1)]) }),
});
const SCALAR_FIRST = quaternion('quaternion', 'quaternions with the scalar first', 0);
const SCALAR_LAST = quaternion('quaternion-last', 'quaternions with the scalar last, as in TUM and ROS', 3);
const inFront = (turn: Turn): PoseForm =>
  positioned({ ...turn, evidence: (rows) => shownIf(areUnit(rows, 4)) }, '', 'x y z');

const STUDY: PoseForm = {
  name: 'study',
  title: 'Study parameters',
  roles: 's0 s1 s2 s3 s4 s5 s6 s7'.split(' '),
  quantities: having('length', 's4 s5 s6 s7'),
  checksRows: true,
  evidence(rows) {
    const termsOf = (row: Vector): number[] => [0, 1, 2, 3].map((n) => row[n] * row[n + 4]);
    const sumOf = (row: Vector): number => Math.abs(termsOf(row).reduce((a, b) => a + b));
    if (rows.every((row) => sumOf(row) <= EXACT * length(termsOf(row)))) return EVIDENCE.shown;
    const holds = mostRows(rows, (row) => sumOf(row) <= ROUNDING * length(row.slice(0, 4)) * length(row.slice(4)));
    return holds ? EVIDENCE.likely : EVIDENCE.against;
  },
  read: fromStudy,
};

/** Three angles never tell their own convention. They are `a, b, c` in order, or are named by their axes. */
function threeAngles(
  name: string,
  title: string,
  axes: string,
  read: (degrees: Vector) => Vector,
  rare?: boolean,
): PoseForm[] {
  const turn = (roles: string): Turn => ({
    name,
    title,
    roles,
    rare,
    quantities: having('angle', roles),
    needsEvidence: true,
    evidence: () => EVIDENCE.doubtful,
    read: (values) => ({ quaternion: read(values) }),
  });
  // By their axes, the angles of zyx are those of fixed-xyz.
  const byAxes = {
    ...turn([...axes].map((axis) => `r${axis}`).join(' ')),
    namedOnly: true,
    rare: rare || axes === 'zyx',
  };
  return [...(axes[0] === axes[2] ? [] : everywhere(byAxes)), ...everywhere(turn('a b c'))];
}

function euler(axes: string, user?: string, rare?: boolean): PoseForm[] {
  const title = `angles about ${axes[0]}, the new ${axes[1]} and the new ${axes[2]}${user ? ` (${user})` : ''}`;
  return threeAngles(`euler-${axes}`, title, axes, (degrees) => fromEuler(axes, degrees), rare);
}

const ANGLE: Turn = {
  name: 'angle',
  title: 'a position and an angle',
  roles: 'angle',
  flat: true,
  quantities: { angle: 'angle' },
  read: ([angle]) => ({ angle }),
};
const DIRECTION: Turn = {
  name: 'direction',
  title: 'a position and the direction of the body’s x axis',
  roles: 'dx dy',
  flat: true,
  evidence: (rows) => shownIf(areUnit(rows, 2), EVIDENCE.possible),
  read: fromDirection,
};

/** Named columns that fit several forms are read as the first. */
export const POSE_FORMS: readonly PoseForm[] = [
  FLAT_MATRIX,
  STUDY,
  ...MATRIX_FORMS,
  ...everywhere(SCALAR_FIRST),
  ...everywhere(SCALAR_LAST),
  inFront(SCALAR_FIRST),
  inFront(SCALAR_LAST),
  positioned(
    {
      ...SCALAR_FIRST,
      title: 'a EuRoC trajectory',
      evidence: (rows, { lead }) => shownIf(Boolean(lead) && areUnit(rows, 4)),
    },
    'x y z',
    '_ _ _ _ _ _ _ _ _',
  ),
  positioned(
    {
      ...SCALAR_FIRST,
      roles: 'qw qz',
      flat: true,
      namedOnly: true,
      read: ([w, z]) => ({ quaternion: checkedQuaternion([w, 0, 0, z]) }),
    },
    'x y',
  ),
  ...everywhere({
    name: 'yaw-pitch-roll',
    title: 'yaw about z, pitch about the new y and roll about the new x',
    roles: 'yaw pitch roll',
    quantities: having('angle', 'yaw pitch roll'),
    evidence: () => EVIDENCE.against,
    read: (degrees) => ({ quaternion: fromEuler('zyx', degrees) }),
  }),
  ...euler('zyx', 'KUKA; yaw, pitch, roll'),
  ...threeAngles('fixed-xyz', 'angles about the fixed x, y and z (FANUC; roll, pitch, yaw)', 'xyz', (degrees) =>
    fromEuler('zyx', degrees.toReversed()),
  ),
  ...euler('xyz', 'Stäubli'),
  ...threeAngles('rotation-vector', 'rotation vectors (Universal Robots)', 'xyz', (vector) =>
    fromAxisAngle(vector, length(vector)),
  ),
  ...euler('zyz', 'Kawasaki'),
  ...euler('zxz'),
  ...'xzy yxz yzx zxy xyx xzx yxy yzy'.split(' ').flatMap((axes) => euler(axes, undefined, true)),
  ...everywhere({
    name: 'axis-angle',
    title: 'an axis and an angle',
    roles: 'ux uy uz angle',
    quantities: { angle: 'angle' },
    evidence: (rows) => (areUnit(rows, 3) && !areUnit(rows, 4) ? EVIDENCE.possible : EVIDENCE.against),
    read: (values) => ({ quaternion: fromAxisAngle(values.slice(0, 3), values[3]) }),
  }),
  positioned(
    { ...ANGLE, evidence: (rows) => (rows.every((row) => row[3] === 0) ? EVIDENCE.likely : EVIDENCE.against) },
    'x y z',
  ),
  positioned(ANGLE, 'x y'),
  positioned(DIRECTION, 'x y z', '', { namedOnly: true }),
  positioned(DIRECTION, 'x y'),
  positioned(
    {
      name: 'three-points',
      title: 'three points of the body: its origin, one on its x axis and one in its xy plane',
      roles: 'bx by bz cx cy cz',
      quantities: having('length', 'bx by bz cx cy cz'),
      needsEvidence: true,
      evidence(rows, { headed }) {
        const isRigid = [0, 3].every((at) =>
          keepsDistance(rows, (row) => distance(row.slice(at, at + 3), row.slice(6))),
        );
        // The rows of a rotation matrix are a rigid triangle too.
        return isRigid && !headed ? EVIDENCE.likely : shownIf(isRigid);
      },
      read: (values, position) => ({ quaternion: fromThreePoints(position, values.slice(0, 3), values.slice(3)) }),
    },
    'x y z',
  ),
  positioned(
    {
      name: 'two-points',
      title: 'two points of the body: its origin and one on its x axis',
      roles: 'bx by',
      flat: true,
      quantities: having('length', 'bx by'),
      needsEvidence: true,
      evidence: (rows) => shownIf(keepsDistance(rows, (row) => distance(row.slice(0, 2), row.slice(2, 4)))),
      read: (point, position) => fromDirection(subtract(point, position)),
    },
    'x y',
  ),
];

/** Each form that can be asked for, once. */
export const POSE_FORM_TITLES: ReadonlyMap<string, string> = new Map(
  POSE_FORMS.filter((form, n) => POSE_FORMS.findIndex(({ name }) => name === form.name) === n).map(
    ({ name, title }) => [name, title],
  ),
);
