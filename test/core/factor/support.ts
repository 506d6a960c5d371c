import { expect } from 'vitest';
import { convert, expand, multiply, subtract } from '../../../core/algebra/polynomial.ts';
import { printFactors } from '../../../core/algebra/print.ts';
import { readPolynomial } from '../../../core/algebra/read.ts';
import { ringOf } from '../../../core/algebra/ring.ts';
import { ALGEBRAS } from '../../../core/algebra/tables.ts';
import { factorize } from '../../../core/factor/factorize.ts';
import { substitute } from '../../../core/factor/problem.ts';
import { isExact, reals } from '../../../core/numbers/extended.ts';
import { rationals } from '../../../core/numbers/field.ts';
import { rational } from '../../../core/numbers/rational.ts';

export const read = (formula, algebra) => readPolynomial(formula, ALGEBRAS[algebra]);
export const factor = (formula, algebra, options = {}) => factorize(ALGEBRAS[algebra], read(formula, algebra), options);
export const written = ({ ring }, { factors }) => printFactors(ring, factors, 'text').replaceAll('−', '-');
export const productOf = (algebra, factors) =>
  expand(
    ringOf(algebra, rationals),
    convert(factors, (value) => rational(value)),
  );

export function take(items, count) {
  const taken = [];
  for (const item of items) if (taken.push(item) === count) break;
  return taken;
}

/** Multiplies back with the plain polynomial arithmetic, which shares nothing with the core's own check. */
export function expectProduct(algebra, p, result, { factors, exact }, motionFactors = false) {
  const ring = ringOf(algebra, reals(400));
  const [a, b, c, d] = result.substitution ?? [];
  const target = multiply(ring, a ? substitute(algebra, p, [b, a], [d, c]) : p, result.cofactor ?? [ring.one]);
  const size = (q) => Math.max(0, ...q.flat().map((value) => Math.abs(ring.field.toNumber(value))));
  const gap = size(subtract(ring, expand(ring, factors, result.leading), target)) / size(target);
  expect(gap).toBeLessThanOrEqual(exact ? 0 : 1e-10);
  expect(factors.flat().every(isExact)).toBe(exact || factors.flat().every((value) => ring.field.sign(value) === 0));
  for (const h of motionFactors ? factors : []) {
    expect(size([[h[4], ring.norm(h)[4]]])).toBeLessThanOrEqual(exact ? 0 : 1e-12 * Math.max(1, size([h])) ** 2);
  }
}
