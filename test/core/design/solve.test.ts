import { describe, expect, test } from 'vitest';
import { rebuild, solve } from '../../../core/design/solve.ts';
import { GEOMETRIES } from '../../../core/geometry/index.ts';
import { frameAt, homeCentres, sampleFrames } from '../../../core/linkage/frames.ts';
import { kinematicsOf } from '../../../core/linkage/kinematics.ts';
import { jointsByLink } from '../../../core/linkage/linkage.ts';
import { parameterAt } from '../../../core/linkage/timing.ts';
import { distance } from '../../../core/numbers/vector.ts';
import { failureOf } from '../../support/failures.ts';
import { GEOMETRY_NAMES } from '../../support/linkages.ts';
import { DRAFT_KINDS, randomRequest } from '../../support/random-drafts.ts';

const motion = (formula, geometry = 'planar', choices = {}) => ({
  geometry,
  draft: { kind: 'motion', formula },
  choices,
});
const ellipse = (choices = {}) => ({
  geometry: 'planar',
  draft: { kind: 'curve', formula: '60cos(a), 30sin(a)' },
  choices,
});
const best = (request) => solve(request).candidates[0];
const QUADRATIC = 't² − (2i + j + 2)t + 2i + j + 2k + 1';
const FOUR_BAR = 't^2 - 3kt - 2 + 60ε(jt + i)';

describe.each(GEOMETRY_NAMES)('%s', (name) => {
  test.each(DRAFT_KINDS.filter((kind) => kind !== 'trace'))(
    'a random %s gives one-motor linkages that their recipes rebuild',
    (kind) => {
      const request = randomRequest(kind, name, 3);
      const { candidates } = solve(request);
      for (const { linkage, recipe } of candidates) {
        expect(linkage.mobility).toBe(1);
        expect(rebuild(request, recipe).linkage).toEqual(linkage);
      }
      expect(new Set(candidates.map(({ figures }) => JSON.stringify(figures))).size).toBe(candidates.length);
    },
  );
});

test('a quadratic gives a four-bar first, and a spatial cubic a 6R loop', () => {
  expect(best(motion(QUADRATIC, 'spherical')).linkage.kind).toBe('four-bar');
  expect(best(motion('(t - i)(t - 1 - 2j - 4εk)(t + 1 - 3k + 6εi)', 'spatial')).linkage.kind).toBe('loop');
});

test('the six factorizations of a split quadratic are six legs, which pass the norm’s zeros unharmed', () => {
  const { linkage } = best(motion(QUADRATIC, 'hyperbolic', { linkage: 'legs' }));
  expect([linkage.links.length, linkage.joints.length, linkage.mobility]).toEqual([8, 12, 1]);
  expect(kinematicsOf(linkage).singularAngles.length).toBeGreaterThan(0);
  for (const s of [-1, 0, 2, 3]) {
    const { axes, tracers } = frameAt(linkage, s);
    expect([...axes, ...tracers].flat().every(Number.isFinite)).toBe(true);
  }
});

test('a circular translation gives a parallelogram', () => {
  const { linkage } = best(motion('t^2 + 1 - ε(jt + i)'));
  const [a, b, c, d] = linkage.cells[0].map((joint) => frameAt(linkage, 0.7).centres[joint]);
  expect(linkage.kind).toBe('four-bar');
  expect(Math.hypot(a[0] + c[0] - b[0] - d[0], a[1] + c[1] - b[1] - d[1])).toBeLessThan(1e-12);
});

test('equal norms cannot make a four-bar, so they get a scissor', () => {
  const formula = '(t - i)(t - j)';
  expect(best(motion(formula, 'spherical')).linkage.kind).toBe('scissor');
  expect(failureOf(() => solve(motion(formula, 'spherical', { linkage: 'four-bar' }))).fix.choices).toEqual({
    linkage: 'auto',
  });
});

test('the search is the same every time', () => {
  const first = solve(ellipse());
  solve(motion(FOUR_BAR));
  expect(solve(ellipse())).toEqual(first);
});

