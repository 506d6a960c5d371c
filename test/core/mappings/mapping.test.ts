import fc from 'fast-check';
import { expect, test } from 'vitest';
import { convert } from '../../../core/algebra/polynomial.ts';
import { evaluateFormula, parseMapping, readComponents, readMapping } from '../../../core/mappings/expression.ts';
import { evaluateBySubstitution, evaluateOnGrid, gridPoints } from '../../../core/mappings/grid.ts';
import {
  evaluateMapping,
  exactQuaternions,
  mappingDegree,
  multiplyMappings,
  roundMapping,
} from '../../../core/mappings/mapping.ts';
import { printComponents, printMapping, sortedTerms } from '../../../core/mappings/print.ts';
import { isZeroAtRandom, isZeroExactly } from '../../../core/mappings/zero-test.ts';
import { length } from '../../../core/numbers/vector.ts';
import { largestDistance, quaternions, randomElements, randomFractions } from './samples.ts';

const VANISHING = 'X X i X i + i X X i X - i X i X X - X i X X i';
const MISPRINT = 'X X i X + i X X i X - i X i X X - X i X X i';

const word = fc.array(fc.constantFrom('X', 'X', 'i', 'j', '(k - 2)', '(1/3)', '(X + j)'), {
  minLength: 1,
  maxLength: 4,
});
const formulas = fc
  .array(word, { minLength: 1, maxLength: 3 })
  .map((words) => words.map((w) => w.join('*')).join(' + '));

test('the four real polynomials have the formula’s values', () => {
  fc.assert(
    fc.property(formulas, fc.nat(1e6), (text, seed) => {
      const [point] = randomFractions(1, seed, 20, 5);
      const expected = evaluateFormula(exactQuaternions, parseMapping(text), point);
      expect(evaluateMapping(exactQuaternions, readMapping(text), point)).toEqual(expected);
    }),
  );
});

test('both printed forms read back (lemma 11)', () => {
  fc.assert(
    fc.property(formulas, (text) => {
      const mapping = sortedTerms(readMapping(text));
      expect(sortedTerms(readComponents(printComponents(mapping).join(', ')))).toEqual(mapping);
      expect(sortedTerms(readMapping(printMapping(mapping)))).toEqual(mapping);
    }),
    { numRuns: 20 },
  );
});

test('the real part and the square are as in the paper', () => {
  expect(printComponents(readMapping('(X - iXi - jXj - kXk)/4'))).toEqual(['w', '0', '0', '0']);
  expect(printComponents(readMapping('X^2'))).toEqual(['w^2 − x^2 − y^2 − z^2', '2·w·x', '2·w·y', '2·w·z']);
});

test('iX − Xi + 1 has no zero: its real part is 1', () => {
  expect(printComponents(readMapping('iX - Xi + 1'))).toEqual(['1', '0', '−2·z', '2·y']);
});

test('degrees add under products (lemma 9), and cancelled terms do not count', () => {
  fc.assert(
    fc.property(formulas, formulas, (first, second) => {
      const [p, q] = [readMapping(first), readMapping(second)];
      fc.pre(p.length > 0 && q.length > 0);
      expect(mappingDegree(multiplyMappings([p, q]))).toBe(mappingDegree(p) + mappingDegree(q));
    }),
  );
  expect(mappingDegree(readMapping(`${VANISHING} + X`))).toBe(1);
  expect(mappingDegree(readMapping(VANISHING))).toBe(-1);
});

test('a product large enough for fast convolution is right', () => {
  const text = '(X i + jX + 2X + k/3 + 1)^9';
  const [point] = randomFractions(1, 3, 50);
  const square = multiplyMappings([readMapping(text), readMapping(text)]);
  expect(evaluateMapping(exactQuaternions, square, point)).toEqual(
    evaluateFormula(exactQuaternions, parseMapping(`${text}${text}`), point),
  );
});

test('both zero tests tell equation 4 from its misprint', () => {
  expect(isZeroExactly(parseMapping(VANISHING))).toEqual({ zero: true, error: 0 });
  const sampled = isZeroAtRandom(parseMapping(VANISHING), 1e-30);
  expect(sampled.zero).toBe(true);
  expect(sampled.error).toBeGreaterThan(0);
  expect(sampled.error).toBeLessThanOrEqual(1e-30);
  for (const { zero, witness } of [
    isZeroExactly(parseMapping(MISPRINT)),
    isZeroAtRandom(parseMapping(MISPRINT), 0.5),
  ]) {
    expect(zero).toBe(false);
    expect(witness?.value).toEqual(evaluateMapping(exactQuaternions, readMapping(MISPRINT), witness?.point ?? []));
  }
});

test('the randomised test reaches degrees that cannot be expanded', () => {
  const high = parseMapping(`X^500 (${VANISHING}) X^500`);
  expect(isZeroAtRandom(high, 1e-9).zero).toBe(true);
  expect(() => isZeroExactly(high)).toThrow(/error bound/);
  expect(isZeroExactly(parseMapping('X^500 i - i X^500')).zero).toBe(false);
});

test.each([
  ['1/X', /denominator must be constant/],
  ['X/(i i + 1)', /divides by zero/],
  ['X^X', /whole number/],
  ['X^33', /past the limit of 32/],
  ['X^1e9', /past the limit/],
  ['(9^999)^999 X', /digits/],
  ['x i', /not known/],
])('%s is refused', (text, message) => {
  expect(() => readMapping(text)).toThrow(message);
});

test.each([
  ['a plain grid', {}],
  ['an affine grid', { origin: [0.3, -1, 0.2, 0.5], directions: randomElements(4, 5) }],
  ['swapped axes', { directions: convert([2, 0, 3, 1].map(quaternions.unit), (value) => -value) }],
  [
    'dependent directions',
    {
      directions: [
        [0, 1, 1, 0],
        [0, 2, 2, 0],
        [0, 0, 0, 0],
        [1, 0, 0, 1],
      ],
    },
  ],
])('values on %s are those of the formula, by the fast road', (_, frame) => {
  const text = '(X i + jX + k)^3 X j X + X/3 - 2';
  const grid = {
    steps: [
      [-1, 0, 2],
      [0.5, 1],
      [0, 0.1, 0.2, 0.7, -1],
      [1, 2, 3, 4],
    ],
    ...frame,
  };
  const expected = gridPoints(grid).map((point) => evaluateFormula(quaternions, parseMapping(text), point));
  const bound = 1e-13 * Math.max(...expected.map(length));
  expect(largestDistance(evaluateBySubstitution(roundMapping(readMapping(text)), grid), expected)).toBeLessThan(bound);
  expect(largestDistance(evaluateOnGrid(readMapping(text), grid), expected)).toBeLessThan(bound);
});
