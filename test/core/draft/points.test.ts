import { describe, expect, it } from 'vitest';
import { draftPoints } from '../../../core/draft/points/index.ts';
import { GEOMETRIES } from '../../../core/geometry/index.ts';
import { seededRandom } from '../../../core/numbers/random.ts';
import { firstMotion, inOrder, poseAt, positionOfRow, randomPose, randomPoses, rows } from './drafting.ts';

const { planar, spherical, hyperbolic, spatial } = GEOMETRIES;
const draft = (geometry, points) => draftPoints({ kind: 'points', points }, { geometry });
const tracerAt = (geometry, motion, s) => geometry.movePoint(poseAt(geometry, motion, s), geometry.origin);

const randomPoints = (geometry, random, count) =>
  randomPoses(geometry, random, count).map((row) => positionOfRow(geometry, row));

function expectMet(geometry, points, motion) {
  for (const [n, point] of points.entries()) {
    const gap = geometry.distance(geometry.pointFrom(point), tracerAt(geometry, motion, motion.targets[n]));
    expect(gap).toBeLessThan(geometry.lengthUnit ? 1e-7 : 1e-9);
  }
  expect(inOrder(motion)).toBe(true);
}

describe.each(Object.values(GEOMETRIES))('random points $place', (geometry) => {
  it.each([3, 4, 5, 8, 13])('%i are met in order, by half as many joints', (count) => {
    const random = seededRandom(count);
    for (let run = 0; run < (count < 7 ? 4 : 1); run++) {
      const points = randomPoints(geometry, random, count);
      const motion = firstMotion(draft(geometry, points));
      expectMet(geometry, points, motion);
      expect(motion.factors.length).toBeLessThanOrEqual(Math.floor(count / 2) + (geometry === hyperbolic ? 1 : 0));
    }
  });

  it('moving four of them moves the path', () => {
    const random = seededRandom(2);
    const points = randomPoints(geometry, random, 4);
    const move = geometry.poseFrom(randomPose(geometry, random));
    const moved = points.map((row) => geometry.coordinatesOf(geometry.movePoint(move, geometry.pointFrom(row))));
    const [before, after] = [points, moved].map((set) => tracerAt(geometry, firstMotion(draft(geometry, set)), 5));
    expect(geometry.distance(geometry.movePoint(move, before), after)).toBeLessThan(1e-7);
  });
});

describe('special sets of points', () => {
  it.each([
    ['three on a line', planar, '0 0; 10 5; 30 15', 2, /straight line/],
    ['four on a line', planar, '0 0; 10 0; 30 0; 45 0', 2],
    ['five on a line', planar, '0 0; 10 0; 30 0; 45 0; 50 0', 3, /straight line/],
    ['five on a circle', planar, '5 0; 3 -4; -4 -3; -3 4; 4 3', 1],
    ['five on a circle, as a star', planar, '5 0; -4 -3; 4 3; 3 -4; -3 4', 3, /not in its order/],
    ['an octahedron', spherical, '0 0 1; 1 0 0; 0 1 0; 0 0 -1; -1 0 0; 0 -1 0', 3],
    ['three along a line of the disc', hyperbolic, '-0.3 0; 0 0; 0.4 0', 2, /No circle/],
    ['five in a plane of space', spatial, '0 0 3; 40 -5 3; 70 20 3; 45 55 3; 5 35 3', 2],
    ['three on a line of space', spatial, '0 0 0; 1 2 3; 3 6 9', 2, /straight line/],
  ])('%s', (_, geometry, text, degree, reason) => {
    const drafted = draft(geometry, rows(text));
    const motion = firstMotion(drafted);
    expectMet(geometry, rows(text), motion);
    expect(motion.factors).toHaveLength(degree);
    expect(drafted.notes.join(' ')).toMatch(reason ?? /^$/);
  });

  it.each([
    [planar, rows('0 0; 1 1'), /three points or more/],
    [planar, rows('0 0; 1 1; 2 0; 0 0'), /Point 4 is a repeated point.*returns to the first/],
    [planar, rows('0 0; 0 0; 0 0'), /Point 2 is a repeated point/],
    [spherical, rows('0 0 1; 1 0 0; 5 0 0'), /Point 3 is a repeated point/],
    [spherical, rows('0 0 1; 0 0 0; 5 0 0'), /Point 2 is the centre/],
    [hyperbolic, rows('0 0; 0.5 0; 0 2'), /Point 3 lies outside/],
    [planar, randomPoints(planar, seededRandom(1), 14), /past the limit of 13/],
  ])('refusal %#', (geometry, points, message) => expect(() => draft(geometry, points)).toThrow(message));
});
