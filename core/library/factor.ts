import type { Polynomial } from '../algebra/polynomial.ts';
import { elementToJson, printFactors } from '../algebra/print.ts';
import { readFormula } from '../algebra/read.ts';
import type { Element } from '../algebra/ring.ts';
import { isDual } from '../factor/arithmetic/kernel.ts';
import type { Checked } from '../factor/check.ts';
import { restrict } from '../factor/cofactors/range.ts';
import { movedOntoMotion, type ReadMotion, readMotion, roundingOptions } from '../factor/dual/rounding.ts';
import { type Factorizations, factorize, leadingOf } from '../factor/factorize.ts';
import { rationals } from '../numbers/field.ts';
import { formatRational, type Rational, rationalToNumber } from '../numbers/rational.ts';
import { type AlgebraLike, type PolynomialLike, type Readers, readersOver } from './algebra/rings.ts';
import { asChoice, asList, asOptions, asPair, asRational } from './arguments.ts';

/** `JSON.stringify` lists no more factorizations than this: there may be n! of them. */
const MOST_IN_JSON = 120;

export interface FactorOptions {
  /** Multiply by a polynomial first, where that is needed. A real one keeps the motion, a quaternion one the origin's path. */
  cofactor?: 'real' | 'quaternion';
  /** Dual factors need not be rotations or translations. */
  anyFactors?: boolean;
  /** Factorize only this range of `t`, run through there and back. */
  range?: readonly [from: number, to: number];
}

export interface Factorization {
  /** `h₁ … hₙ` in doubles. */
  factors: Element[];
  /** The same as fractions, or with all the digits that multiplying back needs. */
  digits: string[][];
  exact: boolean;
  /** Of the product, against the largest coefficient. */
  error: number;
  text: string;
  latex: string;
  /** Present where this is one of infinitely many. `member` is undefined at the few values that give none. */
  family?: { values: number[]; member(values: readonly number[]): Factorization | undefined };
}

/** `polynomial · cofactor = leading · (t − h₁)···(t − hₙ)`, after the substitution if there is one. */
export interface Factorized {
  leading: Element;
  cofactor?: Polynomial;
  /** `[α, β, γ, δ]`: the factors are those of `(γt + δ)ⁿ · polynomial((αt + β)/(γt + δ))`. */
  substitution?: number[];
  /** `leading` and `cofactor` as fractions where they are exact, like a factorization's `digits`. */
  digits: { leading: string[]; cofactor?: string[][] };
  /** With a `range`: the ascending coefficients of the fraction that `t` was replaced by, before any substitution. */
  range?: { numerator: string[]; denominator: string[] };
  /** How far rounded decimals were moved to make a motion. */
  moved?: number;
  /** Absent where only going through `all` can tell. */
  count?: bigint | 'infinite';
  /** Present where `all` may leave factorizations out: in Clifford algebras beyond the named ones. */
  partial?: boolean;
  first: Factorization;
  /** Each distinct factorization, or one member of each family. Lazy, and good for one pass. */
  all: Iterable<Factorization>;
  /** Here `count` is a number, or text where that would be rounded; `all` is a list, and `more` says if it was cut. */
  toJSON?(): object;
}

function presented(result: Factorizations, { factors, exact, error }: Checked): Factorization {
  const [{ ring }, leading] = [result, leadingOf(result)];
  return {
    factors: factors.map((h) => h.map(ring.field.toNumber)),
    digits: factors.map((h) => elementToJson(ring, h)),
    exact,
    error,
    text: printFactors(ring, factors, 'text', undefined, leading),
    latex: printFactors(ring, factors, 'latex', undefined, leading),
  };
}

function withFamily(result: Factorizations, found: Factorizations['first']): Factorization {
  const family = found.family?.();
  if (!family) return presented(result, found);
  const member = (values: readonly number[]): Factorization | undefined => {
    const given = asList(values, 'values', asRational);
    const checked = family.member(family.values.map((_, n) => given[n] ?? rationals.zero));
    return checked && presented(result, checked);
  };
  return { ...presented(result, found), family: { values: family.values.map(rationalToNumber), member } };
}

/** Doubles count as the decimals that they print as, so those of a motion may be moved onto it, as in a formula. */
function readCoefficients(read: Readers<Rational>, given: PolynomialLike, anyFactors = false): ReadMotion {
  const reading = { polynomial: read.polynomial(given, 'polynomial'), irrational: false };
  const written = given
    .flatMap((c) => [...c])
    .filter((part) => typeof part !== 'object')
    .map(String);
  return anyFactors || !isDual(read.ring.algebra) ? reading : movedOntoMotion(reading, () => written);
}

function* listed(result: Factorizations): Generator<Factorization> {
  for (const found of result.all) yield withFamily(result, found);
}

function jsonOf({ count, ...rest }: Factorized, every: Iterable<Factorization>): object {
  const all: Factorization[] = [];
  for (const factorization of every) if (all.push(factorization) > MOST_IN_JSON) break;
  return {
    ...rest,
    toJSON: undefined,
    count: typeof count !== 'bigint' ? count : count <= Number.MAX_SAFE_INTEGER ? Number(count) : String(count),
    all: all.slice(0, MOST_IN_JSON),
    more: all.length > MOST_IN_JSON,
  };
}

/** Linear factors of a formula in `t`, or of ascending coefficients. Throws an `impossible` failure only with a proof. */
export function factor(polynomial: string | PolynomialLike, algebra: AlgebraLike, options?: FactorOptions): Factorized {
  const given = asOptions(options, 'options');
  const cofactor = asChoice(given.cofactor || undefined, 'options.cofactor', [undefined, 'real', 'quaternion']);
  const anyFactors = asChoice(given.anyFactors, 'options.anyFactors', [undefined, true, false]);
  const read = readersOver(algebra, rationals);
  const table = read.ring.algebra;
  const reading: ReadMotion =
    typeof polynomial === 'string'
      ? (anyFactors ? readFormula : readMotion)(polynomial, table)
      : readCoefficients(read, polynomial, anyFactors);
  const restricted =
    given.range === undefined ? undefined : restrict(table, reading.polynomial, asPair(given.range, 'options.range'));
  const factorized = (): Factorizations =>
    factorize(table, restricted?.polynomial ?? reading.polynomial, {
      cofactor,
      anyFactors,
      ...roundingOptions(reading),
    });
  const result = factorized();
  const { ring } = result;
  return {
    leading: result.leading.map(rationalToNumber),
    cofactor: result.cofactor?.map((c) => c.map(ring.field.toNumber)),
    substitution: result.substitution?.map(rationalToNumber),
    digits: {
      leading: elementToJson(ring, leadingOf(result)),
      cofactor: result.cofactor?.map((c) => elementToJson(ring, c)),
    },
    ...(restricted && {
      range: {
        numerator: restricted.numerator.map(formatRational),
        denominator: restricted.denominator.map(formatRational),
      },
    }),
    moved: reading.moved,
    count: result.count,
    ...(result.partial && { partial: true }),
    first: withFamily(result, result.first),
    all: listed(result),
    toJSON() {
      // A listing of its own, so that `all` stays unspent.
      return jsonOf(this, listed(factorized()));
    },
  };
}
