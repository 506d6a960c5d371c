// π and square roots in a formula. Each is replaced by a long fraction before anything is multiplied out, so that a
// polynomial that was typed as a product keeps its factors exactly.
import { dyadic, reals } from '../numbers/extended.ts';
import { rationals } from '../numbers/field.ts';
import { approximatePi, approximateRoot, guessFraction } from '../numbers/irrational.ts';
import type { Rational } from '../numbers/rational.ts';
import { convert, type Polynomial } from './polynomial.ts';

const BITS = 192;
/** A second, coarser reading shows how fast each coefficient converges. */
const COARSE_BITS = 128;
/** The finer reading is nearer to the truth than the coarser by 2⁶⁴. Half of those digits are asked for. */
const CONVERGED = dyadic(1n, -32);

export const IRRATIONAL_NOTE =
  'Roots and π were rounded to 57 digits. Equalities, multiplicities and counts are those of the rounded numbers.';

export interface Constants {
  pi(): Rational;
  root(value: Rational): Rational;
}

export interface Reading {
  polynomial: Polynomial<Rational>;
  /** Whether a coefficient only stands for an irrational number. */
  irrational: boolean;
}

const sizeOf = ({ n, d }: Rational): Rational => ({ n: n < 0n ? -n : n, d });

/** The simple fraction that a coefficient tends to as the constants get more digits, if there is one. */
function limitOf(coarse: Rational, fine: Rational): Rational | undefined {
  const { subtract, multiply, zero } = rationals;
  const allowed = multiply(sizeOf(subtract(coarse, fine)), CONVERGED);
  if (allowed.n === 0n) return fine;
  const isLimit = (value?: Rational): boolean =>
    value !== undefined && subtract(sizeOf(subtract(fine, value)), allowed).n <= 0n;
  return [zero, guessFraction(reals(BITS).approximate(fine))].find(isLimit);
}

/** Runs `evaluate`. Its result is exact where the roots cancel, as in `(t − √2i)(t + √2i)`; a 0 is always exact. */
export function withConstants(evaluate: (constants: Constants) => Polynomial<Rational>): Reading {
  let rounded = false;
  const constantsOf = (bits: number): Constants => ({
    pi() {
      rounded = true;
      return approximatePi(bits);
    },
    root(value) {
      const root = approximateRoot(value, bits);
      rounded ||= rationals.subtract(rationals.multiply(root, root), value).n !== 0n;
      return root;
    },
  });
  const fine = evaluate(constantsOf(BITS));
  if (!rounded) return { polynomial: fine, irrational: false };
  const coarse = evaluate(constantsOf(COARSE_BITS));
  const limits = fine.map((c, n) => c.map((value, unit) => limitOf(coarse[n]?.[unit] ?? rationals.zero, value)));
  const irrational = limits.some((c) => c.includes(undefined));
  const polynomial = irrational
    ? fine.map((c, n) => c.map((value, unit) => (limits[n][unit]?.n === 0n ? rationals.zero : value)))
    : convert(limits, (limit) => limit ?? rationals.zero);
  return { polynomial, irrational };
}
