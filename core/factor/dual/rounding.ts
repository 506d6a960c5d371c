import type { Formula } from '../../algebra/formula.ts';
import { parseFormula } from '../../algebra/parse.ts';
import { convert } from '../../algebra/polynomial.ts';
import { readPolynomial } from '../../algebra/read.ts';
import type { Algebra } from '../../algebra/tables.ts';
import { rationals } from '../../numbers/field.ts';
import { rationalToNumber } from '../../numbers/rational.ts';
import type { ExactPolynomial } from '../arithmetic/exact-polynomials.ts';
import { isDual } from '../arithmetic/kernel.ts';
import { nearestMotion, studyDefect } from './study.ts';

/** Decimals with fewer significant digits than this are taken to be meant exactly. */
const LEAST_DIGITS = 3;
/** Numbers that were computed in doubles are no better than this, however many digits they show. */
const BEST_ACCURACY = 1e-14;

export interface ReadMotion {
  polynomial: ExactPolynomial;
  /** The largest change to a coefficient, where rounded decimals were moved onto a motion. */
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
function roundingOf(text: string): { absolute: number; relative: number } | undefined {
  let [places, digits] = [-Infinity, 0];
  for (const written of numbersIn(parseFormula(text, { symbols: ['t', 'i', 'j', 'k', 'ε'] }))) {
    const [, whole, decimals, exponent = '0'] = /^(\d*)\.(\d+)(?:e([-+]?\d+))?$/i.exec(written) ?? [];
    if (decimals === undefined) continue;
    places = Math.max(places, decimals.length - Number(exponent));
    digits = Math.max(digits, (whole + decimals).replace(/^0+/, '').length);
  }
  if (digits < LEAST_DIGITS) return undefined;
  return { absolute: 0.5 * 10 ** -places, relative: Math.max(5 * 10 ** -digits, BEST_ACCURACY) };
}

/** Whether the rounding of the coefficients, or of the factors that they were multiplied from, explains the defect. */
function missesByRounding(p: ExactPolynomial, text: string): boolean {
  const defect = studyDefect(p);
  const rounding = defect.length > 0 && roundingOf(text);
  if (!rounding) return false;
  const coefficients = convert(p, rationalToNumber);
  const [primal, dual] = [0, 4].map((from) => coefficients.map((c) => Math.hypot(...c.slice(from, from + 4))));
  const blur = (size: number): number => p.length * Math.max(rounding.absolute, rounding.relative * size);
  const allowed = (k: number): number =>
    primal.reduce((sum, a, n) => (dual[k - n] ? sum + a * blur(dual[k - n]) + blur(a) * dual[k - n] : sum), 0);
  return defect.every((miss, k) => Math.abs(rationalToNumber(miss)) <= allowed(k));
}

/** Reads a polynomial. A dual one that misses the Study condition only by its rounded decimals is moved onto it. */
export function readMotion(text: string, algebra: Algebra): ReadMotion {
  const typed = readPolynomial(text, algebra);
  if (!isDual(algebra) || !missesByRounding(typed, text)) return { polynomial: typed };
  const polynomial = nearestMotion(typed);
  const changes = typed.flatMap((c, n) => c.map((part, unit) => rationals.subtract(part, polynomial[n][unit])));
  return { polynomial, moved: Math.max(...changes.map((change) => Math.abs(rationalToNumber(change)))) };
}

export const movedNote = (moved: number): string =>
  `The decimals miss the Study condition by their rounding. They were moved to the nearest motion with the same rotation; no coefficient changed by more than ${moved.toPrecision(2)}.`;
