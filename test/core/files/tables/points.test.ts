import { expect, test } from 'vitest';
import { readPoints } from '../../../../core/files/tables/points.ts';
import { describeReading } from '../../../../core/files/tables/reading.ts';
import { GEOMETRIES } from '../../../../core/geometry/index.ts';
import { failureOf } from '../../../support/failures.ts';
import { POINT_FILES, POINTS } from './samples.ts';

const read = (text, options, geometry = 'planar') => readPoints(Buffer.from(text), 'p', GEOMETRIES[geometry], options);
const said = (text, options) => describeReading(read(text, options).reading);
const near = (rows, factor = 1) => rows.map((row) => row.map((value) => expect.closeTo(value * factor, 9)));
const BODY = POINTS.join('\n');

test.each(POINT_FILES)('reads %s', (_, text) => expect(read(text).points).toEqual(near(POINTS)));

test.each([
  ['# written by cam.m', 1],
  ['% see data/run.in', 1],
  ['Path of point M, from walk.m', 1],
  ['# cut from 3 cm stock, thickness in inches', 1],
  ['# speed in m/s', 1],
  ['# measured in the lab', 1],
  ['Path of the foot', 1],
  ['x_M,y_M', 1],
  ['x_foot,y_foot', 1],
  ['# Units: m', 1000],
  ['# all coordinates are in inches.', 25.4],
  ['Cam profile (cm)', 10],
  ['Version,1.23,Length Units,Meters,Space,Global\nx,y', 1000],
  ['Einheit: Zoll\nx,y', 25.4],
  ['x in metres,y in metres', 1000],
  ['x/cm,y/cm', 10],
  ['x_m,y_m', 1000],
  ['xInches,yInches', 25.4],
  ['Easting [ft],Northing [ft]', 304.8],
  ['# in inches\nx (cm),y (cm)', 10],
])('“%s” scales by %d', (top, factor) => expect(read(`${top}\n${BODY}`).points).toEqual(near(POINTS, factor)));

test('the reading is said in one line', () => {
  expect(said('Walk 2\n# in cm\ntime,toe_x,toe_y\n0,1,2\n1,3,5\nTotal,4,7')).toBe(
    'Read 2 points: x, y from columns 2, 3 (“toe_x”, “toe_y”); lengths in cm (by line 2); skipped column 1 (“time”), line 1 (title), line 2 (comment), line 6 (totals).',
  );
  expect(said('1;2,5\n3;4')).toBe(
    'Read 2 points: x, y from columns 1, 2, by their order; lengths in mm (assumed); decimal commas.',
  );
  expect(said(`# converted to inches\n${BODY}`)).toMatch(/mm \(assumed\).*Line 1 mentions the unit inches/);
});

test('an airfoil in Lednicer’s layout is the outline that Selig’s gives', () => {
  const [upper, lower] = ['0 0\n.2 .08\n.6 .06\n1 .002', '0 0\n.2 -.03\n.6 -.02\n1 -.002'];
  const { points } = read('NACA 63 412\n1 .002\n.6 .06\n.2 .08\n0 0\n.2 -.03\n.6 -.02\n1 -.002');
  expect(points).toHaveLength(7);
  for (const counts of ['4. 4.\n', '4 5\n', ''])
    expect(read(`CLARK Y\n${counts}\n${upper}\n\n${lower}`).points).toEqual(points);
  expect(read(`E 387\n4 4\n${upper}\n${lower}`, { lengthUnit: 'cm' }).points).toEqual(near(points, 10));
});

test('polar coordinates are read by their names', () => {
  expect(read('angle,radius\n0,2\n90,3\n180,4').points).toEqual(
    near([
      [2, 0],
      [0, 3],
      [-4, 0],
    ]),
  );
});

test.each([
  [
    'two markers',
    'hip_x,hip_y,toe_x,toe_y\n1,2,3,4\n5,6,7,9',
    /x,y for.*hip_x.*_,_,x,y for.*toe_x/,
    [
      [1, 2],
      [3, 4],
    ],
  ],
  [
    'a height that varies',
    'x,y,z\n1,2,3\n4,5,6',
    /z varies/,
    [
      [1, 2],
      [1, 3],
      [2, 3],
    ],
  ],
  [
    'a rising first column',
    '1,2,3\n2,7,1\n9,5,4',
    /3 columns/,
    [
      [2, 3],
      [1, 2],
    ],
  ],
  ['a name out of its place', 'y,depth\n1,2\n3,4', /--columns y,x/, [[2, 1]]],
  [
    'two units',
    '# drawn in inches, saved as mm\n1,2\n3,4',
    /--units in .*--units mm/,
    [
      [25.4, 50.8],
      [1, 2],
    ],
  ],
  [
    'a comma before three digits',
    '1,234\t5\n6\t7',
    /--decimal comma/,
    [
      [1.234, 5],
      [1234, 5],
    ],
  ],
  ['a size or a point', `4,2\n${BODY}`, /--lines 2-/, [POINTS[0], [4, 2]]],
  [
    'two tables',
    'x,y\n1,2\n3,4\nCamber line,\nx,y\n5,6\n7,8',
    /line 4: A second table/,
    [
      [1, 2],
      [5, 6],
    ],
  ],
])('asks about %s, and each answer gives its reading', (_, text, says, firstPoints) => {
  const { message, choices } = failureOf(() => read(text));
  expect(message).toMatch(says);
  expect(choices.map(({ options }) => read(text, options).points[0])).toEqual(near(firstPoints));
});

test('options replace what the file says', () => {
  const text = 'a (m),b (m),x,y\n1,2,3,4\n5,6,7,8\n9,9,9,9';
  expect(read(text, { columns: ['y', 'x'], lines: [2, 3] }).points).toEqual([
    [2000, 1000],
    [6000, 5000],
  ]);
  expect(read(text, { columns: ['x=b'], lengthUnit: 'cm' }).points[0]).toEqual([20, 40]);
  expect(read(text, { columns: ['x=4', 'y=3'] }).points[0]).toEqual([4, 3]);
});

test.each([
  ['time,x\n0,1\n1,2', {}, /do not give x, y/],
  ['x (0.1 mm),y\n1,2\n3,4', {}, /no plain unit of length/],
  ['array([[1., 2.],\n ...,\n [3., 4.]])', {}, /line 2: .*“...”/],
  ['[[1, 2], [3, 4], [5,', {}, /never closed/],
  ['{{1, 2}, {Sqrt[2], 4}, {5, 6}}', {}, /“Sqrt\(2\)” is not a number/],
  ['x = [1 2 3];\ny = [4 5];', {}, /differ in length/],
  ['1.0e+03 *\n\n0.1 0.2\n0.3 0.4', {}, /MATLAB/],
  ['1,2\n3,1/0', {}, /“1\/0” is not a number/],
  [BODY, { columns: ['x', 'why'] }, /“why” is no role/],
  [BODY, { columns: ['x=7'] }, /no column “7”/],
  [BODY, { columns: 'x,y' }, /not a list/],
  [BODY, { lengthUnit: 'rad' }, /no unit of length/],
  [BODY, { lines: [9] }, /hold no numbers/],
])('refusal %#', (text, options, says) => expect(failureOf(() => read(text, options)).message).toMatch(says));
