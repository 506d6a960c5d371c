import * as clifford from '../../algebra/clifford.ts';
import * as eight from '../../algebra/eight.ts';
import * as print from '../../algebra/print.ts';
import type { Element, Ring } from '../../algebra/ring.ts';
import { rationals } from '../../numbers/field.ts';
import type { Rational } from '../../numbers/rational.ts';
import * as elements from '../../zeros/elements.ts';
import { findSquareRoots } from '../../zeros/index.ts';
import * as similar from '../../zeros/similarity.ts';
import type { Zero } from '../../zeros/zero.ts';
import { asDigits, asList, asText, isObject, refuse } from '../arguments.ts';
import { type AlgebraLike, asAlgebra, asNotation, type ElementLike, readersOf, readersOver } from './rings.ts';

/** Reads a formula without `t`: exactly, except that roots and π are rounded to 57 digits. */
export const readElement = (text: string, algebra: AlgebraLike): Element<Rational> =>
  elements.readElement(asText(text, 'text'), asAlgebra(algebra));

/** `digits` rounds doubles to that many significant digits; without it the text reads back unchanged. */
export function printElement<T>(
  ring: Ring<T>,
  element: ElementLike<T>,
  notation?: print.Notation,
  digits?: number,
): string {
  const read = readersOf(ring);
  return print.printElement(read.ring, read.element(element, 'element'), asNotation(notation), asDigits(digits));
}

/** The sandwich action `r·v·r̄`. For `r` in the spin group it takes vectors to vectors, and keeps their lengths. */
export function sandwich<T>(ring: Ring<T>, r: ElementLike<T>, v: ElementLike<T>): Element<T> {
  const read = readersOf(ring);
  return clifford.sandwich(read.ring, read.element(r, 'r'), read.element(v, 'v'));
}

/** Decides whether two elements are similar or quasi-similar. */
export function similarity(algebra: AlgebraLike, a: ElementLike, b: ElementLike): similar.Similarity {
  const { ring, element } = readersOver(algebra, rationals);
  return similar.similarity(ring.algebra, element(a, 'a'), element(b, 'b'));
}

/** The `z` with `z² = a`. Where there may be more than these, as `findZeros` explains, the list has `complete: false`. */
export function squareRoots(algebra: AlgebraLike, a: ElementLike): readonly Zero[] & { complete?: false } {
  const { ring, element } = readersOver(algebra, rationals);
  const { zeros, complete } = findSquareRoots(ring.algebra, element(a, 'a'));
  return complete ? zeros : Object.assign([...zeros], { complete });
}

/** The quaternion product `x·y` in eight multiplications, over a ring of the caller's own. */
export function multiplyInEight<T>(ring: eight.HalvingRing<T>, x: readonly T[], y: readonly T[]): T[] {
  if (
    !isObject(ring) ||
    ![ring.add, ring.subtract, ring.multiply, ring.halve].every((part) => typeof part === 'function')
  ) {
    refuse('ring', ring, 'an object with the functions add, subtract, multiply and halve');
  }
  function asQuaternion(value: readonly T[], name: string): T[] {
    const isEntry = (entry: unknown): boolean => entry != null && typeof entry === typeof x[0] && !Number.isNaN(entry);
    const entries = asList(value, name, (entry, place) =>
      isEntry(entry) ? (entry as T) : refuse(place, entry, 'an element of the ring'),
    );
    return entries.length === 4 ? entries : refuse(name, value, 'a list of 4');
  }
  return eight.multiplyInEight(ring, asQuaternion(x, 'x'), asQuaternion(y, 'y'));
}
