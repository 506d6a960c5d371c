import { convert, evaluate, type Polynomial } from '../algebra/polynomial.ts';
import { digitsOf } from '../algebra/read.ts';
import type { Element } from '../algebra/ring.ts';
import { type Rational, rationalToNumber } from '../numbers/rational.ts';
import { exactValue, type Value } from '../zeros/zero.ts';
import { evaluateFoldAt, evaluateSequences } from './evaluation.ts';
import { exactQuaternions } from './mapping.ts';
import { checkFinite } from './sequences.ts';

/** Exact values are worth their time up to this many digits at one point, and fewer at many: time grows with their square. */
const MOST_DIGITS = 2_000;

/** As `evaluateSequences`, for typed input: exactly where the values stay short, and else in doubles. */
export function evaluateTyped(
  sequences: readonly Polynomial<Rational>[],
  points: readonly Element<Rational>[],
  side: 'left' | 'right',
): Value[] {
  const degree = Math.min(...sequences.map(({ length }) => length)) * Math.max(1, sequences.length - 1);
  if (degree * (digitsOf(points) + 1) * Math.sqrt(points.length) <= MOST_DIGITS) {
    return points.map((x) =>
      exactValue(
        sequences.length > 1
          ? evaluateFoldAt(exactQuaternions, sequences, x)
          : evaluate(exactQuaternions, sequences[0], x, side),
      ),
    );
  }
  const [at, ...rounded] = [points, ...sequences].map((list) => checkFinite(convert(list, rationalToNumber)));
  return evaluateSequences(rounded, at, side).map((value) => ({ value }));
}
