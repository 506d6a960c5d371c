import fc from 'fast-check';
import Papa from 'papaparse';
import { Matrix4, Quaternion, Vector3 } from 'three';
import { describe, expect, test } from 'vitest';
import { writeAnalysis, writeDh, writeDrive } from '../../../../core/files/programs/tables.ts';
import { GEOMETRIES } from '../../../../core/geometry/index.ts';
import { frameAt, sampleFrames } from '../../../../core/linkage/frames.ts';
import { outputLink } from '../../../../core/linkage/linkage.ts';
import { parameterAt } from '../../../../core/linkage/timing.ts';
import { distance, toRadians } from '../../../../core/numbers/vector.ts';
import {
  anyAngle,
  anyLinkage,
  designOf,
  linkageOf,
  NAMES,
  randomLinkage,
  withSlider,
} from '../../analysis/linkages.ts';

function read({ data }) {
  const { data: rows, errors } = Papa.parse(data, {
    header: true,
    comments: '#',
    dynamicTyping: true,
    skipEmptyLines: true,
  });
  expect(errors).toEqual([]);
  return rows;
}
const cell = (row, start) => row[Object.keys(row).find((heading) => heading.startsWith(start))];

/** In the hyperbolic plane, Tx is a Lorentz boost of (x, y, w). */
function matrixOf(name, theta, d, a, alpha) {
  const [cosh, sinh] = [Math.cosh(a), Math.sinh(a)];
  const along =
    name === 'hyperbolic'
      ? new Matrix4(cosh, 0, sinh, 0, 0, 1, 0, 0, sinh, 0, cosh, 0, 0, 0, 0, 1)
      : new Matrix4().makeTranslation(a, 0, d);
  return new Matrix4()
    .makeRotationZ(toRadians(theta))
    .multiply(along)
    .multiply(new Matrix4().makeRotationX(toRadians(alpha)));
}

function poseMatrix(name, pose) {
  if (name === 'hyperbolic') {
    const [x, y, turn] = GEOMETRIES.hyperbolic.rowOf(pose);
    const bearing = (Math.atan2(y, x) * 180) / Math.PI;
    return matrixOf(name, bearing, 0, 2 * Math.atanh(Math.hypot(x, y)), 0).multiply(
      matrixOf(name, turn - bearing, 0, 0, 0),
    );
  }
  const [x, y, z, w, ...vector] = GEOMETRIES.spatial.rowOf([...pose, 0, 0, 0, 0].slice(0, 8));
  return new Matrix4().compose(new Vector3(x, y, z), new Quaternion(...vector, w), new Vector3(1, 1, 1));
}

/** Uses the two exported tables alone, as a user of another program would. */
function expectToClose(linkage, angle) {
  const name = linkage.geometry;
  const s = parameterAt(linkage, angle);
  const [moved] = read(writeAnalysis(designOf(linkage), { at: [s] }));
  const products = new Map();
  for (const row of read(writeDh(designOf(linkage)))) {
    const theta = cell(row, 'theta') + row.sense * (cell(moved, `${row.joint} angle`) ?? 0);
    const d = cell(row, 'd ') + row.sense * (cell(moved, `${row.joint} travel`) ?? 0);
    const step = matrixOf(name, theta, d, cell(row, 'a '), cell(row, 'alpha'));
    products.set(row.table, (products.get(row.table) ?? new Matrix4()).multiply(step));
    expect(cell(row, 'a ')).toBeGreaterThanOrEqual(0);
  }
  const pose = GEOMETRIES[name].multiply(frameAt(linkage, s).poses[outputLink(linkage)], linkage.home);
  expect(products.size).toBe(linkage.cells.length + 1);
  for (const [table, product] of products) {
    const wanted = table === 'chain' ? poseMatrix(name, pose) : new Matrix4();
    expect(distance(product.elements, wanted.elements), table).toBeLessThan(1e-7);
  }
}

