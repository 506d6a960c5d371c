import { describe, expect, it } from 'vitest';
import { draftPoses } from '../../../core/draft/poses/index.ts';
import { productAt } from '../../../core/geometry/displacement.ts';
import { GEOMETRIES } from '../../../core/geometry/index.ts';
import { seededRandom } from '../../../core/numbers/random.ts';
import { firstMotion, poseAt, poseGap, randomPose } from './drafting.ts';

const { planar, hyperbolic, spatial } = GEOMETRIES;
const fit = (geometry, poses, tolerance) => draftPoses({ kind: 'poses', poses, tolerance }, { geometry });

/** Poses of a random chain, at uneven steps over a share of its cycle. */
function recorded(geometry, degree, count, share) {
  const random = seededRandom(degree);
  // The fit is a local search: for a body that flies out to the rim of the disc it may settle on a higher degree.
  const nearer = (row) => (geometry === hyperbolic ? [row[0] / 2, row[1] / 2, row[2]] : row);
  const factors = Array.from({ length: degree }, (_, n) => {
    const axis = geometry.moveAxis(
      geometry.poseFrom(nearer(randomPose(geometry, random))),
      geometry.chart ? [0, 0, 1] : [0, 0, 1, 0, 0, 0],
    );
    return geometry.factorAbout(axis, random() - 0.5, (n % 2 ? -1 : 1) * (0.7 + random()));
  });
  return Array.from({ length: count }, (_, n) => {
    const phase = 0.3 + (2 * Math.PI * share * (n + 0.4 * random())) / count;
    return geometry.rowOf(productAt(geometry, geometry.identity, factors, -1 / Math.tan(phase / 2)));
  });
}

/** Measured apart from the fit: the worst angle, and the worst distance against the greatest between two poses. */
function trueError(geometry, poses, motion) {
  const wanted = poses.map(geometry.poseFrom);
  const place = (pose) => geometry.movePoint(pose, geometry.origin);
  const size = Math.max(...wanted.map((a) => Math.max(...wanted.map((b) => geometry.distance(place(a), place(b))))));
  const errors = wanted.map((pose, n) => {
    const reached = poseAt(geometry, motion, motion.targets[n]);
    return Math.max(
      geometry.distance(place(pose), place(reached)) / size,
      geometry.lengthUnit ? poseGap(geometry, pose, reached, Infinity) : 0,
    );
  });
  return Math.max(...errors);
}

describe.each(Object.values(GEOMETRIES))('a recorded motion $place', (geometry) => {
  it.each([
    [1, 0.4],
    [2, 1],
    [3, 0.7],
  ])('of degree %i over %d of its cycle is found again', (degree, share) => {
    const poses = recorded(geometry, degree, 90, share);
    const drafted = fit(geometry, poses, 0.002);
    const motion = firstMotion(drafted);
    expect(drafted.missed).toBeFalsy();
    expect(motion.factors).toHaveLength(degree);
    expect(motion.stroke === undefined).toBe(share === 1);
    expect(trueError(geometry, poses, motion)).toBeLessThanOrEqual(drafted.families[0].error + 1e-12);
    expect(drafted.families[0].error).toBeLessThanOrEqual(0.002);
  });
});

