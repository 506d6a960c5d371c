import { expect, test } from 'vitest';
import { wholePower } from '../../../core/algebra/formula.ts';
import { evaluate } from '../../../core/algebra/polynomial.ts';
import { evaluateFold, evaluateFoldAt, evaluateOneSided } from '../../../core/mappings/evaluation.ts';
import { distance, length } from '../../../core/numbers/vector.ts';
import { largestDistance, quaternions, randomElements, randomPoints } from './samples.ts';

const AWKWARD = [
  [0, 0, 0, 0],
  [1, 0, 0, 0],
  [-1, 0, 0, 0],
  [0, -1, 0, 0],
  [0, 0, 0, 1],
  [0.5, 1e-200, 0, 0],
  [1e-300, 0, 0, 0],
];
const RADII = {
  'in the ball': (u: number) => u ** 0.25,
  'on the sphere': () => 1,
  'crowding towards the sphere': (u: number) => 1 - 10 ** (-1 - 3 * u),
  'just outside': (u: number) => 1 + 0.02 * u,
};

test.each(Object.entries(RADII))('one-sided values %s are those of Horner’s scheme', (_, radius) => {
  const p = randomElements(1024, 5);
  const points = [...AWKWARD, ...randomPoints(4000, 6, radius)];
  for (const side of ['right', 'left'] as const) {
    const values = evaluateOneSided(p, points, side);
    for (let n = 0; n < points.length; n += n < AWKWARD.length ? 1 : 59) {
      const size = p.reduceRight((sum, c) => sum * Math.max(1, length(points[n])) + length(c), 0);
      expect(distance(values[n], evaluate(quaternions, p, points[n], side))).toBeLessThan(1e-12 * size);
    }
  }
});

test('a single high power, the worst case, keeps the stated error', () => {
  const degree = 2 ** 16 - 1;
  const p = Array(degree + 1)
    .fill(quaternions.zero)
    .with(degree, quaternions.one);
  const points = randomPoints(500, 7, (u) => 1 - (12 * u) / degree);
  const powers = points.map((x) => wholePower(x, degree, quaternions.one, quaternions.multiply));
  expect(largestDistance(evaluateOneSided(p, points), powers)).toBeLessThan(1e-10);
});

test.each([1, 2, 3, 4])('%i-fold values are those of the plain sum', (folds) => {
  const sequences = Array.from({ length: folds + 1 }, (_, n) => randomElements(160 + n, 10 + n));
  const points = [...AWKWARD, ...randomPoints(150, 8, (u) => 1 - 0.01 * u)];
  const expected = points.map((x) => evaluateFoldAt(quaternions, sequences, x));
  expect(largestDistance(evaluateFold(sequences, points), expected)).toBeLessThan(1e-10);
});

test('a two-sided term has its coefficients on both sides', () => {
  const [zero, i, j, k] = [quaternions.zero, ...[1, 2, 3].map(quaternions.unit)];
  expect(
    largestDistance(
      evaluateFold(
        [
          [zero, i],
          [zero, k],
        ],
        [j],
      ),
      [[-1, 0, 0, 0]],
    ),
  ).toBe(0);
});

test('X² + 1 vanishes on the whole sphere of pure unit quaternions', () => {
  const points = randomPoints(20, 9, () => 1).map(([, ...v]) => [0, ...v.map((value) => value / length(v))]);
  const values = evaluateOneSided([quaternions.one, quaternions.zero, quaternions.one], points);
  expect(Math.max(...values.map(length))).toBeLessThan(1e-15);
});

test('overflow and too many folds are refused', () => {
  expect(() =>
    evaluateOneSided(
      randomElements(5000, 1),
      randomPoints(5000, 2, (u) => 2 + u),
    ),
  ).toThrow(/too large/);
  expect(() => evaluateFold(Array(9).fill([quaternions.one]), [quaternions.one])).toThrow(/past the limit/);
});
