import { describe, expect, it } from 'vitest';
import { rebuild, solve } from '../../../core/design/solve.ts';
import { conjugated } from '../../../core/geometry/displacement.ts';
import { GEOMETRIES } from '../../../core/geometry/index.ts';
import { homeCentres } from '../../../core/linkage/frames.ts';
import { seededRandom } from '../../../core/numbers/random.ts';
import { distance } from '../../../core/numbers/vector.ts';
import { randomPose, randomPoses, rows } from './drafting.ts';

// Every linkage that the search returns has been checked against its draft, so these tests look at its size.
const best = (geometry, draft) => solve({ geometry, draft, choices: {} }).candidates[0];

describe('drafts close into small linkages', () => {
  it.each([
    ['an ellipse', 'planar', { kind: 'curve', formula: '60cos a, 30sin a' }, 8],
    ['a rose, which lacks harmonics', 'planar', { kind: 'curve', formula: 'cos 2a cos a, cos 2a sin a' }, 12],
    ['a segment in the disc', 'hyperbolic', { kind: 'curve', formula: 'cos(a)/2, 0' }, 8],
    ['three poses that turn little', 'planar', { kind: 'poses', poses: rows('0 0 0; 30 0 1; 60 20 2') }, 4],
    ['three poses that do not turn', 'planar', { kind: 'poses', poses: rows('0 0 0; 30 0 0; 60 20 0') }, 4],
    ['four poses that do not turn', 'planar', { kind: 'poses', poses: rows('0 0 0; 40 0 0; 60 40 0; 0 30 0') }, 8],
    [
      'three poses near the rim',
      'hyperbolic',
      { kind: 'poses', poses: rows('0.9 0 0; -0.5 0.8 40; -0.4 -0.8 -30') },
      4,
    ],
    ['five points', 'spatial', { kind: 'points', points: rows('0 0 0; 1 0 0; 1 1 0; 1 1 1; 0 1 1') }, 4],
  ])('%s', (_, geometry, draft, links) => {
    const { figures } = best(geometry, draft);
    expect(figures.links).toBe(links);
    expect(figures.ratio).toBeLessThan(8);
    expect(figures.speed).toBeLessThan(30);
  });

  it('no joint in space jumps along its axis during a drag', () => {
    const random = seededRandom(6);
    for (let set = 0; set < 4; set++) {
      const poses = randomPoses(GEOMETRIES.spatial, random, 6, 90);
      const { recipe, figures } = best('spatial', { kind: 'poses', poses });
      const places = Array.from({ length: 80 }, (_, step) => {
        const dragged = poses.with(1, poses[1].with(1, poses[1][1] + (step * figures.longest) / 1000));
        const request = { geometry: 'spatial', draft: { kind: 'poses', poses: dragged }, choices: {} };
        return homeCentres(rebuild(request, recipe).linkage);
      });
      const moves = places.slice(1).flatMap((centres, step) => centres.map((at, n) => distance(at, places[step][n])));
      expect(Math.max(...moves)).toBeLessThan(0.15 * figures.longest);
    }
  });

  it('poses on one spot do not shrink the linkage to nothing', () => {
    const { figures } = best('planar', { kind: 'poses', poses: rows('0 0 0; 0 0 90; 0 0 40; 0 0 130') });
    expect(figures.longest).toBeGreaterThan(5);
  });

  it.each(Object.values(GEOMETRIES))('moving and scaling poses $place moves and scales the linkage', (geometry) => {
    const random = seededRandom(12);
    for (const count of [3, 4]) {
      const poses = randomPoses(geometry, random, count, 90);
      const move = geometry.poseFrom(randomPose(geometry, random));
      const factor = geometry.lengthUnit ? 1e-3 : 1;
      const change = (element) => element.map((value, n) => (n < 4 ? value : value * factor));
      const moved = poses.map((row) => geometry.rowOf(change(geometry.multiply(move, geometry.poseFrom(row)))));
      const [before, after] = [poses, moved].map((set) => best(geometry.name, { kind: 'poses', poses: set }).linkage);
      const wanted = before.joints.map(({ factor: h }) => change(conjugated(geometry, move, h)));
      expect(after.joints.map(({ factor: h }) => h)).toEqual(
        wanted.map((h) => h.map((value) => expect.closeTo(value, 6))),
      );
    }
  });
});
