import { describe, expect, it } from 'vitest';
import { draftPoses } from '../../../core/draft/poses/index.ts';
import { GEOMETRIES } from '../../../core/geometry/index.ts';
import { seededRandom } from '../../../core/numbers/random.ts';
import {
  firstMotion,
  inOrder,
  motionsOf,
  poseAt,
  poseGap,
  randomPose,
  randomPoses,
  rows,
  worstMiss,
} from './drafting.ts';

const { planar, spherical, hyperbolic, spatial } = GEOMETRIES;
const draft = (geometry, poses, more = {}) => draftPoses({ kind: 'poses', poses, ...more }, { geometry });
const sizeOf = (geometry) => (geometry.lengthUnit ? 100 : 1);

function expectMet(geometry, poses, motion) {
  for (const [n, row] of poses.entries()) {
    const reached = poseAt(geometry, motion, motion.targets[n]);
    expect(poseGap(geometry, geometry.poseFrom(row), reached, sizeOf(geometry))).toBeLessThan(1e-9);
  }
}

describe.each(Object.values(GEOMETRIES))('random poses $place', (geometry) => {
  it.each([2, 3, 4, 5, 6, 9, 12])('%i are met in order', (count) => {
    const random = seededRandom(count);
    for (let run = 0; run < (count < 7 ? 4 : 1); run++) {
      const poses = randomPoses(geometry, random, count, 120);
      const motion = firstMotion(draft(geometry, poses, { keepOrder: true }));
      expectMet(geometry, poses, motion);
      expect(inOrder(motion)).toBe(true);
      expect(motion.factors.length).toBeLessThanOrEqual(geometry === hyperbolic ? count + 2 : count);
    }
  });

  it.each([3, 4, 6])('moving and scaling %i of them moves and scales every family', (count) => {
    const random = seededRandom(40 + count);
    const poses = randomPoses(geometry, random, count, 90);
    const move = geometry.poseFrom(randomPose(geometry, random));
    const factor = geometry.lengthUnit ? 1e3 : 1;
    const change = (pose) => geometry.multiply(move, pose).map((value, n) => (n < 4 ? value : value * factor));
    const changed = draft(
      geometry,
      poses.map((row) => geometry.rowOf(change(geometry.poseFrom(row)))),
    );
    const families = [...draft(geometry, poses).families.entries()]
      .slice(0, 3)
      .filter(([, { starts }]) => starts.length);
    expect(families.length).toBeGreaterThan(0);
    for (const [n, family] of families) {
      const [before, after] = [family, changed.families[n]].map((own) => own.motion(own.starts[0]));
      for (const s of [-1.3, 0.2, 4]) {
        const gap = poseGap(
          geometry,
          change(poseAt(geometry, before, s)),
          poseAt(geometry, after, s),
          factor * sizeOf(geometry),
        );
        expect(gap).toBeLessThan(1e-7);
      }
    }
  });

  it('a small drag changes the motion a little', () => {
    const poses = randomPoses(geometry, seededRandom(5), 5, 90);
    const { families } = draft(geometry, poses);
    const index = families.findIndex(({ starts }) => starts.length > 0);
    const [values] = families[index].starts;
    const dragged = poses.with(2, poses[2].with(1, poses[2][1] + 1e-5 * sizeOf(geometry)));
    const followed = draftPoses({ kind: 'poses', poses: dragged }, { geometry, quick: true }).families[index];
    const [before, after] = [families[index], followed].map((family) => poseAt(geometry, family.motion(values), 0.3));
    expect(poseGap(geometry, before, after, sizeOf(geometry))).toBeLessThan(1e-3);
  });
});

const aboutPivot = (...angles) =>
  angles.map((angle) => [
    10 + 50 * Math.cos((angle * Math.PI) / 180),
    50 * Math.sin((angle * Math.PI) / 180),
    angle + 7,
  ]);

