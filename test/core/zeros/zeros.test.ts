import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { convert, evaluate, expand, linear, multiply, type Polynomial } from '../../../core/algebra/polynomial.ts';
import { readPolynomial } from '../../../core/algebra/read.ts';
import { type Element, type Ring, ringOf } from '../../../core/algebra/ring.ts';
import { ALGEBRAS, type AlgebraName } from '../../../core/algebra/tables.ts';
import { doubles, rationals } from '../../../core/numbers/field.ts';
import { solveLinear } from '../../../core/numbers/linear.ts';
import { rational, rationalToNumber } from '../../../core/numbers/rational.ts';
import { distance, length } from '../../../core/numbers/vector.ts';
import { findZeros, quotientBy } from '../../../core/zeros/index.ts';
import { newtonZero, polish, residualAt } from '../../../core/zeros/newton.ts';
import { countZeros, printZero } from '../../../core/zeros/print.ts';
import type { Zero } from '../../../core/zeros/zero.ts';
import { randomElements, randomFractions } from '../mappings/samples.ts';

const zerosOf = (name: AlgebraName, text: string) => findZeros(ALGEBRAS[name], readPolynomial(text, ALGEBRAS[name]));
const listed = (name: AlgebraName, text: string) =>
  zerosOf(name, text).zeros.map((zero) => `${zero.kind} ${printZero(ALGEBRAS[name], zero, 'text', 4)}`);

/** Whether a listed zero stands for `z`. Curved families are known only by what they promise. */
function holds(ring: Ring<number>, zero: Zero, z: Element): boolean {
  if (zero.description) return true;
  const near = (a: Element, b: Element) => distance(a, b) < 1e-6 * (1 + length(a));
  if (zero.kind === 'class') return near([z[0], ring.norm(z)[0]], [zero.value[0], ring.norm(zero.value)[0]]);
  if (near(z, zero.value)) return true;
  const matrix = z.map((_, n) => zero.directions.map(({ value }) => value[n]));
  return zero.directions.length > 0 && solveLinear(doubles, matrix, ring.subtract(z, zero.value), 1e-7) !== undefined;
}

const SMALL = [-1, 0, 1];
const LATTICE = SMALL.flatMap((a) => SMALL.flatMap((b) => SMALL.flatMap((c) => SMALL.map((d) => [a, b, c, d]))));

describe.each(Object.values(ALGEBRAS).filter(({ units }) => units.length === 4))('$name', (algebra) => {
  const [ring, exact] = [ringOf(algebra, doubles), ringOf(algebra, rationals)];

  // Factors with entries −1, 0 and 1 are full of zero divisors, real factors and multiple roots.
  test('degenerate products: what is listed is a zero, and every zero on the lattice is listed', () => {
    const small = fc.oneof(
      fc.constantFrom(...LATTICE),
      fc.constantFrom(ring.zero, ring.one, [1, 1, 0, 0], [1, 0, 1, 0]),
    );
    fc.assert(
      fc.property(fc.array(fc.tuple(small, small), { minLength: 1, maxLength: 3 }), small, (factors, last) => {
        const p = [...factors, linear(ring, last)].reduce<Polynomial>((a, b) => multiply(ring, a, b), [ring.one]);
        const { zeros, singular } = findZeros(algebra, convert(p, rational));
        for (const zero of zeros) {
          for (const z of [
            zero.value,
            ...zero.directions.map(({ value }) => ring.add(zero.value, ring.scale(value, 1.7))),
          ]) {
            expect(residualAt(ring, p, z)).toBeLessThan(1e-13);
          }
          if (zero.kind === 'isolated') expect(zeros.filter((other) => holds(ring, other, zero.value))).toHaveLength(1);
        }
        for (const z of LATTICE.filter((point) => ring.isZero(evaluate(ring, p, point)))) {
          expect(zeros.some((zero) => holds(ring, zero, z))).toBe(true);
        }
        for (const { value } of singular) {
          const image = evaluate(ring, p, value);
          expect(Math.abs(ring.norm(image)[0])).toBeLessThan(1e-9 * length(image) ** 2);
        }
      }),
      { numRuns: 40 },
    );
  });

  test('Newton’s method finds nothing that is not listed', () => {
    let reached = 0;
    for (let seed = 0; seed < 4; seed++) {
      const p = randomFractions(4, seed);
      const { zeros } = findZeros(algebra, p);
      for (const start of randomElements(8, seed)) {
        const { value, residual } = polish(ring, convert(p, rationalToNumber), start);
        if (residual > 1e-14) continue;
        reached++;
        expect(zeros.some((zero) => holds(ring, zero, value))).toBe(true);
      }
    }
    expect(reached).toBeGreaterThan(3);
  });

  test('a rational right factor comes back exactly, with its quotient', () => {
    const factors = randomFractions(3, 11, 40, 7);
    const p = expand(exact, factors);
    const zero = findZeros(algebra, p).zeros.find(
      ({ value }) => distance(value, factors[2].map(rationalToNumber)) < 1e-9,
    );
    expect(zero?.exact).toEqual(factors[2]);
    expect(zero && quotientBy(algebra, p, zero).exact).toEqual(expand(exact, factors.slice(0, 2)));
  });
});

