import { rationals } from '../numbers/field.ts';
import { solveLinear } from '../numbers/linear.ts';
import type { Rational } from '../numbers/rational.ts';
import type { ExactPolynomial } from './arithmetic.ts';

/**
 * A direction about which a dual polynomial only turns, and across which it only moves; undefined if it is not planar.
 * Where several will do, the z axis comes first.
 */
export function planarAxis(p: ExactPolynomial): Rational[] | undefined {
  if (p.some((c) => c[4].n !== 0n)) return undefined;
  const { zero, negate } = rationals;
  const conditions = p.flatMap(([, x, y, z, , ...dual]) => [
    [zero, negate(z), y],
    [z, zero, negate(x)],
    [negate(y), x, zero],
    dual,
  ]);
  return solveLinear(
    rationals,
    conditions,
    conditions.map(() => zero),
  )?.kernel.at(-1);
}
