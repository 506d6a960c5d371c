import fc from 'fast-check';
import { expect, test } from 'vitest';
import { doubles, rationals } from '../../../core/numbers/field.ts';
import { solveLinear } from '../../../core/numbers/linear.ts';
import { leastSquares } from '../../../core/numbers/matrix.ts';
import { minimize } from '../../../core/numbers/minimize.ts';
import { gcd, parseRational, rational, rationalFromNumber, rationalToNumber } from '../../../core/numbers/rational.ts';

const fraction = fc
  .tuple(fc.bigInt(-(10n ** 30n), 10n ** 30n), fc.bigInt(1n, 10n ** 20n))
  .map(([n, d]) => rational(n, d));

test('rationals are a field, and stay in lowest terms', () => {
  const { add, multiply, subtract, divide } = rationals;
  fc.assert(
    fc.property(fraction, fraction, fraction, (a, b, c) => {
      const product = multiply(a, add(b, c));
      expect(product).toEqual(add(multiply(a, b), multiply(a, c)));
      expect(gcd(product.n, product.d)).toBe(1n);
      expect(subtract(add(a, b), b)).toEqual(a);
      if (b.n !== 0n) expect(divide(multiply(a, b), b)).toEqual(a);
    }),
  );
});

test('every double survives the way through a fraction', () => {
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (value) => {
      expect(rationalToNumber(rationalFromNumber(value))).toBe(value + 0);
    }),
  );
  expect(rationalToNumber(rational(10n ** 400n + 1n, 3n * 10n ** 399n))).toBeCloseTo(10 / 3, 14);
});

test('decimals are read exactly', () => {
  expect(['-27.', '.5', '1.5e-3', '-6/10'].map(parseRational)).toEqual([
    rational(-27),
    rational(1, 2),
    rational(3, 2000),
    rational(-3, 5),
  ]);
  expect(['', '.', '1/0', 'e5'].map(parseRational)).toEqual(Array(4).fill(undefined));
});

test('a linear system gives all its solutions, or none', () => {
  const matrix = [
    [1, 2, 3],
    [2, 4, 7],
  ];
  expect(solveLinear(doubles, matrix, [1, 3])).toEqual({ particular: [-2, 0, 1], kernel: [[-2, 1, 0]] });
  expect(
    solveLinear(
      doubles,
      [
        [1, 2],
        [2, 4],
      ],
      [1, 3],
    ),
  ).toBeUndefined();
  expect(leastSquares([[1, 1]], [2]).map((value) => value.toFixed(12))).toEqual(['1.000000000000', '1.000000000000']);
});

test('the simplex search finds the floor of a curved valley beside a forbidden region', () => {
  const valley = ([x, y]) => (x < -1.5 ? Number.POSITIVE_INFINITY : (1 - x) ** 2 + 100 * (y - x * x) ** 2);
  const { at } = minimize(valley, [-1.2, 1], [-0.5, 0.5], 600);
  expect(Math.hypot(at[0] - 1, at[1] - 1)).toBeLessThan(1e-4);
});