test.each<[AlgebraName, string, string[]]>([
  ['quaternion', '(t^2 + 1)(t - 2 - j)', ['isolated 2 + j', 'class i']],
  ['quaternion', '(t - i)(t - j)(t - k)', ['isolated k']],
  ['quaternion', '(t - 1)^3 (t^2 - 2)', ['isolated −1.414', 'isolated 1', 'isolated 1.414']],
  ['quaternion', '(t^2 + 1)(t - i)', ['class i']],
  ['quaternion', '3 + i', []],
  ['coquaternion', 't^2 - 4', ['isolated −2', 'isolated 2', 'class 2j']],
  ['coquaternion', 't^2', ['class i + j']],
  ['coquaternion', 't^2 - i - j', []],
  ['coquaternion', 't - i - j', ['isolated i + j']],
  ['coquaternion', 't(t - i - j)', ['line s(i + j)']],
  [
    'coquaternion',
    '(t - 2)(t - j)',
    ['isolated j', 'isolated 2', 'line 1/2 + 3/2j + s(i + k)', 'line 3/2 − 1/2j + s(i − k)'],
  ],
  ['coquaternion', '(1 + j)t - 1', []],
  ['coquaternion', '(1 + j)t^2 + t - 1', ['isolated −j', 'isolated 3/4 − 1/4j']],
  ['coquaternion', '(1 + j)(t - 2)', ['family 2 + a(i + k) + b(1 − j)']],
  ['coquaternion', '(1 + j)(t^2 + 1)', ['class i']],
  ['coquaternion', '(1 + j)t + i + k', []],
  ['tessarine', '(t - i)^2', ['isolated i']],
  ['tessarine', '(1 + j)(t - 2)', ['family 1 + j + a(1 − j) + b(i − k)']],
  ['cotessarine', 't^2 + 1', []],
  ['cotessarine', '(3 - i - j - k)t', ['line s(1 + i + j + k)']],
  ['dual', '(t - i - εj)(t - 2k - εi)', ['isolated −3/5i + 4/5k + 16/25εi − 3/5εj + 12/25εk', 'isolated 2k + εi']],
  ['dual', '(t - 1)^2 + ε', []],
])('%s: %s', (name, text, expected) => {
  expect(listed(name, text)).toEqual(expected);
});

test('a vanishing companion whose kernel turns gives a zero in nearly every class', () => {
  const { zeros, companion, singular } = zerosOf('coquaternion', '(1 + j)(t - i)');
  expect({ companion, singular }).toEqual({ companion: [], singular: [] });
  expect(zeros).toMatchObject([
    { kind: 'family', dimension: 2, description: expect.stringMatching(/nearly every class/) },
  ]);
});

test('degree n reaches n(2n − 1) zeros, and n² and n⁴ in the commutative algebras', () => {
  const count = (name: AlgebraName, text: string) => countZeros(zerosOf(name, text).zeros);
  expect(count('split', '(t - i)(t - 2j - 6)(t - 3i - j + k)(t + 7 - 4j + k)')).toBe('28 isolated zeros');
  expect(count('tangerine', 't^5 + jt + i + 3')).toBe('25 isolated zeros');
  expect(count('cotessarine', '(t - i)(t - 5 - j)(t + 5 - k)')).toBe('81 isolated zeros');
});

