import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ringOf } from '../../../core/algebra/ring.ts';
import { ALGEBRAS, type AlgebraName } from '../../../core/algebra/tables.ts';
import * as complex from '../../../core/numbers/complex.ts';
import { doubles, rationals } from '../../../core/numbers/field.ts';
import { rational } from '../../../core/numbers/rational.ts';
import { invertElement, readElement, traceEight } from '../../../core/zeros/elements.ts';
import { smallestMatrix } from '../../../core/zeros/representations.ts';
import { similarity } from '../../../core/zeros/similarity.ts';

const entries = (count: number, most: number) =>
  fc.array(fc.integer({ min: -most, max: most }), { minLength: count, maxLength: count });

describe.each(Object.values(ALGEBRAS))('$name', (algebra) => {
  const exact = ringOf(algebra, rationals);
  const element = entries(algebra.units.length, 2).map((values) => values.map((value) => rational(value)));

  test('an element has an inverse, or a partner that it multiplies to 0', () => {
    fc.assert(
      fc.property(element, (a) => {
        const { inverse, partner = exact.zero } = invertElement(algebra, a);
        expect(exact.multiply(a, inverse ?? partner)).toEqual(inverse ? exact.one : exact.zero);
        expect(exact.isZero(inverse ?? partner)).toBe(false);
      }),
    );
  });

  test('h⁻¹·a·h is similar to a, by a witness that checks', () => {
    fc.assert(
      fc.property(element, element, (a, h) => {
        const inverse = exact.inverse(h);
        fc.pre(inverse !== undefined);
        const b = [inverse, a, h].reduce(exact.multiply);
        const { similar, quasiSimilar, witness = exact.zero } = similarity(algebra, a, b);
        expect([similar, quasiSimilar, exact.inverse(witness) !== undefined]).toEqual([true, true, true]);
        expect(exact.multiply(witness, b)).toEqual(exact.multiply(a, witness));
      }),
      { numRuns: 25 },
    );
  });
});

test.each(Object.values(ALGEBRAS).filter(({ units }) => units.length === 4))(
  'the smallest matrices of $name multiply as the elements do',
  (algebra) => {
    const ring = ringOf(algebra, doubles);
    const matrixOf = (a: readonly number[]) => smallestMatrix(ring, a) ?? [];
    const flat = (matrix: complex.Complex[][]) => matrix.flat().flatMap(({ re, im }) => [re + 0, im + 0]);
    fc.assert(
      fc.property(entries(4, 9), entries(4, 9), (a, b) => {
        const [first, second] = [matrixOf(a), matrixOf(b)];
        const product = first.map((row) =>
          row.map((_, n) => row.map((entry, m) => complex.multiply(entry, second[m][n])).reduce(complex.add)),
        );
        expect(flat(product)).toEqual(flat(matrixOf(ring.multiply(a, b))));
        expect(flat(first).some((value) => value !== 0)).toBe(!ring.isZero(a));
      }),
    );
  },
);

test.each<[AlgebraName, number[]]>([
  ['coquaternion', [1 + 1000, 10 + 100, -10 + 100, 1 - 1000]],
  ['nectarine', [1 - 1000, 10 + 100, 10 - 100, 1 + 1000]],
  ['conectarine', [1 - 100, 10 + 1000, 10 - 1000, 1 + 100]],
])('the 2×2 matrix of a %s is the paper’s', (name, expected) => {
  const matrix = smallestMatrix(ringOf(ALGEBRAS[name], doubles), [1, 10, 100, 1000]);
  expect(matrix?.flat().map(({ re }) => re)).toEqual(expected);
});

test('quasi-similar is weaker than similar', () => {
  const compare = (name: AlgebraName, a: string, b: string) =>
    similarity(ALGEBRAS[name], readElement(a, ALGEBRAS[name]), readElement(b, ALGEBRAS[name]));
  expect(compare('coquaternion', '2', '2 + 5i + 4j + 3k')).toEqual({ similar: false, quasiSimilar: true });
  expect(compare('coquaternion', 'i', '-i').similar).toBe(true);
  expect(compare('quaternion', 'i', '2j')).toEqual({ similar: false, quasiSimilar: false });
  expect(compare('tessarine', 'i', '-i')).toEqual({ similar: false, quasiSimilar: false });
});

test('the traced product lists eight multiplications', () => {
  const [x, y, xy] = ['1 + 2i + 3j + 4k', '1/2 - k', '9/2 - 2i + 7/2j + k'].map((text) =>
    readElement(text, ALGEBRAS.quaternion),
  );
  expect(traceEight(x, y)).toMatchObject({ product: xy, steps: { length: 8 } });
});
