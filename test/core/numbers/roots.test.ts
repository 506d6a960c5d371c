import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isExact, reals, shortened } from '../../../core/numbers/extended.ts';
import { rationals } from '../../../core/numbers/field.ts';
import { formatRational, parseRational, rational, rationalToNumber } from '../../../core/numbers/rational.ts';
import { evaluate, monic, multiply } from '../../../core/numbers/real-polynomial.ts';
import { polynomialGcd, squareFreeParts } from '../../../core/numbers/real-polynomial-gcd.ts';
import { realFactors, realRoots } from '../../../core/numbers/roots.ts';
import { approximateRoots } from '../../../core/numbers/roots-doubles.ts';

const poly = (...coefficients) => coefficients.map((c) => parseRational(String(c)));
const product = (...factors) => factors.reduce((p, q) => multiply(rationals, p, q), poly(1));
const text = (p) => p.map(formatRational).join(' ');
const anyPolynomial = fc.array(fc.integer({ min: -99, max: 99 }), { maxLength: 6 }).map((lower) => poly(...lower, 7));

describe('greatest common divisors', () => {
  test('a planted divisor is found', () => {
    fc.assert(
      fc.property(anyPolynomial, anyPolynomial, (common, p) => {
        const coprime = p.with(0, rationals.add(p[0], rational(1, 3)));
        expect(polynomialGcd(product(common, p), product(common, coprime))).toEqual(monic(rationals, common));
      }),
    );
  });

  test('square-free parts carry their multiplicities', () => {
    const [a, b] = [poly(1, 0, 1), poly('-1/3', 1)];
    expect(squareFreeParts(product(a, b, b, b, poly(5)))).toEqual([
      { part: a, multiplicity: 1 },
      { part: b, multiplicity: 3 },
    ]);
  });
});

describe('real factors', () => {
  test('they multiply back', () => {
    const field = reals(256);
    fc.assert(
      fc.property(anyPolynomial, anyPolynomial, (p, q) => {
        const whole = monic(rationals, product(p, q, q));
        const back = realFactors(whole, 200)
          .flatMap(({ coefficients, multiplicity }) => Array(multiplicity).fill(coefficients.map(field.approximate)))
          .reduce((a, b) => multiply(field, a, b), [field.one]);
        expect(back.length).toBe(whole.length);
        for (const [n, c] of back.entries())
          expect(Math.abs(field.toNumber(field.subtract(c, whole[n])))).toBeLessThan(1e-40);
      }),
      { numRuns: 40 },
    );
  });

  test('rational factors are exact, and irrational real roots find their partners', () => {
    const factors = realFactors(
      product(poly('2/7', '1/3', 1), poly(0, 1), poly(-2, 0, 1), poly('-9/4', 1), poly(3, 1, 0, 0, 1)),
    );
    expect(factors.filter((f) => f.exact).map((f) => text(f.coefficients))).toEqual(['2/7 1/3 1', '0 1', '-9/4 1']);
    expect(factors.filter((f) => f.quadratic).map((f) => text(f.quadratic))).toEqual(['-2 0 1', '-2 0 1']);
  });

  test('roots that doubles cannot part are told apart, and real ones from complex ones', () => {
    expect(realRoots(product(poly(-1, 1), poly(`-1.${'0'.repeat(80)}1`, 1)))).toHaveLength(2);
    expect(realRoots(poly(`1.${'0'.repeat(80)}1`, -2, 1))).toHaveLength(0);
    const wilkinson = product(...Array.from({ length: 40 }, (_, n) => poly(-n - 1, 1)));
    expect(realRoots(wilkinson).map((root) => root.re)).toEqual(Array.from({ length: 40 }, (_, n) => rational(n + 1)));
  });

  test('sizes far outside the range of doubles', () => {
    const p = product(poly('3e-700', 0, 1), poly('-2e600', 0, 1), poly(1, 1, 1));
    expect(realFactors(p).map((f) => f.exact || f.quadratic !== undefined)).toEqual([true, true, true, true]);
  });

  test('roots come at the precision asked for', () => {
    const p = poly(-2, 0, 0, 1);
    const [real] = realRoots(p, 900);
    expect(Math.abs(rationalToNumber(evaluate(rationals, p, real.re)))).toBeLessThan(2 ** -895);
  });

  test('in doubles', () => {
    const roots = approximateRoots([0, -6, 11, -6, 1]).map(({ re }) => re);
    for (const [n, root] of roots.sort().entries()) expect(root).toBeCloseTo(n, 12);
  });
});

describe('extended precision', () => {
  const field = reals(200);

  test('stays exact until an approximation enters, and recognises a cancelled sum', () => {
    expect(field.squareRoot(rational(9, 4))).toEqual(rational(3, 2));
    const root = field.squareRoot(rational(2));
    expect(isExact(root)).toBe(false);
    expect(field.sign(field.subtract(field.multiply(root, root), rational(2)))).toBe(0);
    expect(field.sign(field.subtract(field.multiply(root, root), parseRational(`2.${'0'.repeat(30)}1`)))).toBe(-1);
  });

  test('prints a double as a double, and more digits only if it has them', () => {
    const root = field.squareRoot(rational(2));
    expect(field.format(shortened(root, 53))).toBe(String(Math.SQRT2));
    expect(field.format(field.negate(root))).toMatch(/^-1\.4142135623730950488016887242096980785696\d+e0$/);
  });
});
