import { InvalidArgumentError } from 'commander';
import { parseRational, rationalToNumber } from '../../core/numbers/rational.ts';

/** Readers of option values, for commander. */

export function number(text: string): number {
  const typed = text.trim().replace('−', '-');
  const fraction = typed.includes('/') && typed.length < 100 ? parseRational(typed) : undefined;
  const value = fraction ? rationalToNumber(fraction) : /^[-+]?[\d.]/.test(typed) ? Number(typed) : Number.NaN;
  if (!Number.isFinite(value))
    throw new InvalidArgumentError(`“${text}” is not a number. Write one such as 2.5 or 1/3.`);
  return value;
}

export function positive(text: string): number {
  if (number(text) <= 0) throw new InvalidArgumentError('Give a number above 0.');
  return number(text);
}

export function count(text: string): number {
  if (!/^0*[1-9]\d*$/.test(text.trim())) throw new InvalidArgumentError('Give a whole number of at least 1.');
  return Number(text);
}

export const numbers = (text: string): number[] => text.split(',').map(number);

export function pair(text: string): [number, number] {
  const [from, to, extra] = numbers(text);
  if (to === undefined || extra !== undefined) throw new InvalidArgumentError('Give two numbers, such as -1,2.5.');
  return [from, to];
}

/** Values of `t`, where `inf` is one like any other. */
export function parameters(text: string): number[] {
  return text
    .split(',')
    .map((word) => (/^[-+]?(inf(inity)?|∞)$/i.test(word.trim()) ? Number.POSITIVE_INFINITY : number(word)));
}

/** `1%` or `0.01`. */
export function share(text: string): number {
  const value = text.trim().endsWith('%') ? positive(text.replace('%', '')) / 100 : positive(text);
  if (value >= 1) throw new InvalidArgumentError('Give a share of the size, such as 1% or 0.01.');
  return value;
}

/** `leastLength` is `--least-length`. */
export const flagOf = (key: string): string => `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
