import { IRRATIONAL_NOTE, type Reading } from '../../algebra/constants.ts';
import type { Formula } from '../../algebra/formula.ts';
import { parseFormula } from '../../algebra/parse.ts';
import { convert } from '../../algebra/polynomial.ts';
import { readFormula, vocabularyOf } from '../../algebra/read.ts';
import type { Algebra } from '../../algebra/tables.ts';
import { rationals } from '../../numbers/field.ts';
import { rationalToNumber } from '../../numbers/rational.ts';
import { isDual } from '../arithmetic/kernel.ts';
import type { FactorOptions } from '../plan.ts';
import { nearestMotion, studyDefect } from './study.ts';

/** Decimals with fewer significant digits than this are taken to be meant exactly. */
const LEAST_DIGITS = 3;
/** Numbers that were computed in doubles are no better than this, however many digits they show. */
const BEST_ACCURACY = 1e-14;

/** What rounding leaves of the Study condition where roots and π have their 57 digits. */
const IRRATIONAL_ACCURACY = 1e-45;

export interface ReadMotion extends Reading {
  /** The largest change to a coefficient, where rounded numbers were moved onto a motion. */
  moved?: number;
}

function numbersIn(formula: Formula): string[] {
  switch (formula.type) {
    case 'number':
      return [formula.text];
    case 'negation':
      return numbersIn(formula.operand);
    case 'power':
      return numbersIn(formula.base);
    case 'run':
      return [formula.first, ...formula.rest.map(({ operand }) => operand)].flatMap(numbersIn);
    default:
      return [];
  }
}

/** How finely a formula's decimals are written: pasted numbers share either their places or their significant digits. */
function roundingOf(numbers: readonly string[]): { absolute: number; relative: number } | undefined {
  let [places, digits] = [-Infinity, 0];
  for (const written of numbers) {
    const [, whole, decimals, exponent = '0'] = /^-?(\d*)\.(\d+)(?:e([-+]?\d+))?$/i.exec(written) ?? [];
    if (decimals === undefined) continue;
    places = Math.max(places, decimals.length - Number(exponent));
    digits = Math.max(digits, (whole + decimals).replace(/^0+/, '').length);
  }
  if (digits < LEAST_DIGITS) return undefined;
  return { absolute: 0.5 * 10 ** -places, relative: Math.max(5 * 10 ** -digits, BEST_ACCURACY) };
}

/** Whether the rounding of the coefficients, or of the factors that they were multiplied from, explains the defect. */
function missesByRounding({ polynomial: p, irrational }: Reading, numbers: () => string[]): boolean {
  const defect = studyDefect(p);
  const rounding =
    defect.length > 0 && (roundingOf(numbers()) ?? (irrational && { absolute: 0, relative: IRRATIONAL_ACCURACY }));
  if (!rounding) return false;
  const coefficients = convert(p, rationalToNumber);
  const [primal, dual] = [0, 4].map((from) => coefficients.map((c) => Math.hypot(...c.slice(from, from + 4))));
  // The defect's k-th coefficient is Σ Pₙ·Qₖ₋ₙ, so errors δ change it by Σ |Pₙ|·δQₖ₋ₙ + δPₙ·|Qₖ₋ₙ| at most.
  const errorOf = (size: number): number => p.length * Math.max(rounding.absolute, rounding.relative * size);
  const allowed = (k: number): number =>
    primal.reduce((sum, a, n) => (dual[k - n] ? sum + a * errorOf(dual[k - n]) + errorOf(a) * dual[k - n] : sum), 0);
  return defect.every((residual, k) => Math.abs(rationalToNumber(residual)) <= allowed(k));
}

/** Reads a polynomial. A dual one that misses the Study condition only by its rounded decimals is moved onto it. */
export function readMotion(text: string, algebra: Algebra): ReadMotion {
  const reading = readFormula(text, algebra);
  return isDual(algebra) && (reading.irrational || text.includes('.'))
    ? movedOntoMotion(reading, () => numbersIn(parseFormula(text, vocabularyOf(algebra))))
    : reading;
}

/** The nearest motion, where the rounding of the `numbers` that a dual polynomial was written with explains its miss. */
export function movedOntoMotion(reading: Reading, numbers: () => string[]): ReadMotion {
  if (!missesByRounding(reading, numbers)) return reading;
  const { polynomial: typed, irrational } = reading;
  const polynomial = nearestMotion(typed);
  const changes = typed.flatMap((c, n) => c.map((part, unit) => rationals.subtract(part, polynomial[n][unit])));
  return { polynomial, irrational, moved: Math.max(...changes.map((change) => Math.abs(rationalToNumber(change)))) };
}

/** How to factorize what was read. */
export const roundingOptions = ({ moved, irrational }: Omit<ReadMotion, 'polynomial'>): FactorOptions => ({
  approximate: irrational || moved !== undefined,
  roundedMotion: moved !== undefined,
  irrational,
});

/** What the reader must be told about the rounding. */
export function roundingNotes({ moved, irrational }: ReadMotion): string[] {
  const ofDecimals = moved !== undefined && !(irrational && moved < Math.sqrt(IRRATIONAL_ACCURACY));
  return [...(irrational ? [IRRATIONAL_NOTE] : []), ...(ofDecimals ? [movedNote(moved)] : [])];
}

const movedNote = (moved: number): string =>
  `The decimals miss the Study condition by their rounding. They were moved to the nearest motion with the same rotation; no coefficient changed by more than ${moved.toPrecision(2)}.`;