test('a least length and a region for the pivots are kept, or refused', () => {
  const free = best(ellipse());
  const leastLength = 1.2 * free.figures.shortest;
  expect(best(ellipse({ leastLength })).figures.shortest).toBeGreaterThanOrEqual(leastLength);
  const { linkage } = best(ellipse({ groundRegion: { min: [-5, -5], max: [5, 80] } }));
  for (const joint of jointsByLink(linkage)[0]) {
    const [x, y] = homeCentres(linkage)[joint];
    expect(Math.abs(x) <= 5 && y >= -5 && y <= 80).toBe(true);
  }
  expect(failureOf(() => solve(motion(FOUR_BAR, 'planar', { leastLength: 1e6 }))).reason).toMatch(/at least/);
});

test('tracers ride on the output link, and any joint can drive', () => {
  const tracers = [
    [10, 5],
    [-20, 45],
  ];
  const { linkage } = best(motion(FOUR_BAR, 'planar', { tracers, driver: 1 }));
  for (const frame of sampleFrames(linkage, 5)) expect(distance(...frame.tracers)).toBeCloseTo(50, 10);
  const { poses } = frameAt(linkage, parameterAt(linkage, 1));
  const [first, second] = linkage.joints[1].links.map((link) => GEOMETRIES.planar.rowOf(poses[link])[2]);
  expect(Math.cos(((second - first) * Math.PI) / 180)).toBeCloseTo(Math.cos(1), 12);
});

test('candidates can be ranked by their free stroke', () => {
  const strokes = solve(motion(FOUR_BAR, 'planar', { ranking: 'stroke' })).candidates.map(
    ({ figures }) => figures.freeStroke,
  );
  expect(strokes[0]).toBeGreaterThan(0);
  expect(strokes).toEqual(strokes.toSorted((a, b) => b - a));
});

test.each([
  [{ ...ellipse(), geometry: 'flat' }, /geometry/],
  [{ ...ellipse(), draft: { kind: 'points', points: [[0, Number.NaN]] } }, /draft\.points\.0/],
  [ellipse({ tracers: [[1, 2, 3]] }), /choices\.tracers/],
  [motion(QUADRATIC, 'hyperbolic', { tracers: [[1, 1]] }), /Tracer 1/],
  [ellipse({ linkage: 'four-bar' }), /two factors/],
])('a bad request %# is refused', (request, cause) => {
  expect(failureOf(() => solve(request))).toMatchObject({ kind: 'input', reason: expect.stringMatching(cause) });
});

test('a single joint’s scissor does not shrink away from its tracer', () => {
  const { figures } = best({
    ...ellipse({ linkage: 'scissor' }),
    draft: { kind: 'curve', formula: 'cos(2a), sin(2a)' },
  });
  expect(figures.longest).toBeGreaterThan(0.1);
});

test('joints outside the disc keep away from its rim, and a rung keeps pace with them', () => {
  const { linkage } = best(motion('(t + 2 − 3j + 2k)(t + 4 + 3i − 4j − 2k)', 'hyperbolic'));
  expect(Math.max(...homeCentres(linkage).map((centre) => Math.hypot(...centre)))).toBeLessThan(3);
  const scissor = best(motion('(t + 2 − 3i + 2j + 2k)(t + 4 + 4i + j + k)', 'hyperbolic', { linkage: 'scissor' }));
  const rates = scissor.linkage.joints.map(({ factor: [, x, y, z] }) => Math.sqrt(Math.abs(z * z - x * x - y * y)));
  expect(Math.max(...rates) / Math.min(...rates)).toBeLessThan(30);
});

test('the top speed counts a joint however fast, and none that lies on the absolute circle', () => {
  const speed = (formula, geometry) => best(motion(formula, geometry, { linkage: 'chain' })).figures.speed;
  expect(speed('(t − i)(t − 1e-7j)', 'spherical') / 1e7).toBeCloseTo(1, 6);
  expect(speed('(t − k)(t − 1 − (5i + 12j + 13k)/7)', 'hyperbolic')).toBeLessThan(100);
});
