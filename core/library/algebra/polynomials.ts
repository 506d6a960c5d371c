import * as polynomials from '../../algebra/polynomial.ts';
import * as print from '../../algebra/print.ts';
import type { Element, Ring } from '../../algebra/ring.ts';
import { ALGEBRAS } from '../../algebra/tables.ts';
import * as exact from '../../factor/arithmetic/exact-polynomials.ts';
import { isDual, isQuaternionLike } from '../../factor/arithmetic/kernel.ts';
import * as rounded from '../../factor/methods/doubles.ts';
import * as quick from '../../factor/methods/quick.ts';
import { Failure } from '../../failure.ts';
import * as evaluation from '../../mappings/evaluation.ts';
import * as interpolation from '../../mappings/interpolation.ts';
import * as sequences from '../../mappings/sequences.ts';
import { doubles, rationals } from '../../numbers/field.ts';
import type { Rational } from '../../numbers/rational.ts';
import type { RealPolynomial } from '../../numbers/real-polynomial.ts';
import { TOLERANCES } from '../../tolerances.ts';
import * as zeros from '../../zeros/index.ts';
import * as newton from '../../zeros/newton.ts';
import type { Zeros } from '../../zeros/zero.ts';
import { asDigits, asList, asNumber, asRational, asText, isObject, refuse } from '../arguments.ts';
import {
  type AlgebraLike,
  asAlgebra,
  asNotation,
  asSide,
  type ElementLike,
  type PolynomialLike,
  type Readers,
  readersOf,
  readersOver,
} from './rings.ts';

type Polynomial<T = number> = polynomials.Polynomial<T>;
type Side = 'left' | 'right';

/** Reads a formula in `t`: exactly, except that roots and π are rounded to 57 digits. */
export const readPolynomial = (text: string, algebra: AlgebraLike): Polynomial<Rational> =>
  sequences.readSequence(asText(text, 'text'), asAlgebra(algebra)).polynomial;

export function printPolynomial<T>(
  ring: Ring<T>,
  p: PolynomialLike<T>,
  notation?: print.Notation,
  digits?: number,
): string {
  const read = readersOf(ring);
  return print.printPolynomial(read.ring, read.polynomial(p, 'p'), asNotation(notation), asDigits(digits));
}

/** The sum of `cₙ·hⁿ` (right) or of `hⁿ·cₙ` (left). It vanishes when `t − h` is a factor on that side. */
export function evaluate<T>(ring: Ring<T>, p: PolynomialLike<T>, h: ElementLike<T>, side?: Side): Element<T> {
  const read = readersOf(ring);
  return polynomials.evaluate(read.ring, read.polynomial(p, 'p'), read.element(h, 'h'), asSide(side));
}

/** `p · p̄` */
export function normPolynomial<T>(ring: Ring<T>, p: PolynomialLike<T>): Polynomial<T> {
  const read = readersOf(ring);
  return polynomials.norm(read.ring, read.polynomial(p, 'p'));
}

/** The ordered product. In doubles each product of two is within 1e-14·‖p‖·‖q‖ in every coefficient. */
export function multiplyPolynomials<T>(ring: Ring<T>, factors: readonly PolynomialLike<T>[]): Polynomial<T> {
  const read = readersOf(ring);
  return sequences.multiplyPolynomials(read.ring, asList(factors, 'factors', read.polynomial));
}

/** `p = quotient·divisor + remainder` with the divisor on the right, `p = divisor·quotient + remainder` on the left. */
export function dividePolynomials<T>(
  ring: Ring<T>,
  p: PolynomialLike<T>,
  divisor: PolynomialLike<T>,
  side?: Side,
): { quotient: Polynomial<T>; remainder: Polynomial<T> } {
  const read = readersOf(ring);
  return sequences.dividePolynomials(
    read.ring,
    read.polynomial(p, 'p'),
    read.polynomial(divisor, 'divisor'),
    asSide(side),
  );
}

/** The monic real factor of the highest degree. */
export function largestRealFactor(p: PolynomialLike): RealPolynomial {
  const rows = asList(p, 'p', (c, name) => asList(c, name, asRational));
  if (rows.some((c) => c.length !== rows[0].length)) refuse('p', p, 'coefficients of one length');
  return rows.flat().some(({ n }) => n !== 0n)
    ? exact.largestRealFactor(rows)
    : refuse('p', p, 'a polynomial that is not zero');
}

