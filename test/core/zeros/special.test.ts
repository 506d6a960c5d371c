import { describe, expect, test } from 'vitest';
import { algebraNamed } from '../../../core/algebra/names.ts';
import { convert, evaluate } from '../../../core/algebra/polynomial.ts';
import { readPolynomial } from '../../../core/algebra/read.ts';
import { ringOf } from '../../../core/algebra/ring.ts';
import { factorize } from '../../../core/factor/factorize.ts';
import { realToNumber } from '../../../core/numbers/extended.ts';
import { doubles } from '../../../core/numbers/field.ts';
import { seededRandom } from '../../../core/numbers/random.ts';
import { rationalToNumber } from '../../../core/numbers/rational.ts';
import { distance, length } from '../../../core/numbers/vector.ts';
import { readElement } from '../../../core/zeros/elements.ts';
import { findZeros } from '../../../core/zeros/index.ts';
import { printZero } from '../../../core/zeros/print.ts';
import { similarity } from '../../../core/zeros/similarity.ts';

function solved(name, text) {
  const algebra = algebraNamed(name);
  const p = readPolynomial(text, algebra);
  const ring = ringOf(algebra, doubles);
  return { ...findZeros(algebra, p), algebra, p, ring, at: (z) => evaluate(ring, convert(p, rationalToNumber), z) };
}

describe('dual zeros over a sphere', () => {
  test.each([
    ['t^2 + 1 + εi', ['family 2 i', 'family 2 −i']],
    ['t^2 + 1 - ε(jt + i)', ['family 2 −k']],
    ['t^2 + 4', ['class 4 2i']],
    ['t^2 + 4 + ε(t + 3)', ['class 4 2i']],
    ['(t^2 + 1)^2 + ε(t - j)', ['family 4 j']],
    ['(t^2 + 1)^2 + ε(t - 2j)', []],
    ['(t^2 + 1)^2 + ε(t^2 + 1)', ['family 6 i']],
    ['(t^2 + 1)(t - i)', ['class 4 −i', 'family 4 i']],
    ['(t^2 + 1)(t - i) + ε(t - i)j', ['family 4 −i']],
    ['ε(t - k)', ['family 4 k']],
  ])('%s', (text, expected) => {
    const { zeros, algebra } = solved('dual', text);
    const primal = ({ value }) =>
      printZero(algebra, { value: value.map((x, n) => (n < 4 ? x : 0)), directions: [] }, 'text', 6);
    expect(zeros.map((zero) => `${zero.kind} ${zero.dimension} ${primal(zero)}`).sort()).toEqual(expected);
  });

  test('a planted zero is in the list, and all that is listed is a zero', () => {
    const random = seededRandom(4);
    const whole = () => Math.floor(5 * random()) - 2;
    const quaternion = () => `(${whole()} + ${whole()}i + ${whole()}j + ${whole()}k)`;
    for (let n = 0; n < 30; n++) {
      const [a, b] = [`(${whole()} + i + ${whole()}j + ${whole()}k)`, quaternion()];
      const left = ['1', `(t - ${quaternion()} - ε${quaternion()})`, `(t - ${a})`][n % 3];
      const conjugate = a.replace(/ \+ (.*)\)/, ' - ($1))');
      const { zeros, at, algebra, ring } = solved(
        'dual',
        `${left}(t - ${conjugate} - ε${quaternion()})(t - ${a} - ε${b})`,
      );
      const planted = readElement(a, algebra).map(rationalToNumber);
      expect(zeros.some(({ value, dimension }) => dimension > 2 || distance(value.slice(0, 4), planted) < 1e-9)).toBe(
        true,
      );
      for (const { value, directions } of zeros) {
        for (const step of [ring.zero, ...directions.map((direction) => direction.value)]) {
          expect(length(at(ring.add(value, step)))).toBeLessThan(1e-9 * (1 + length(value)) ** 3);
        }
      }
    }
  });
});

test.each([
  ['coquaternion', 't^2 - (-2 + i + 2j)', 2],
  ['coquaternion', 't^2 - (1 + 2i + 3j + 4k)', 3],
  ['coquaternion', 't^2 + (-15 + 6i - 6j - 20k)/25 t + 1', 2],
  ['split', 't^2 + 5 + 4i', 2],
  ['nectarine', '1 + (i + j)t', 1],
  ['quaternion', 't^2 + 5 + 4i', 0],
])('%s: %s has %d listed singular points', (name, text, count) => {
  const { singular, at, ring } = solved(name, text);
  expect(singular).toHaveLength(count);
  for (const { value } of singular) {
    expect(length(at(value))).toBeGreaterThan(0.1);
    expect(Math.abs(ring.norm(at(value))[0])).toBeLessThan(1e-12 * length(at(value)) ** 2);
  }
});

describe('Clifford algebras', () => {
  test.each([
    ['Cl+(3,1)', '(t - 1 - e12 - 3e14)(t - e23 - 2e24)', 6],
    ['Cl+(3,1)', '(t - 1 - e12 - e34)(t - 2e23 - e14 - e1234)', 6],
    ['Cl(2,0,1)', '(t - e12 - e3)(t - 1 - 2e12 + e13)', 2],
    ['Cl(0,1)', 't^3 - 1', 3],
  ])('%s: %s has %d zeros, in a list that does not claim to be complete', (name, text, count) => {
    const { zeros, complete, at } = solved(name, text);
    expect([zeros.length, complete]).toEqual([count, false]);
    for (const { value } of zeros) expect(length(at(value))).toBeLessThan(1e-9 * (1 + length(value)) ** 3);
  });

  test('every right factor is among the zeros', () => {
    const { zeros, algebra, p } = solved('Cl+(3,1)', '(t - 2 - e13 - 2e14)(t - e12 - 3e24)');
    for (const { factors } of factorize(algebra, p).all) {
      const h = factors[1].map(realToNumber);
      expect(zeros.some(({ value }) => distance(value, h) < 1e-9)).toBe(true);
    }
  });

  test('those that are quaternions under another name have complete lists', () => {
    expect(solved('Cl(0,2)', 't^2 + 1')).toMatchObject({ complete: true, zeros: [{ kind: 'class' }] });
  });

  test('similar elements need not share their norm', () => {
    const algebra = algebraNamed('Cl(4,0)');
    const [a, b] = ['e1 + e23', '(2 + e4)^-1 (e1 + e23) (2 + e4)'].map((text) => readElement(text, algebra));
    expect(similarity(algebra, a, b).similar).toBe(true);
  });
});
