import { expect, test } from 'vitest';
import { draftParameter, innerParameter } from '../../../core/linkage/timing.ts';
import { failureOf } from '../../support/failures.ts';

const moebius = { substitution: { numerator: [1, 2], denominator: [-3, 1] } };
const range = { substitution: { numerator: [-1, 0, 4], denominator: [1, 0, 1] } };

test('a substitution is undone, at infinity too', () => {
  for (const t of [-7, 0, 2, 0.5, Number.POSITIVE_INFINITY]) {
    expect(Math.atan(draftParameter(moebius, innerParameter(moebius, t)))).toBeCloseTo(Math.atan(t), 12);
  }
  for (const t of [-1, 0, 3.9, 4]) expect(draftParameter(range, innerParameter(range, t))).toBeCloseTo(t, 12);
});

test('a value outside the range is refused', () => {
  for (const t of [-1.01, 5, Number.POSITIVE_INFINITY])
    expect(failureOf(() => innerParameter(range, t)).reason).toMatch(/outside/);
});
