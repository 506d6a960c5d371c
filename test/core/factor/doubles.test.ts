import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { convert, expand } from '../../../core/algebra/polynomial.ts';
import { ringOf } from '../../../core/algebra/ring.ts';
import { ALGEBRAS } from '../../../core/algebra/tables.ts';
import { kernelOf } from '../../../core/factor/arithmetic/kernel.ts';
import { factorize } from '../../../core/factor/factorize.ts';
import { flip } from '../../../core/factor/flips/flip.ts';
import { factorDoubles } from '../../../core/factor/methods/doubles.ts';
import { flippedFactors, productError, quickFactors } from '../../../core/factor/methods/quick.ts';
import { doubles } from '../../../core/numbers/field.ts';
import { seededRandom } from '../../../core/numbers/random.ts';
import { rationalToNumber } from '../../../core/numbers/rational.ts';
import { cross, distance } from '../../../core/numbers/vector.ts';
import { productOf } from './support.ts';

const NAMES = ['quaternion', 'dual', 'split', 'coquaternion', 'nectarine', 'conectarine'];

/** Joints that turn fully, with different norms. */
function chainOf(algebra, degree, seed) {
  const random = seededRandom(seed);
  const whole = () => Math.round(4 * random() - 2);
  const turning = kernelOf(algebra).form.lastIndexOf(1);
  return Array.from({ length: degree }, (_, n) => {
    const h = [n - 2, whole(), whole(), whole()].with(turning, 4);
    return algebra === ALGEBRAS.dual ? [...h, 0, ...cross(h.slice(1), [whole(), whole(), whole()])] : h;
  });
}

describe.each(NAMES)('the quick path over %s', (name) => {
  const algebra = ALGEBRAS[name];
  const ring = ringOf(algebra, doubles);
  const element = fc.array(fc.integer({ min: -9, max: 9 }), {
    minLength: algebra.units.length,
    maxLength: algebra.units.length,
  });

  test('multiplies and inverts as the table does', () => {
    const { multiply, inverse, inner } = kernelOf(algebra);
    fc.assert(
      fc.property(element, element, (a, b) => {
        expect(distance(multiply(a, b), ring.multiply(a, b))).toBe(0);
        if (inner(a, a) !== 0) expect(distance(multiply(a, inverse(a)), ring.one)).toBeLessThan(1e-10);
      }),
    );
  });

  test('finds the factorizations that the exact path finds', () => {
    for (let seed = 0; seed < 4; seed++) {
      const exact = productOf(algebra, chainOf(algebra, 1 + seed, seed));
      const p = convert(exact, rationalToNumber);
      const wanted = [...factorize(algebra, exact).all].map(({ factors }) => factors.flat().map(rationalToNumber));
      const found = [...flippedFactors(algebra, p, quickFactors(algebra, p))];
      expect(found).toHaveLength(wanted.length);
      for (const one of wanted)
        expect(Math.min(...found.map(({ factors }) => distance(factors.flat(), one)))).toBeLessThan(1e-9);
    }
  });

  test('the check sees a wrong factor, and equal norms do not flip', () => {
    const [h, g] = chainOf(algebra, 2, 5);
    const p = expand(ring, [h, g]);
    expect(productError(algebra, p, ring.one, flip(algebra, h, g))).toBeLessThan(1e-14);
    expect(productError(algebra, p, ring.one, [h, g.with(1, g[1] + 1e-6)])).toBeGreaterThan(1e-8);
    expect(flip(algebra, h, ring.conjugate(h))).toBeUndefined();
  });
});

test.each(['quaternion', 'dual'])('where doubles do not suffice for %s, precision rises', (name) => {
  const algebra = ALGEBRAS[name];
  const chain = chainOf(algebra, 24, 1).map((h, n) => h.with(0, (n % 3) / 3));
  const p = expand(ringOf(algebra, doubles), chain);
  expect(quickFactors(algebra, p)).toBeUndefined();
  expect(factorDoubles(algebra, p).error).toBeLessThan(1e-10);
});

test('nothing comes of coefficients that are not finite or not invertible', () => {
  expect(
    factorDoubles(ALGEBRAS.quaternion, [
      [NaN, 0, 0, 0],
      [1, 0, 0, 0],
    ]),
  ).toBeUndefined();
  expect(
    factorDoubles(ALGEBRAS.split, [
      [0, 0, 0, 1],
      [1, 1, 0, 0],
    ]),
  ).toBeUndefined();
});
