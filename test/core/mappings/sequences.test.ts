import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { add, convert, expand, linear, multiply } from '../../../core/algebra/polynomial.ts';
import { ringOf } from '../../../core/algebra/ring.ts';
import { ALGEBRAS } from '../../../core/algebra/tables.ts';
import { exactQuaternions } from '../../../core/mappings/mapping.ts';
import { dividePolynomials, multiplyPolynomials } from '../../../core/mappings/sequences.ts';
import { pack, unpack } from '../../../core/numbers/convolution-packing.ts';
import { doubles, rationals } from '../../../core/numbers/field.ts';
import { rational, rationalFromNumber, rationalToNumber } from '../../../core/numbers/rational.ts';
import { length } from '../../../core/numbers/vector.ts';
import { largestDistance, quaternions, randomElements, randomFractions } from './samples.ts';

const SIZES = [
  [1, 1],
  [3, 70],
  [33, 32],
  [64, 65],
  [90, 41],
];

describe.each(Object.values(ALGEBRAS))('$name', (algebra) => {
  const units = algebra.units.length;

  test('the product in doubles is the schoolbook one', () => {
    const ring = ringOf(algebra, doubles);
    for (const [m, n] of SIZES) {
      const [p, q] = [randomElements(m, m, units), randomElements(n, 100 + n, units)];
      const bound = 1e-14 * length(p.flat()) * length(q.flat());
      expect(largestDistance(multiplyPolynomials(ring, [p, q]), multiply(ring, p, q))).toBeLessThan(bound);
    }
  });

  test('the exact product is the schoolbook one', () => {
    const ring = ringOf(algebra, rationals);
    for (const [m, n] of SIZES.slice(0, 3)) {
      const [p, q] = [randomFractions(m, m, 1e9, 3, units), randomFractions(n, 100 + n, 99, 2, units)];
      expect(multiplyPolynomials(ring, [p, q])).toEqual(multiply(ring, p, q));
    }
  });
});

test('packing is undone by unpacking, to the edge of a slot', () => {
  fc.assert(
    fc.property(fc.array(fc.bigInt({ min: -127n, max: 127n }), { minLength: 1 }), (values) => {
      expect(unpack(pack(values, 2), 2, values.length)).toEqual(values);
    }),
  );
});

test('the largest possible sums fit their slots', () => {
  const p = Array(64).fill([15, 15, 15, 15].map((value) => rational(value)));
  const conjugate = p.map(exactQuaternions.conjugate);
  expect(multiplyPolynomials(exactQuaternions, [p, conjugate])).toEqual(multiply(exactQuaternions, p, conjugate));
});

test('the stated error holds at degree 4,096, also where all terms add up', () => {
  for (const p of [randomElements(4097, 1), Array(4097).fill([0.1, 0.3, 0.7, 0.9])]) {
    const exact = convert(p, rationalFromNumber);
    const expected = convert(multiplyPolynomials(exactQuaternions, [exact, exact]), rationalToNumber);
    const error = largestDistance(multiplyPolynomials(quaternions, [p, p]), expected);
    expect(error).toBeLessThan(1e-14 * length(p.flat()) ** 2);
  }
});

test('many factors keep their order', () => {
  const roots = randomFractions(45, 3);
  const factors = roots.map((h) => linear(exactQuaternions, h));
  expect(multiplyPolynomials(exactQuaternions, factors)).toEqual(expand(exactQuaternions, roots));
  expect(multiplyPolynomials(exactQuaternions, [])).toEqual([exactQuaternions.one]);
  expect(multiplyPolynomials(exactQuaternions, [factors[0], []])).toEqual([]);
});

test('small end coefficients are not drowned by large middle ones', () => {
  const product = multiplyPolynomials(quaternions, Array(200).fill([quaternions.one, quaternions.one]));
  expect(product.slice(0, 3).map(([real]) => real)).toEqual([1, 200, 19_900]);
  expect(product).toHaveLength(201);
});

test('division undoes the product on either side', () => {
  const [quotient, divisor, remainder] = [5, 4, 3].map((count) => randomFractions(count, count));
  for (const [side, factors] of [
    ['right', [quotient, divisor]],
    ['left', [divisor, quotient]],
  ] as const) {
    const p = add(exactQuaternions, multiplyPolynomials(exactQuaternions, factors), remainder);
    expect(dividePolynomials(exactQuaternions, p, divisor, side)).toEqual({ quotient, remainder });
  }
});

test('what is too large is refused', () => {
  const long = Array(200_000).fill(quaternions.one);
  expect(() => multiplyPolynomials(quaternions, [long, long])).toThrow(/past the limit of 262,144/);
  expect(() => dividePolynomials(quaternions, long, long.slice(100_000))).toThrow(/long division/);
  expect(() => dividePolynomials(quaternions, long, [])).toThrow(/divisor is zero/);
  expect(() => multiplyPolynomials(quaternions, [[[1e200, 0, 0, 0]], [[1e200, 0, 0, 0]]])).toThrow(/too large/);
  const divisor = [exactQuaternions.scalar(rational(10n ** 50n)), exactQuaternions.one];
  expect(() => dividePolynomials(exactQuaternions, Array(999).fill(exactQuaternions.one), divisor)).toThrow(/digits/);
});
