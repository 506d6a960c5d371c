import { convert, divide, linear, norm, type Polynomial, trim } from '../algebra/polynomial.ts';
import { type Element, ringOf } from '../algebra/ring.ts';
import { ALGEBRAS, type Algebra } from '../algebra/tables.ts';
import { checkLimit } from '../limits.ts';
import { isExact, type Real, reals } from '../numbers/extended.ts';
import { rationals } from '../numbers/field.ts';
import { type Rational, rationalToNumber } from '../numbers/rational.ts';
import { multiply } from '../numbers/real-polynomial.ts';
import { wholeClasses, zerosInClasses } from './classes.ts';
import { zerosBySummands } from './commutative.ts';
import { zerosWithoutCompanion } from './degenerate.ts';
import { extendToDual, refuseDual } from './dual.ts';
import { FIRST_BITS, type Found, type Precision, withEnoughPrecision } from './precision.ts';
import { preciseRoots, splitContent } from './roots.ts';
import { rounded, roundingFor } from './rounding.ts';
import { exactValue, type Root, type Zero, type Zeros } from './zero.ts';

type Exact = Polynomial<Rational>;
type Search = Omit<Zeros, 'zeros' | 'singular'> & { found: Found[] };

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
  const roots = precise.map(({ re, im, isReal, inContent, inRest }): Root => {
    const root = { ...plotted(re, im), multiplicity: 2 * inContent + inRest };
    if (!isReal || inContent > 0) return root;
    return {
      ...root,
      singular: { value: rounded(ring.scalar(re)), exact: isExact(re) ? exact.scalar(re) : undefined },
    };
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
  if (primal.length === 0) refuseDual();
  const search = searchClasses(precision, primal);
  const [a, b] = [primal, dual].map((part) => convert<Rational, Real>(part, precision.field.approximate));
  return { ...search, found: search.found.flatMap((zero) => extendToDual(precision, a, b, zero)) };
}

/**
 * All zeros of `Σ cₙ·zⁿ`, that is, all `z` for which `t − z` is a right factor; and the singular points.
 * There is no search: the zeros are made from the roots of the companion polynomial, and each is checked.
 */
export function findZeros(algebra: Algebra, polynomial: Exact): Zeros {
  const ring = ringOf(algebra, rationals);
  const p = trim(ring, polynomial);
  checkLimit('zerosDegree', p.length - 1, 'Use a lower degree.');
  if (p.length === 0) {
    const everything = { kind: 'family', dimension: ring.zero.length, description: 'Every element.' } as const;
    const zero = { ...everything, ...exactValue(ring.zero), precise: ring.zero, directions: [], roots: [] };
    return { zeros: [zero], roots: [], singular: [] };
  }
  const isDual = algebra.units.length === 8;
  const search = isDual ? searchDual : algebra.commutative ? searchSummands : searchClasses;
  const { found, field, ...rest } = withEnoughPrecision(isDual ? ALGEBRAS.quaternion : algebra, p, (precision) => ({
    ...search(precision, p),
    field: precision.field,
  }));
  const zeros = found.map(roundingFor(algebra, field, p));
  const differ = (a: Zero, b: Zero): number => a.value.reduce((order, value, n) => order || value - b.value[n], 0);
  zeros.sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) || differ(a, b));
  return { zeros, singular: rest.roots.flatMap(({ singular }) => singular ?? []), ...rest };
}

/** Every `z` with `z² = a`. */
export function squareRoots(algebra: Algebra, a: Element<Rational>): readonly Zero[] {
  const ring = ringOf(algebra, rationals);
  return findZeros(algebra, [ring.negate(a), ring.zero, ring.one]).zeros;
}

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
