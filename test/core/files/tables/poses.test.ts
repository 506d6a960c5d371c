import fc from 'fast-check';
import { expect, test } from 'vitest';
import { POSE_FORM_TITLES } from '../../../../core/files/tables/poses/forms.ts';
import { readPoses } from '../../../../core/files/tables/poses/index.ts';
import { describeReading } from '../../../../core/files/tables/reading.ts';
import { GEOMETRIES } from '../../../../core/geometry/index.ts';
import { failureOf } from '../../../support/failures.ts';
import { poseGap } from '../../draft/drafting.ts';
import { FLAT_FILES, FLAT_POSES, SPACE_FILES, SPACE_POSES, spatial } from './samples.ts';

const { planar, spherical, spatial: space } = GEOMETRIES;
const read = (text, geometry, options) => readPoses(Buffer.from(text), 'p', geometry, options);
const areSame = (geometry, found, wanted) =>
  found.length === wanted.length &&
  wanted.every((row, n) => poseGap(geometry, geometry.poseFrom(found[n]), geometry.poseFrom(row)) < 1e-9);

test.each(FLAT_FILES)('reads %s in the plane', (_, text) => {
  expect(read(text, planar).poses).toEqual(FLAT_POSES.map((pose) => pose.map((value) => expect.closeTo(value, 9))));
});
test.each(SPACE_FILES)('reads %s in space', (_, text) =>
  expect(areSame(space, read(text, space).poses, SPACE_POSES)).toBe(true),
);

const withAngles = (header, angles) => `${header}${spatial(({ p, n }) => [n / 2, p, angles[n]])}`;
const ZYX = [
  [0, 0, 0],
  [90, 0, 0],
  [90, 0, 90],
];
const XYZ = ZYX.map((angles) => angles.toReversed());
const THIRD = (2 * Math.PI) / 3 / Math.sqrt(3);

test.each([
  ['KUKA', withAngles('time,X,Y,Z,A,B,C\n', ZYX), /angles.*--pose-form euler-zyx for .*KUKA/, 0],
  [
    'a KUKA program',
    spatial(({ p: [x, y, z], n }) => `LIN {X ${x}, Y ${y}, Z ${z}, A ${ZYX[n][0]}, B 0, C ${ZYX[n][2]}}`),
    /angles/,
    0,
  ],
  ['FANUC', withAngles('t,X,Y,Z,W,P,R\n', XYZ), /angles.*fixed-xyz for .*FANUC/, 1],
  [
    'Kawasaki',
    withAngles('time,X,Y,Z,O,A,T\n', [
      [0, 0, 0],
      [90, 0, 0],
      [0, 90, 90],
    ]),
    /euler-zyz/,
    4,
  ],
  [
    'Universal Robots',
    withAngles('t,x,y,z,rx [rad],ry [rad],rz [rad]\n', [
      [0, 0, 0],
      [0, 0, Math.PI / 2],
      [THIRD, THIRD, THIRD],
    ]),
    /rotation-vector/,
    2,
  ],
  ['angles without a header', spatial(({ p, n }) => [p, XYZ[n]]), /angles/, 1],
  [
    'ABB',
    `x,y,z,q1,q2,q3,q4\n${spatial(({ p, w, v }) => [p, w, v])}`,
    /scalar.*quaternion for.*quaternion-last for/,
    0,
  ],
  ['a scalar that seems to be last', spatial(({ p, w, v }) => [p, v, w]), /scalar/, 1],
  ['a scalar that seems to be first', spatial(({ p, w, v, n }) => [n / 10, p, w, v]), /TUM/, 0],
  [
    'a rotation and then a shift',
    spatial(({ p, column }) => [column(0), column(1), column(2), p]),
    /column by column/,
    1,
  ],
  [
    'two bodies',
    `${['cup_', 'arm_'].flatMap((body) => 'x y z qw qx qy qz'.split(' ').map((name) => body + name))}\n${spatial(({ p, w, v }) => [0, 0, 0, 1, 0, 0, 0, p, w, v])}`,
    /cup_x.*arm_x/,
    1,
  ],
])('asks about %s, and one answer gives the poses', (_, text, says, right) => {
  const { message, choices } = failureOf(() => read(text, space));
  expect(message).toMatch(says);
  const matches = choices.map(({ options }) => areSame(space, read(text, space, options).poses, SPACE_POSES));
  expect(matches.indexOf(true)).toBe(right);
});

