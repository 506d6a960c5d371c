import { addProductByTable, multiplyFractions } from '../../algebra/eight.ts';
import { type Polynomial, trim } from '../../algebra/polynomial.ts';
import { type Element, type Ring, ringOf } from '../../algebra/ring.ts';
import type { Algebra } from '../../algebra/tables.ts';
import { isExact, type Real, type RealField, reals } from '../../numbers/extended.ts';
import { type Field, rationals } from '../../numbers/field.ts';
import { type Solutions, solveLinear } from '../../numbers/linear.ts';
import { memoized } from '../../numbers/memo.ts';
import { type Rational, rational } from '../../numbers/rational.ts';
import * as real from '../../numbers/real-polynomial.ts';
import { polynomialGcd } from '../../numbers/real-polynomial-gcd.ts';

export type ExactPolynomial = Polynomial<Rational>;

export interface RealRing extends Ring<Real> {
  readonly field: RealField;
}

/** For products only: whole numbers need no greatest common divisor after each step. */
function wholeProduct(algebra: Algebra, p: Polynomial<bigint>, q: Polynomial<bigint>): bigint[][] {
  const product: bigint[][] = [];
  for (let n = 1; n < p.length + q.length; n++) product.push(algebra.units.map(() => 0n));
  for (let m = 0; m < p.length; m++) {
    for (let n = 0; n < q.length; n++) addProductByTable(algebra, p[m], q[n], product[m + n]);
  }
  return product;
}

function cleared(p: ExactPolynomial): { whole: Polynomial<bigint>; denominator: bigint } {
  const { numerators, denominator } = real.overCommonDenominator(([] as Rational[]).concat(...p));
  return { whole: p.map((c, n) => numerators.slice(n * c.length, (n + 1) * c.length)), denominator };
}

export function exactProduct(algebra: Algebra, p: ExactPolynomial, q: ExactPolynomial): ExactPolynomial {
  if (p.length === 0 || q.length === 0) return [];
  const first = cleared(p);
  const second = cleared(q);
  const denominator = first.denominator * second.denominator;
  const product = wholeProduct(algebra, first.whole, second.whole).map((c) => c.map((n) => rational(n, denominator)));
  return trim(ringOf(algebra, rationals), product);
}

/** Whether `monic = (t − h₁)···(t − hₙ)`, exactly. */
export function multipliesTo(algebra: Algebra, monic: ExactPolynomial, factors: readonly Element<Rational>[]): boolean {
  const scalar = (value: bigint): bigint[] => algebra.units.map((_, unit) => (unit === 0 ? value : 0n));
  let product = [scalar(1n)];
  for (const h of factors) {
    const { numerators, denominator } = real.overCommonDenominator(h);
    product = wholeProduct(algebra, product, [numerators.map((n) => -n), scalar(denominator)]);
  }
  const scale = product[factors.length][0];
  return (
    product.length === monic.length &&
    product.every((c, m) => c.every((value, unit) => value * monic[m][unit].d === monic[m][unit].n * scale))
  );
}

/** An algebra over exact-or-extended numbers, with quicker products and inverses of exact elements. */
export const realRing = (algebra: Algebra, bits: number): RealRing => realRings(reals(bits))(algebra);

const realRings = memoized((field: RealField) => memoized((algebra: Algebra) => newRealRing(algebra, field)));

function newRealRing(algebra: Algebra, field: RealField): RealRing {
  const plain = ringOf(algebra, field);
  const times = (a: Element<Real>, b: Element<Real>): Element<Real> =>
    a.every(isExact) && b.every(isExact) ? multiplyFractions(algebra, a, b) : plain.multiply(a, b);
  function inverse(a: Element<Real>): Element<Real> | undefined {
    const conjugate = plain.conjugate(a);
    const norm = times(a, conjugate);
    if (plain.isReal(norm))
      return field.sign(norm[0]) ? plain.scale(conjugate, field.divide(field.one, norm[0])) : undefined;
    // A norm x + εy becomes real when multiplied by x − εy.
    const mirrored = plain.negate(norm).with(0, norm[0]);
    const square = times(norm, mirrored);
    if (!plain.isReal(square) || field.sign(square[0]) === 0) return plain.inverse(a);
    return times(conjugate, plain.scale(mirrored, field.divide(field.one, square[0])));
  }
  return { ...plain, field, multiply: times, inverse };
}

/** Zero is decided by the field alone, so that numbers past the range of doubles are no obstacle. */
export const solveExactly = (
  field: RealField,
  matrix: readonly (readonly Real[])[],
  right: readonly Real[],
): Solutions<Real> | undefined => solveLinear({ ...field, exact: true }, matrix, right);

/** The real polynomial that stands at one unit. */
export const component = (p: ExactPolynomial, unit: number): real.RealPolynomial =>
  real.trim(
    rationals,
    p.map((c) => c[unit]),
  );

/** The monic real factor of the highest degree. */
export const largestRealFactor = (p: ExactPolynomial): real.RealPolynomial =>
  polynomialGcd(...p[0].map((_, unit) => component(p, unit)));

/** `p / divisor`, for a real divisor that is known to divide it. */
export function withoutRealFactor<T>(
  field: Field<T>,
  p: Polynomial<T>,
  divisor: real.RealPolynomial<T>,
): Polynomial<T> {
  if (divisor.length === 1) return p;
  const parts = p[0].map(
    (_, unit) =>
      real.divide(
        field,
        p.map((c) => c[unit]),
        divisor,
      ).quotient,
  );
  return parts[0].map((_, n) => parts.map((part) => part[n]));
}

export const primalPart = <T>(p: Polynomial<T>): Polynomial<T> => p.map((c) => c.slice(0, 4));
export const dualPart = <T>(p: Polynomial<T>): Polynomial<T> => p.map((c) => c.slice(4));
