import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as polynomial from '../../../core/algebra/polynomial.ts';
import { printPolynomial } from '../../../core/algebra/print.ts';
import { readPolynomial } from '../../../core/algebra/read.ts';
import { ringOf } from '../../../core/algebra/ring.ts';
import { ALGEBRAS } from '../../../core/algebra/tables.ts';
import { rationals } from '../../../core/numbers/field.ts';
import { rational } from '../../../core/numbers/rational.ts';

describe.each(Object.values(ALGEBRAS))('$name', (algebra) => {
  const ring = ringOf(algebra, rationals);
  const number = fc
    .tuple(fc.integer({ min: -3, max: 3 }), fc.integer({ min: 1, max: 3 }))
    .map(([n, d]) => rational(n, d));
  const element = fc.array(number, { minLength: algebra.units.length, maxLength: algebra.units.length });
  const anyPolynomial = fc.array(element, { maxLength: 5 }).map((p) => polynomial.trim(ring, p));

  test('the product is associative, and an inverse is one on both sides', () => {
    fc.assert(
      fc.property(element, element, element, (a, b, c) => {
        expect(ring.multiply(ring.multiply(a, b), c)).toEqual(ring.multiply(a, ring.multiply(b, c)));
        const inverse = ring.inverse(a);
        if (inverse) expect([ring.multiply(a, inverse), ring.multiply(inverse, a)]).toEqual([ring.one, ring.one]);
      }),
    );
  });

  test.each(['left', 'right'])('the remainder by t − h on the %s is the value at h', (side) => {
    fc.assert(
      fc.property(anyPolynomial, element, (p, h) => {
        const divisor = polynomial.linear(ring, h);
        const { quotient, remainder } = polynomial.divide(ring, p, divisor, side);
        const pair = side === 'right' ? [quotient, divisor] : [divisor, quotient];
        expect(polynomial.add(ring, polynomial.multiply(ring, ...pair), remainder)).toEqual(p);
        expect(remainder[0] ?? ring.zero).toEqual(polynomial.evaluate(ring, p, h, side));
      }),
    );
  });

  test('a printed polynomial reads back', () => {
    fc.assert(
      fc.property(
        anyPolynomial,
        (p) => void expect(readPolynomial(printPolynomial(ring, p, 'text'), algebra)).toEqual(p),
      ),
    );
  });
});

test.each([
  ['quaternion', '-1', '-1', '-1', 'k'],
  ['split', '1', '1', '-1', '-k'],
  ['coquaternion', '-1', '1', '1', 'k'],
  ['nectarine', '1', '-1', '1', 'k'],
  ['conectarine', '1', '1', '-1', 'k'],
  ['tessarine', '-1', '1', '-1', 'k'],
  ['cotessarine', '1', '1', '1', 'k'],
  ['tangerine', '1', '-1', '-1', 'k'],
  ['cotangerine', '-1', '-1', '1', 'k'],
])('%s: i² = %s, j² = %s, k² = %s, ij = %s', (name, ...values) => {
  const read = (text) => readPolynomial(text, ALGEBRAS[name]);
  expect(['ii', 'jj', 'kk', 'ij'].map(read)).toEqual(values.map(read));
});
