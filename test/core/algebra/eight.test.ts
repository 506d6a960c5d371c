import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  type HalvingRing,
  integers,
  multiplyByTable,
  multiplyFractions,
  multiplyInEight,
  multiplyIntegers,
} from '../../../core/algebra/eight.ts';
import { ringOf } from '../../../core/algebra/ring.ts';
import { ALGEBRAS } from '../../../core/algebra/tables.ts';
import { rationals } from '../../../core/numbers/field.ts';
import { rational } from '../../../core/numbers/rational.ts';

const four = <T>(entry: fc.Arbitrary<T>) => fc.array(entry, { minLength: 4, maxLength: 4 });

const matrices: HalvingRing<number[]> = {
  add: (a, b) => a.map((value, n) => value + b[n]),
  subtract: (a, b) => a.map((value, n) => value - b[n]),
  multiply: ([a, b, c, d], [e, f, g, h]) => [a * e + b * g, a * f + b * h, c * e + d * g, c * f + d * h],
  halve: (a) => a.map((value) => value / 2),
};

test('the product takes exactly eight ring multiplications', () => {
  let count = 0;
  const multiply = (a: bigint, b: bigint) => {
    count++;
    return a * b;
  };
  expect(multiplyInEight({ ...integers, multiply }, [1n, 2n, 3n, 4n], [5n, 6n, 7n, 8n])).toEqual([-60n, 12n, 30n, 24n]);
  expect(count).toBe(8);
});

test('it is right over 2×2 matrices, which do not commute', () => {
  const quaternion = four(four(fc.integer({ min: -50, max: 50 })));
  fc.assert(
    fc.property(quaternion, quaternion, (x, y) => {
      const expected = x.map(() => [0, 0, 0, 0]);
      for (const [m, row] of ALGEBRAS.quaternion.products.entries()) {
        for (const [n, [sign, unit]] of row.entries()) {
          expected[unit] = (sign > 0 ? matrices.add : matrices.subtract)(expected[unit], matrices.multiply(x[m], y[n]));
        }
      }
      expect(multiplyInEight(matrices, x, y).map((entries) => entries.map((value) => value + 0))).toEqual(expected);
    }),
  );
});

test('large integers give the product of the table in every algebra', () => {
  const large = four(fc.bigInt({ min: -(9n ** 900n), max: 9n ** 900n }));
  fc.assert(
    fc.property(large, large, fc.constantFrom(ALGEBRAS.quaternion, ALGEBRAS.split), (x, y, algebra) => {
      expect(multiplyIntegers(algebra, x, y)).toEqual(multiplyByTable(algebra, x, y));
    }),
  );
});

test('fractions give the product of the table', () => {
  const fraction = fc
    .tuple(fc.bigInt({ min: -(9n ** 99n), max: 9n ** 99n }), fc.bigInt({ min: 1n, max: 99n }))
    .map(([n, d]) => rational(n, d));
  // A copy of the field takes the general road, whatever the ring does for the rationals themselves.
  const general = ringOf(ALGEBRAS.quaternion, { ...rationals });
  fc.assert(
    fc.property(four(fraction), four(fraction), (x, y) => {
      expect(multiplyFractions(ALGEBRAS.quaternion, x, y)).toEqual(general.multiply(x, y));
    }),
  );
});
