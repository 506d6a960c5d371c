import { describe, expect, test } from 'vitest';
import { EXAMPLES } from '../../../assets/examples/index.ts';
import { solved } from '../../../assets/examples/solved.ts';
import { nearestTo } from '../../../core/analysis/nearest.ts';
import { draftOfLinkage } from '../../../core/design/mechanism/copy.ts';
import { solve } from '../../../core/design/solve.ts';
import { readDesign, writeDesign } from '../../../core/files/design-file.ts';
import { GEOMETRIES } from '../../../core/geometry/index.ts';
import { changePoints } from '../../../core/linkage/change-points.ts';
import { frameAt } from '../../../core/linkage/frames.ts';
import { kinematicsOf } from '../../../core/linkage/kinematics.ts';
import { distance, toDegrees } from '../../../core/numbers/vector.ts';
import { classic, drawn, framesOf, moved } from '../../support/mechanisms.ts';

const centre = (linkage, frame, name) => frame.centres[linkage.joints.findIndex((joint) => joint.name === name)];
const failureOf = (work) => {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error('It did not fail.');
};

describe('classic linkages', () => {
  test('Peaucellier’s line is straight to 1e-9', () => {
    const { linkage } = classic('Peaucellier’s linkage');
    const path = framesOf(linkage, 200).map(({ tracers }) => tracers[0]);
    for (const [x] of path) expect(Math.abs(x - 140) / 140).toBeLessThan(1e-9);
    expect(Math.max(...path.map(([, y]) => y))).toBeGreaterThan(80);
  });

  test('a slider-crank’s travel has its closed form', () => {
    const { linkage } = classic('Slider-crank');
    expect([linkage.kind, linkage.stroke]).toEqual(['mechanism', undefined]);
    for (const frame of framesOf(linkage, 50)) {
      const [[x, y], piston] = ['B', 'C'].map((name) => centre(linkage, frame, name));
      expect(Math.hypot(x, y)).toBeCloseTo(30, 10);
      expect(distance(piston, [x + Math.sqrt(74 ** 2 - y * y), 0, 1])).toBeLessThan(1e-9);
    }
  });

  test('a quick return goes out in two thirds of a turn', () => {
    const { linkage } = classic('Quick return');
    const xs = framesOf(linkage, 720).map((frame) => centre(linkage, frame, 'E')[0]);
    const share = xs.slice(1).filter((x, n) => x > xs[n]).length / 720;
    expect(Math.max(share, 1 - share)).toBeCloseTo(2 / 3, 2);
  });

  test('Chebyshev’s tracer keeps its height to a quarter of a per cent', () => {
    const path = framesOf(classic('Chebyshev’s linkage').linkage, 400).map(({ tracers }) => tracers[0]);
    const level = path.filter(([x, y]) => Math.abs(x) <= 40 && y < 85);
    expect(level.length).toBeGreaterThan(100);
    for (const [, y] of level) expect(Math.abs(y / 80 - 1)).toBeLessThan(0.0025);
  });

  test.each(['Hoeken’s linkage', 'Jansen’s leg', 'Spherical crank-rocker', 'Hyperbolic crank-rocker'])(
    '%s turns fully, in closed form',
    (name) => {
      const { linkage } = classic(name);
      expect([linkage.kind, linkage.stroke, changePoints(linkage)]).toEqual(['dyads', undefined, []]);
    },
  );
});

describe('branches', () => {
  test('a parallelogram keeps its form through both change points', () => {
    const { linkage } = drawn('A 0 0 ground a', 'B 10 20 a b', 'C 60 20 b c', 'D 50 0 c ground');
    for (const frame of framesOf(linkage, 97)) {
      const [b, c] = ['B', 'C'].map((name) => centre(linkage, frame, name));
      expect(distance([c[0] - b[0], c[1] - b[1]], [50, 0])).toBeLessThan(1e-8);
    }
    expect([linkage.stroke, changePoints(linkage).length]).toEqual([undefined, 2]);
  });

  test('a rocker stops at its dead points, and says where and why', () => {
    const { linkage, notes } = drawn('A 0 0 ground a', 'B 0 40 a b', 'C 30 40 b c', 'D 50 0 c ground');
    const [from, to] = kinematicsOf(linkage).stroke;
    // The diagonal from B to D runs between the difference and the sum of 30 and √2000.
    const crankAt = (diagonal) => Math.acos((40 ** 2 + 50 ** 2 - diagonal ** 2) / (2 * 40 * 50));
    expect(to - from).toBeCloseTo(crankAt(Math.sqrt(2000) + 30) - crankAt(Math.sqrt(2000) - 30), 7);
    expect(notes.join(' ')).toMatch(/dead point .* where (B, C and D|D, C and B) lie in one line/);
  });

  test('a triad, which no dyads make, is followed by continuation', () => {
    const { linkage } = drawn(
      ...['A 0 0 ground crank', 'B 0 8 crank a', 'C 50 30 a plate', 'D 90 40 plate b', 'E 130 0 b ground'],
      ...['F 70 70 plate c', 'G 60 130 c ground'],
    );
    expect([linkage.kind, linkage.links.length, linkage.mobility]).toEqual(['mechanism', 6, 1]);
  });

  test('a rounded Bennett table is mended, and turns fully', () => {
    const rows = [0, 1, 0, 1].map((n) => (n ? [0, 0, 70.71, 45] : [0, 0, 50, 30]));
    const { linkage, notes } = moved('spatial', { kind: 'mechanism', pins: [], loop: { rows } });
    expect([linkage.mobility, linkage.stroke]).toEqual([1, undefined]);
    expect(notes.join(' ')).toMatch(/rounded/);
  });
});

