import { memoized } from '../numbers/memo.ts';
import { hasBlades } from './clifford.ts';
import type { Polynomial } from './polynomial.ts';
import type { Element, Ring } from './ring.ts';
import type { Algebra } from './tables.ts';

/** Text reads back as a formula. */
export type Notation = 'text' | 'latex';

interface Term {
  negative: boolean;
  body: string;
}

/** In a rounded element, a part below this share of the largest is left out as noise. */
const NOISE_SHARE = 1e-13;
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

const NOTATIONS = {
  text: {
    minus: '−',
    number: (digits: string): string => digits,
    // `0.5e13` could be a number, or half of e13.
    besideBlades: (digits: string, beforeUnit: boolean): string =>
      digits.replace(/e(?=\d)/, 'e+') + (beforeUnit ? '·' : ''),
    unit: (unit: string): string => unit,
    power: (n: number): string => `t${[...String(n)].map((digit) => SUPERSCRIPTS[Number(digit)]).join('')}`,
    bracket: (body: string): string => `(${body})`,
  },
  latex: {
    minus: '-',
    number: (digits: string): string => {
      const bar = digits.indexOf('/');
      if (bar > 0) return `\\tfrac{${digits.slice(0, bar)}}{${digits.slice(bar + 1)}}`;
      return digits.includes('e') ? digits.replace(/e\+?(-?\d+)$/, ' \\cdot 10^{$1}') : digits;
    },
    besideBlades: (digits: string): string => digits,
    unit: (unit: string): string =>
      unit
        .replace(/^e(\d+)$/, 'e_{$1}')
        .replace(/[ijk]/, '\\mathbf{$&}')
        .replace('ε', '{\\varepsilon}'),
    power: (n: number): string => `t^{${n}}`,
    bracket: (body: string): string => `(${body})`,
  },
};

const unitsOf = memoized((algebra: Algebra) => ({
  text: algebra.units.map(NOTATIONS.text.unit),
  latex: algebra.units.map(NOTATIONS.latex.unit),
  areBlades: hasBlades(algebra),
}));

function termsOf<T>(ring: Ring<T>, element: Element<T>, notation: Notation, digits?: number, tail = ''): Term[] {
  const { field, algebra } = ring;
  const spelling = NOTATIONS[notation];
  const units = unitsOf(algebra);
  const rounded = digits !== undefined && !field.exact;
  const noise = rounded ? NOISE_SHARE * Math.max(...element.map((value) => Math.abs(field.toNumber(value)))) : -1;
  const terms: Term[] = [];
  for (let n = 0; n < element.length; n++) {
    const value = element[n];
    const sign = field.sign(value);
    if (sign === 0 || (rounded && Math.abs(field.toNumber(value)) < noise)) continue;
    const written = rounded ? String(Number(field.toNumber(value).toPrecision(digits))) : field.format(value);
    const size = written[0] === '-' ? written.slice(1) : written;
    const unit = units[notation][n] + tail;
    const number = units.areBlades ? spelling.besideBlades(size, n > 0) : size;
    terms.push({ negative: sign < 0, body: (size === '1' && unit ? '' : spelling.number(number)) + unit });
  }
  return terms;
}

function join(terms: readonly Term[], notation: Notation): string {
  const { minus } = NOTATIONS[notation];
  let text = '';
  for (const { negative, body } of terms) text += (text ? ` ${negative ? minus : '+'} ` : negative ? minus : '') + body;
  return text || '0';
}

/** `digits` rounds inexact numbers to that many significant digits; without it they read back unchanged. */
export function printElement<T>(ring: Ring<T>, element: Element<T>, notation: Notation, digits?: number): string {
  return join(termsOf(ring, element, notation, digits), notation);
}

export function printPolynomial<T>(ring: Ring<T>, p: Polynomial<T>, notation: Notation, digits?: number): string {
  const spelling = NOTATIONS[notation];
  const powers = p.map((coefficient, n): Term[] => {
    const variable = n === 0 ? '' : n === 1 ? 't' : spelling.power(n);
    const terms = termsOf(ring, coefficient, notation, digits);
    if (n === 0 || terms.length < 2) return termsOf(ring, coefficient, notation, digits, variable);
    const { negative } = terms[0];
    const inner = terms.map((term) => ({ ...term, negative: term.negative !== negative }));
    return [{ negative, body: spelling.bracket(join(inner, notation)) + variable }];
  });
  return join(powers.reverse().flat(), notation);
}

/** `(t − h₁)···(t − hₙ)`, after the leading coefficient where one is given and is not 1. */
export function printFactors<T>(
  ring: Ring<T>,
  factors: readonly Element<T>[],
  notation: Notation,
  digits?: number,
  leading: Element<T> = ring.one,
): string {
  const { bracket } = NOTATIONS[notation];
  const isMonic = factors.length > 0 && (leading === ring.one || ring.isZero(ring.subtract(leading, ring.one)));
  let text = isMonic ? '' : bracket(printElement(ring, leading, notation, digits));
  for (const h of factors) {
    const terms = termsOf(ring, h, notation, digits);
    for (const term of terms) term.negative = !term.negative;
    terms.unshift({ negative: false, body: 't' });
    text += bracket(join(terms, notation));
  }
  return text;
}

export function elementToJson<T>(ring: Ring<T>, element: Element<T>): string[] {
  return element.map((value) => ring.field.format(value));
}
