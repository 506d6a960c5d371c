import { Failure, placed } from '../failure.ts';
import type { Rational } from '../numbers/rational.ts';

/** A parsed formula. Columns count from 1 in the text as it was typed. */
export type Formula = { column: number } & (
  | { type: 'number'; value: Rational; text: string }
  | { type: 'symbol'; name: string }
  | { type: 'call'; name: string; argument: Formula }
  | { type: 'negation'; operand: Formula }
  | { type: 'power'; base: Formula; exponent: Formula }
  /** Operations taken strictly from left to right. */
  | { type: 'run'; first: Formula; rest: { operator: '+' | '-' | '*' | '/'; operand: Formula }[] }
);

/** The names that a formula may use. `eps` and `epsilon` are read as `ε`, and `pi` as `π`. */
export interface Vocabulary {
  symbols: readonly string[];
  functions?: readonly string[];
  /** For a Clifford algebra: the further spellings of its units. Then `e` and digits are a name, even after a number. */
  blades?: readonly string[];
}

/** What the parts of a formula mean. A failure thrown here is given the column of the part. */
export interface Semantics<V> {
  number(value: Rational): V;
  symbol(name: string): V;
  /** Gets its argument unevaluated, since that may need other semantics. */
  call?(name: string, argument: Formula): V;
  add(a: V, b: V): V;
  negate(a: V): V;
  multiply(a: V, b: V): V;
  divide(a: V, b: V): V;
  power(base: V, exponent: V): V;
}

export function interpret<V>(formula: Formula, semantics: Semantics<V>): V {
  const walk = (part: Formula): V => interpret(part, semantics);
  return placed({ column: formula.column }, () => {
    switch (formula.type) {
      case 'number':
        return semantics.number(formula.value);
      case 'symbol':
        return semantics.symbol(formula.name);
      case 'call':
        if (!semantics.call) throw new Failure('input', `${formula.name} cannot be used here.`, 'Remove it.');
        return semantics.call(formula.name, formula.argument);
      case 'negation':
        return semantics.negate(walk(formula.operand));
      case 'power':
        return semantics.power(walk(formula.base), walk(formula.exponent));
      case 'run':
        return formula.rest.reduce((value, { operator, operand }) => {
          const next = walk(operand);
          return placed({ column: operand.column }, () => {
            if (operator === '*') return semantics.multiply(value, next);
            if (operator === '/') return semantics.divide(value, next);
            return semantics.add(value, operator === '+' ? next : semantics.negate(next));
          });
        }, walk(formula.first));
    }
  });
}

/** `base` to a whole power of at least 0, by squaring. */
export function wholePower<V>(base: V, exponent: number, one: V, multiply: (a: V, b: V) => V): V {
  if (exponent <= 1) return exponent === 0 ? one : base;
  const root = wholePower(base, Math.floor(exponent / 2), one, multiply);
  const square = multiply(root, root);
  return exponent % 2 ? multiply(square, base) : square;
}