describe('fits', () => {
  it('a body that turns twice a cycle is found again with two joints', () => {
    const factors = [planar.factorAbout([0, 0, 1], 0, 1), planar.factorAbout([40, 10, 1], 0.4, 1.6)];
    const poses = Array.from({ length: 90 }, (_, n) =>
      planar.rowOf(productAt(planar, planar.identity, factors, -1 / Math.tan(0.1 + (Math.PI * n) / 90))),
    );
    expect(firstMotion(fit(planar, poses, 0.005)).factors).toHaveLength(2);
  });

  const along = (count, rowAt) => Array.from({ length: count }, (_, n) => rowAt((2 * Math.PI * n) / count));
  it.each([
    [
      'spins three times round an oval',
      planar,
      along(80, (a) => [40 * Math.cos(a), 28 * Math.sin(a), (540 * a) / Math.PI]),
    ],
    [
      'swings through more than a turn and back',
      planar,
      along(60, (a) => [45 * Math.sin(a), 30 * Math.cos(a), 200 * Math.sin(a)]),
    ],
    ['rolls along a line', planar, along(50, (a) => [25 * a, 0, -100 * a])],
    ['spins in the disc', hyperbolic, along(60, (a) => [0.3 * Math.cos(a), 0.2 * Math.sin(a), (540 * a) / Math.PI])],
    ['screws upwards', spatial, along(40, (a) => [3 * a, 0, 8 * a, Math.cos(0.7 * a), 0.03 * a, 0, Math.sin(0.7 * a)])],
  ])('follow a body that %s', (_, geometry, poses) => {
    const drafted = fit(geometry, poses, 0.02);
    expect(drafted.missed).toBeFalsy();
    expect(trueError(geometry, poses, firstMotion(drafted))).toBeLessThanOrEqual(0.02);
  });

  it.each([
    [1, (a) => [20 * Math.cos(a), 20 * Math.sin(a), (180 * a) / Math.PI]],
    [2, (a) => [40 * Math.cos(a), 40 * Math.sin(a), 0]],
  ])('of several laps take the %i joints of one, and say so', (joints, rowAt) => {
    const poses = along(100, (a) => rowAt(3.5 * a));
    const drafted = fit(planar, poses, 0.02);
    expect(firstMotion(drafted).factors).toHaveLength(joints);
    expect(drafted.families[0].notes[0]).toMatch(/3\.\d turns/);
    expect(trueError(planar, poses, firstMotion(drafted))).toBeLessThanOrEqual(0.02);
  });

  const wave = (count) =>
    Array.from({ length: count }, (_, n) => [(100 * n) / count, 20 * Math.sin((5 * n) / count), (60 * n) / count]);

  it('take more joints for a finer tolerance', () => {
    const [coarse, fine] = [0.05, 0.001].map((tolerance) => firstMotion(fit(planar, wave(50), tolerance)));
    expect(coarse.factors.length).toBeLessThan(fine.factors.length);
    expect(trueError(planar, wave(50), fine)).toBeLessThanOrEqual(0.001);
  });

  it('meet the tolerance near the rim of the disc', () => {
    const poses = wave(40).map(([x, y, angle]) => [x / 110, y / 110, angle]);
    expect(trueError(hyperbolic, poses, firstMotion(fit(hyperbolic, poses, 0.01)))).toBeLessThanOrEqual(0.01);
  });

  it('let the body rest', () => {
    const poses = wave(40).flatMap((row, n) => Array(n % 13 ? 1 : 9).fill(row));
    expect(trueError(planar, poses, firstMotion(fit(planar, poses, 0.01)))).toBeLessThanOrEqual(0.01);
  });

  it('keep a planar recording in space planar', () => {
    const poses = wave(30).map(([x, y, angle]) => [x, 7, y, 1, 0, Math.tan((angle * Math.PI) / 360), 0]);
    const drafted = fit(spatial, poses, 0.01);
    expect(drafted.notes[0]).toMatch(/planar/);
    expect(trueError(spatial, poses, firstMotion(drafted))).toBeLessThanOrEqual(0.01);
  });

  it('return their best where noise is above the tolerance', () => {
    const random = seededRandom(1);
    const drafted = fit(
      planar,
      wave(100).map((row) => row.map((value) => value + random())),
      0.0005,
    );
    expect(drafted.missed).toBe(true);
    expect(drafted.families[0].error).toBeLessThan(0.03);
  });

  it('refuse a body that never moves', () => {
    expect(() => fit(planar, Array(20).fill([1, 2, 3]), 0.01)).toThrow(/nothing moves/);
  });
});
