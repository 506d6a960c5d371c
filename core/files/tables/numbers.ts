import { unitFactor } from '../units.ts';

export type DecimalMark = '.' | ',';

const LONGEST_NUMBER = 400;
const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const SPELLED = /^([+-]?)([\d.,][\d.,'’ ]*)(?:[ed]([+-]?\d+))? ?([a-z°]*)$/;
/** One mark before exactly three digits: `1,234` is a thousand to some and little over one to others. */
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^[1-9]\d{0,2}(?:([.,'’ ])\d{3}(?:\1\d{3})*)$/;

export const isAmbiguous = (text: string): boolean => AMBIGUOUS.test(text);

/** The decimal mark that this number alone gives away, if any. */
export function markOf(text: string): DecimalMark | undefined {
  const last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
  if (last < 0 || isAmbiguous(text)) return undefined;
  const mark = text[last] as DecimalMark;
  if (text.indexOf(mark) === last) return mark;
  return mark === '.' ? ',' : '.';
}

/** The number in a cell, with its unit if it has one; undefined for anything else. `mark` settles `1,234`. */
export function readNumber(cell: string, mark: DecimalMark): { value: number; unit?: number } | undefined {
  if (cell.length > LONGEST_NUMBER) return undefined;
  if (PLAIN.test(cell) && (mark === '.' || !isAmbiguous(cell))) return { value: Number(cell) };
  const text = cell.normalize('NFKC').toLowerCase().replace(/^'/, '').replace(/[−–‐]/g, '-');
  const [, sign, spelled, exponent = '0', unitName] = SPELLED.exec(text) ?? [];
  if (!spelled) return undefined;
  const digits = spelled.trimEnd();
  const [whole, fraction = ''] = digits.split(markOf(digits) ?? mark);
  const sound = (/^\d*$/.test(whole) || GROUPED.test(whole)) && /^\d*$/.test(fraction) && whole + fraction !== '';
  const unit = unitFactor(unitName);
  if (!sound || digits.length > whole.length + fraction.length + 1 || (unitName && !unit)) return undefined;
  return { value: Number(`${sign}${whole.replace(/\D/g, '')}.${fraction}0e${exponent}`), unit };
}

export const isNumber = (cell: string): boolean => readNumber(cell, '.') !== undefined;
