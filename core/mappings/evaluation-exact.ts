import { convert, evaluate, type Polynomial } from '../algebra/polynomial.ts';
import { digitsOf } from '../algebra/read.ts';
import { type Element, type Ring, ringOf } from '../algebra/ring.ts';
import { ALGEBRAS, type Algebra } from '../algebra/tables.ts';
import { checkLimit } from '../limits.ts';
import { doubles } from '../numbers/field.ts';
import { type Rational, rationalToNumber } from '../numbers/rational.ts';
import { exactValue, type Value } from '../zeros/zero.ts';
import { evaluateFoldAt, evaluateSequences } from './evaluation.ts';
import { checkFinite } from './sequences.ts';

type Side = 'left' | 'right';

/** Exact values are worth their time up to this many digits at one point, and fewer at many: time grows with their square. */
const MOST_DIGITS = 2_000;

/** One sequence is a one-sided polynomial, with its powers on `side`; more are a two-sided or w-fold one. */
const valueAt = <T>(ring: Ring<T>, sequences: readonly Polynomial<T>[], x: Element<T>, side: Side): Element<T> =>
  sequences.length > 1 ? evaluateFoldAt(ring, sequences, x) : evaluate(ring, sequences[0], x, side);

/** In doubles. Only quaternions have a fast method; in other algebras it is Horner's scheme at each point. */
export function evaluateRounded(
  algebra: Algebra,
  sequences: readonly Polynomial[],
  points: readonly Element[],
  side: Side,
): Element[] {
  if (algebra === ALGEBRAS.quaternion) return evaluateSequences(sequences, points, side);
  const products = points.length * sequences.reduce((sum, { length }) => sum + length, 0);
  checkLimit('evaluationSteps', products * algebra.units.length ** 2, 'Use fewer points, or a lower degree.');
  const ring = ringOf(algebra, doubles);
  return checkFinite(points.map((x) => valueAt(ring, sequences, x, side)));
}

/** For typed input: exactly where that is exact and the values stay short, and else in doubles. */
export function evaluateTyped(
  ring: Ring<Rational>,
  sequences: readonly Polynomial<Rational>[],
  points: readonly Element<Rational>[],
  side: Side,
): Value[] {
  const degree = Math.min(...sequences.map(({ length }) => length)) * Math.max(1, sequences.length - 1);
  if (ring.field.exact && degree * (digitsOf(points) + 1) * Math.sqrt(points.length) <= MOST_DIGITS) {
    return points.map((x) => exactValue(valueAt(ring, sequences, x, side)));
  }
  const [at, ...rounded] = [points, ...sequences].map((list) => checkFinite(convert(list, rationalToNumber)));
  return evaluateRounded(ring.algebra, rounded, at, side).map((value) => ({ value }));
}
