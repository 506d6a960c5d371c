import type { Reading } from '../algebra/constants.ts';
import { divide, multiply, type Polynomial, trim } from '../algebra/polynomial.ts';
import { digitsOf, readFormula } from '../algebra/read.ts';
import type { Element, Ring } from '../algebra/ring.ts';
import type { Algebra } from '../algebra/tables.ts';
import { Failure } from '../failure.ts';
import { checkLimit } from '../limits.ts';
import { doubles, type Field, rationals } from '../numbers/field.ts';
import type { Rational } from '../numbers/rational.ts';
import { convolveExactly, type Sparse } from './exact-product.ts';
import { columnsOf, convolveByFourier, convolveDirectly, rowsOf } from './rounded-product.ts';

/** What transforms cost, in products of two coefficients: once, and for each coefficient of the result. */
const FOURIER_START = 1_500;
const FOURIER_STEP = 12;
/** A transform would drown end coefficients that are this small against the largest, as those of (t + 1)¹⁰⁰ are. */
const GRADED = 1e-6;
/** Up to this many products of coefficients, graded sequences take the schoolbook product for its accuracy. */
const AFFORDABLE_PRODUCTS = 2 ** 25;

const isOver = <T>(ring: Ring<unknown>, field: Field<T>): ring is Ring<T> => ring.field === field;

export function checkSequenceDegree(degree: number): void {
  checkLimit('sequenceDegree', degree, 'Split the work into polynomials of lower degree.');
}

/** Passes on elements in doubles, unless one has overflowed. */
export function checkFinite<E extends Polynomial>(elements: E): E {
  if (elements.every((c) => c.every(Number.isFinite))) return elements;
  throw new Failure('limit', 'The result is too large for doubles.', 'Scale the input down, or compute exactly.');
}

/** The smaller end coefficient against the largest coefficient. */
function grading(p: Polynomial): number {
  let [first, last, largest] = [0, 0, 0];
  for (const c of p) {
    last = 0;
    for (const value of c) last += Math.abs(value);
    first ||= last;
    if (last > largest) largest = last;
  }
  return Math.min(first, last) / largest;
}

function multiplyRounded(ring: Ring<number>, p: Polynomial, q: Polynomial): Polynomial {
  const { algebra } = ring;
  const direct =
    p.length * q.length < FOURIER_START + FOURIER_STEP * (p.length + q.length) ||
    (p.length * q.length <= AFFORDABLE_PRODUCTS && grading(p) * grading(q) < GRADED);
  const [a, b] = [columnsOf(p, algebra.units.length), columnsOf(q, algebra.units.length)];
  const product: Element[] = rowsOf((direct ? convolveDirectly : convolveByFourier)(algebra, a, b));
  // Rounding noise must not change the degree, nor turn a monic product into another.
  product[0] = ring.multiply(p[0], q[0]);
  product[product.length - 1] = ring.multiply(p[p.length - 1], q[q.length - 1]);
  return checkFinite(product);
}

function multiplyExactly(ring: Ring<Rational>, p: Polynomial<Rational>, q: Polynomial<Rational>): Polynomial<Rational> {
  const sparse = (dense: Polynomial<Rational>): Sparse<Rational> =>
    new Map([...dense.entries()].filter(([, c]) => !ring.isZero(c)));
  const product = convolveExactly(ring.algebra, sparse(p), sparse(q));
  return Array.from({ length: p.length + q.length - 1 }, (_, n) => product.get(n) ?? ring.zero);
}

function multiplyPair<T>(ring: Ring<T>, p: Polynomial<T>, q: Polynomial<T>): Polynomial<T> {
  if (p.length === 0 || q.length === 0) return [];
  const any: Ring<unknown> = ring;
  if (isOver(any, doubles)) return multiplyRounded(any, p as Polynomial, q as Polynomial) as Polynomial<T>;
  if (isOver(any, rationals)) {
    return multiplyExactly(any, p as Polynomial<Rational>, q as Polynomial<Rational>) as Polynomial<T>;
  }
  return multiply(ring, p, q);
}

/** The ordered product of one or more factors, halved again and again so that operands are of like size. */
export function balancedProduct<V>(factors: readonly V[], times: (a: V, b: V) => V): V {
  if (factors.length === 1) return factors[0];
  const middle = factors.length >> 1;
  return times(balancedProduct(factors.slice(0, middle), times), balancedProduct(factors.slice(middle), times));
}

/**
 * The ordered product of polynomials, by fast convolution where that is quicker. Exact over the rationals.
 * In doubles each product of two is within 1e-14·‖p‖·‖q‖ in every coefficient.
 */
export function multiplyPolynomials<T>(ring: Ring<T>, factors: readonly Polynomial<T>[]): Polynomial<T> {
  if (factors.length === 0) return [ring.one];
  checkSequenceDegree(factors.reduce((degree, p) => degree + Math.max(0, p.length - 1), 0));
  const trimmed = factors.map((p) => trim(ring, p));
  return balancedProduct(trimmed, (p, q) => trim(ring, multiplyPair(ring, p, q)));
}

/** Reads a formula in `t` whose degree may be as high as a sequence's. */
export const readSequence = (text: string, algebra: Algebra): Reading =>
  readFormula(text, algebra, 'sequenceDegree', (ring, p, q) => multiplyPolynomials(ring, [p, q]));

/** Long division within the limits. Division through a power series would be quicker, but is unstable in doubles. */
export function dividePolynomials<T>(
  ring: Ring<T>,
  p: Polynomial<T>,
  divisor: Polynomial<T>,
  side: 'left' | 'right' = 'right',
): { quotient: Polynomial<T>; remainder: Polynomial<T> } {
  if (divisor.length === 0) throw new Failure('input', 'The divisor is zero.', 'Divide by another polynomial.');
  checkSequenceDegree(p.length - 1);
  checkLimit('divisionSteps', (p.length - divisor.length + 1) * divisor.length, 'Divide polynomials of lower degree.');
  // A quotient's numbers can grow with every step: stop as soon as they are too large.
  const times = (a: Element<T>, b: Element<T>): Element<T> => {
    const product = ring.multiply(a, b);
    if (isOver(ring, doubles)) checkFinite([product as Element]);
    if (isOver(ring, rationals)) checkLimit('digits', digitsOf([product as Element<Rational>]), 'Compute in doubles.');
    return product;
  };
  return divide({ ...ring, multiply: times }, p, divisor, side);
}
