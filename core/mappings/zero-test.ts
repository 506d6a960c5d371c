import type { Formula } from '../algebra/formula.ts';
import type { Element } from '../algebra/ring.ts';
import { Failure } from '../failure.ts';
import { checkLimit } from '../limits.ts';
import { seededRandom } from '../numbers/random.ts';
import { type Rational, rational } from '../numbers/rational.ts';
import { degreeBound, evaluateFormula, expandMapping } from './expression.ts';
import { exactQuaternions } from './mapping.ts';

/** Components are drawn from this many integers. One trial misses with a chance of at most the degree over this. */
const SAMPLE_SIZE = 2 ** 24;
/** Some extra trials first draw from fewer, so that the witness that most formulas get is easy to check. */
const SMALL_TRIALS = 4;
const SMALL_SAMPLE_SIZE = 5;
/** The exact test tries as hard as this for a witness before it expands. */
const ERROR_BEFORE_EXPANDING = 1e-6;

export interface ZeroTest {
  zero: boolean;
  /** The largest chance that `zero` is wrong. It is 0 for every “no”. */
  error: number;
  /** A point at which the value is not zero. */
  witness?: { point: Element<Rational>; value: Element<Rational> };
}

/**
 * Tests whether a formula vanishes by its exact values at random points (Ziegler, theorem 13c).
 * A formula that is not zero passes for at most the share `error` of all seeds.
 */
export function isZeroAtRandom(formula: Formula, error: number, seed = 1): ZeroTest {
  if (!(error > 0 && error < 1)) {
    throw new Failure('input', 'The error bound must lie between 0 and 1.', 'Give one such as 1e-12.');
  }
  // The chance that one point is a zero of a formula that is not zero (Schwartz and Zippel).
  const chance = degreeBound(formula) / SAMPLE_SIZE;
  const trials = Math.max(1, Math.ceil(Math.log(error) / Math.log(chance)));
  const random = seededRandom(seed);
  for (let trial = -SMALL_TRIALS; trial < trials; trial++) {
    const size = trial < 0 ? SMALL_SAMPLE_SIZE : SAMPLE_SIZE;
    const point = exactQuaternions.zero.map(() => rational(Math.floor(random() * size) - (size >> 1)));
    const value = evaluateFormula(exactQuaternions, formula, point);
    if (!exactQuaternions.isZero(value)) return { zero: false, error: 0, witness: { point, value } };
  }
  return { zero: true, error: chance === 0 ? 0 : Math.max(chance ** trials, Number.MIN_VALUE) };
}

/** Decides whether a formula vanishes: by a point at which it does not, or else by its four real polynomials. */
export function isZeroExactly(formula: Formula): ZeroTest {
  const sampled = isZeroAtRandom(formula, ERROR_BEFORE_EXPANDING);
  if (!sampled.zero) return sampled;
  checkLimit('mappingDegree', degreeBound(formula), 'Choose an error bound, such as 1e-12, for the randomised test.');
  return { zero: expandMapping(formula).length === 0, error: 0 };
}
