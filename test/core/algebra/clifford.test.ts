import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { clifford, sandwich } from '../../../core/algebra/clifford.ts';
import { algebraNamed } from '../../../core/algebra/names.ts';
import { add, convert, divide, multiply } from '../../../core/algebra/polynomial.ts';
import { printPolynomial } from '../../../core/algebra/print.ts';
import { readPolynomial } from '../../../core/algebra/read.ts';
import { ringOf } from '../../../core/algebra/ring.ts';
import { ALGEBRAS } from '../../../core/algebra/tables.ts';
import { factorize } from '../../../core/factor/factorize.ts';
import { doubles, rationals } from '../../../core/numbers/field.ts';
import { rational, rationalToNumber } from '../../../core/numbers/rational.ts';
import { distance } from '../../../core/numbers/vector.ts';
import { failureOf } from '../../support/failures.ts';
import { expectProduct, productOf } from '../factor/support.ts';

const signatures = [0, 1, 2, 3, 4]
  .flatMap((p) => [0, 1, 2, 3, 4].flatMap((q) => [0, 1, 2, 3, 4].map((r) => [p, q, r])))
  .filter(([p, q, r]) => p + q + r <= 4);
const elementOf = ({ units }) =>
  fc.array(fc.integer({ min: -3, max: 3 }), { minLength: units.length, maxLength: units.length });
const named = ({ units }, parts) => units.map((unit) => parts[unit || 'one'] ?? 0);

test('every algebra is associative, and conjugation reverses its products', () => {
  for (const algebra of signatures.flatMap((signature) =>
    ['whole', 'even'].map((part) => clifford(...signature, part)),
  )) {
    const { multiply: times, conjugate } = ringOf(algebra, doubles);
    fc.assert(
      fc.property(elementOf(algebra), elementOf(algebra), elementOf(algebra), (a, b, c) => {
        expect(distance(times(times(a, b), c), times(a, times(b, c)))).toBe(0);
        expect(distance(conjugate(times(a, b)), times(conjugate(b), conjugate(a)))).toBe(0);
      }),
      { numRuns: 5 },
    );
  }
  expect(failureOf(() => clifford(4, 1)).kind).toBe('input');
});

describe('the three isomorphisms of LSS 4.1', () => {
  test.each([
    ['quaternion', [0, 3, 0], ['', 'e12', 'e13', 'e23']],
    ['split', [1, 2, 0], ['', 'e12', 'e13', 'e23']],
    ['dual', [3, 0, 1], ['', '-e23', 'e13', '-e12', 'e1234', 'e14', 'e24', 'e34']],
  ])('%s', (name, signature, images) => {
    const even = clifford(...signature, 'even');
    const [source, target] = [ALGEBRAS[name], even].map((algebra) => ringOf(algebra, doubles));
    const map = (a) =>
      even.units.map((unit) => (images.includes(unit) ? a[images.indexOf(unit)] : -a[images.indexOf(`-${unit}`)]));
    fc.assert(
      fc.property(elementOf(even), elementOf(even), (a, b) => {
        expect(distance(map(source.multiply(a, b)), target.multiply(map(a), map(b)))).toBe(0);
        expect(distance(map(source.conjugate(a)), target.conjugate(map(a)))).toBe(0);
      }),
    );
  });
});

test('the sandwich by 1 + e12 turns e1 by a right angle, scaled by the norm', () => {
  const algebra = clifford(3, 0);
  const turned = sandwich(
    ringOf(algebra, doubles),
    named(algebra, { one: 1, e12: 1 }),
    named(algebra, { e1: 1, e3: 5 }),
  );
  expect(distance(turned, named(algebra, { e2: -2, e3: 10 }))).toBe(0);
});

