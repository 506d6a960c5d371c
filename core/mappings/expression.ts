import { type Formula, interpret, type Vocabulary, wholePower } from '../algebra/formula.ts';
import { parseFormula, parseFormulas } from '../algebra/parse.ts';
import { digitsOf } from '../algebra/read.ts';
import type { Element, Ring } from '../algebra/ring.ts';
import { Failure } from '../failure.ts';
import { checkLimit } from '../limits.ts';
import type { Rational } from '../numbers/rational.ts';
import {
  addMappings,
  COMPONENTS,
  checkMappingDegree,
  componentTerm,
  constantMapping,
  exactQuaternions,
  IDENTITY,
  type Mapping,
  multiplyMappings,
  negateMapping,
} from './mapping.ts';

const UNITS = ['i', 'j', 'k'];
/** Known, so that the message can say why they are refused. */
const IRRATIONAL = { symbols: ['π'], functions: ['sqrt'] };
const vocabularyWith = (names: readonly string[]): Vocabulary => ({
  ...IRRATIONAL,
  symbols: [...names, ...IRRATIONAL.symbols],
});
const LOWER = 'Use smaller numbers, or a lower power.';

/** A ring that holds the quaternions and gives the variables a value. */
interface Target<V> {
  constant(value: Element<Rational>): V;
  variable(name: string): V;
  add(a: V, b: V): V;
  negate(a: V): V;
  multiply(a: V, b: V): V;
  /** Where multiplying again and again is quicker than squaring. */
  readonly repeats?: boolean;
}

/** Constant parts are worked out exactly on their own, since only they may be exponents and denominators. */
type Part<V> = { constant: Element<Rational> } | { value: V };

function inverseOf(part: Part<unknown>): { constant: Element<Rational> } {
  if (!('constant' in part)) throw new Failure('input', 'A denominator must be constant.', 'Multiply through by it.');
  const constant = exactQuaternions.inverse(part.constant);
  if (!constant) throw new Failure('input', 'This divides by zero.', 'Change the denominator.');
  return { constant };
}

function exponentOf(part: Part<unknown>): number {
  if (!('constant' in part) || !exactQuaternions.isReal(part.constant) || part.constant[0].d !== 1n) {
    throw new Failure('input', 'An exponent must be a whole number.', 'Write one such as X^2.');
  }
  const exponent = Number(part.constant[0].n);
  checkLimit('testedDegree', Math.abs(exponent), LOWER);
  return exponent;
}

function refuseIrrational(): never {
  throw new Failure(
    'input',
    'Mappings are computed exactly, so they take neither roots nor π.',
    'Write a decimal, such as 1.41421356.',
  );
}

function evaluateIn<V>(formula: Formula, target: Target<V>): V {
  const lift = (part: Part<V>): V => ('value' in part ? part.value : target.constant(part.constant));
  const binary =
    (operation: 'add' | 'multiply') =>
    (a: Part<V>, b: Part<V>): Part<V> => {
      if ('value' in a || 'value' in b) return { value: target[operation](lift(a), lift(b)) };
      const constant = exactQuaternions[operation](a.constant, b.constant);
      checkLimit('digits', digitsOf([constant]), LOWER);
      return { constant };
    };
  const multiply = binary('multiply');
  const result = interpret<Part<V>>(formula, {
    number: (value) => ({ constant: exactQuaternions.scalar(value) }),
    symbol(name) {
      if (name === 'π') refuseIrrational();
      return UNITS.includes(name)
        ? { constant: exactQuaternions.unit(UNITS.indexOf(name) + 1) }
        : { value: target.variable(name) };
    },
    call: refuseIrrational,
    add: binary('add'),
    negate: (a) =>
      'value' in a ? { value: target.negate(a.value) } : { constant: exactQuaternions.negate(a.constant) },
    multiply,
    divide: (a, b) => multiply(a, inverseOf(b)),
    power(base, exponent) {
      const count = exponentOf(exponent);
      const [root, one] = [count < 0 ? inverseOf(base) : base, { constant: exactQuaternions.one }];
      if (target.repeats && 'value' in root) return Array<Part<V>>(count).fill(root).reduce(multiply, one);
      return wholePower(root, Math.abs(count), one, multiply);
    },
  });
  return lift(result);
}

/** Parses a formula in `X`, `i`, `j` and `k`. */
export function parseMapping(text: string): Formula {
  const formula = parseFormula(text, vocabularyWith(['X', ...UNITS]));
  // Every fault of meaning shows while the degree is worked out.
  degreeBound(formula);
  return formula;
}

/** The degree that a formula has if nothing in it cancels. Refuses one whose degree or numbers would be too large. */
export function degreeBound(formula: Formula): number {
  return evaluateIn(formula, {
    constant: (value) => ({ degree: 0, digits: digitsOf([value]) }),
    variable: () => ({ degree: 1, digits: 0 }),
    add: (a, b) => ({ degree: Math.max(a.degree, b.degree), digits: Math.max(a.digits, b.digits) }),
    negate: (a) => a,
    multiply(a, b) {
      checkLimit('testedDegree', a.degree + b.degree, LOWER);
      checkLimit('digits', a.digits + b.digits, LOWER);
      return { degree: a.degree + b.degree, digits: a.digits + b.digits };
    },
  }).degree;
}

/** The value of a formula in `X` at one point, without expanding it. */
export function evaluateFormula<T>(ring: Ring<T>, formula: Formula, point: Element<T>): Element<T> {
  return evaluateIn(formula, {
    ...ring,
    constant: (value) => value.map(ring.field.fromRational),
    variable: () => point,
  });
}

/** The same without rounding, refused at once where the value would be too long. */
export function evaluateExactly(formula: Formula, point: Element<Rational>): Element<Rational> {
  checkLimit('digits', degreeBound(formula) * digitsOf([point]), 'Use a simpler point, or give the points in a file.');
  return evaluateFormula(exactQuaternions, formula, point);
}

/** The four real polynomials of a formula. */
export function expandMapping(formula: Formula): Mapping {
  checkMappingDegree(degreeBound(formula));
  return evaluateIn<Mapping>(formula, {
    constant: constantMapping,
    variable: (name) => (name === 'X' ? IDENTITY : [componentTerm(COMPONENTS.indexOf(name))]),
    add: addMappings,
    negate: negateMapping,
    multiply: (p, q) => multiplyMappings([p, q]),
    // In four variables a square has sixteen times the terms of its root.
    repeats: true,
  });
}

/** Reads a formula in `X` as four real polynomials. */
export const readMapping = (text: string): Mapping => expandMapping(parseMapping(text));

/** Reads four real polynomials in `w, x, y, z`, separated by commas, as one mapping. */
export function readComponents(text: string): Mapping {
  const formulas = parseFormulas(text, vocabularyWith(COMPONENTS));
  if (formulas.length !== 4) {
    const reason = `A mapping has four real polynomials, not ${formulas.length}.`;
    throw new Failure('input', reason, 'Separate them by commas, as in “w, -x, -y, -z”.');
  }
  return formulas
    .map((formula, unit) => multiplyMappings([expandMapping(formula), constantMapping(exactQuaternions.unit(unit))]))
    .reduce(addMappings);
}

/** Reads quaternions separated by commas, exactly. */
export function readQuaternions(text: string): Element<Rational>[] {
  return parseFormulas(text, vocabularyWith(UNITS)).map((formula) => evaluateFormula(exactQuaternions, formula, []));
}
