import { Failure } from '../../failure.ts';
import { LENGTH_UNITS } from '../units.ts';

export const NUMBER = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/;
export const MM_PER_PIXEL = LENGTH_UNITS.get('px') as number;
/** In pixels: a browser's usual size of type. */
const FONT_UNITS = new Map([
  ['em', 16],
  ['rem', 16],
  ['ex', 8],
]);
const LENGTH = new RegExp(`^(${NUMBER.source})\\s*([a-z%]*)$`, 'i');

export function unreadable(what: string, text: string): Failure {
  const remedy = text.includes('&')
    ? 'Entities are never expanded: save the drawing as plain SVG.'
    : 'Mend it, or save the drawing again as plain SVG.';
  return new Failure(
    'input',
    `The ${what} cannot be read ${text ? `at “${text.slice(0, 20)}”` : 'to its end'}.`,
    remedy,
  );
}

/** A length in pixels; undefined where none is given. A percentage is one of `whole`. */
export function readLength(text: string | undefined, whole: number): number | undefined {
  const trimmed = text?.trim().toLowerCase();
  if (!trimmed || trimmed === 'auto') return undefined;
  const [, number, unit] = LENGTH.exec(trimmed) ?? [];
  const millimetres = LENGTH_UNITS.get(unit || 'px');
  const pixels = unit === '%' ? whole / 100 : millimetres ? millimetres / MM_PER_PIXEL : FONT_UNITS.get(unit);
  if (!number || pixels === undefined) throw unreadable('length', trimmed);
  return Number(number) * pixels;
}

/** Reads from left to right, past spaces and commas. Patterns must be sticky. */
export interface Scanner {
  take(pattern: RegExp): string | undefined;
  number(pattern?: RegExp): number;
  refuse(): never;
  isDone(): boolean;
}

export function scan(text: string, what: string): Scanner {
  const [gap, number] = [/[\s,]*/y, new RegExp(NUMBER, 'y')];
  let at = 0;
  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = at;
    const token = pattern.exec(text)?.[0];
    if (token === undefined) return undefined;
    gap.lastIndex = at + token.length;
    gap.test(text);
    at = gap.lastIndex;
    return token;
  };
  const refuse = (): never => {
    throw unreadable(what, text.slice(at, at + 20));
  };
  take(gap);
  return {
    take,
    refuse,
    number: (pattern = number): number => Number(take(pattern) ?? refuse()),
    isDone: (): boolean => at >= text.length,
  };
}
