import { Failure } from '../failure.ts';
import type { Element, Ring } from './ring.ts';

/** Coefficients ascending from the constant term, the last one not zero. The variable commutes with them. */
export type Polynomial<T = number> = readonly Element<T>[];

export function trim<T>(ring: Ring<T>, p: Polynomial<T>): Polynomial<T> {
  let length = p.length;
  while (length > 0 && ring.isZero(p[length - 1])) length--;
  return p.slice(0, length);
}

export function add<T>(ring: Ring<T>, p: Polynomial<T>, q: Polynomial<T>): Polynomial<T> {
  const [long, short] = p.length < q.length ? [q, p] : [p, q];
  const sum = long.map((c, n) => (n < short.length && short[n] !== ring.zero ? ring.add(c, short[n]) : c));
  return trim(ring, sum);
}

export const negate = <T>(ring: Ring<T>, p: Polynomial<T>): Polynomial<T> => p.map(ring.negate);
export const subtract = <T>(ring: Ring<T>, p: Polynomial<T>, q: Polynomial<T>): Polynomial<T> =>
  add(ring, p, negate(ring, q));
export const conjugate = <T>(ring: Ring<T>, p: Polynomial<T>): Polynomial<T> => p.map(ring.conjugate);

export function multiply<T>(ring: Ring<T>, p: Polynomial<T>, q: Polynomial<T>): Polynomial<T> {
  if (p.length === 0 || q.length === 0) return [];
  const product = Array<Element<T>>(p.length + q.length - 1).fill(ring.zero);
  const powers: number[] = [];
  for (let n = 0; n < q.length; n++) if (!ring.isZero(q[n])) powers.push(n);
  for (let m = 0; m < p.length; m++) {
    if (ring.isZero(p[m])) continue;
    for (const n of powers) {
      const term = ring.multiply(p[m], q[n]);
      product[m + n] = product[m + n] === ring.zero && ring.field.exact ? term : ring.add(product[m + n], term);
    }
  }
  return trim(ring, product);
}

/** The norm polynomial `p · p̄`. */
export const norm = <T>(ring: Ring<T>, p: Polynomial<T>): Polynomial<T> => multiply(ring, p, conjugate(ring, p));

/** `t − h` */
export const linear = <T>(ring: Ring<T>, h: Element<T>): Polynomial<T> => [ring.negate(h), ring.one];

/** `leading · (t − h₁)···(t − hₙ)` */
export function expand<T>(ring: Ring<T>, factors: readonly Element<T>[], leading = ring.one): Polynomial<T> {
  return factors.reduce<Polynomial<T>>((product, h) => multiply(ring, product, linear(ring, h)), [leading]);
}

/** The sum of `cₙ·hⁿ` (right) or of `hⁿ·cₙ` (left). It vanishes when `t − h` is a factor on that side. */
export function evaluate<T>(
  ring: Ring<T>,
  p: Polynomial<T>,
  h: Element<T>,
  side: 'left' | 'right' = 'right',
): Element<T> {
  return p.reduceRight(
    (value, c) => ring.add(side === 'right' ? ring.multiply(value, h) : ring.multiply(h, value), c),
    ring.zero,
  );
}

/** `p = quotient·divisor + remainder` with the divisor on the right, `p = divisor·quotient + remainder` on the left. */
export function divide<T>(
  ring: Ring<T>,
  p: Polynomial<T>,
  divisor: Polynomial<T>,
  side: 'left' | 'right' = 'right',
): { quotient: Polynomial<T>; remainder: Polynomial<T> } {
  const degree = divisor.length - 1;
  const inverse = degree < 0 ? undefined : ring.inverse(divisor[degree]);
  if (!inverse) {
    throw new Failure(
      'input',
      'The divisor’s leading coefficient is not invertible, so quotient and remainder need not exist or be unique.',
      'Divide by a polynomial whose leading coefficient has an inverse.',
    );
  }
  const times = (a: Element<T>, b: Element<T>): Element<T> =>
    side === 'right' ? ring.multiply(a, b) : ring.multiply(b, a);
  const rest = [...p];
  const quotient = Array<Element<T>>(Math.max(0, p.length - degree));
  for (let m = quotient.length - 1; m >= 0; m--) {
    quotient[m] = times(rest[m + degree], inverse);
    for (let n = 0; n < degree; n++) rest[m + n] = ring.subtract(rest[m + n], times(quotient[m], divisor[n]));
  }
  return { quotient, remainder: trim(ring, rest.slice(0, degree)) };
}

/** The same polynomial over another kind of number. */
export const convert = <S, T>(p: Polynomial<S>, change: (value: S) => T): Polynomial<T> =>
  p.map((c) => c.map((value) => change(value)));
