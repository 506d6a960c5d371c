import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { convert, multiply } from '../../../core/algebra/polynomial.ts';
import { ringOf } from '../../../core/algebra/ring.ts';
import { ALGEBRAS } from '../../../core/algebra/tables.ts';
import { largestRealFactor, withoutRealFactor } from '../../../core/factor/arithmetic/exact-polynomials.ts';
import { leastCofactor } from '../../../core/factor/cofactors/obstacles.ts';
import { factorize } from '../../../core/factor/factorize.ts';
import { rationals } from '../../../core/numbers/field.ts';
import { rational } from '../../../core/numbers/rational.ts';
import { cross } from '../../../core/numbers/vector.ts';
import { failureOf } from '../../support/failures.ts';
import { expectProduct, productOf, take, written } from './support.ts';

const RUNS = { numRuns: Number(process.env.FACTOR_RUNS ?? 60) };
const small = (reach) => fc.integer({ min: -reach, max: reach });
const vector = (reach) => fc.tuple(small(reach), small(reach), small(reach));

/** Each entry is new, or made from an earlier one so as to be awkward. */
const awkwardPrimals = (most) =>
  fc
    .array(
      fc.record({
        kind: fc.constantFrom('new', 'new', 'equal', 'conjugate', 'conjugate', 'similar', 'real', 'null'),
        scalar: small(2),
        vector: vector(2),
        back: fc.nat(2),
      }),
      { minLength: 1, maxLength: most, size: 'max' },
    )
    .map((entries) => {
      const made = [];
      for (const { kind, scalar, vector, back } of entries) {
        const [w, x, y, z] = made.at(-1 - back) ?? made.at(-1) ?? [scalar, ...vector];
        const nullOne = [
          [1, 0, 1],
          [0, 1, -1],
          [1, 1, 0],
          [3, 4, 5],
          [-1, 1, 0],
          [0, 1, 1],
        ][(vector[0] + 2 + back) % 6];
        const choices = {
          new: [scalar, ...vector],
          equal: [w, x, y, z],
          conjugate: [w, -x, -y, -z],
          similar: [w, y, -x, z],
          real: [scalar, 0, 0, 0],
          null: [scalar, ...nullOne],
        };
        made.push(choices[kind]);
      }
      return made;
    });

const withDuals = (primals, dualOf) =>
  fc
    .tuple(primals, fc.array(fc.tuple(small(2), vector(2)), { minLength: 8, maxLength: 8 }))
    .map(([hs, duals]) => hs.map((h, n) => [...h, ...dualOf(h.slice(1), ...duals[n])]));
const asMotion = (axis, _, point) => [0, ...(axis.some(Boolean) ? cross(axis, point) : point)];

function expectFactorized(algebra, p, options = {}) {
  const result = factorize(algebra, p, options);
  const motion = algebra === ALGEBRAS.dual && !options.anyFactors;
  const listed = take(result.all, 4);
  for (const factorization of listed) expectProduct(algebra, p, result, factorization, motion);
  expect(new Set(listed.map((factorization) => written(result, factorization))).size).toBe(listed.length);
  if (typeof result.count === 'bigint') expect(listed.length).toBe(Math.min(4, Number(result.count)));
  const family = result.first.family?.();
  if (result.count !== undefined) expect(result.count === 'infinite').toBe(family !== undefined);
  const member = family?.member(family.values.map((_, n) => rational(2 * n + 3, 7)));
  if (member) {
    expectProduct(algebra, p, result, member, motion);
    expect(written(result, member)).not.toBe(written(result, result.first));
  }
  return result;
}

