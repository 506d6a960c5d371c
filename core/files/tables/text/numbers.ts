import { type Unit, unitNamed } from '../units.ts';

export type DecimalMark = '.' | ',';

const LONGEST_NUMBER = 400;
const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const SPELLED = /^([+-]?)([\d.,][\d.,'’ ]*)(?:[ed]([+-]?\d+))? ?([\p{L}°]*)$/u;
/** `3/5`, `-1 1/2`, `pi/2`, `3*pi/4`. */
const FRACTION = /^([+-]?)(?:(\d+) (?=\d+\/))?(\d+(?:\.\d+)?)?(?: ?\*? ?(pi|π))?(?: ?\/\/? ?(\d+(?:\.\d+)?))?$/;
/** One mark before exactly three digits: `1,234` is a thousand to some and little over one to others. */
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^[1-9]\d{0,2}(?:([.,'’ ])\d{3}(?:\1\d{3})*)$/;

export const isAmbiguous = (text: string): boolean => AMBIGUOUS.test(text);

/** The decimal mark that this number alone gives away, if any. */
export function markOf(text: string): DecimalMark | undefined {
  if (text.includes('`')) return '.';
  const last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
  if (last < 0 || isAmbiguous(text)) return undefined;
  const mark = text[last] as DecimalMark;
  if (text.indexOf(mark) === last) return mark;
  return mark === '.' ? ',' : '.';
}

function readFraction(text: string): number | undefined {
  const [, sign, whole = 0, numerator, pi, denominator] = FRACTION.exec(text) ?? [];
  if (!pi && !(numerator && denominator)) return undefined;
  const value = Number(whole) + (Number(numerator ?? 1) * (pi ? Math.PI : 1)) / Number(denominator ?? 1);
  return Number.isFinite(value) ? Number(`${sign}1`) * value : undefined;
}

/** The number in a cell, with its unit if it has one; undefined for anything else. `mark` settles `1,234`. */
export function readNumber(cell: string, mark: DecimalMark): { value: number; unit?: Unit } | undefined {
  if (cell.length > LONGEST_NUMBER) return undefined;
  if (PLAIN.test(cell) && (mark === '.' || !isAmbiguous(cell))) return { value: Number(cell) };
  const text = cell
    .replace(/(?<=\d)(?=[¼-¾⅐-⅞])/, ' ')
    .normalize('NFKC')
    .toLowerCase()
    .replace(/^'/, '')
    .replace(/[−–‐]/g, '-')
    .replace('⁄', '/')
    // Mathematica writes 1.5e-3 as 1.5`16.*^-3.
    .replace(/`[\d.]*/, '')
    .replace('*^', 'e');
  const fraction = readFraction(text);
  if (fraction !== undefined) return { value: fraction };
  const [, sign, spelled, exponent = '0', unitName] = SPELLED.exec(text) ?? [];
  if (!spelled) return undefined;
  const digits = spelled.trimEnd();
  const [whole, decimals = ''] = digits.split(markOf(digits) ?? mark);
  const sound = (/^\d*$/.test(whole) || GROUPED.test(whole)) && /^\d*$/.test(decimals) && whole + decimals !== '';
  const unit = unitNamed(unitName);
  if (!sound || digits.length > whole.length + decimals.length + 1 || (unitName && !unit)) return undefined;
  return { value: Number(`${sign}${whole.replace(/\D/g, '')}.${decimals}0e${exponent}`), unit };
}

export const isNumber = (cell: string): boolean => readNumber(cell, '.') !== undefined;
