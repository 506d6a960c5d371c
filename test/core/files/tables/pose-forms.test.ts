import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Failure } from '../../../../core/failure.ts';
import { readPoses } from '../../../../core/files/tables/poses/index.ts';
import { GEOMETRIES } from '../../../../core/geometry/index.ts';
import { poseGap } from '../../draft/drafting.ts';

const { planar, spherical, hyperbolic, spatial } = GEOMETRIES;
const read = (text, geometry) => readPoses(new TextEncoder().encode(text), 'p.csv', geometry).poses;

function expectPoses(text, geometry, rows) {
  const found = read(text, geometry);
  expect(found).toHaveLength(rows.length);
  for (const [n, row] of rows.entries()) {
    expect(poseGap(geometry, geometry.poseFrom(found[n]), geometry.poseFrom(row))).toBeLessThan(1e-12);
  }
}

const FLAT = [
  [5, 0, 0],
  [3, 4, 90],
];
// A quarter turn about z, and a third of a turn about (1, 1, 1).
const SPACE = [
  [1, 2, 3, 1, 0, 0, 1],
  [4, 5, 6, 1, 1, 1, 1],
];
const MATRICES = ['0,-1,0,1\n1,0,0,2\n0,0,1,3\n0,0,0,1', '0,0,1,4\n1,0,0,5\n0,1,0,6\n0,0,0,1'];

const FORMS = [
  ['x, y, angle', planar, '5,0,0\n3,4,90', FLAT],
  ['columns in any order', planar, 'Theta;Y;X\n0;0;5\n90;4;3', FLAT],
  ['radians', planar, `x,y,angle (rad)\n5,0,0\n3,4,${Math.PI / 2}`, FLAT],
  ['a direction', planar, 'dy,dx,x,y\n0,2,5,0\n7,0,3,4', FLAT],
  ['a direction without a header', planar, '5,0,2,0\n3,4,0,7', FLAT],
  ['a row counter', planar, '1,5,0,0\n2,3,4,90', FLAT],
  ['names and other columns', planar, 'name,time,x,y,angle\nshut,0.5,5,0,0\nopen,2,3,4,90', FLAT],
  ['planar poses written for space', planar, 'x,y,z,qw,qx,qy,qz\n5,0,0,1,0,0,0\n3,4,0,1,0,0,1', FLAT],
  ['quaternions of any length or sign', spatial, '1,2,3,-7,0,0,-7\n4,5,6,0.1,0.1,0.1,0.1', SPACE],
  ['the scalar part last', spatial, 'tx ty tz qx qy qz qw\n1 2 3 0 0 1 1\n4 5 6 1 1 1 1', SPACE],
  ['q0 to q3', spatial, 'x,y,z,q0,q1,q2,q3\n1,2,3,1,0,0,1\n4,5,6,1,1,1,1', SPACE],
  ['yaw, pitch and roll', spatial, 'x,y,z,roll,pitch,yaw\n1,2,3,0,0,90\n4,5,6,90,0,90', SPACE],
  ['Study parameters', spatial, '2,0,0,2,3,-3,-1,-3\n2,2,2,2,15,-3,-7,-5', SPACE],
  ['named Study parameters', spatial, 'y0,y1,y2,y3,x0,x1,x2,x3\n3,-3,-1,-3,2,0,0,2\n15,-3,-7,-5,2,2,2,2', SPACE],
  ['q0 to q7', spatial, 'q0,q1,q2,q3,q4,q5,q6,q7\n2,0,0,2,3,-3,-1,-3\n2,2,2,2,15,-3,-7,-5', SPACE],
  ['matrices one below the other', spatial, MATRICES.join('\n\n'), SPACE],
  ['matrices with titles', spatial, `Pose A\n${MATRICES[0]}\n\nPose B\n${MATRICES[1]}`, SPACE],
  ['a matrix on each line', spatial, MATRICES.map((matrix) => matrix.replaceAll('\n', ',')).join('\n'), SPACE],
  ['twelve entries on each line', spatial, '0 -1 0 1 1 0 0 2 0 0 1 3\n0 0 1 4 1 0 0 5 0 1 0 6', SPACE],
  ['transposed matrices', spatial, '0,1,0,0,-1,0,0,0,0,0,1,0,1,2,3,1\n0,1,0,0,0,0,1,0,1,0,0,0,4,5,6,1', SPACE],
  ['w, x, y, z', spherical, 'x,y,z,w\n0,0,1,1\n1,1,1,1', SPACE.map((row) => row.slice(3))],
  ['angles alone', spherical, 'yaw,pitch,roll\n90,0,0\n90,0,90', SPACE.map((row) => row.slice(3))],
  ['rotation matrices', spherical, '0,-1,0,1,0,0,0,0,1\n0,0,1,1,0,0,0,1,0', SPACE.map((row) => row.slice(3))],
];

