import { Failure, placed } from '../../core/failure.ts';
import type { Inputs } from './sheets.ts';

/** Longer formulas are shown as text, cut short; all of it is still copied. */
const LONGEST_TYPESET = 2_500;
export const DIGITS = 7;
/** An element this near to a listed zero is taken for it. */
export const SAME_ZERO = 1e-6;

/** A formula, or words. `text` is what gets copied. */
export interface Row {
  /** In LaTeX. */
  label?: string;
  tex?: string;
  text?: string;
  words?: string;
}

export interface Block {
  title: string;
  rows: Row[];
}

export function formulaRow(
  label: string | undefined,
  print: (notation: 'text' | 'latex', digits?: number) => string,
): Row {
  const text = print('text');
  return { label, text, tex: text.length <= LONGEST_TYPESET ? print('latex', DIGITS) : undefined };
}

/** Reads one field, and names it in a failure. */
export const readField = <V>(inputs: Inputs, name: string, read: (text: string) => V): V =>
  placed({ file: name }, () => read(inputs[name] ?? ''));

/** For a part of a sheet that may have no answer while the rest has. */
export function orWhyNot(rows: () => Row[]): Row[] {
  try {
    return rows();
  } catch (error) {
    if (error instanceof Failure) return [{ words: `${error.reason} ${error.remedy}` }];
    throw error;
  }
}
