import { hasBlades } from '../algebra/clifford.ts';
import { type Element, ringOf } from '../algebra/ring.ts';
import type { Algebra } from '../algebra/tables.ts';
import { rationals } from '../numbers/field.ts';
import { solveLinear } from '../numbers/linear.ts';
import { seededRandom } from '../numbers/random.ts';
import { type Rational, rational } from '../numbers/rational.ts';

export interface Similarity {
  similar: boolean;
  /** The same real part and norm. In a commutative algebra, where the norm is not real, it means equal. */
  quasiSimilar: boolean;
  /** An invertible `h` with `b = h⁻¹·a·h`, where they are similar. */
  witness?: Element<Rational>;
}

/** Decides exactly whether two elements are similar or quasi-similar (Janovská and Opfer, section 2). */
export function similarity(algebra: Algebra, a: Element<Rational>, b: Element<Rational>): Similarity {
  const ring = ringOf(algebra, rationals);
  const same = (x: Element<Rational>, y: Element<Rational>): boolean => ring.isZero(ring.subtract(x, y));
  if (same(a, b)) return { similar: true, quasiSimilar: true, witness: ring.one };
  const trace = (x: Element<Rational>): Element<Rational> => ring.add(x, ring.conjugate(x));
  const quasiSimilar = !algebra.commutative && same(trace(a), trace(b)) && same(ring.norm(a), ring.norm(b));
  // In a larger Clifford algebra the norm is not central, so similar elements need not share it.
  if (!quasiSimilar && (algebra.commutative || !hasBlades(algebra))) return { similar: false, quasiSimilar };
  const right = ring.matrix(b, 'right');
  const equations = ring.matrix(a, 'left').map((row, n) => ring.subtract(row, right[n]));
  const basis = solveLinear(rationals, equations, ring.zero)?.kernel ?? [];
  // The norm is a quadratic form: if it vanishes on a basis and on all sums of two, no solution is invertible.
  const candidates = [
    ...basis,
    ...basis.flatMap((first, n) => basis.slice(n + 1).map((second) => ring.add(first, second))),
  ];
  // Where the determinant has a higher degree, up to 16, it vanishes at a random solution with a chance below 1e-8.
  const random = seededRandom(1);
  const mixed = (reach: number): Element<Rational> =>
    basis.reduce<Element<Rational>>(
      (sum, h) => ring.add(sum, ring.scale(h, rational(Math.ceil(random() * reach)))),
      ring.zero,
    );
  const witness = [...candidates, ...[3, 9, 2 ** 31, 2 ** 31].map(mixed)].find((h) => ring.inverse(h));
  return { similar: witness !== undefined, quasiSimilar, witness };
}
