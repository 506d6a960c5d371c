import { describe, expect, test } from 'vitest';
import { GEOMETRIES } from '../../../core/geometry/index.ts';
import { dyadLinkage } from '../../../core/linkage/dyads/build.ts';
import { cognatesOf } from '../../../core/linkage/dyads/cognates.ts';
import { tracerPath } from '../../../core/linkage/frames.ts';
import { grashofType } from '../../../core/linkage/grashof.ts';
import { polar } from '../../../core/numbers/complex.ts';
import { distance, scale } from '../../../core/numbers/vector.ts';
import { sampleDesign } from '../../support/linkages.ts';
import { PLANES, plantedFourBar } from '../../support/planted.ts';

/** A four-bar with these spans, and its crank at a right angle to the ground. */
function fourBar(name, spans, driver = 0) {
  const geometry = GEOMETRIES[name];
  const { chart, trigonometry } = geometry;
  const [ground, crank, coupler, rocker] = spans.map((span) => 0.2 * span);
  const at = (length, angle) => chart.fromComplex(polar(chart.radiusAt(length), angle));
  const [pivot, crankPivot] = [geometry.origin, at(ground, 0)];
  const shift = chart.element(polar(1, 0), polar(chart.radiusAt(ground), 0));
  const crankPin = geometry.movePoint(shift, at(crank, Math.PI / 2));
  const diagonal = geometry.distance(pivot, crankPin);
  const middle = at(rocker, Math.atan2(crankPin[1], crankPin[0]) + trigonometry.corner(rocker, diagonal, coupler));
  const dyads = [{ bases: [1, 0], outer: [crankPin, pivot], middle }];
  const plan = { geometry: name, crankPivot, dyads, output: 2, home: geometry.identity, tracers: [middle], driver };
  return dyadLinkage({ ...plan, stroke: [Infinity, -100] });
}

describe.each(PLANES)('the Grashof type, %s', (name) => {
  test.each([
    ['crank-rocker', [4, 1, 4, 3]],
    ['rocker-crank', [3, 3, 4, 1]],
    ['double-crank', [1, 3, 4, 3]],
    ['double-rocker', [3, 3, 1, 4]],
    ['triple-rocker', [5, 3, 4, 3]],
    ['change-point', [4, 2, 3, 3]],
  ])('%s', (type, spans) => expect(grashofType(fourBar(name, spans))).toBe(type));

  test('is named from the motor’s side', () => {
    expect([1, 2, 3].map((driver) => grashofType(fourBar(name, [4, 1, 4, 3], driver)))).toEqual([
      'crank-rocker',
      'rocker-crank',
      'rocker-crank',
    ]);
  });

  test('lets the input of every planted cycle turn fully', () => {
    for (let seed = 0; seed < 10; seed++)
      expect(['crank-rocker', 'double-crank']).toContain(grashofType(plantedFourBar(name, seed, true).linkage));
  });

  test('belongs to four-bars only, and one of factors has change points', () => {
    expect(grashofType(sampleDesign(name, 2).chosen.linkage)).toBe('change-point');
    expect(grashofType(sampleDesign(name, 3).chosen.linkage)).toBeUndefined();
  });
});

test('on the sphere the type is the same at either end of an axis', () => {
  const linkage = fourBar('spherical', [4, 1, 4, 3]);
  for (const flipped of [0, 1, 2, 3]) {
    const joints = linkage.joints.map((joint, n) =>
      n === flipped ? { ...joint, centre: scale(joint.axis, -1) } : joint,
    );
    expect(grashofType({ ...linkage, joints })).toBe('crank-rocker');
  }
});

describe('cognates', () => {
  test('draw the same path from three pivots in all', () => {
    let count = 0;
    for (let seed = 0; seed < 12; seed++) {
      const { linkage } = plantedFourBar('planar', seed);
      const path = tracerPath(linkage, 1500);
      const cognates = cognatesOf(linkage).filter(Boolean);
      count += cognates.length;
      expect(cognates.length).toBeGreaterThanOrEqual(linkage.stroke ? 1 : 2);
      for (const cognate of cognates)
        for (const point of tracerPath(cognate, 20))
          expect(Math.min(...path.map((other) => distance(point, other)))).toBeLessThan(1);
      const pivots = [linkage, ...cognates].flatMap(({ joints }) =>
        [0, 2].map((n) => joints[n].axis.map((at) => at.toFixed(6)).join()),
      );
      expect(new Set(pivots).size).toBe(3);
    }
    expect(count).toBeGreaterThan(18);
  });

  test('exist neither off the plane nor for a tracer on a pin', () => {
    expect(cognatesOf(plantedFourBar('spherical', 0).linkage)).toEqual([]);
    expect(cognatesOf(fourBar('planar', [4, 1, 4, 3]))).toEqual([]);
  });
});
