import { describe, expect, test } from 'vitest';
import { productAt } from '../../../core/geometry/displacement.ts';
import { GEOMETRIES } from '../../../core/geometry/index.ts';
import { changePoints } from '../../../core/linkage/change-points.ts';
import { frameAt, sampleFrames, tracerPath } from '../../../core/linkage/frames.ts';
import { jointsByLink } from '../../../core/linkage/linkage.ts';
import { samplePositions } from '../../../core/linkage/positions.ts';
import { angleAt, parameterAt } from '../../../core/linkage/timing.ts';
import { pathError, rigidityError } from '../../../core/linkage/verify.ts';
import { cross, distance, dot, normalize } from '../../../core/numbers/vector.ts';
import { GEOMETRY_NAMES, sampleDesign, sampleFactors } from '../../support/linkages.ts';

describe.each(GEOMETRY_NAMES)('%s', (name) => {
  const geometry = GEOMETRIES[name];
  const loopFreedom = geometry.chart ? 3 : 1;

  test.each([
    ['four-bar', 2, 4, 4, 1],
    ['loop', 3, 6, 6, loopFreedom],
    ['legs', 3, 14, 18, loopFreedom],
    ['braced', 5, 10, 13, 1],
    ['scissor', 1, 4, 4, 1],
    ['scissor', 4, 10, 13, 1],
    ['chain', 3, 4, 3, 3],
  ])('a %s of degree %i keeps its shape and makes its motion', (kind, degree, links, joints, mobility) => {
    const { linkage } = sampleDesign(name, degree, kind).chosen;
    expect([linkage.links.length, linkage.joints.length, linkage.mobility]).toEqual([links, joints, mobility]);
    const shapeOf = ({ centres }) =>
      jointsByLink(linkage).flatMap((carried) =>
        carried.flatMap((a) => carried.map((b) => geometry.distance(centres[a], centres[b]))),
      );
    const frames = sampleFrames(linkage, 9);
    const path = tracerPath(linkage, 9);
    for (const [n, frame] of frames.entries()) {
      expect(distance(shapeOf(frame), shapeOf(frames[0]))).toBeLessThan(1e-8);
      const pose = productAt(geometry, geometry.identity, sampleFactors(name, degree), frame.s);
      expect(distance(frame.tracers[0], geometry.movePoint(pose, geometry.origin))).toBeLessThan(1e-9);
      expect(distance(frame.tracers[0], path[n])).toBeLessThan(1e-9);
    }
  });

  test('bare positions are those of the frames, over a stroke too', () => {
    const whole = sampleDesign(name, 3).chosen.linkage;
    for (const linkage of [whole, { ...whole, stroke: [2, -1], driver: 2 }]) {
      const wanted = sampleFrames(linkage, 7).flatMap(({ centres, tracers }) =>
        [...centres, ...tracers].flatMap(geometry.coordinatesOf),
      );
      expect(distance(wanted, samplePositions(linkage, 7))).toBeLessThan(1e-9);
    }
  });

  test('verification notices a joint or a path that is a millionth off', () => {
    const { linkage } = sampleDesign(name, 2).chosen;
    const joint = linkage.joints[3];
    const bent = {
      ...linkage,
      joints: linkage.joints.with(3, { ...joint, factor: joint.factor.with(3, joint.factor[3] + 1e-6) }),
    };
    expect(rigidityError(linkage)).toBeLessThan(1e-13);
    expect(rigidityError(bent)).toBeGreaterThan(1e-8);
    const [point] = frameAt(linkage, 0.5).tracers;
    expect(pathError(linkage, [{ s: 0.5, point }])).toBeLessThan(1e-13);
    expect(pathError(linkage, [{ s: 0.500001, point }])).toBeGreaterThan(1e-8);
  });

  test('each cell lies flat twice a turn, unless it is a Bennett linkage', () => {
    const { linkage } = sampleDesign(name, 3).chosen;
    const points = changePoints(linkage);
    expect(points.map(({ cell }) => cell).sort()).toEqual(geometry.chart ? [0, 0, 1, 1, 2, 2] : []);
    for (const { angle, cell } of points) {
      const [a, b, c, d] = linkage.cells[cell].map((joint) =>
        normalize(frameAt(linkage, parameterAt(linkage, angle)).axes[joint]),
      );
      expect(Math.abs(dot(cross(a, b), c)) + Math.abs(dot(cross(a, b), d))).toBeLessThan(1e-10);
    }
  });
});

test('the driving angle is the angle through which the driver has turned', () => {
  const { linkage } = sampleDesign('planar', 2).chosen;
  for (const angle of [0, 0.4, Math.PI, 6]) {
    const s = parameterAt(linkage, angle);
    const [, , turned] = GEOMETRIES.planar.rowOf(frameAt(linkage, s).poses[1]);
    expect(angleAt(linkage, s)).toBeCloseTo(angle, 12);
    expect(Math.cos((turned * Math.PI) / 180)).toBeCloseTo(Math.cos(angle), 12);
  }
});