test('what is only nearly degenerate is told from what is', () => {
  const example = (nudge: string) => `t^2 + (-15 + 6i - 6j - 20k)/25 t + 1 + ${nudge}`;
  expect(zerosOf('coquaternion', example('0')).zeros).toHaveLength(0);
  expect(zerosOf('coquaternion', example('1e-40j')).zeros).toHaveLength(2);
  expect(zerosOf('quaternion', 't^2 + 1 + 1e-60i').zeros.map(({ kind }) => kind)).toEqual(['isolated', 'isolated']);
});

test('zeros scale with the variable', () => {
  const p = randomFractions(5, 2);
  const original = findZeros(ALGEBRAS.split, p).zeros;
  const stretched = p.map((c, n) => c.map((value) => rationals.multiply(value, rational(1n, 10n ** BigInt(30 * n)))));
  const scaled = findZeros(ALGEBRAS.split, stretched).zeros;
  expect(original.length).toBeGreaterThan(0);
  expect(
    distance(
      scaled.flatMap(({ value }) => value.map((x) => x / 1e30)),
      original.flatMap(({ value }) => value),
    ),
  ).toBeLessThan(1e-12);
});

test('what cannot be answered is refused, or called undecided', () => {
  expect(() => zerosOf('quaternion', 't^65 + i')).toThrow(/past the limit of 64/);
  expect(() => zerosOf('quaternion', 't - 1e400')).toThrow(/range of doubles/);
  const many = Array.from({ length: 18 }, (_, n) => `(t - ${n})`).join('');
  expect(() => zerosOf('cotessarine', many)).toThrow(/104,976 is past the limit/);
});

test('Newton’s method reaches multiple zeros and 0, and admits failure', () => {
  const from = (text: string, start: Element) =>
    newtonZero(ALGEBRAS.quaternion, readPolynomial(text, ALGEBRAS.quaternion), start).value;
  expect(from('t^3', [1, 2, 0, 1])).toEqual([0, 0, 0, 0]);
  expect(distance(from('(t - i)^2', [0.1, 1.2, 0, 0.1]), [0, 1, 0, 0])).toBeLessThan(1e-6);
  expect(length(from('t^2 + 1', [0.3, 1, 2, 3]))).toBeCloseTo(1, 14);
  expect(() => from('t^2 + 1', [0, 0, 0, 0])).toThrow(expect.objectContaining({ kind: 'undecided' }));
});

test('Newton’s method never takes a far point along a zero divisor for a zero', () => {
  for (const [name, text] of [
    ['coquaternion', 't^2 + (-15 + 6i - 6j - 20k)/25 t + 1'],
    ['split', 't^8 + it^3 + j + 5k'],
  ] as const) {
    const p = readPolynomial(text, ALGEBRAS[name]);
    const { zeros } = zerosOf(name, text);
    for (const start of convert(randomElements(30, 1), (value) => 3 * value)) {
      let reached: Element;
      try {
        reached = newtonZero(ALGEBRAS[name], p, start).value;
      } catch (error) {
        expect(error).toMatchObject({ kind: 'undecided' });
        continue;
      }
      expect(Math.min(...zeros.map(({ value }) => distance(value, reached)))).toBeLessThan(1e-8);
    }
  }
});

test('high powers that outgrow a zero’s length do not fail its check', () => {
  expect(zerosOf('tessarine', '(1 + j)(t^47 + 1)(t - 3.1 - 2i) + (1 - j)(t^2 - 2)').zeros).toHaveLength(48 * 2);
});

test('the quotient by a large irrational zero keeps its small and its vanishing coefficients', () => {
  const p = readPolynomial('(t^2 - 2000000)(t^4 + i)', ALGEBRAS.quaternion);
  const [negative] = findZeros(ALGEBRAS.quaternion, p).zeros;
  const root = Math.sqrt(2e6);
  const expected = [
    [0, -root, 0, 0],
    [0, 1, 0, 0],
    [0, 0, 0, 0],
    [0, 0, 0, 0],
    [-root, 0, 0, 0],
    [1, 0, 0, 0],
  ];
  expect(distance(quotientBy(ALGEBRAS.quaternion, p, negative).quotient.flat(), expected.flat())).toBeLessThan(1e-12);
});
