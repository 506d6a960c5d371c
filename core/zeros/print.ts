import { elementToJson, type Notation, printElement } from '../algebra/print.ts';
import { type Element, type Ring, ringOf } from '../algebra/ring.ts';
import { ALGEBRAS, type Algebra } from '../algebra/tables.ts';
import { doubles, type Field, rationals } from '../numbers/field.ts';
import type { ComplexOver } from './representations.ts';
import type { Value, Zero } from './zero.ts';

/** A norm in doubles below this share of the squared length is printed as 0. */
const NULL_SHARE = 1e-14;

/** Applies `use` to the exact element where there is one, and else to the doubles. */
export function withValue<R>(
  algebra: Algebra,
  { value, exact }: Value,
  use: <T>(ring: Ring<T>, element: Element<T>) => R,
): R {
  return exact ? use(ringOf(algebra, rationals), exact) : use(ringOf(algebra, doubles), value);
}

export const printValue = (algebra: Algebra, value: Value, notation: Notation, digits?: number): string =>
  withValue(algebra, value, (ring, element) => printElement(ring, element, notation, digits));

export const valueToJson = (algebra: Algebra, value: Value): string[] => withValue(algebra, value, elementToJson);

/** The member, plus a free multiple of each direction. */
export function printZero(algebra: Algebra, zero: Zero, notation: Notation, digits?: number): string {
  const names = zero.directions.length === 1 ? 's' : 'abcdefgh';
  const spans = zero.directions.map(
    (direction, n) => `${names[n]}(${printValue(algebra, direction, notation, digits)})`,
  );
  const member = printValue(algebra, zero, notation, digits);
  return [...(member === '0' && spans.length ? [] : [member]), ...spans].join(' + ');
}

/** The real part and the norm that all of an element's class share. */
export function printClass(
  algebra: Algebra,
  member: Value,
  notation: Notation,
  digits = 12,
): { real: string; norm: string } {
  return withValue(algebra, member, (ring, z) => {
    const size = Math.hypot(...member.value) ** 2;
    const norm = ring
      .norm(z)
      .map((value) =>
        !member.exact && Math.abs(ring.field.toNumber(value)) < NULL_SHARE * size ? ring.field.zero : value,
      );
    const real = ring.scale(ring.add(z, ring.conjugate(z)), ring.field.fromNumber(0.5));
    return { real: printElement(ring, real, notation, digits), norm: printElement(ring, norm, notation, digits) };
  });
}

/** What else belongs to the set that a listed member stands for; empty for an isolated zero. */
export function describeZero(algebra: Algebra, zero: Zero): string {
  if (zero.kind === 'class') {
    const { real, norm } = printClass(algebra, zero, 'text');
    return `Every element with real part ${real} and norm ${norm}: a ${zero.shape}.`;
  }
  return zero.description ?? ['', 'For every real s.'][zero.directions.length] ?? 'For all real values of the letters.';
}

/** As in “2 isolated zeros and 1 class of zeros”. */
export function countZeros(zeros: readonly Zero[], noun = 'zero'): string {
  const names = {
    isolated: [`isolated ${noun}`, `isolated ${noun}s`],
    line: [`line of ${noun}s`, `lines of ${noun}s`],
    class: [`class of ${noun}s`, `classes of ${noun}s`],
    family: [`family of ${noun}s`, `families of ${noun}s`],
  };
  const counts = Object.entries(names).flatMap(([kind, [one, many]]) => {
    const { length } = zeros.filter((zero) => zero.kind === kind);
    return length ? [`${length} ${length === 1 ? one : many}`] : [];
  });
  return counts.join(', ').replace(/, ([^,]*)$/, ' and $1') || `No ${noun}s`;
}

/** A complex number. Its unit is written `I`, to keep it apart from an algebra's own `i`. */
export function printComplex<T>(
  field: Field<T>,
  { re, im }: ComplexOver<T>,
  notation: Notation,
  digits?: number,
): string {
  const ring = ringOf({ ...ALGEBRAS.quaternion, units: ['', 'I', '', ''] }, field);
  return printElement(ring, [re, im, field.zero, field.zero], notation, digits);
}
