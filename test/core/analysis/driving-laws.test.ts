import { describe, expect, test } from 'vitest';
import { drive, usualMove } from '../../../core/analysis/driving-laws.ts';
import { GEOMETRIES } from '../../../core/geometry/index.ts';
import { frameAt } from '../../../core/linkage/frames.ts';
import { parameterAt, strokeAngles } from '../../../core/linkage/timing.ts';
import { toDegrees, toRadians } from '../../../core/numbers/vector.ts';
import { linkageOf, NAMES, randomLinkage, withSlider } from './linkages.ts';

const { planar } = GEOMETRIES;
const differences = (values) => values.slice(1).map((value, n) => value - values[n]);
const tracerAt = (linkage, degrees) => frameAt(linkage, parameterAt(linkage, toRadians(degrees))).tracers[0];

function pathLength(linkage, from, to) {
  const points = Array.from({ length: 201 }, (_, n) => tracerAt(linkage, from + ((to - from) * n) / 200));
  return points.slice(1).reduce((sum, point, n) => sum + GEOMETRIES[linkage.geometry].distance(points[n], point), 0);
}

describe('constant tracer speed', () => {
  test.each(NAMES)('covers equal lengths in equal times: %s', (name) => {
    for (const timing of [{}, { stroke: [2, -1], driver: 1 }]) {
      const linkage = randomLinkage(name, 3, 'braced', 7, timing);
      const { angle, tracerSpeed } = drive(linkage, { law: 'constant-tracer', seconds: 2, steps: 20 });
      expect([angle.values[0], angle.values[20]]).toEqual(strokeAngles(linkage).map(toDegrees));
      for (let n = 0; n < 20; n++) {
        expect(pathLength(linkage, angle.values[n], angle.values[n + 1]) / 0.1 / tracerSpeed.values[n]).toBeCloseTo(
          1,
          3,
        );
      }
    }
  });

  test('passes a cardioid’s cusp, finds its length of 16r, and warns', () => {
    const factors = [planar.factorAbout([10, 0, 1], 0, 1), planar.factorAbout([-10, 0, 1], 0, 1)];
    const cardioid = linkageOf('planar', factors, 'chain', { leading: planar.poseFrom([20, 0, 0]) });
    const { angle, motorSpeed, tracerSpeed, notes } = drive(cardioid, { law: 'constant-tracer', seconds: 1 });
    for (const speed of tracerSpeed.values) expect(speed).toBeCloseTo(160, 8);
    expect(motorSpeed.values[0]).toBe(Number.POSITIVE_INFINITY);
    for (const [n, degrees] of angle.values.entries())
      expect(degrees).toBeCloseTo(toDegrees(2 * Math.acos(1 - n / 180)), 6);
    expect(notes.join()).toMatch(/almost stops/);
  });

  test('is refused for a tracer that rests or runs off', () => {
    const resting = linkageOf('planar', [planar.factorAbout([0, 0, 1], 0, 1)], 'chain');
    expect(() => drive(resting, { law: 'constant-tracer' })).toThrow(/stands still/);
    expect(() => drive(withSlider(), { law: 'constant-tracer' })).toThrow(/infinity/);
    expect(drive(withSlider({ stroke: [-2, 1] }), { law: 'constant-tracer' }).angle.values.every(Number.isFinite)).toBe(
      true,
    );
  });
});

test('constant motor speed takes equal steps', () => {
  const { time, angle, motorSpeed } = drive(randomLinkage('planar', 2, 'four-bar', 1), { seconds: 2, steps: 4 });
  expect([time.values, angle.values, motorSpeed.values]).toEqual([
    [0, 0.5, 1, 1.5, 2],
    [0, 90, 180, 270, 360],
    Array(5).fill(180),
  ]);
});

test('a rest-to-rest move starts and ends with no speed and no acceleration, backwards too', () => {
  const linkage = randomLinkage('planar', 2, 'four-bar', 1);
  const { angle, motorSpeed } = drive(linkage, { law: 'rest-to-rest', between: [2, -1], seconds: 1, steps: 1000 });
  expect([angle.values[0], angle.values[1000]]).toEqual([toDegrees(2), toDegrees(-1)]);
  const [speeds, pushes] = [differences(angle.values), differences(motorSpeed.values).map(Math.abs)];
  expect(Math.max(...speeds)).toBeLessThan(0);
  expect(speeds[500] * 1000).toBeCloseTo(motorSpeed.values[500], 2);
  expect(Math.abs(motorSpeed.values[0]) + Math.abs(motorSpeed.values[1000])).toBe(0);
  expect(Math.max(pushes[0], pushes[999])).toBeLessThan(Math.max(...pushes) / 100);
});

test('the usual move runs from the first target to the last, past the others', () => {
  const through = (degrees) => {
    const linkage = randomLinkage('planar', 2, 'four-bar', 1);
    const targets = degrees.map((angle) => parameterAt(linkage, toRadians(angle)));
    return usualMove({ ...linkage, targets }).map((angle) => Math.round(toDegrees(angle)));
  };
  expect(through([300, 20, 80])).toEqual([300, 440]);
  expect(through([80, 20, 300])).toEqual([80, -60]);
});

test('bad requests are named', () => {
  const linkage = randomLinkage('planar', 2, 'four-bar', 1, { stroke: [-1, 1] });
  expect(() => drive(linkage, { law: 'rest-to-rest', between: [0, 6] })).toThrow(/0° lies outside the stroke/);
  expect(() => drive(linkage, { law: 'toString' })).toThrow(/no driving law/);
  expect(() => drive(linkage, { seconds: 0 })).toThrow(/positive/);
  expect(() => drive(linkage, { steps: 0.5 })).toThrow(/whole number/);
  expect(() => drive(linkage, { steps: 1e9 })).toThrow(/past the limit/);
  expect(() => drive(withSlider({ driver: 1 }))).toThrow(/slides/);
});
