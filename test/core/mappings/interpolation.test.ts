import fc from 'fast-check';
import { expect, test } from 'vitest';
import { convert, evaluate } from '../../../core/algebra/polynomial.ts';
import { readQuaternions } from '../../../core/mappings/expression.ts';
import { interpolate } from '../../../core/mappings/interpolation.ts';
import { exactQuaternions } from '../../../core/mappings/mapping.ts';
import { rationalFromNumber } from '../../../core/numbers/rational.ts';
import { largestDistance, quaternions, randomElements, randomFractions } from './samples.ts';

const through = (points: string, values: string) => interpolate(readQuaternions(points), readQuaternions(values));

test('a polynomial is recovered exactly from its values', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 6 }), fc.nat(1e6), (count, seed) => {
      const p = [...randomFractions(count - 1, seed, 9, 4), exactQuaternions.one];
      const points = randomFractions(count, seed + 7, 30);
      const values = points.map((x) => evaluate(exactQuaternions, p, x));
      expect(interpolate(points, values)).toMatchObject({ exact: p, error: 0, ambiguity: undefined });
    }),
  );
});

test('Ziegler’s example 5 has no solution, and the failure says why', () => {
  expect(() => through('i, j, k', '0, 0, 1')).toThrow(/Points 1, 2 and 3 are similar.*give it the value 0\./);
  expect(() => through('i, j, k', '0, 0, 1')).toThrow(
    expect.objectContaining({ kind: 'impossible', culprit: { items: [0, 1, 2] } }),
  );
});

test('two similar points are allowed; a third only with the value that they force', () => {
  expect(through('i, j, 2k', '0, 0, 3')).toMatchObject({ exact: readQuaternions('-1, 0, -1'), ambiguity: undefined });
  const forced = through('i, j, k', '1 + 2i, 1 + 2j, 1 + 2k');
  expect(forced.exact).toEqual(readQuaternions('1, 2'));
  expect(forced.ambiguity).toMatch(/similar/);
});

test('a repeated point needs a repeated value', () => {
  expect(through('2, i, 2', '1, 1, 1').ambiguity).toBe('Points 1 and 3 are the same.');
  expect(() => through('2, i, 2', '1, 1, 0')).toThrow(/Points 1 and 3 are the same/);
  expect(() => through('2, i', '1')).toThrow(/2 points and 1 value/);
});

test('many well-spread points are met in doubles', () => {
  const count = 200;
  const points = Array.from({ length: count }, (_, n) => {
    const [cos, sin] = [Math.cos, Math.sin].map((f) => f((2 * Math.PI * (n + 0.25)) / count));
    return [cos, 0.6 * sin, 0, 0.8 * sin];
  });
  const values = randomElements(count, 4);
  const { polynomial, exact, error } = interpolate(
    convert(points, rationalFromNumber),
    convert(values, rationalFromNumber),
  );
  expect(exact).toBeUndefined();
  expect(error).toBeLessThan(1e-10);
  expect(
    largestDistance(
      points.map((x) => evaluate(quaternions, polynomial, x)),
      values,
    ),
  ).toBeLessThan(1e-10);
});

test('badly spread points report their miss', () => {
  const points = Array.from({ length: 60 }, (_, n) => [n, 0, 0, 0]);
  const { error } = interpolate(convert(points, rationalFromNumber), randomFractions(60, 2));
  expect(error).toBeGreaterThan(1e-6);
});
