import { convert } from '../algebra/polynomial.ts';
import { ALGEBRAS } from '../algebra/tables.ts';
import { Failure } from '../failure.ts';
import { realToNumber } from '../numbers/extended.ts';
import type { ExactPolynomial } from './arithmetic.ts';
import { factorize } from './factorize.ts';
import type { Factors } from './quick.ts';

/**
 * A short chain that moves the origin as a motion polynomial does. The factors that end a factorization of its multiple
 * and fix the origin are dropped, which amounts to a quaternion cofactor. `variant` picks other axes for the cofactor.
 */
export function chainOfPath(motion: ExactPolynomial, variant = 0): Factors {
  const { leading, first, substitution } = factorize(ALGEBRAS.dual, motion, {
    cofactor: 'real',
    approximate: true,
    variant,
  });
  if (substitution) throw new Failure('input', 'The path runs off to infinity as t grows.', 'Choose a range of t.');
  const factors = convert(first.factors, realToNumber);
  const last = factors.findLastIndex((h) => h.slice(4).some((part) => part !== 0));
  return { leading: leading.map(realToNumber), factors: factors.slice(0, last + 1), error: first.error };
}
