import { describe, expect, test } from 'vitest';
import { GEOMETRIES } from '../../../core/geometry/index.ts';
import { frameAt } from '../../../core/linkage/frames.ts';
import { verified } from '../../../core/linkage/verify.ts';
import { PLANES, randomDyads } from '../../support/dyads.ts';
import { NAMES, randomLinkage } from '../analysis/linkages.ts';

describe.each(NAMES)('the guarantee, %s', (name) => {
  const geometry = GEOMETRIES[name];
  const linkage = randomLinkage(name, 2, 'four-bar', 3);
  const nudge = geometry.poseFrom(geometry.rowOf(geometry.identity).map((value) => value + 1e-4));

  test('refuses a bent link', () => {
    const { factor } = linkage.joints[3];
    const rate = Math.sqrt(geometry.norm(factor.with(0, 0)));
    const at = (axis) => [1, -1].map((sense) => geometry.factorAbout(axis, factor[0], sense * rate));
    const withAxis = (axis) =>
      at(axis).map((moved) => ({
        ...linkage,
        joints: linkage.joints.with(3, { ...linkage.joints[3], factor: moved }),
      }));
    const accepts = (each) => {
      try {
        return verified(each, []).mobility === 1;
      } catch (error) {
        expect(error.message).toMatch(/fails to close/);
        return false;
      }
    };
    expect(withAxis(geometry.axisOf(factor)).some(accepts)).toBe(true);
    expect(withAxis(geometry.moveAxis(nudge, geometry.axisOf(factor))).some(accepts)).toBe(false);
  });

  test.each([linkage, ...(PLANES.includes(name) ? [randomDyads(name, 2, 3)] : [])])(
    'refuses a wrong path of a $kind',
    (each) => {
      const { poses } = frameAt(each, 0.7);
      const pose = geometry.multiply(poses[each.links.findIndex(({ role }) => role === 'output')], each.home);
      const point = geometry.movePoint(pose, geometry.origin);
      expect(
        verified(each, [
          { s: 0.7, pose },
          { s: 0.7, point },
        ]).mobility,
      ).toBe(1);
      expect(() => verified(each, [{ s: 0.7, pose: geometry.multiply(nudge, pose) }])).toThrow(/misses its path/);
      expect(() => verified(each, [{ s: 0.7, point: geometry.movePoint(nudge, point) }])).toThrow(/misses its path/);
    },
  );
});
