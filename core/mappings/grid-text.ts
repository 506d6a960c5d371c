import type { Element } from '../algebra/ring.ts';
import { Failure } from '../failure.ts';
import { checkLimit } from '../limits.ts';
import { rationalToNumber } from '../numbers/rational.ts';
import { readQuaternions } from './expression.ts';
import type { Grid } from './grid.ts';
import { checkFinite } from './sequences.ts';

function readAxis(text: string): number[] {
  const parts = text.replaceAll('−', '-').split(':');
  const numberOf = (part: string): number =>
    part
      .split('/')
      .map((digits) => Number(digits.trim() || Number.NaN))
      .reduce((a, b) => a / b);
  const [from, to = from, count = 1] = parts.map(numberOf);
  if (![1, 3].includes(parts.length) || !Number.isFinite(to - from) || !Number.isInteger(count) || count < 1) {
    throw new Failure(
      'input',
      `“${text.trim()}” is no axis of a grid.`,
      'Write a number, or from:to:count such as -1:1:5.',
    );
  }
  checkLimit('points', count, 'Use fewer steps.');
  return Array.from({ length: count }, (_, n) => (n === 0 ? from : (from * (count - 1 - n) + to * n) / (count - 1)));
}

/** Reads four axes separated by commas, each a number or `from:to:count`. One axis stands for all four. */
export function readAxes(text: string): Grid['steps'] {
  const axes = text.split(',');
  if (axes.length === 1) return Array(4).fill(readAxis(text));
  if (axes.length === 4) return axes.map(readAxis);
  throw new Failure('input', `A grid has four axes, not ${axes.length}.`, 'Give 0 for an axis that stays fixed.');
}

/** Reads a grid's origin and, if they follow, its four directions. */
export function readFrame(text: string): Omit<Grid, 'steps'> {
  const [origin, ...directions]: Element[] = checkFinite(readQuaternions(text).map((q) => q.map(rationalToNumber)));
  if (directions.length === 0) return { origin };
  if (directions.length === 4) return { origin, directions };
  throw new Failure(
    'input',
    `A grid has four directions, not ${directions.length}.`,
    'Give the origin, then all four or none.',
  );
}