describe.each([
  [
    [0, 1, 0, 'whole'],
    [{ one: 1, e1: 2 }, { e1: 1 }],
  ],
  [
    [1, 1, 0, 'whole'],
    [
      { one: 1, e2: 2 },
      { e1: 1, e2: 3 },
    ],
  ],
  [
    [2, 0, 1, 'even'],
    [
      { e12: 1, e13: 2 },
      { one: 1, e12: 2, e23: 1 },
    ],
  ],
  [
    [3, 0, 1, 'even'],
    [
      { e12: 1, e14: 2 },
      { one: 1, e23: 2, e24: 1 },
      { one: -1, e13: 1 },
    ],
  ],
  [
    [3, 1, 0, 'even'],
    [
      { e12: 2, e14: 1 },
      { one: 1, e23: 3, e24: 1 },
    ],
  ],
  [
    [4, 0, 0, 'whole'],
    [
      { e12: 1, e13: 2 },
      { one: 1, e34: 2 },
    ],
  ],
])('over Cl%j', (signature, parts) => {
  const algebra = clifford(...signature);
  const p = productOf(
    algebra,
    parts.map((h) => named(algebra, h)),
  );

  test('algorithm 2 finds every order', () => {
    const result = factorize(algebra, p);
    const found = [...result.all];
    expect(found).toHaveLength(parts.length === 2 ? 2 : 6);
    for (const factorization of found) expectProduct(algebra, p, result, factorization);
  });

  test('division leaves what it should', () => {
    const ring = ringOf(algebra, rationals);
    const divisor = convert([algebra.units.map((_, n) => n - 1), algebra.units.map((_, n) => (n ? 0 : 2))], (value) =>
      rational(value),
    );
    const { quotient, remainder } = divide(ring, p, divisor);
    expect(add(ring, multiply(ring, quotient, divisor), remainder)).toEqual(p);
  });
});

test('a norm that is not real is refused', () => {
  const algebra = clifford(4, 0, 0, 'even');
  expect(failureOf(() => factorize(algebra, productOf(algebra, [named(algebra, { e12: 1, e34: 1 })]))).reason).toMatch(
    /not real/,
  );
});

test('what is printed reads back, exactly or in doubles', () => {
  const sizes = [0, 1, -1, 0.5, -3, 1e21, 2.5e-7];
  for (const algebra of signatures.flatMap((signature) =>
    ['whole', 'even'].map((part) => clifford(...signature, part)),
  )) {
    const p = [0, 1, 2].map((n) => algebra.units.map((_, unit) => sizes[(3 * n + unit + 1) % sizes.length]));
    const exact = readPolynomial(printPolynomial(ringOf(algebra, doubles), p, 'text'), algebraNamed(algebra.name));
    expect(convert(exact, rationalToNumber)).toEqual(p.slice(0, exact.length));
    expect(exact.length).toBeGreaterThan(1);
    expect(readPolynomial(printPolynomial(ringOf(algebra, rationals), exact, 'text'), algebra)).toEqual(exact);
  }
});

test('beside blades, e and digits are a unit, and a power of ten has a sign', () => {
  const algebra = clifford(3, 0);
  const printed = (text) => printPolynomial(ringOf(algebra, rationals), readPolynomial(text, algebra), 'text');
  expect(['0.5e13', '2e+3e₁₂t', 'e31 + e1e2e3'].map(printed)).toEqual(['1/2·e13', '2000·e12t', '−e13 + e123']);
  expect(failureOf(() => printed('2e5')).remedy).toMatch(/2e\+5/);
});

test.each([
  ['Cl(2,0,1)', '(t - e12 - e3 - 2e123)(t - 1 - 2e12 + e13 + e123)', 2],
  ['Cl(0,2,1)', '(t - e1 - e3)(t - 1 - 2e2 + e123)(t - 3e12 - e23 - e3)', 6],
  ['Cl(1,1,1)', '(t - e2 - e123)(t - 1 - 2e2 - e1 + e3)', 2],
  ['Cl+(3,0,1)', '(t - e12 - e34)(t - 1 - 2e23 + e1234)', 2],
  ['Cl+(2,1,1)', '(t^2 + e12 t + 3) + e34 t + e1234', 2],
])('projection factorizes over %s, where the norm of %s is not real', (name, formula, count) => {
  const algebra = algebraNamed(name);
  const p = readPolynomial(formula, algebra);
  const result = factorize(algebra, p);
  const found = [...result.all];
  expect([found.length, result.partial]).toEqual([count, true]);
  for (const factorization of found) expectProduct(algebra, p, result, factorization);
});