test.each([
  [/“b” is named only at C/, [2], ['A 0 0 ground a', 'B 0 9 a c', 'C 9 9 b c', 'D 9 0 c ground']],
  [/joins a link to the ground/, [0, 1, 2], ['A 0 0 a b', 'B 0 9 b c', 'C 9 9 c a']],
  [/locked: A, B and C/, [0, 1, 2], ['A 0 0 ground a', 'B 5 9 a b', 'C 9 0 b ground']],
  [
    /loose, with 2 degrees/,
    [1, 2, 3, 4],
    ['A 0 0 ground a', 'B 0 9 a b', 'C 5 14 b c', 'D 12 9 c d', 'E 9 0 d ground'],
  ],
  [/Two joints are called A/, [0, 1], ['A 0 0 ground a', 'A 0 9 a b']],
  [/Nothing joins C, D and E/, [2, 3, 4], ['A 0 0 ground a', 'B 0 9 a', 'C 1 1 x y', 'D 5 1 y z', 'E 2 7 z x']],
])('a faulty linkage is refused, and its joints are named: %s', (reason, items, rows) => {
  const failure = failureOf(() => drawn(...rows));
  expect([failure.kind, failure.culprit.items]).toEqual(['input', items]);
  expect(failure.reason).toMatch(reason);
});

test('lengths that cannot close are refused', () => {
  const rows = [50, 20, 35, 80].map((a, n) => [0, 0, a, 20 + 15 * n]);
  expect(() => moved('spatial', { kind: 'mechanism', pins: [], loop: { rows } })).toThrow(/J1 to J4/);
});

test('a half-drawn linkage is saved and opened', () => {
  const draft = { kind: 'mechanism', pins: [{ name: 'A', at: [1, 2], links: [] }] };
  const design = { name: 'Half', geometry: 'planar', draft, choices: {} };
  expect(readDesign(writeDesign(design))).toMatchObject(design);
});

const copied = EXAMPLES.filter(({ design }) =>
  /^(Heart|Ellipse scissor|Lid through|Viviani|Hyperbolic anti|Quick return|Jansen)/.test(design.name),
);
test.each(copied.map((example) => [example.design.name, example]))(
  'a copy of “%s” draws the same path',
  (_, example) => {
    const { geometry, chosen } = solved(example);
    const copy = moved(geometry, draftOfLinkage(chosen.linkage)).linkage;
    expect(copy.links).toHaveLength(chosen.linkage.links.length);
    for (const { tracers } of framesOf(copy, 7)) {
      const point = GEOMETRIES[geometry].coordinatesOf(tracers[0]);
      expect(nearestTo(chosen.linkage, { point }).distance).toBeLessThan(1e-5);
    }
  },
);

test.each(['Jansen’s leg', 'Watt’s linkage', 'Spherical crank-rocker', 'Hyperbolic crank-rocker', 'Bricard loop'])(
  'the nearest angle to a pose of “%s” is the one at which it is reached',
  (name) => {
    const { linkage } = classic(name);
    const geometry = GEOMETRIES[linkage.geometry];
    const { stroke, parameterAt, outputAt } = kinematicsOf(linkage);
    const angle = stroke[0] + 0.37 * (stroke[1] - stroke[0]);
    const pose = geometry.rowOf(geometry.multiply(outputAt(parameterAt(angle)), linkage.home));
    expect(toDegrees(nearestTo(linkage, { pose }).angle)).toBeCloseTo(toDegrees(angle), 4);
    expect(frameAt(linkage, parameterAt(angle)).tracers).toHaveLength(1);
  },
);

test('keep-out zones steer the search, and a drawn linkage says when it enters one', () => {
  const { design } = EXAMPLES.find((example) => example.design.name === 'Ellipse scissor');
  const lowest = ({ linkage }) =>
    Math.min(...framesOf(linkage, 90).flatMap(({ centres }) => centres.map(([, y]) => y)));
  const floor = lowest(solve(design).candidates[0]) + 8;
  const keepOut = [{ min: [-500, -500], max: [500, floor] }];
  const { candidates } = solve({ ...design, choices: { ...design.choices, keepOut } });
  for (const candidate of candidates) expect(lowest(candidate)).toBeGreaterThan(floor);
  const everywhere = [{ min: [-500, -500], max: [500, 500] }];
  expect(() => solve({ ...design, choices: { keepOut: everywhere } })).toThrow(/keep-out/);
  const hoeken = EXAMPLES.find((example) => example.design.name === 'Hoeken’s linkage').design;
  const [{ notes }] = solve({ ...hoeken, choices: { keepOut: [{ min: [20, 55], max: [30, 65] }] } }).candidates;
  expect(notes.join(' ')).toMatch(/coupler enters keep-out zone 1/);
});
