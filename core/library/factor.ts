import type { Polynomial } from '../algebra/polynomial.ts';
import { elementToJson, printFactors } from '../algebra/print.ts';
import { readPolynomial } from '../algebra/read.ts';
import type { Element } from '../algebra/ring.ts';
import { ALGEBRAS, type Algebra, type AlgebraName } from '../algebra/tables.ts';
import type { Checked } from '../factor/check.ts';
import { readMotion } from '../factor/dual/rounding.ts';
import { type Factorizations, factorize } from '../factor/factorize.ts';
import { Failure } from '../failure.ts';
import { rationals } from '../numbers/field.ts';
import { parseRational, type Rational, rationalToNumber } from '../numbers/rational.ts';

export interface FactorOptions {
  /** Multiply by a polynomial first, where that is needed. A real one keeps the motion, a quaternion one the origin's path. */
  cofactor?: 'real' | 'quaternion';
  /** Dual factors need not be rotations or translations. */
  anyFactors?: boolean;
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
  /** How far rounded decimals were moved to make a motion. */
  moved?: number;
  /** Absent where only going through `all` can tell. */
  count?: bigint | 'infinite';
  first: Factorization;
  /** Each distinct factorization, or one member of each family. Lazy, and good for one pass. */
  all: Iterable<Factorization>;
}

function algebraNamed(name: string): Algebra {
  if (Object.hasOwn(ALGEBRAS, name)) return ALGEBRAS[name as AlgebraName];
  throw new Failure('input', `There is no algebra “${name}”.`, `Choose one of ${Object.keys(ALGEBRAS).join(', ')}.`);
}

function presented({ ring, leading }: Factorizations, { factors, exact, error }: Checked): Factorization {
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
    const checked = family.member(family.values.map((_, n) => parseRational(String(values[n])) ?? rationals.zero));
    return checked && presented(result, checked);
  };
  return { ...presented(result, found), family: { values: family.values.map(rationalToNumber), member } };
}

/** Linear factors of a formula in `t`, or of exact coefficients. Throws an `impossible` failure only with a proof. */
export function factor(
  polynomial: string | Polynomial<Rational>,
  algebra: AlgebraName | Algebra,
  { cofactor, anyFactors }: FactorOptions = {},
): Factorized {
  const table = typeof algebra === 'string' ? algebraNamed(algebra) : algebra;
  const read = (text: string): { polynomial: Polynomial<Rational>; moved?: number } =>
    anyFactors ? { polynomial: readPolynomial(text, table) } : readMotion(text, table);
  const given = typeof polynomial === 'string' ? read(polynomial) : { polynomial };
  const rounded = given.moved !== undefined;
  const result = factorize(table, given.polynomial, {
    cofactor,
    anyFactors,
    approximate: rounded,
    roundedMotion: rounded,
  });
  function* all(): Generator<Factorization> {
    for (const found of result.all) yield withFamily(result, found);
  }
  return {
    leading: result.leading.map(rationalToNumber),
    cofactor: result.cofactor?.map((c) => c.map(result.ring.field.toNumber)),
    substitution: result.substitution?.map(rationalToNumber),
    moved: given.moved,
    count: result.count,
    first: withFamily(result, result.first),
    all: all(),
  };
}
