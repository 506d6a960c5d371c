import { describe, expect, test } from 'vitest';
import { writeStl } from '../../../core/files/parts/stl.ts';
import { homeAxes } from '../../../core/linkage/frames.ts';
import { cross, length, perpendicular, scale, subtract, TURN } from '../../../core/numbers/vector.ts';
import { hubMesh } from '../../../core/parts/hubs/hub-mesh.ts';
import { planHubs } from '../../../core/parts/hubs/hubs.ts';
import { isDuring } from '../../../core/parts/motion/stretches.ts';
import { partSettings } from '../../../core/parts/settings.ts';
import { sampleDesign } from '../../support/linkages.ts';
import { apart, bodiesOf, boxesMeet, toSegment } from '../../support/solids.ts';
import { mover, pairName } from './brute-force.ts';

describe.each([
  ['spherical', 2, 'four-bar', true],
  ['spatial', 2, 'four-bar', true],
  ['spatial', 3, 'scissor', false],
])('a %s linkage of degree %i (%s)', (geometry, degree, kind, turnsFully) => {
  const { linkage } = sampleDesign(geometry, degree, kind).chosen;
  const build = planHubs(linkage, partSettings({ size: 200 }));
  const assembled = bodiesOf(writeStl(hubMesh(build, true)));

  test('has a bore on each joint’s axis in both its links', () => {
    for (const [n, { name, links }] of linkage.joints.entries()) {
      const axis = homeAxes(linkage)[n];
      const [direction, moment] = [axis.slice(0, 3), axis.length > 3 ? scale(axis.slice(3), build.scale) : [0, 0, 0]];
      const radii = links.map((link) => {
        const { centre } = build.links[link].hubs.find((hub) => hub.name === name);
        expect(length(subtract(cross(centre, direction), moment))).toBeLessThan(1e-6);
        for (const sense of [1, -1]) expect(assembled[link].reach(centre, scale(direction, sense))).toBe(Infinity);
        return assembled[link].reach(centre, perpendicular(direction));
      });
      expect(radii).toEqual([expect.closeTo(1.5, 1), expect.closeTo(1.6, 1)]);
      expect(radii[1]).toBeGreaterThan(radii[0] + 0.08);
    }
  });

  test('is the same watertight bodies, assembled or apart on the bed', () => {
    const laidOut = bodiesOf(writeStl(hubMesh(build, false)));
    expect(laidOut.map(({ holes }) => holes)).toEqual([
      ...build.links.map(({ hubs }) => hubs.length),
      ...linkage.joints.map(() => 1),
    ]);
    for (const [n, body] of laidOut.entries()) {
      expect([body.watertight, assembled[n].watertight, body.volume > 0]).toEqual([true, true, true]);
      expect(body.volume / assembled[n].volume).toBeCloseTo(1, 3);
      expect(body.box.low[2]).toBeCloseTo(0, 4);
      expect(laidOut.slice(n + 1).some((other) => boxesMeet(body.box, other.box))).toBe(false);
    }
  });

  test('lies within the tubes that are checked', () => {
    for (const [n, { corners, radius }] of build.links.entries()) {
      const depth = (point) => Math.min(...corners.slice(1).map((corner, k) => toSegment(point, [corners[k], corner])));
      expect(Math.max(...assembled[n].points.map(depth))).toBeLessThan(radius + 1e-3);
    }
  });

  test('reports every pair of links that dense sampling finds touching', () => {
    let found = 0;
    for (let n = 0; n < 240; n++) {
      const angle = (TURN * n) / 240;
      const move = mover(linkage, build.scale, angle);
      const placed = build.links.map(({ link, corners }) => move(link, corners));
      const reported = build.collisions
        .filter(({ during }) => isDuring(during, angle))
        .map(({ bodies }) => pairName(bodies));
      for (const a of build.links) {
        for (const b of build.links.slice(a.link + 1)) {
          if (!placed[a.link].some((p) => placed[b.link].some((q) => apart(p, q) < a.radius + b.radius))) continue;
          expect(reported).toContain(pairName([a, b]));
          found++;
        }
      }
    }
    expect([build.free, found === 0]).toEqual([turnsFully, turnsFully]);
  });
});

test('a spatial linkage too small for its hubs is reported, and its mesh is still watertight', () => {
  const { linkage } = sampleDesign('spatial', 2).chosen;
  const build = planHubs(linkage, partSettings({ size: 4 }));
  expect(build.crowded.length).toBeGreaterThan(0);
  expect(bodiesOf(writeStl(hubMesh(build, false))).every(({ watertight }) => watertight)).toBe(true);
  expect(planHubs(linkage, partSettings({ size: build.curingSize })).crowded).toEqual([]);
});