describe('pose files', () => {
  it.each(FORMS)('reads %s', (_, geometry, text, rows) => expectPoses(text, geometry, rows));

  it('reads planar poses into space', () => {
    expectPoses('x,y,angle\n5,0,0\n3,4,90', spatial, [
      [5, 0, 0, 1, 0, 0, 0],
      [3, 4, 0, 1, 0, 0, 1],
    ]);
  });

  it('pitches about the y axis that the yaw has turned', () => {
    const [row] = read('x,y,z,yaw,pitch,roll\n0,0,0,90,30,0', spatial);
    const nose = spatial.movePoint(spatial.poseFrom(row), [1, 0, 0]);
    expect(nose).toEqual([0, Math.sqrt(3) / 2, -0.5].map((value) => expect.closeTo(value, 12)));
  });

  it.each([
    [planar, 'x,y,angle\n0,0,0\n1,oops,20\n3,4,50', /p\.csv, line 3, column 2: “oops”/],
    [planar, 'x,y\n0,0\n1,2', /2 columns of numbers, where 3/],
    [planar, 'x,y,dx,dy\n0,0,1,0\n1,2,0,0', /line 3: The direction vector is zero/],
    [planar, 'x,y,z,yaw,pitch,roll\n0,0,0,0,0,0\n1,2,0,10,20,0', /line 3: This pose leaves the xy plane/],
    [planar, 'x,y,z,angle\n0,0,0,0\n1,2,5,10', /line 3: This pose leaves the xy plane/],
    [hyperbolic, 'x,y,angle\n0,0,0\n1.5,0,20', /line 3: This pose lies outside the Poincaré disc/],
    [spherical, '1,0,0,0\n0,0,0,0', /line 2: The quaternion is zero/],
    [spherical, 'x,y,z,qw,qx,qy,qz\n0,0,0,1,0,0,0\n1,0,0,1,0,0,0', /line 3: This pose has a position/],
    [spatial, '1,0,0,0,0,0,0,0\n1,0,0,0,5,1,0,0', /line 2: These eight numbers are no displacement/],
    [spatial, '1 0 0 0 0 1 0 0 0 0 -1 0', /mirrors/],
    [spatial, '2 0 0 0 0 2 0 0 0 0 2 0', /scales or shears/],
    [spatial, `${MATRICES.join('\n')}\n1,0,0,0`, /line 9: This matrix is cut short/],
    [spatial, 'x,y,z,rx,ry,rz\n0,0,0,0,0,0\n1,2,3,10,20,30', /line 1: The file does not tell in which order/],
  ])('names the fault %#', (geometry, text, message) => {
    expect(() => read(text, geometry)).toThrow(message);
  });

  it('gives finite poses or a failure for any damaged file', { timeout: 0 }, () => {
    const piece = fc.constantFrom(
      ...',;\t\n "#-.0179ex\0é',
      '',
      '1e999',
      '1e-320',
      'NaN',
      'qw',
      'x',
      'rad',
      '0,0,0,1\n',
    );
    const edits = fc.array(fc.tuple(fc.nat(200), fc.nat(6), piece), { maxLength: 6 });
    const property = fc.property(
      fc.constantFrom(...FORMS),
      edits,
      fc.constantFrom(...Object.values(GEOMETRIES)),
      fc.boolean(),
      ([, own, text], changes, other, keepsGeometry) => {
        const geometry = keepsGeometry ? own : other;
        const damaged = changes.reduce(
          (sum, [at, cut, added]) =>
            sum.slice(0, at % (sum.length + 1)) + added + sum.slice((at % (sum.length + 1)) + cut),
          text,
        );
        try {
          const rows = read(damaged, geometry);
          return rows.every(
            (row) => row.length === geometry.poseColumns.length && geometry.poseFrom(row).every(Number.isFinite),
          );
        } catch (error) {
          return error instanceof Failure;
        }
      },
    );
    fc.assert(property, { numRuns: Number(process.env.FUZZ_RUNS ?? 1000) });
  });
});
