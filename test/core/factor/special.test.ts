import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { convert } from '../../../core/algebra/polynomial.ts';
import { printPolynomial } from '../../../core/algebra/print.ts';
import { ALGEBRAS } from '../../../core/algebra/tables.ts';
import { threeSquares } from '../../../core/factor/arithmetic/three-squares.ts';
import { describe as classify } from '../../../core/factor/describe.ts';
import { readMotion } from '../../../core/factor/dual/rounding.ts';
import { kindOfFactor } from '../../../core/factor/factor-kind.ts';
import { factorize } from '../../../core/factor/factorize.ts';
import { orders } from '../../../core/factor/flips/orders.ts';
import { seededRandom } from '../../../core/numbers/random.ts';
import { rational } from '../../../core/numbers/rational.ts';
import { failureOf } from '../../support/failures.ts';
import { expectProduct, factor, productOf, read, take, written } from './support.ts';

function checked(formula, algebra, options = {}) {
  const result = factor(formula, algebra, options);
  expectProduct(
    ALGEBRAS[algebra],
    read(formula, algebra),
    result,
    result.first,
    algebra === 'dual' && !options.anyFactors,
  );
  return result;
}

describe('counts', () => {
  test.each([
    ['(t - i)(t - j)(t - k)', 'quaternion', 1],
    ['(t - i)(t - j)(t - 2k)(t - 1 - 2i)', 'quaternion', 12],
    ['(t - 1)^2 (t - i)', 'quaternion', 3],
    ['(t - i)(t - 1.000000000000000000000000000001j) + 1e-40k', 'quaternion', 2],
    ['(t - 1 - eps j)(t - k)(t + 2 - eps i)', 'dual', 6],
    ['(t - i)(t - 2j - 1)(t - 3i - j)', 'split', 54],
    ['(t - i)(t - 2 - j)', 'tessarine', 4],
    ['t^2 - 1', 'cotessarine', 16],
  ])('%s over %s: %i', (formula, algebra, count) => {
    const result = factor(formula, algebra);
    const listed = [...result.all].map((factorization) => written(result, factorization));
    expect(new Set(listed).size).toBe(listed.length);
    expect([listed.length, Number(result.count ?? listed.length)]).toEqual([count, count]);
  });

  test('orders come once each, and lazily', () => {
    const swap = (a, b) => (a === b ? undefined : [b, a]);
    const words = [...orders([...'abacb'], swap)].map((letters) => letters.join(''));
    expect([words.length, new Set(words).size]).toEqual([30, 30]);
    expect(take(orders([...Array(60).keys()], swap), 5)).toHaveLength(5);
  });
});

describe('exactness', () => {
  test('a real factor is exact just when it has rational zeros', () => {
    const exact = (constant) => checked(`t^2 + ${constant}`, 'quaternion').first.exact;
    expect(['2', '3', '5/3', '123456789012345678901', '7', '28', '1/15'].map(exact)).toEqual([
      true,
      true,
      false,
      true,
      false,
      false,
      false,
    ]);
    expect(checked('t^2 + 7', 'split').first.exact).toBe(true);
  });

  test('three squares follow Legendre', () => {
    fc.assert(
      fc.property(fc.oneof(fc.bigInt(1n, 3000n), fc.bigInt(1n, 10n ** 30n)), (n) => {
        const core = (m) => (m % 4n === 0n ? core(m / 4n) : m);
        expect(threeSquares(n)?.reduce((sum, root) => sum + root * root, 0n)).toBe(core(n) % 8n === 7n ? undefined : n);
      }),
    );
  });

  test('an exact pairing of real roots comes before the irrational ones', () => {
    expect(
      checked('(t - i - j)(t + i + 2j + k)(t - i - 2j - k)(t + 2 + i - j)(t + 2 - i - j)', 'conectarine').first.exact,
    ).toBe(true);
  });

  test('a motion that only happens to be planar stays exact; one in a coordinate plane stays planar', () => {
    expect(checked('t^2 + 2 + eps i', 'dual', { cofactor: 'real' }).first.exact).toBe(true);
    const { first, ring } = checked('t^2 + 2 + eps(i + 3jt)', 'dual', { cofactor: 'real' });
    expect(first.factors.flatMap((h) => [1, 2, 4, 7].filter((unit) => ring.field.sign(h[unit])))).toEqual([]);
  });
});

describe('what does not exist', () => {
  test.each([
    ['t^2 + i + j', 'split', {}],
    ['t^4 + 3j', 'coquaternion', {}],
    ['t^2 + 1 + i + k', 'split', {}],
    ['t^2 + it + eps', 'dual', {}],
    ['(t - i)^2 + eps', 'dual', { anyFactors: true }],
    ['(t^2 + 1)^2 + eps i', 'dual', { anyFactors: true }],
    ['(t^2 + 1)((t^2 + 1)^2 + eps i)', 'dual', {}],
    ['t^2 + 1', 'cotessarine', {}],
  ])('%s over %s is proved impossible', (formula, algebra, options) => {
    expect(failureOf(() => factor(formula, algebra, options)).kind).toBe('impossible');
  });

  test.each(['0', '(1 + i)t + j - k'])('%s, of norm zero, is refused', (formula) => {
    expect(failureOf(() => factor(formula, 'split'))).toMatchObject({
      kind: 'input',
      reason: expect.stringMatching(/zero/),
    });
  });

  test.each([
    ['t^2 + t(j + k) + 1', 2, 2],
    ['t^2 + 3t(i - k) + 4', 2, 2],
    ['(t^2 + 1)(t^2 + 4) + t(i + k)', 2, 2],
    ['t^2 + 2i', 1, 2],
  ])('the split %s takes a cofactor of degree %d, or a positive one of degree %d', (formula, least, positive) => {
    expect(checked(formula, 'split', { cofactor: 'real' }).cofactor).toHaveLength(least + 1);
    expect(checked(formula, 'split', { cofactor: 'real', positiveCofactor: true }).cofactor).toHaveLength(positive + 1);
  });
});