test('small angles without a unit are asked about', () => {
  const text = 'x,y,theta\n0,0,0\n1,2,0.61\n3,1,1.4';
  const { choices } = failureOf(() => read(text, planar));
  expect(choices.map(({ options }) => read(text, planar, options).poses[2][2])).toEqual([
    expect.closeTo(80.214, 3),
    1.4,
  ]);
  expect(describeReading(read('0,0,0\n1,2,1.5\n3,1,3', planar).reading)).toMatch(/degrees \(assumed\).*radians/);
});

test('two points that drift apart are taken only when asked for', () => {
  const text = 'Ax,Ay,Bx,By\n0,0,10,0\n5,5,5,25';
  const { message, choices } = failureOf(() => read(text, planar));
  expect(message).toMatch(/keep their distance.*--pose-form two-points/);
  expect(read(text, planar, choices[0].options).poses[1]).toEqual([5, 5, 90]);
});

test.each([
  [planar, 'time,x,y\n0,1,2\n1,3,4'],
  [planar, 'x,y,z\n0,1,2\n1,3,4'],
  [planar, 'x,y,yaw,pitch\n0,1,20,10\n1,3,40,30'],
  [space, 'qw,qx,qy,qz,dw,dx,dy,dz\n1,0,0,0,0,1,2,3\n0,1,0,0,1,0,2,3'],
  [space, 'x,y,z,yaw,tilt\n0,1,2,30,10\n1,3,4,50,20'],
])('no column is dropped or pressed into another role %#', (geometry, text) => {
  expect(failureOf(() => read(text, geometry)).kind).toBe('input');
});

test('Study parameters may be fractions', () => {
  expect(
    areSame(
      space,
      read('1,0,0,0,0,-7/2,0,1/2\n1,0,0,1,3/2,-3/2,-1/2,-3/2\n1/2,1/2,1/2,1/2,15/4,-3/4,-7/4,-5/4', space).poses,
      SPACE_POSES,
    ),
  ).toBe(true);
});

test('a trajectory keeps its numbers, and the reading says that they may be metres', () => {
  const line = describeReading(read(SPACE_FILES.find(([name]) => name === 'TUM')[1], space).reading);
  expect(line).toMatch(/TUM.*qx, qy, qz, qw from columns 2 to 8.*mm \(assumed\); skipped column 1\..*metres/);
});

test('every Euler sequence turns about the axes that its name gives', () => {
  const about = (axis, degrees) =>
    spherical.poseFrom([
      Math.cos((degrees * Math.PI) / 360),
      ...[...'xyz'].map((own) => (own === axis ? Math.sin((degrees * Math.PI) / 360) : 0)),
    ]);
  const forms = [...POSE_FORM_TITLES.keys()].filter((name) => name.startsWith('euler-'));
  expect(forms).toHaveLength(12);
  const angles = fc.array(fc.integer({ min: -180, max: 180 }), { minLength: 3, maxLength: 3 });
  const property = fc.property(fc.constantFrom(...forms), angles, (poseForm, degrees) => {
    const [row] = read(`${degrees}`, spherical, { poseForm }).poses;
    const turned = degrees.map((angle, n) => about(poseForm[6 + n], angle)).reduce((a, b) => spherical.multiply(a, b));
    return poseGap(spherical, spherical.poseFrom(row), turned) < 1e-9;
  });
  fc.assert(property, { numRuns: 60, seed: 1 });
});
