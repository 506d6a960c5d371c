import { type Field, rationals } from '../numbers/field.ts';
import { solveLinear } from '../numbers/linear.ts';
import { memoized } from '../numbers/memo.ts';
import type { Rational } from '../numbers/rational.ts';
import { multiplyFractions } from './eight.ts';
import type { Algebra } from './tables.ts';

/** One coefficient for each unit of an algebra. */
export type Element<T = number> = readonly T[];

/** The arithmetic of an algebra over a kind of number. */
export interface Ring<T> {
  readonly algebra: Algebra;
  readonly field: Field<T>;
  readonly zero: Element<T>;
  readonly one: Element<T>;
  scalar(value: T): Element<T>;
  unit(index: number): Element<T>;
  add(a: Element<T>, b: Element<T>): Element<T>;
  subtract(a: Element<T>, b: Element<T>): Element<T>;
  negate(a: Element<T>): Element<T>;
  scale(a: Element<T>, factor: T): Element<T>;
  multiply(a: Element<T>, b: Element<T>): Element<T>;
  conjugate(a: Element<T>): Element<T>;
  /** `a · ā`: real for quaternions and their split kin, a dual number for dual quaternions. */
  norm(a: Element<T>): Element<T>;
  /** Undefined for a zero divisor. */
  inverse(a: Element<T>): Element<T> | undefined;
  /** The matrix of `x ↦ a·x` (left) or `x ↦ x·a` (right). */
  matrix(a: Element<T>, side: 'left' | 'right'): T[][];
  isZero(a: Element<T>): boolean;
  isReal(a: Element<T>): boolean;
}

const ringsOver = memoized((field: Field<unknown>) => memoized((algebra: Algebra) => newRing(algebra, field)));

export const ringOf = <T>(algebra: Algebra, field: Field<T>): Ring<T> => ringsOver(field)(algebra) as Ring<T>;

function newRing<T>(algebra: Algebra, field: Field<T>): Ring<T> {
  const size = algebra.units.length;
  const zero: Element<T> = Array<T>(size).fill(field.zero);
  const unit = (index: number): Element<T> => zero.with(index, field.one);
  const scale = (a: Element<T>, factor: T): Element<T> => a.map((value) => field.multiply(value, factor));
  const conjugate = (a: Element<T>): Element<T> =>
    a.map((value, n) => (algebra.conjugation[n] < 0 ? field.negate(value) : value));
  const isReal = (a: Element<T>): boolean => a.every((value, n) => n === 0 || field.sign(value) === 0);

  function multiplyByTerms(a: Element<T>, b: Element<T>): Element<T> {
    const result = [...zero];
    for (let m = 0; m < size; m++) {
      if (field.sign(a[m]) === 0) continue;
      for (let n = 0; n < size; n++) {
        if (field.sign(b[n]) === 0) continue;
        const [sign, index] = algebra.products[m][n];
        if (sign === 0) continue;
        const term = field.multiply(a[m], b[n]);
        result[index] = sign > 0 ? field.add(result[index], term) : field.subtract(result[index], term);
      }
    }
    return result;
  }

  const exactly = (a: Element<Rational>, b: Element<Rational>): Element<Rational> => multiplyFractions(algebra, a, b);
  const multiply = (field as unknown) === rationals ? (exactly as unknown as typeof multiplyByTerms) : multiplyByTerms;

  function matrix(a: Element<T>, side: 'left' | 'right'): T[][] {
    const columns = zero.map((_, n) => (side === 'left' ? multiply(a, unit(n)) : multiply(unit(n), a)));
    return zero.map((_, row) => columns.map((column) => column[row]));
  }

  function inverse(a: Element<T>): Element<T> | undefined {
    const norm = multiply(a, conjugate(a));
    if (isReal(norm) && field.sign(norm[0]) !== 0) return scale(conjugate(a), field.divide(field.one, norm[0]));
    return solveLinear(field, matrix(a, 'left'), unit(0), 0)?.particular;
  }

  return {
    algebra,
    field,
    zero,
    one: unit(0),
    scalar: (value) => zero.with(0, value),
    unit,
    add: (a, b) => a.map((value, n) => field.add(value, b[n])),
    subtract: (a, b) => a.map((value, n) => field.subtract(value, b[n])),
    negate: (a) => a.map((value) => field.negate(value)),
    scale,
    multiply,
    conjugate,
    norm: (a) => multiply(a, conjugate(a)),
    inverse,
    matrix,
    isZero: (a) => a.every((value) => field.sign(value) === 0),
    isReal,
  };
}
