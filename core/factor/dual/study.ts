import { convert } from '../../algebra/polynomial.ts';
import { ALGEBRAS } from '../../algebra/tables.ts';
import { type Real, reals, toRational } from '../../numbers/extended.ts';
import { rationals } from '../../numbers/field.ts';
import { solveLinear } from '../../numbers/linear.ts';
import { rational } from '../../numbers/rational.ts';
import type { RealPolynomial } from '../../numbers/real-polynomial.ts';
import { component, type ExactPolynomial } from '../arithmetic/exact-polynomials.ts';
import { normPolynomial } from '../problem.ts';

const BITS = 1024;

/** `P·Q`, half the dual part of the norm polynomial of `P + εQ`. It vanishes for a motion: the Study condition. */
export const studyDefect = (p: ExactPolynomial): RealPolynomial =>
  component(normPolynomial(ALGEBRAS.dual, p), 4).map((c) => rationals.divide(c, rational(2)));

/**
 * The motion with the same primal part whose dual coefficients are nearest, to some three hundred digits. The Study
 * conditions `Σₙ Pₖ₋ₙ·Qₙ = 0` are a linear system `A·Q = 0`, so the least change is `Aᵀ·λ` with `A·Aᵀ·λ = A·Q`.
 */
export function nearestMotion(p: ExactPolynomial): ExactPolynomial {
  const defect = studyDefect(p);
  if (defect.length === 0) return p;
  const field = reals(BITS);
  const { zero, add, multiply } = field;
  const c = convert(p, field.approximate);
  const dualLength = p.findLastIndex((value) => value.slice(4).some(({ n }) => n !== 0n)) + 1;
  const sum = (length: number, term: (n: number) => Real): Real =>
    Array.from({ length }, (_, n) => term(n)).reduce(add, zero);
  const inner = c.map((a) => c.map((b) => sum(4, (unit) => multiply(a[unit], b[unit]))));
  const conditions = Array.from({ length: p.length + dualLength - 1 }, (_, n) => n);
  const gram = conditions.map((k) => conditions.map((l) => sum(dualLength, (n) => inner[k - n]?.[l - n] ?? zero)));
  const multipliers =
    solveLinear(
      field,
      gram,
      conditions.map((k) => defect[k] ?? zero),
      0,
    )?.particular ?? [];
  const correction = (n: number, unit: number): Real =>
    sum(p.length, (m) => multiply(multipliers[m + n] ?? zero, c[m][unit]));
  return p.map((value, n) =>
    value.map((part, unit) =>
      unit < 4 || n >= dualLength ? part : toRational(field.subtract(part, correction(n, unit - 4))),
    ),
  );
}
