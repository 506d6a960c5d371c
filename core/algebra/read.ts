import { Failure } from '../failure.ts';
import { checkLimit, type LIMITS } from '../limits.ts';
import { rationals } from '../numbers/field.ts';
import { approximations } from '../numbers/irrational.ts';
import { memoized } from '../numbers/memo.ts';
import { bitLength, type Rational, rational } from '../numbers/rational.ts';
import { hasBlades, spellingsOf } from './clifford.ts';
import { type Constants, type Reading, withConstants } from './constants.ts';
import { type Formula, interpret, type Semantics, type Vocabulary, wholePower } from './formula.ts';
import { parseFormula, parseFormulas } from './parse.ts';
import { add, multiply, negate, type Polynomial, trim } from './polynomial.ts';
import { type Element, type Ring, ringOf } from './ring.ts';
import type { Algebra } from './tables.ts';

type Exact = Polynomial<Rational>;
type Product = (ring: Ring<Rational>, p: Exact, q: Exact) => Exact;

const LOWER = 'Use a lower power.';

/** The decimal digits of the longest numerator or denominator. */
export function digitsOf(p: Exact): number {
  let bits = 0;
  for (const c of p) for (const { n, d } of c) if (n !== 0n) bits = Math.max(bits, bitLength(n), bitLength(d));
  return Math.floor(Math.max(0, bits - 4) * Math.log10(2));
}

function inverseOf(ring: Ring<Rational>, p: Exact): Element<Rational> {
  if (p.length > 1) {
    throw new Failure('input', 'A polynomial cannot have t in a denominator.', 'Multiply through by the denominator.');
  }
  const inverse = p.length > 0 && ring.inverse(p[0]);
  if (!inverse) throw new Failure('input', 'This divides by zero or by a zero divisor.', 'Change the denominator.');
  return inverse;
}

function polynomialSemantics(
  ring: Ring<Rational>,
  degreeLimit: keyof typeof LIMITS,
  product: Product,
  constants: Constants,
): Semantics<Exact> {
  const units = unitsByName(ring.algebra);
  const bounded = (p: Exact): Exact => {
    checkLimit('digits', digitsOf(p), 'Use smaller numbers, or a lower power.');
    return p;
  };
  const times = (p: Exact, q: Exact): Exact => {
    checkLimit(degreeLimit, p.length + q.length - 2, LOWER);
    return bounded(product(ring, p, q));
  };
  const number = (value: Rational): Exact => trim(ring, [ring.scalar(value)]);
  const semantics: Semantics<Exact> = {
    number,
    symbol(name) {
      const unit = units.get(name);
      if (unit) return [ring.zero.with(unit.index, rational(unit.sign))];
      return name === 't' ? [ring.zero, ring.one] : number(constants.pi());
    },
    call(_, argument) {
      const [radicand = ring.zero, ...higher] = interpret(argument, semantics);
      if (higher.length > 0 || !ring.isReal(radicand) || radicand[0].n < 0n) {
        throw new Failure('input', 'sqrt takes a real number that is not negative.', 'Write one such as sqrt(2)i.');
      }
      return bounded(number(constants.root(radicand[0])));
    },
    add: (p, q) => bounded(add(ring, p, q)),
    negate: (p) => negate(ring, p),
    multiply: times,
    divide: (p, q) => times(p, [inverseOf(ring, q)]),
    power(base, [exponent = ring.zero, ...higher]) {
      if (higher.length > 0 || !ring.isReal(exponent) || exponent[0].d !== 1n) {
        throw new Failure('input', 'An exponent must be a whole number.', 'Write one such as t^2.');
      }
      const count = Math.abs(Number(exponent[0].n));
      const root = exponent[0].n < 0n ? [inverseOf(ring, base)] : base;
      if (root.length > 1) checkLimit(degreeLimit, (root.length - 1) * count, LOWER);
      else checkLimit('digits', Math.floor(count / 4), LOWER);
      return wholePower<Exact>(root, count, [ring.one], times);
    },
  };
  return semantics;
}

const unitsByName = memoized((algebra: Algebra): Map<string, { index: number; sign: number }> => {
  const spellings = (unit: string): [string, number][] => (hasBlades(algebra) ? spellingsOf(unit) : [[unit, 1]]);
  return new Map(
    algebra.units.flatMap((unit, index) => spellings(unit).map(([name, sign]) => [name, { index, sign }] as const)),
  );
});

/** The names in a formula over this algebra, beside its `variables`. */
export function vocabularyOf(algebra: Algebra, variables: readonly string[] = ['t']): Vocabulary {
  const blades = hasBlades(algebra) ? [...unitsByName(algebra).keys()].filter(Boolean) : undefined;
  const units = algebra.units.filter((unit) => (blades ? unit !== '' : unit.length === 1));
  return { symbols: [...variables, ...units, 'π'], functions: ['sqrt'], blades };
}

const polynomialVocabulary = memoized(vocabularyOf);

function evaluated(formula: Formula, algebra: Algebra, degreeLimit: keyof typeof LIMITS, product: Product): Reading {
  const ring = ringOf(algebra, rationals);
  const { polynomial, irrational } = withConstants((constants) =>
    interpret(formula, polynomialSemantics(ring, degreeLimit, product, constants)),
  );
  return { polynomial: trim(ring, polynomial), irrational };
}

/** Reads a left polynomial in `t`. Dividing by an element multiplies on the right by its inverse. */
export const readFormula = (
  text: string,
  algebra: Algebra,
  degreeLimit: keyof typeof LIMITS = 'degree',
  product: Product = multiply,
): Reading => evaluated(parseFormula(text, polynomialVocabulary(algebra)), algebra, degreeLimit, product);

/** For those who need not know whether it is exact. */
export const readPolynomial = (...given: Parameters<typeof readFormula>): Exact => readFormula(...given).polynomial;

/** Reads elements separated by commas. */
export function readElementList(
  text: string,
  algebra: Algebra,
): { elements: Element<Rational>[]; irrational: boolean } {
  const { zero } = ringOf(algebra, rationals);
  const readings = parseFormulas(text, vocabularyOf(algebra, [])).map((formula) =>
    evaluated(formula, algebra, 'degree', multiply),
  );
  return {
    elements: readings.map(({ polynomial }) => polynomial[0] ?? zero),
    irrational: readings.some(({ irrational }) => irrational),
  };
}

/** The ring in which to compute with what was read, and to print it. */
export const ringFor = (algebra: Algebra, readings: readonly { irrational: boolean }[]): Ring<Rational> =>
  ringOf(algebra, readings.some(({ irrational }) => irrational) ? approximations : rationals);
