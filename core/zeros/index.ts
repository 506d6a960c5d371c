import { convert, divide, linear, norm, type Polynomial, trim } from '../algebra/polynomial.ts';
import { type Element, ringOf } from '../algebra/ring.ts';
import { hasSummands } from '../algebra/summands.ts';
import { ALGEBRAS, type Algebra } from '../algebra/tables.ts';
import { isDual, isQuaternionLike } from '../factor/arithmetic/kernel.ts';
import { checkLimit } from '../limits.ts';
import { type Real, reals } from '../numbers/extended.ts';
import { rationals } from '../numbers/field.ts';
import { type Rational, rationalToNumber } from '../numbers/rational.ts';
import { multiply } from '../numbers/real-polynomial.ts';
import { wholeClasses, zerosInClasses } from './classes.ts';
import { searchZeros } from './clifford.ts';
import { zerosBySummands } from './commutative.ts';
import { zerosWithoutCompanion } from './degenerate.ts';
import { extendToDual } from './dual.ts';
import { FIRST_BITS, type Found, type Precision, withEnoughPrecision } from './precision.ts';
import { preciseRoots, splitContent } from './roots.ts';
import { rounded, roundingFor } from './rounding.ts';
import { singularAt, singularPoint } from './singular.ts';
import { exactValue, type Root, type Value, type Zero, type Zeros } from './zero.ts';

type Exact = Polynomial<Rational>;
type Search = Omit<Zeros, 'zeros' | 'singular' | 'complete'> & { found: Found[] };

const KINDS: readonly Zero['kind'][] = ['isolated', 'line', 'class', 'family'];

function plotted(re: Real, im: Real): { re: number; im: number } {
  const [x, y] = rounded([re, im]);
  return { re: x, im: y };
}

function searchClasses(precision: Precision, p: Exact): Search {
  const { field, ring } = precision;
  const exact = ringOf(ring.algebra, rationals);
  const { content, reduced } = splitContent(p);
  const rest = norm(exact, reduced).map(([real]) => real);
  const precise = preciseRoots(field, content, rest);
  const others = rest.length
    ? zerosInClasses(precision, convert<Rational, Real>(reduced, field.approximate), precise)
    : zerosWithoutCompanion(precision, reduced, precise);
  const paired = new Set(others.flatMap((zero) => zero.roots));
  const roots = precise.map((root, n): Root => {
    const { re, im, isReal, inContent, inRest } = root;
    const withoutZero = inContent === 0 && (isReal || (field.sign(im) > 0 && !paired.has(n)));
    const singular = withoutZero && singularAt(precision, p, root);
    return { ...plotted(re, im), multiplicity: 2 * inContent + inRest, ...(singular && { singular }) };
  });
  const companion = multiply(rationals, multiply(rationals, content, content), rest);
  return { found: [...others, ...wholeClasses(precision, precise)], roots, companion };
}

function searchSummands(precision: Precision, p: Exact): Search {
  const { found, roots } = zerosBySummands(precision, p);
  return { found, roots: roots.map(({ re, im, ...rest }) => ({ ...plotted(re, im), ...rest })) };
}

function searchDual(precision: Precision, p: Exact): Search {
  const [primal, dual] = [0, 4].map((from) =>
    trim(
      ringOf(precision.ring.algebra, rationals),
      p.map((c) => c.slice(from, from + 4)),
    ),
  );
  // Without a primal part, the dual part alone must vanish.
  const search = primal.length
    ? searchClasses(precision, primal)
    : { ...searchClasses(precision, dual), companion: [] };
  const [a, b] = [primal, dual].map((part) => convert<Rational, Real>(part, precision.field.approximate));
  return { ...search, found: search.found.flatMap((zero) => extendToDual(precision, a, b, zero)) };
}

/** The complete method for an algebra, if it has one. */
function methodFor(algebra: Algebra): ((precision: Precision, p: Exact) => Search) | undefined {
  if (isDual(algebra)) return searchDual;
  if (hasSummands(algebra)) return searchSummands;
  return isQuaternionLike(algebra) ? searchClasses : undefined;
}

/**
 * The zeros of `Σ cₙ·zⁿ`, that is, the `z` for which `t − z` is a right factor; and singular points. In the named
 * algebras they are made from the roots of the companion polynomial, and the list is complete. Each is checked.
 */
export function findZeros(algebra: Algebra, polynomial: Exact): Zeros {
  const ring = ringOf(algebra, rationals);
  const p = trim(ring, polynomial);
  checkLimit('zerosDegree', p.length - 1, 'Use a lower degree.');
  if (p.length === 0) {
    const everything = { kind: 'family', dimension: ring.zero.length, description: 'Every element.' } as const;
    const zero = { ...everything, ...exactValue(ring.zero), precise: ring.zero, directions: [], roots: [] };
    return { zeros: [zero], roots: [], singular: [], complete: true };
  }
  const method = methodFor(algebra);
  const { found, field, ...rest } = method
    ? withEnoughPrecision(isDual(algebra) ? ALGEBRAS.quaternion : algebra, p, (precision) => ({
        ...method(precision, p),
        field: precision.field,
      }))
    : { found: searchZeros(algebra, p), roots: [] as Root[], field: reals(FIRST_BITS) };
  const zeros = found.map(roundingFor(algebra, field, p));
  const differ = (a: Zero, b: Zero): number => a.value.reduce((order, value, n) => order || value - b.value[n], 0);
  zeros.sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) || differ(a, b));
  const singular = rest.roots.flatMap((root) => root.singular ?? []);
  const other = method === searchClasses && zeros.length + singular.length === 0 && singularPoint(algebra, p);
  return { zeros, singular: other ? [other] : singular, complete: method !== undefined || p.length === 1, ...rest };
}

/** For a polynomial whose coefficients only stand for irrational numbers: nothing found is exact. */
export function withoutExactValues({ zeros, singular, roots, ...rest }: Zeros): Zeros {
  const inexact = <V extends Value>(value: V): V => ({ ...value, exact: undefined });
  return {
    ...rest,
    zeros: zeros.map((zero) => ({ ...inexact(zero), directions: zero.directions.map(inexact) })),
    singular: singular.map(inexact),
    roots: roots.map((root) => (root.singular ? { ...root, singular: inexact(root.singular) } : root)),
  };
}

/** The `z` with `z² = a`. */
export function findSquareRoots(algebra: Algebra, a: Element<Rational>): Zeros {
  const ring = ringOf(algebra, rationals);
  return findZeros(algebra, [ring.negate(a), ring.zero, ring.one]);
}

export const squareRoots = (algebra: Algebra, a: Element<Rational>): readonly Zero[] =>
  findSquareRoots(algebra, a).zeros;

/** The `q` in `p = q·(t − z)` for a zero `z` of `p`: exactly if the zero is. */
export function quotientBy(algebra: Algebra, p: Exact, zero: Zero): { quotient: Polynomial; exact?: Exact } {
  if (zero.exact) {
    const ring = ringOf(algebra, rationals);
    const exact = divide(ring, p, linear(ring, zero.exact)).quotient;
    return { quotient: convert(exact, rationalToNumber), exact };
  }
  // In doubles, dividing off a large zero would magnify its rounding with every step.
  const field = reals(FIRST_BITS);
  const ring = ringOf(algebra, field);
  const { quotient } = divide(ring, convert<Rational, Real>(p, field.approximate), linear(ring, zero.precise));
  return { quotient: convert(quotient, field.toNumber) };
}
