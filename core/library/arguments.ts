// What a program passes in may be anything. These give it back as the core wants it, or throw a `Failure` that names it.
import { Failure } from '../failure.ts';
import { checkLimit } from '../limits.ts';
import { parseRational, type Rational, rational, rationalToNumber } from '../numbers/rational.ts';

/** A number, a whole `bigint`, text such as `"-3/5"`, or a fraction. A decimal counts as it is written: 0.1 is 1/10. */
export type Scalar = number | bigint | string | Rational;

const LONGEST_SHOWN = 30;

function shown(value: unknown): string {
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === 'string') return `“${value.slice(0, LONGEST_SHOWN)}${value.length > LONGEST_SHOWN ? '…' : ''}”`;
  if (typeof value === 'function') return 'a function';
  return isObject(value) ? 'another kind of object' : String(value);
}

export function refuse(name: string, value: unknown, wanted: string): never {
  throw new Failure('input', `The argument ${name} is ${shown(value)}.`, `Give ${wanted}.`);
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

export const asText = (value: unknown, name: string): string =>
  typeof value === 'string' ? value : refuse(name, value, 'text');

export function asBytes(content: unknown): Uint8Array {
  if (typeof content === 'string') return new TextEncoder().encode(content);
  if (ArrayBuffer.isView(content)) return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  return content instanceof ArrayBuffer
    ? new Uint8Array(content)
    : refuse('content', content, 'the text or the bytes of a file');
}

export function asChoice<const C>(value: unknown, name: string, choices: readonly C[]): C {
  return choices.includes(value as C)
    ? (value as C)
    : refuse(name, value, `one of ${choices.filter((c) => c !== undefined).join(', ')}`);
}

/** An object that may be left out. */
export function asOptions<O extends object>(value: O | undefined, name: string): Partial<O> {
  if (value === undefined) return {};
  return isObject(value) && !Array.isArray(value) ? value : refuse(name, value, 'an object, or nothing');
}

/** Typed arrays count as lists, and a hole counts as undefined. */
export function asList<T>(value: unknown, name: string, item: (value: unknown, name: string) => T): T[] {
  if (!Array.isArray(value) && !(ArrayBuffer.isView(value) && 'length' in value)) refuse(name, value, 'a list');
  return Array.from(value as ArrayLike<unknown>, (entry, n) => item(entry, `${name}[${n}]`));
}

export function asRational(value: unknown, name: string): Rational {
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) return rational(value as bigint | number);
  if (isObject(value) && typeof value.n === 'bigint' && typeof value.d === 'bigint' && value.d !== 0n)
    return rational(value.n, value.d);
  const text = typeof value === 'number' || typeof value === 'string' ? String(value).trim().replace('−', '-') : '';
  checkLimit('digits', Math.abs(Number(/e([-+]?\d+)$/i.exec(text)?.[1] ?? 0)), 'Rescale the number.');
  return parseRational(text) ?? refuse(name, value, 'a finite number, such as 2, 0.5 or "1/3"');
}

export function asNumber(value: unknown, name: string): number {
  const number = typeof value === 'number' ? value : rationalToNumber(asRational(value, name));
  return Number.isFinite(number) ? number : refuse(name, value, 'a finite number');
}

export function asWhole(value: unknown, name: string, least: number, most = Number.MAX_SAFE_INTEGER): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most) return value;
  return refuse(
    name,
    value,
    `a whole number ${most < Number.MAX_SAFE_INTEGER ? `from ${least} to ${most}` : `of at least ${least}`}`,
  );
}

export function asPair(value: unknown, name: string): [number, number] {
  const numbers = asList(value, name, asNumber);
  return numbers.length === 2 ? [numbers[0], numbers[1]] : refuse(name, value, 'two numbers');
}

/** A value of a linkage's or a draft's parameter: infinity is one like any other. */
export const asParameter = (value: unknown, name: string): number =>
  value === Infinity || value === -Infinity ? value : asNumber(value, name);

type Check = (value: unknown, name: string) => unknown;

/** Options, with each of those that have a check passed through it. */
export function asCheckedOptions<O extends object>(value: O | undefined, checks: { [K in keyof O]?: Check }): O {
  const options: Record<string, unknown> = { ...asOptions(value, 'options') };
  for (const [key, check] of Object.entries<Check | undefined>(checks)) {
    if (check && options[key] !== undefined) options[key] = check(options[key], `options.${key}`);
  }
  return options as O;
}

export const asCount = (value: unknown, name: string): number => asWhole(value, name, 1);

/** The significant digits that a number is rounded to, if any. */
export const asDigits = (value: unknown): number | undefined =>
  value === undefined ? value : asWhole(value, 'digits', 1, 100);