describe('dh', () => {
  test.each(NAMES)('loops close and the chain reaches the output link, at any angle: %s', (name) => {
    fc.assert(fc.property(anyLinkage(name), anyAngle, expectToClose), { numRuns: 25 });
  });

  test('with a slider, and with parallel, meeting and coinciding axes', () => {
    expectToClose(withSlider(), 1);
    const axes = [
      [0, 0, 1, 0, 0, 0],
      [0, 0, -1, 0, 5, 0],
      [0, 0, 1, 0, -5, 0],
      [1, 0, 0, 0, 2, 0],
      [0, 1, 0, -2, 0, 0],
    ];
    expectToClose(
      linkageOf(
        'spatial',
        axes.map((axis, n) => GEOMETRIES.spatial.factorAbout(axis, n, 1)),
        'chain',
      ),
      2,
    );
  });

  test('a Bennett loop has no offsets, equal opposite links, and one ratio of length to sine of twist', () => {
    const rows = read(writeDh(designOf(randomLinkage('spatial', 2, 'four-bar', 3)))).filter(
      ({ table }) => table === 'loop',
    );
    const ratios = rows.map((row) => Math.abs(row['a (mm)'] / Math.sin(toRadians(row['alpha (deg)']))));
    for (const [n, row] of rows.entries()) {
      expect(row['d (mm)']).toBeCloseTo(0, 9);
      expect(row['a (mm)']).toBeCloseTo(rows[(n + 2) % 4]['a (mm)'], 9);
      expect(ratios[n]).toBeCloseTo(ratios[0], 8);
    }
  });

  test('states its convention, and refuses a centre outside the disc', () => {
    expect(writeDh(designOf(withSlider())).data).toMatch(
      /^# Standard \(distal\)[^,\n]*Rz\(theta\) Tz\(d\) Tx\(a\) Rx\(alpha\)/,
    );
    const outside = linkageOf(
      'hyperbolic',
      [
        [0, 0.2, 0, 1],
        [4, 1, 0, 0],
      ],
      'chain',
    );
    expect(() => writeDh(designOf(outside))).toThrow('J2 is not inside the disc');
  });
});

describe('analysis', () => {
  test.each([{}, { stroke: [1, -2] }])('has the frames of the other formats, with units: %o', (timing) => {
    const linkage = randomLinkage('planar', 2, 'four-bar', 2, timing);
    const rows = read(writeAnalysis(designOf(linkage), { frames: 500, duration: 2 }));
    const points = rows.map((row) => [row['tracer x (mm)'], row['tracer y (mm)'], 1]);
    expect(rows).toHaveLength(500);
    for (const [n, frame] of sampleFrames(linkage, 500).entries())
      expect(distance(points[n], frame.tracers[0])).toBeLessThan(1e-9);
    const time = rows[101]['time (s)'] - rows[99]['time (s)'];
    expect(distance(points[99], points[101]) / time / rows[100]['tracer speed (mm/s)']).toBeCloseTo(1, 3);
    expect(rows[499]['time (s)']).toBeCloseTo(linkage.stroke ? 2 : 1.996, 12);
    expect(Object.keys(rows[0]).at(-1)).toBe('loop transmission angle at J4 (deg)');
  });

  test('leaves a cell empty where a slider is at infinity', () => {
    const { data } = writeAnalysis(designOf(withSlider()), { at: [3, Number.POSITIVE_INFINITY] });
    expect(data).not.toMatch(/NaN|Infinity/);
    const [atInfinity] = read({ data });
    expect([atInfinity['J2 travel (mm)'], atInfinity['tracer speed (mm/s)'], atInfinity['J1 speed ratio']]).toEqual([
      null,
      null,
      1,
    ]);
  });
});

test('drive lists time and motor angle, and two angles alone ask for a rest-to-rest move', () => {
  const rows = read(
    writeDrive(designOf(randomLinkage('spatial', 2, 'four-bar', 2)), { between: [10, 110], duration: 3, frames: 4 }),
  );
  expect(rows.map((row) => row['time (s)'])).toEqual([0, 0.75, 1.5, 2.25, 3]);
  expect(
    distance(
      rows.map((row) => row['motor angle (deg)']),
      [10, 20.3515625, 60, 99.6484375, 110],
    ),
  ).toBeLessThan(1e-12);
});

test.each(NAMES)('a spreadsheet cannot mistake the encoding of a table: %s', (name) => {
  const design = designOf(randomLinkage(name, 2, 'four-bar', 4));
  expect(writeAnalysis(design, { frames: 2 }).data).toMatch(/^\ufeffdriving angle.*²/);
  for (const write of [writeDh, writeDrive]) expect(write(design, { frames: 2 }).data).toMatch(/^[\n -~]+$/);
});