/** The `z` with `Σ cₙ·zⁿ = 0`, and singular points. `complete` is false where the list comes from a search. */
export function findZeros(algebra: AlgebraLike, polynomial: PolynomialLike): Zeros {
  const read = readersOver(algebra, rationals);
  return zeros.findZeros(read.ring.algebra, read.polynomial(polynomial, 'polynomial'));
}

/** The zero that Newton's method finds from `start`. Throws `undecided` where it finds none. */
export function newtonZero(algebra: AlgebraLike, p: PolynomialLike, start: ElementLike): newton.NewtonResult {
  const read = readersOver(algebra, rationals);
  return newton.newtonZero(
    read.ring.algebra,
    read.polynomial(p, 'p'),
    readersOver(algebra, doubles).element(start, 'start'),
  );
}

/** Factorization in doubles is written out for the quaternions, their split kin and the dual quaternions. */
function quickReaders(algebra: AlgebraLike): Readers<number> {
  const read = readersOver(algebra, doubles);
  if (isQuaternionLike(read.ring.algebra) || isDual(read.ring.algebra)) return read;
  throw new Failure('input', `There is no method in doubles for ${read.ring.algebra.name}.`, 'Use factor.');
}

/** One factorization within `tolerance`, if doubles can hold one. A dual polynomial must be a motion up to rounding. */
export function factorDoubles(
  algebra: AlgebraLike,
  p: PolynomialLike,
  tolerance: number = TOLERANCES.product,
): quick.Factors | undefined {
  const read = quickReaders(algebra);
  const polynomial = read.polynomial(p, 'p');
  if (polynomial.length === 0) refuse('p', p, 'a polynomial that is not zero');
  return rounded.factorDoubles(read.ring.algebra, polynomial, asNumber(tolerance, 'tolerance'));
}

/** The factorizations that flips reach from `first`, itself included: lazily, and each multiplied back. */
export function flippedFactors(
  algebra: AlgebraLike,
  p: PolynomialLike,
  first: quick.Factors,
): Generator<quick.Factors> {
  const read = quickReaders(algebra);
  const polynomial = read.polynomial(p, 'p');
  if (!isObject(first)) refuse('first', first, 'what factorDoubles gave');
  const [leading, factors] = [
    read.element(first.leading, 'first.leading'),
    read.elements(first.factors, 'first.factors'),
  ];
  const error =
    factors.length === polynomial.length - 1 ? quick.productError(read.ring.algebra, polynomial, leading, factors) : 1;
  if (!(error <= TOLERANCES.product)) refuse('first', first, 'a factorization of p');
  return quick.flippedFactors(read.ring.algebra, polynomial, { leading, factors, error });
}

/** `Σ aₙ·xⁿ` (right) or `Σ xⁿ·aₙ` (left) at many quaternions. The error is below 1e-9·Σ|aₙ|·max(1, |x|)ⁿ. */
export function evaluateOneSided(p: PolynomialLike, points: readonly ElementLike[], side?: Side): Element[] {
  const { elements } = readersOver(ALGEBRAS.quaternion, doubles);
  return evaluation.evaluateOneSided(elements(p, 'p'), elements(points, 'points'), asSide(side));
}

/** `Σ aₙ·xⁿ·bₙ·xⁿ·cₙ···` for the sequences `a, b, c, …`, at many quaternions. */
export function evaluateFold(sequences: readonly PolynomialLike[], points: readonly ElementLike[]): Element[] {
  const { elements } = readersOver(ALGEBRAS.quaternion, doubles);
  const given = asList(sequences, 'sequences', elements);
  if (given.length === 0) refuse('sequences', sequences, 'two sequences or more');
  return evaluation.evaluateFold(given, elements(points, 'points'));
}

/** The quaternion polynomial of least degree with `p(points[n]) = values[n]`. Throws `impossible` if there is none. */
export function interpolate(points: readonly ElementLike[], values: readonly ElementLike[]): interpolation.Interpolant {
  const { elements } = readersOver(ALGEBRAS.quaternion, rationals);
  return interpolation.interpolate(elements(points, 'points'), elements(values, 'values'));
}
