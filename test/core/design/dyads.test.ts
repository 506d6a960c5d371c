import { describe, expect, test } from 'vitest';
import { solve } from '../../../core/design/solve.ts';
import { exportDesign } from '../../../core/files/exporters.ts';
import { GEOMETRIES } from '../../../core/geometry/index.ts';
import { changePoints } from '../../../core/linkage/change-points.ts';
import { leastTransmission } from '../../../core/linkage/dyads/transmission.ts';
import { frameAt, homeCentres, tracerPath } from '../../../core/linkage/frames.ts';
import { depthIn } from '../../../core/linkage/keep-out.ts';
import { kinematicsOf } from '../../../core/linkage/kinematics.ts';
import { jointsByLink } from '../../../core/linkage/linkage.ts';
import { angleAt, strokeAngles, withinStroke } from '../../../core/linkage/timing.ts';
import { distance, toDegrees, toRadians, withinTurn } from '../../../core/numbers/vector.ts';
import { failureOf } from '../../support/failures.ts';
import { galleryDesign } from '../../support/gallery.ts';
import { PLANES, plantedFourBar } from '../../support/planted.ts';
import { SKETCHES } from '../../support/sketches.ts';
import { apart, boxOf, edges, toBoundary } from '../../support/solids.ts';

const dyads = (draft, choices = {}, geometry = 'planar') =>
  solve({ geometry, draft, choices: { linkage: 'dyads', ...choices } });
const posesOf = (...poses) => ({ kind: 'poses', poses });
const isSound = ({ linkage }) => toDegrees(leastTransmission(linkage)) >= 30 && changePoints(linkage).length === 0;

describe.each(PLANES)('a four-bar that is planted, %s', (name) => {
  const geometry = GEOMETRIES[name];

  test.each([3, 4, 5])('comes back from %i poses, which it meets in order', (count) => {
    const draft = plantedFourBar(name, count).poses(count);
    const { candidates } = dyads(draft, {}, name);
    const [{ linkage }] = candidates;
    expect([linkage.links.length, candidates.every(isSound)]).toEqual([4, true]);
    for (const [n, s] of linkage.targets.entries()) {
      const pose = geometry.multiply(kinematicsOf(linkage).outputAt(s), linkage.home);
      for (const point of [geometry.origin, geometry.chart.fromComplex({ re: 0.1, im: 0 })])
        expect(
          distance(geometry.movePoint(pose, point), geometry.movePoint(geometry.poseFrom(draft.poses[n]), point)),
        ).toBeLessThan(1e-6);
    }
    const angles = linkage.targets.map((s) => withinStroke(linkage, angleAt(linkage, s)));
    // The crank may turn either way.
    expect([angles, angles.toReversed()]).toContainEqual(angles.toSorted((a, b) => a - b));
  });

  test('comes back from seven points', () => {
    const draft = plantedFourBar(name, 1).points(7);
    const [{ linkage }] = dyads(draft, {}, name).candidates;
    expect(linkage.links).toHaveLength(4);
    for (const [n, s] of linkage.targets.entries())
      expect(distance(geometry.coordinatesOf(frameAt(linkage, s).tracers[0]), draft.points[n])).toBeLessThan(1e-6);
  });

  test.each([2, 3])('comes back from its curve, with seed %i', (seed) => {
    const { candidates, missed } = dyads(plantedFourBar(name, seed).curve(0.01), {}, name);
    expect([missed, candidates[0].figures.links, candidates.every(isSound)]).toEqual([false, 4, true]);
  });
});

test('a heart takes eight links at most, stays compact, and never doubles back', () => {
  const { points } = SKETCHES.heart;
  const [{ linkage, figures }] = dyads({ kind: 'trace', points, closed: true, tolerance: 0.01 }).candidates;
  expect([figures.links <= 8, figures.sweep < 2.4]).toEqual([true, true]);
  const path = tracerPath(linkage, 1000).map(([x, y]) => [x, y]);
  const lengthOf = (line) => edges(line).reduce((sum, [a, b]) => sum + apart(a, b), 0);
  expect(lengthOf(path) / lengthOf(points)).toBeLessThan(1.06);
  const { low, high } = boxOf(points);
  for (const point of points) expect(toBoundary(path, point)).toBeLessThan(0.0101 * apart(low, high));
});

test('a tolerance out of reach gives the nearest, and says so', () => {
  const { candidates, missed } = dyads({
    kind: 'trace',
    points: SKETCHES.heart.points,
    closed: true,
    tolerance: 0.01,
    maxLinks: 4,
  });
  expect([missed, candidates[0].figures.links, candidates[0].figures.error > 0.01]).toEqual([false, 4, true]);
  const zigzag = posesOf(...Array.from({ length: 9 }, (_, n) => [20 * n, 30 * (n % 2), 70 * (n % 3)]));
  expect(dyads({ ...zigzag, tolerance: 1e-4 }).missed).toBe(true);
});

test('ground pivots keep to their region, and the crank to the least length', () => {
  const groundRegion = { min: [-150, -120], max: [-40, -20] };
  const { candidates } = dyads(posesOf([0, 0, 0], [-10, 45, 20], [-55, 60, 85]), { groundRegion, leastLength: 25 });
  for (const { linkage, figures } of candidates) {
    expect(figures.shortest).toBeGreaterThanOrEqual(25);
    for (const joint of jointsByLink(linkage)[0])
      expect(depthIn(groundRegion, homeCentres(linkage)[joint].slice(0, 2))).toBeGreaterThan(0);
  }
});

test('awkward poses get a sound linkage or their cause', () => {
  expect(failureOf(() => dyads(posesOf([0, 0, 0], [10, 5, 20], [10, 5, 20]))).culprit.items).toEqual([1, 2]);
  const [shifted] = dyads(posesOf([0, 0, 0], [30, 5, 0], [60, 30, 0], [70, 80, 0])).candidates;
  expect([isSound(shifted), shifted.notes.join(' ')]).toEqual([true, expect.stringContaining('pure translations')]);
});

test('a rocker that is asked for a position beyond its dead points stands at the end of its stroke, and says so', () => {
  const design = galleryDesign('Watt’s linkage');
  const { data, notes } = exportDesign(design, 'json', { at: [Infinity, 0] });
  const [home, stopped] = JSON.parse(data).frames;
  expect([home.asked, stopped.asked, notes]).toEqual([undefined, 0, [expect.stringContaining('cannot reach t = 0')]]);
  expect(strokeAngles(design.chosen.linkage).map((end) => withinTurn(end))).toContainEqual(
    expect.closeTo(withinTurn(toRadians(stopped.angle)), 6),
  );
});

test.each(['study', 'latex'])('the format %s says that it needs factors', (format) => {
  expect(failureOf(() => exportDesign(galleryDesign('Heart of dyads'), format)).message).toMatch(/factors/);
});
