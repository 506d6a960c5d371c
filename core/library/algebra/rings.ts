// Fields, algebras and rings as programs get them: the core's own, behind checks that take plain numbers.
import { clifford as cliffordAlgebra } from '../../algebra/clifford.ts';
import { algebraNamed } from '../../algebra/names.ts';
import { type Polynomial, trim } from '../../algebra/polynomial.ts';
import type { Notation } from '../../algebra/print.ts';
import { type Element, ringOf as plainRing, type Ring } from '../../algebra/ring.ts';
import type { Algebra } from '../../algebra/tables.ts';
import { Failure } from '../../failure.ts';
import * as plain from '../../numbers/field.ts';
import type { Rational } from '../../numbers/rational.ts';
import { asChoice, asList, asNumber, asRational, asWhole, isObject, refuse, type Scalar } from '../arguments.ts';

/** One number for each unit of the algebra. */
export type ElementLike<T = never> = readonly (T | Scalar)[];
/** One element for each power, ascending. */
export type PolynomialLike<T = never> = readonly ElementLike<T>[];
/** An algebra, or its name as `--algebra` takes it. */
export type AlgebraLike = Algebra | string;

type Reader<T> = (value: unknown, name: string) => T;

/** The core's own ring, and how to read arguments for it. */
export interface Readers<T> {
  ring: Ring<T>;
  scalar: Reader<T>;
  element: Reader<Element<T>>;
  elements: Reader<Element<T>[]>;
  polynomial: Reader<Polynomial<T>>;
}

function checkedField<T>(field: plain.Field<T>, read: Reader<T>): plain.Field<T> {
  const binary = (operation: (a: T, b: T) => T) => (a: T, b: T) => operation(read(a, 'a'), read(b, 'b'));
  return {
    ...field,
    add: binary(field.add),
    subtract: binary(field.subtract),
    multiply: binary(field.multiply),
    divide: binary((a, b) => {
      if (field.sign(b) === 0) throw new Failure('input', 'This divides by zero.', 'Change the denominator.');
      return field.divide(a, b);
    }),
    negate: (a) => field.negate(read(a, 'a')),
    sign: (a) => field.sign(read(a, 'a')),
    fromNumber: (value) => field.fromNumber(asNumber(value, 'value')),
    fromRational: (value) => field.fromRational(asRational(value, 'value')),
    toNumber: (a) => field.toNumber(read(a, 'a')),
    format: (a) => field.format(read(a, 'a')),
  };
}

export const rationals = checkedField(plain.rationals, asRational);
export const doubles = checkedField(plain.doubles, asNumber);

/** A fraction in lowest terms. */
export const rational = (numerator: Scalar, denominator: Scalar = 1n): Rational =>
  rationals.divide(asRational(numerator, 'numerator'), asRational(denominator, 'denominator'));

/** Cl(p, q, r), whose first p generators square to 1, the next q to −1 and the last r to 0; or its even part. */
export const clifford = (p: number, q: number, r = 0, part: 'whole' | 'even' = 'whole'): Algebra =>
  cliffordAlgebra(
    asWhole(p, 'p', 0),
    asWhole(q, 'q', 0),
    asWhole(r, 'r', 0),
    asChoice(part, 'part', ['whole', 'even']),
  );

export function asAlgebra(value: unknown): Algebra {
  if (typeof value === 'string') return algebraNamed(value);
  const { name, units, products, conjugation } = isObject(value) ? value : ({} as Record<string, unknown>);
  const isFull = (list: unknown): list is unknown[] =>
    Array.isArray(list) && Array.isArray(units) && list.length === units.length;
  const isTable = typeof name === 'string' && isFull(conjugation) && isFull(products) && products.every(isFull);
  return isTable
    ? (value as Algebra)
    : refuse('algebra', value, 'an algebra, such as ALGEBRAS.quaternion or "quaternion"');
}

/** The core's own field, and its reader. A program's own kind of number is taken as it comes. */
function asField<T>(value: unknown): [plain.Field<T>, Reader<T>] {
  if (value === rationals || value === plain.rationals) return [plain.rationals, asRational] as never;
  if (value === doubles || value === plain.doubles) return [plain.doubles, asNumber] as never;
  const isField =
    isObject(value) &&
    Object.entries(plain.doubles).every(
      ([key, part]) => typeof part !== 'function' || typeof value[key] === 'function',
    );
  return isField
    ? [value as unknown as plain.Field<T>, (entry) => entry as T]
    : refuse('field', value, 'rationals or doubles');
}

export function readersOver<T>(algebraLike: unknown, fieldLike: plain.Field<T>): Readers<T> {
  const [field, scalar] = asField<T>(fieldLike);
  const ring = plainRing(asAlgebra(algebraLike), field);
  const { name: algebra, units } = ring.algebra;
  function element(value: unknown, name: string): Element<T> {
    const fits = isObject(value) && value.length === units.length;
    // Long lists of doubles pass without a copy, or a name for each number.
    if (fits && scalar === asNumber && Array.isArray(value) && value.findIndex((part) => !Number.isFinite(part)) < 0)
      return value;
    const parts = fits ? asList(value, name, scalar) : undefined;
    return parts ?? refuse(name, value, `an element of ${algebra}: a list of ${units.length} numbers`);
  }
  const elements: Reader<Element<T>[]> = (value, name) => asList(value, name, element);
  return { ring, scalar, element, elements, polynomial: (value, name) => trim(ring, elements(value, name)) };
}

export function readersOf<T>(ring: Ring<T>): Readers<T> {
  if (!isObject(ring) || !ring.algebra || !ring.field)
    refuse('ring', ring, 'a ring, such as ringOf("quaternion", rationals)');
  return readersOver(ring.algebra, ring.field);
}

export const asNotation = (notation: unknown = 'text'): Notation => asChoice(notation, 'notation', ['text', 'latex']);
export const asSide = (side: unknown = 'right'): 'left' | 'right' => asChoice(side, 'side', ['left', 'right']);

/** The arithmetic of an algebra over `rationals` or `doubles`. */
export function ringOf<T>(algebra: AlgebraLike, field: plain.Field<T>): Ring<T> {
  const { ring, scalar, element } = readersOver(algebra, field);
  const unary =
    <R>(operation: (a: Element<T>) => R) =>
    (a: Element<T>) =>
      operation(element(a, 'a'));
  const binary =
    (operation: Ring<T>['add']): Ring<T>['add'] =>
    (a, b) =>
      operation(element(a, 'a'), element(b, 'b'));
  return {
    ...ring,
    field,
    scalar: (value) => ring.scalar(scalar(value, 'value')),
    unit: (index) => ring.unit(asWhole(index, 'index', 0, ring.zero.length - 1)),
    add: binary(ring.add),
    subtract: binary(ring.subtract),
    multiply: binary(ring.multiply),
    negate: unary(ring.negate),
    conjugate: unary(ring.conjugate),
    norm: unary(ring.norm),
    inverse: unary(ring.inverse),
    isZero: unary(ring.isZero),
    isReal: unary(ring.isReal),
    scale: (a, factor) => ring.scale(element(a, 'a'), scalar(factor, 'factor')),
    matrix: (a, side) => ring.matrix(element(a, 'a'), asChoice(side, 'side', ['left', 'right'])),
  };
}
