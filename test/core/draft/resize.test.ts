import { expect, test } from 'vitest';
import { resized } from '../../../core/draft/resize.ts';
import { GEOMETRIES } from '../../../core/geometry/index.ts';
import { failureOf } from '../../support/failures.ts';

const at = (size, draft, geometry = 'planar') => resized(draft, GEOMETRIES[geometry], size).draft;

test('points and the origins of poses are scaled, and turns are not', () => {
  expect(
    at(8, {
      kind: 'trace',
      points: [
        [1, 1],
        [2, 5],
      ],
    }).points,
  ).toEqual([
    [2, 2],
    [4, 10],
  ]);
  expect(
    at(8, {
      kind: 'poses',
      poses: [
        [0, 0, 90],
        [4, 1, 30],
      ],
    }).poses,
  ).toEqual([
    [0, 0, 90],
    [8, 2, 30],
  ]);
  const poses = [
    [0, 0, 0, 1, 0, 0, 0],
    [1, 0, 2, 0, 1, 0, 0],
  ];
  expect(at(6, { kind: 'poses', poses }, 'spatial').poses[1]).toEqual([3, 0, 6, 0, 1, 0, 0]);
});

test.each([
  [{ kind: 'curve', formula: '2cos(a) + 1, sin(a)' }, '25(2cos(a) + 1), 25(sin(a))'],
  [{ kind: 'curve', formula: '(cos(a); 2sin(a))' }, '25(cos(a)), 25(2sin(a))'],
  [{ kind: 'curve', formula: 't, t^2', range: [0, 2] }, '25(t), 25(t^2)'],
  // The origin goes round a circle of radius 5.
  [{ kind: 'motion', formula: 't - k + eps(3i + 4j)' }, 't - k + (10ε)(3i + 4j)'],
])('%o is scaled by its path', (draft, formula) => {
  const scaled = at(100, draft);
  expect(scaled.formula.replace(/\d+\.\d+/g, (number) => Math.round(100 * number) / 100)).toBe(formula);
  expect(resized(scaled, GEOMETRIES.planar, 100).note).toMatch(/scaled by 1 about/);
});

test.each([
  ['planar', [3, 0, 1], [5, 0], [30, 0, 1], [50, 0]],
  ['spatial', [0, 0, 1, 0, -3, 0], [5, 0, 0], [0, 0, 1, 0, -30, 0], [50, 0, 0]],
])('a %s chain is scaled with its tracer', (geometry, axis, tracer, ...expected) => {
  const chain = at(40, { kind: 'chain', joints: [{ axis, centre: 0, rate: 1 }], tracer }, geometry);
  expect([chain.joints[0].axis, chain.tracer]).toEqual(expected.map((row) => row.map((x) => expect.closeTo(x, 3))));
});

test('what has no size is refused', () => {
  expect(failureOf(() => at(9, { kind: 'motion', formula: 't - k' })).message).toMatch(/stays at one point/);
  expect(failureOf(() => at(9, { kind: 'points', points: [] }, 'spherical')).message).toMatch(/no size in millimetres/);
});
