import { expect, test } from 'vitest';
import { convert } from '../../../core/algebra/polynomial.ts';
import { readFormula, readPolynomial } from '../../../core/algebra/read.ts';
import { ALGEBRAS } from '../../../core/algebra/tables.ts';
import { factor, solve } from '../../../core/index.ts';
import { rationalToNumber } from '../../../core/numbers/rational.ts';
import { failureOf } from '../../support/failures.ts';

const { quaternion } = ALGEBRAS;

test('roots and π are right to the last digit of a double', () => {
  const { polynomial, irrational } = readFormula('pi t + √2i + sqrt(3/5)j + sqrt(sqrt(81) + 1)k', quaternion);
  expect(convert(polynomial, rationalToNumber)).toEqual([
    [0, Math.SQRT2, Math.sqrt(0.6), Math.sqrt(10)],
    [Math.PI, 0, 0, 0],
  ]);
  expect(irrational).toBe(true);
});

test.each([
  ['sqrt(9/4)t', '1.5t'],
  ['(t - sqrt(2)i)(t + sqrt(2)i)', 't^2 + 2'],
  ['(sqrt(2)^2 - 2)t^2 + sqrt(2)sqrt(3)/sqrt(6) t + pi/(2π)', 't + 1/2'],
])('%s is exactly %s', (text, same) => {
  expect(readFormula(text, quaternion)).toEqual({ polynomial: readPolynomial(same, quaternion), irrational: false });
});

test('a number near a fraction is not taken for it', () => {
  expect(readFormula('1 + 1e-30 sqrt(2)', quaternion).irrational).toBe(true);
});

test.each(['sqrt(-1)', 'sqrt(t)', 'sqrt(i)'])('%s is refused', (text) => {
  expect(failureOf(() => readFormula(text, quaternion)).kind).toBe('input');
});

test('irrational factors are never called exact, and no proof rests on them', () => {
  const { first, count, digits } = factor('pi(t - sqrt(2)i)(t - pi j)', 'quaternion');
  expect([first.exact, count, digits.leading[0]]).toEqual([false, 2n, String(Math.PI)]);
  expect(factor('t - sqrt(2)i', 'quaternion').first.text).toBe(`(t − ${Math.SQRT2}i)`);
  expect(factor('(t^2 + sqrt(2))(t - sqrt(3)i)', 'quaternion').count).toBe('infinite');
  expect(failureOf(() => factor('t^2 + sqrt(2)i', 'split')).kind).toBe('undecided');
});

test('a motion may meet the Study condition, or be circular, by way of its roots', () => {
  expect(factor('t^2 + 2 - ε(jt + sqrt(2)i)', 'dual').first.factors).toHaveLength(2);
  const formula = '(t - sqrt(2)i - j - 30ε(sqrt(2)i - 2j))(t - 1 - pi k - 20εi)';
  const [{ linkage }] = solve({ geometry: 'spatial', draft: { kind: 'motion', formula } }).candidates;
  expect([linkage.kind, linkage.mobility]).toEqual(['four-bar', 1]);
});