describe('products of awkward linear factors are factorized again', () => {
  test.each(Object.keys(ALGEBRAS).filter((name) => name !== 'dual'))('%s', (name) => {
    const algebra = ALGEBRAS[name];
    fc.assert(
      fc.property(awkwardPrimals(5), (factors) => {
        expect(expectFactorized(algebra, productOf(algebra, factors)).first.exact).toBe(true);
      }),
      RUNS,
    );
  });

  test('dual, into rotations and translations, with no cofactor', () => {
    fc.assert(
      fc.property(withDuals(awkwardPrimals(6), asMotion), (factors) => {
        const { cofactor, first } = expectFactorized(ALGEBRAS.dual, productOf(ALGEBRAS.dual, factors), {
          cofactor: 'real',
        });
        expect([cofactor, first.exact]).toEqual([undefined, true]);
      }),
      RUNS,
    );
  });

  test('dual, into any factors', () => {
    fc.assert(
      fc.property(
        withDuals(awkwardPrimals(5), (_, scalar, dual) => [scalar, ...dual]),
        (factors) => {
          expectFactorized(ALGEBRAS.dual, productOf(ALGEBRAS.dual, factors), { anyFactors: true });
        },
      ),
      RUNS,
    );
  });

  test('planar motions get planar factors', () => {
    const planar = awkwardPrimals(6).map((hs) => hs.map(([w, , , z]) => [w, 0, 0, z]));
    fc.assert(
      fc.property(
        withDuals(planar, (_, __, [x, y]) => [0, x, y, 0]),
        (factors) => {
          const axis = [0, 0, 1].map((value) => rational(value));
          const { first, ring } = expectFactorized(ALGEBRAS.dual, productOf(ALGEBRAS.dual, factors), { axis });
          for (const h of first.factors)
            expect([1, 2, 4, 7].map((unit) => ring.field.sign(h[unit]))).toEqual([0, 0, 0, 0]);
        },
      ),
      RUNS,
    );
  });
});

describe('cofactors', () => {
  const dual = ALGEBRAS.dual;
  const ring = ringOf(dual, rationals);
  const turning = fc.constantFrom([0, 0, 0, 1], [0, 1, 0, 0], [0, 0, 0, -1], [0, 0, 1, 0], [1, 1, 1, 0], [1, 0, -1, 1]);
  const chain = withDuals(fc.array(turning, { maxLength: 2 }), asMotion).map((factors) => productOf(dual, factors));
  const translation = fc
    .tuple(
      fc.constantFrom([1, 0, 1], [1, 0, 2, 0, 1], [3, -2, 4, -2, 1], [2, 1, 1], [1, 1, 0, 0, 1]),
      fc.array(vector(1), { minLength: 4, maxLength: 4 }),
    )
    .map(([denominator, shifts]) =>
      convert(
        denominator.map((c, n) => [c, 0, 0, 0, 0, ...(n < denominator.length - 1 ? shifts[n] : [0, 0, 0])]),
        (value) => rational(value),
      ),
    );
  const bounded = fc.tuple(chain, translation, chain).map((parts) => {
    const p = parts.reduce((product, part) => multiply(ring, product, part));
    return withoutRealFactor(rationals, p, largestRealFactor(p));
  });

  test('are as small as the criterion says, and a quaternion one is no larger', () => {
    fc.assert(
      fc.property(bounded, (p) => {
        const least = leastCofactor(p).length - 1;
        const degreeWith = (cofactor) => (expectFactorized(dual, p, { cofactor }).cofactor?.length ?? 1) - 1;
        expect(degreeWith('real')).toBe(least);
        expect(degreeWith('quaternion')).toSatisfy((degree) => least / 2 <= degree && degree <= least);
        if (least > 0) expect(failureOf(() => factorize(dual, p)).kind).toBe('impossible');
      }),
      { numRuns: RUNS.numRuns / 3 },
    );
  });

  test('a polynomial’s own real factor serves in place of one', () => {
    fc.assert(
      fc.property(bounded, (p) => {
        expect(expectFactorized(dual, multiply(ring, p, leastCofactor(p).map(ring.scalar))).cofactor).toBeUndefined();
      }),
      { numRuns: RUNS.numRuns / 6 },
    );
  });
});