describe('dual motions that are not generic', () => {
  test.each([
    ['(t^2 + 1 + εk)(t - k)', 2],
    ['(t^2 + 1 + εi)(t - i)^2', 0],
    ['(t - 1 - 2j)^3 (t^2 - 2t + 5 + 7εjt)', 0],
    ['((t^2 + 4)^2 + εk)(t - 2k)^4', 0],
    ['(t^2 + 3 + ε(i + j + k))(t - i - j - k)^2 (t - 2i)', 0],
  ])('%s slides along its axis, and takes a cofactor of degree %d', (formula, degree) => {
    expect(checked(formula, 'dual', { cofactor: 'real' }).cofactor ?? [1]).toHaveLength(degree + 1);
  });

  test('a parallelogram between two turns of its own norm needs no cofactor', () => {
    expect(
      checked('(t - i - eps k)(t^2 + 1 - eps(jt + i))(t - j - eps k)', 'dual', { cofactor: 'real' }).cofactor,
    ).toBeUndefined();
  });

  test('a cofactor is taken only if needed, and the polynomial’s own real factor counts', () => {
    expect(checked('(t^2 + 1)(t^2 + 1 + eps i)', 'dual', { cofactor: 'real' }).cofactor).toBeUndefined();
    expect(checked('(t^2 + 1)((t^2 + 1)^2 + eps i)', 'dual', { cofactor: 'quaternion' }).cofactor).toHaveLength(2);
  });

  test('an unbounded motion has translations', () => {
    const { ring, first } = checked('(t - 1 - eps j)(t^2 + 1 + eps i)', 'dual', { cofactor: 'real' });
    expect(first.factors.map((h) => kindOfFactor(ring, h)).filter((kind) => kind === 'translation')).toHaveLength(1);
  });

  test.each([
    ['1 + eps i t', 'dual'],
    ['(1 + i)t^2 + (2 + i + 2j - 5k)t - 6 + 4i - 2j - 4k', 'split'],
  ])('%s takes a substitution', (formula, algebra) => {
    expect(checked(formula, algebra).substitution).toHaveLength(4);
  });
});

describe('rounded decimals', () => {
  const BENNETT = '(t - i/3 - eps j/7)(t - 1 - j/3 - 2k/3 - eps(i/7 + 2j/9 - k/9))';

  test.each([4, 8, 16])('with %i digits are moved onto a motion', (digits) => {
    const exact = factor(BENNETT, 'dual');
    const pasted = printPolynomial(exact.ring, read(BENNETT, 'dual'), 'text', digits);
    const { polynomial, moved } = readMotion(pasted, ALGEBRAS.dual);
    expect(moved).toBeLessThan(10 ** (1 - digits));
    const result = factorize(ALGEBRAS.dual, polynomial, { approximate: true, roundedMotion: true });
    expectProduct(ALGEBRAS.dual, polynomial, result, result.first, true);
  });

  test.each(['t^2 + 1.5it + 0.01eps', 't^2 + 1.2345it + 0.5eps + j'])('%s is not', (formula) => {
    expect(readMotion(formula, ALGEBRAS.dual).moved).toBeUndefined();
  });
});

describe('high degree', () => {
  const random = seededRandom(64);
  const whole = (reach) => Math.round((2 * random() - 1) * reach);

  test.each(['quaternion', 'split'])('a random %s polynomial of degree 64 multiplies back', (name) => {
    const p = convert(
      Array.from({ length: 65 }, () => [whole(9), whole(9), whole(9), whole(9)]),
      (value) => rational(value),
    );
    const result = factorize(ALGEBRAS[name], p);
    expectProduct(ALGEBRAS[name], p, result, result.first);
  });

  test('a product of 24 factors stays exact', () => {
    const p = productOf(
      ALGEBRAS.quaternion,
      Array.from({ length: 24 }, () => [whole(3), whole(3), whole(3), 4]),
    );
    expect(factorize(ALGEBRAS.quaternion, p).first.exact).toBe(true);
  });
});

test('the description names the norm and the kind', () => {
  const about = (formula, algebra) => classify(ALGEBRAS[algebra], read(formula, algebra), 'text');
  expect(about('t^2 + 2i', 'split')).toMatchObject({ norm: 't⁴ − 4', normFactors: '(t² − 2)(t² + 2)' });
  expect(about('t^2 + 1 + eps i', 'dual').normFactors).toBe('(t² + 1)²');
  expect(about('(t - 2 - eps i)(t^2 + 4)', 'dual').sentences.join(' ')).toMatch(
    /real factor t² \+ 4.*unbounded.*t = 2\./,
  );
  expect(about('(t - i)(t - 2j)', 'quaternion').sentences).toEqual([expect.stringMatching(/^It is generic/)]);
});
