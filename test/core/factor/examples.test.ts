import { describe, expect, test } from 'vitest';
import { add, divide, multiply } from '../../../core/algebra/polynomial.ts';
import { printElement, printPolynomial } from '../../../core/algebra/print.ts';
import { ringOf } from '../../../core/algebra/ring.ts';
import { ALGEBRAS } from '../../../core/algebra/tables.ts';
import { restrict } from '../../../core/factor/cofactors/range.ts';
import { kindOfFactor } from '../../../core/factor/factor-kind.ts';
import { factorize } from '../../../core/factor/factorize.ts';
import { rationals } from '../../../core/numbers/field.ts';
import { rational } from '../../../core/numbers/rational.ts';
import { failureOf } from '../../support/failures.ts';
import { expectProduct, factor, read, written } from './support.ts';

const all = (result) => [...result.all].map((factorization) => written(result, factorization));
const values = (...numbers) => numbers.map((value) => rational(value));
const QUADRATIC = 't^2 - (2i + j + 2)t + 2i + j + 2k + 1';

describe('the examples of Li, Scharler and Schröcker', () => {
  test('1: division by εt is refused', () => {
    const ring = ringOf(ALGEBRAS.dual, rationals);
    expect(failureOf(() => divide(ring, read('t', 'dual'), read('eps t', 'dual'))).reason).toMatch(/not invertible/);
  });

  test('2: quotient and remainder are not unique, so division is refused', () => {
    const ring = ringOf(ALGEBRAS.split, rationals);
    const [f, g] = ['(1 + i)t^2 + (4 + 4i + 5j + 2k)t + 5 - 5i + 6j - 7k', '(1 + i)t + 2j - k'].map((p) =>
      read(p, 'split'),
    );
    for (const [quotient, remainder] of [
      ['t + 1 + 3i + j + 2k', '1 + j'],
      ['t + 5 - i + j + 2k', '1 - 3j - 4k'],
    ]) {
      expect(add(ring, multiply(ring, read(quotient, 'split'), g), read(remainder, 'split'))).toEqual(f);
    }
    expect(failureOf(() => divide(ring, f, g)).reason).toMatch(/not invertible/);
  });

  test('3: two factorizations', () => {
    expect(all(factor(QUADRATIC, 'quaternion')).sort()).toEqual([
      '(t - 1 - 2i)(t - 1 - j)',
      '(t - 1 - 4/5i + 3/5j)(t - 1 - 6/5i - 8/5j)',
    ]);
  });

  test('4: a real polynomial has three spheres of factorizations', () => {
    const result = factor('t^3 - t^2 + t - 1', 'quaternion');
    expect(result.count).toBe('infinite');
    expect(written(result, result.first.family().member(values(1, 1)))).toBe(
      '(t - 1)(t + 2/3i - 2/3j - 1/3k)(t - 2/3i + 2/3j + 1/3k)',
    );
    expect(all(result).sort()).toEqual(['(t + k)(t - 1)(t - k)', '(t + k)(t - k)(t - 1)', '(t - 1)(t + k)(t - k)']);
  });

  test('5: six factorizations', () => {
    expect(all(factor(QUADRATIC, 'split')).sort()).toEqual(
      [
        '(t - 1 - j)(t - 1 - 2i)',
        '(t - 1 - 6/5i - 8/5j)(t - 1 - 4/5i + 3/5j)',
        '(t + 1/2 - 3/2i + 1/2j - 3/2k)(t - 5/2 - 1/2i - 3/2j + 3/2k)',
        '(t - 5/2 - 3/2i + 1/2j + 3/2k)(t + 1/2 - 1/2i - 3/2j - 3/2k)',
        '(t - 1/2 - 1/2i - 3/2j + 1/2k)(t - 3/2 - 3/2i + 1/2j - 1/2k)',
        '(t - 3/2 - 1/2i - 3/2j - 1/2k)(t - 1/2 - 3/2i + 1/2j + 1/2k)',
      ].sort(),
    );
  });

  test('6: none for t² + 2i, two for t² + 2k', () => {
    expect(failureOf(() => factor('t^2 + 2i', 'split')).kind).toBe('impossible');
    expect(all(factor('t^2 + 2k', 'split')).sort()).toEqual(['(t + 1 - k)(t - 1 + k)', '(t - 1 + k)(t + 1 - k)']);
  });

  test('7: none, whatever the factors', () => {
    expect(failureOf(() => factor('t^2 + eps', 'dual', { anyFactors: true })).kind).toBe('impossible');
  });

  test('8: the circular translation has the paper’s two parameters', () => {
    const result = factor('t^2 + 1 - eps(jt + i)', 'dual');
    expect(result.count).toBe('infinite');
    expect(written(result, result.first.family().member(values(2, 3)))).toBe('(t - k + 2εi + 2εj)(t + k - 2εi - 3εj)');
  });

  test('9: no rotations, but two families of vertical Darboux motions', () => {
    expect(failureOf(() => factor('t^2 + 1 + eps i', 'dual')).kind).toBe('impossible');
    const result = factor('t^2 + 1 + eps i', 'dual', { anyFactors: true });
    expect(result.first.family().values).toHaveLength(2);
    expect(kindOfFactor(result.ring, result.first.factors[0])).toBe('vertical Darboux motion');
    expect(all(result)).toEqual(['(t + i - 1/2ε)(t - i + 1/2ε)', '(t - i + 1/2ε)(t + i - 1/2ε)']);
  });

  test('10: some orders fail, and the printed one is found', () => {
    const result = factor(
      't^4 - (i - 3j + 2k + 9)t^3 + (7i - 12j + 33k + 43)t^2 - (82i - 59j + 146k + 38)t + 162i - 188j + 213k - 103',
      'split',
    );
    const found = [...result.all].map(({ factors }) =>
      factors.map((h) => printElement(result.ring, h, 'text')).join(', '),
    );
    expect(found).toContain(
      '2 + 3i + 21/2j + 23/2k, 2 − 91/51i − 2151/221j − 6791/663k, 2 + 91/51i − 2667/884j − 6649/2652k, 3 − 2i − 3/4j + 13/4k',
    );
    expect(found.length).toBeGreaterThanOrEqual(20);
    expect(found.length).toBeLessThan(24);
  });

  test('11: a null remainder', () => {
    expect(all(factor('t^2 + (1 + i)t + 1 + j - k', 'split'))).toEqual(['(t + 1 + i + k)(t - k)']);
  });

  test('12: a real and a quaternion cofactor', () => {
    const [real, quaternion] = ['real', 'quaternion'].map((cofactor) =>
      factor('t^2 + 1 + eps i', 'dual', { cofactor }),
    );
    expect(printPolynomial(real.ring, real.cofactor, 'text')).toBe('t² + 1');
    expectProduct(ALGEBRAS.dual, read('t^2 + 1 + eps i', 'dual'), real, real.first, true);
    expect(printPolynomial(quaternion.ring, quaternion.cofactor, 'text')).toBe('t − k');
    expect(written(quaternion, quaternion.first)).toBe('(t + k)(t - k - 1/2εj)(t - k + 1/2εj)');
  });

  test('13: no cofactor helps, but a range does', () => {
    const p = read('t^2 + eps i', 'dual');
    for (const cofactor of ['real', 'quaternion']) {
      expect(failureOf(() => factorize(ALGEBRAS.dual, p, { cofactor }))).toMatchObject({
        kind: 'impossible',
        reason: expect.stringMatching(/pole of order 2/),
      });
    }
    const { polynomial } = restrict(ALGEBRAS.dual, p, [1, 4]);
    const result = factorize(ALGEBRAS.dual, polynomial, { cofactor: 'real' });
    expectProduct(ALGEBRAS.dual, polynomial, result, result.first, true);
    expect(new Set(result.first.factors.map((h) => kindOfFactor(result.ring, h)))).toEqual(new Set(['rotation']));
    expect(failureOf(() => restrict(ALGEBRAS.dual, p, [-1, 1])).reason).toMatch(/t = 0/);
  });
});