describe('special sets', () => {
  it.each([
    ['two that a rotation joins', planar, rows('0 0 0; 30 10 40'), 1],
    ['two that do not turn', planar, rows('0 0 20; 30 10 20'), 2, /No rotation/],
    ['two a half turn apart', planar, rows('0 0 0; 30 10 180'), 1],
    ['two on one spot', planar, rows('5 5 0; 5 5 70'), 1],
    ['four about one pivot', planar, aboutPivot(0, -40, -100, -250), 1],
    ['four about one pivot, back and forth', planar, aboutPivot(0, 90, 40, 130), 4, /back and forth/],
    ['three of which two share an angle', planar, rows('0 0 0; 40 10 0; 60 50 45'), 2],
    ['three on a line', planar, rows('0 0 0; 40 0 30; 90 0 70'), 2],
    ['three that do not turn', planar, rows('0 0 9; 40 10 9; 50 60 9'), 2],
    ['three on a line that do not turn', planar, rows('0 0 9; 40 10 9; 100 25 9'), 3, /on a line/],
    ['four on a circle that do not turn', planar, rows('0 0 0; 40 0 0; 40 30 0; 0 30 0'), 2],
    ['five that do not turn', planar, rows('0 0 0; 40 0 0; 70 30 0; 30 60 0; -10 35 0'), 4],
    ['six on a line that do not turn', planar, rows('0 0 0; 10 0 0; 25 0 0; 30 0 0; 50 0 0; 70 0 0'), 6],
    ['two a shift apart in the disc', hyperbolic, rows('0 0 0; 0.5 0 0'), 2, /No rotation/],
    ['three along a line of the disc', hyperbolic, rows('-0.3 0 0; 0 0 0; 0.4 0 0'), 3, /on a line/],
    ['opposite points of the sphere', spherical, rows('1 0 0 0; 0 1 0 0; 0 0 1 0'), 2],
    ['a screw', spatial, rows('0 0 0 1 0 0 0; 20 0 30 2 0 0 1'), 2, /screw/],
    ['a hinge in space', spatial, rows('0 0 0 1 0 0 0; 0 20 30 2 1 0 0'), 1, /planar/],
    ['a shift in space', spatial, rows('0 0 0 1 2 3 4; 10 20 30 1 2 3 4'), 2, /planar/],
    ['planar poses in space', spatial, rows('7 0 0 1 0 0 0; 7 40 10 3 1 0 0; 7 50 60 1 1 0 0'), 2, /planar/],
    ['spherical poses in space', spatial, rows('0 0 50 1 0 0 0; 0 -50 0 1 1 0 0; 50 0 0 1 0 1 0'), 2, /spherical/],
    [
      'a rotation between two of three',
      spatial,
      rows('0 0 0 1 0 0 0; 30 0 0 2 0 0 1; 40 50 20 3 1 1 0'),
      3,
      /poses 1 and 2/,
    ],
    ['a staircase', spatial, rows('0 0 0 1 0 0 0; 40 10 20 3 0 0 1; 50 60 30 1 0 0 1'), 3, /parallel axes/],
    [
      'four shifts in space',
      spatial,
      rows('0 0 0 1 0 0 0; 40 0 0 1 0 0 0; 40 50 0 1 0 0 0; 30 50 60 1 0 0 0'),
      6,
      /do not turn/,
    ],
  ])('%s', (_, geometry, poses, degree, reason) => {
    const drafted = draft(geometry, poses);
    const motion = firstMotion(drafted);
    expectMet(geometry, poses, motion);
    expect(inOrder(motion)).toBe(true);
    expect(motion.factors).toHaveLength(degree);
    expect(drafted.notes.join(' ')).toMatch(reason ?? /^$/);
  });

  it('moves three poses that do not turn by a parallelogram', () => {
    const motion = firstMotion(draft(planar, rows('0 0 9; 40 10 9; 50 60 9')));
    const other = { ...motion, factors: motion.others[0] };
    for (const s of [-2, 0.4]) {
      expect(planar.rowOf(poseAt(planar, motion, s))[2]).toBeCloseTo(9, 9);
      expect(poseGap(planar, poseAt(planar, motion, s), poseAt(planar, other, s))).toBeLessThan(1e-10);
    }
    expect(planar.distance(planar.axisOf(motion.factors[0]), planar.axisOf(other.factors[0]))).toBeGreaterThan(10);
  });
});

describe('four poses in space', () => {
  it('take both cubics where they are real, and say what becomes of the order', () => {
    const random = seededRandom(8);
    const seen = new Set();
    for (let run = 0; run < 30; run++) {
      const poses = randomPoses(spatial, random, 4, 150);
      const drafted = draft(spatial, poses);
      const cubics = [...motionsOf({ families: drafted.families.slice(0, 2) })];
      for (const motion of cubics) {
        expect(motion.factors).toHaveLength(3);
        expect(worstMiss(spatial, drafted, motion, 100)).toBeLessThan(1e-9);
      }
      const ordered = cubics.filter(inOrder).length;
      seen.add(`${ordered} of ${cubics.length}`);
      if (cubics.length === 0) expect(drafted.notes[0]).toMatch(/neither family/);
      if (cubics.length === 0 || ordered > 0) continue;
      expect(drafted.families[0].notes[0]).toMatch(/keep-order/);
      const kept = firstMotion(draft(spatial, poses, { keepOrder: true }));
      expect([inOrder(kept), kept.factors.length]).toEqual([true, 4]);
    }
    expect([...seen].sort()).toEqual(['0 of 0', '0 of 2', '1 of 1', '2 of 2']);
  });
});

describe('refusals', () => {
  it('names a repeated pose, however it is written, and offers to remove it', () => {
    const poses = rows('0 0 10; 30 5 50; 0 0 370; 9 9 9');
    expect(() => draft(planar, poses)).toThrow(
      expect.objectContaining({
        reason: 'Pose 3 is a repeated pose: it is the same as pose 1.',
        culprit: { items: [0, 2] },
        fix: { label: 'Remove pose 3', draft: { poses: poses.toSpliced(2, 1) } },
      }),
    );
    expect(() => draft(spherical, rows('1 0 0 0; 1 2 3 4; -2 -4 -6 -8'))).toThrow(/same as pose 2/);
  });

  it.each([
    [planar, rows('0 0 0'), /two poses or more/],
    [planar, rows('0 0 0; 1 2'), /Pose 2 is incomplete/],
    [planar, rows('0 0 0; 1 2 NaN'), /Pose 2 is incomplete/],
    [hyperbolic, rows('0 0 0; 1 0 5'), /Pose 2 lies outside the Poincaré disc/],
    [spatial, rows('0 0 0 1 0 0 0; 1 2 3 0 0 0 0'), /quaternion of zero/],
    [planar, randomPoses(planar, seededRandom(1), 13), /give a tolerance/],
  ])('%#', (geometry, poses, message) => expect(() => draft(geometry, poses)).toThrow(message));
});
