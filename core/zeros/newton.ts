import { evaluate, type Polynomial } from '../algebra/polynomial.ts';
import { type Element, type Ring, ringOf } from '../algebra/ring.ts';
import type { Algebra } from '../algebra/tables.ts';
import { Failure } from '../failure.ts';
import { doubles } from '../numbers/field.ts';
import { solveLinear } from '../numbers/linear.ts';
import { TOLERANCES } from '../tolerances.ts';

/** Enough to come in from far away, and for the slow approach to a multiple zero. */
const MOST_STEPS = 500;
/** A residual at the level of rounding, which no step can improve. */
const SETTLED = 4 * Number.EPSILON;

/** The exact Jacobian of `z ↦ Σ cₙ·zⁿ` (Janovská and Opfer, theorem 8.1), by differentiating Horner's scheme. */
export function jacobian<T>(ring: Ring<T>, p: Polynomial<T>, z: Element<T>): T[][] {
  let value = ring.zero;
  let columns = ring.zero.map(() => ring.zero);
  for (const c of p.toReversed()) {
    columns = columns.map((column, n) => ring.add(ring.multiply(column, z), ring.multiply(value, ring.unit(n))));
    value = ring.add(ring.multiply(value, z), c);
  }
  return ring.zero.map((_, row) => columns.map((column) => column[row]));
}

/** `|p(z)|` against `Σ |cₙ|·|z|ⁿ`. The variable is rescaled first, so that high powers do not overflow. */
export function residualAt(ring: Ring<number>, p: Polynomial, z: Element): number {
  const radius = Math.hypot(...z);
  if (radius === 0) return p.length === 0 || ring.isZero(p[0]) ? 0 : 1;
  const lengths = p.map((c) => Math.hypot(...c));
  // Powers of two rescale without rounding.
  const shift = Math.round(Math.log2(radius));
  const top = Math.ceil(Math.max(...lengths.map((length, n) => Math.log2(length) + n * shift)));
  const times = (value: number, power: number): number =>
    value && value * 2 ** (power >> 1) * 2 ** (power - (power >> 1));
  const scaled = p.map((c, n) => c.map((value) => times(value, n * shift - top)));
  const value = Math.hypot(
    ...evaluate(
      ring,
      scaled,
      z.map((value) => times(value, -shift)),
    ),
  );
  return (
    value &&
    value / lengths.reduceRight((sum, length, n) => sum * times(radius, -shift) + times(length, n * shift - top), 0)
  );
}

export interface NewtonResult {
  value: Element;
  steps: number;
  /** `|p(value)|` against the sizes of its terms. */
  residual: number;
}

/** The best point that Newton's method reaches from `start`, a zero or not. */
export function polish(ring: Ring<number>, p: Polynomial, start: Element): NewtonResult {
  let best: NewtonResult = { value: start, steps: 0, residual: residualAt(ring, p, start) };
  for (let [z, steps] = [start, 1]; steps <= MOST_STEPS && best.residual > SETTLED; steps++) {
    const step = solveLinear(doubles, jacobian(ring, p, z), evaluate(ring, p, z), Number.EPSILON)?.particular;
    if (!step?.every(Number.isFinite)) break;
    // Against its own terms, a point that closes in on the zero 0 would never look like one.
    const next = ring.subtract(z, step);
    z = Math.hypot(...next) < SETTLED ** 2 * Math.hypot(...start) ? ring.zero : next;
    const residual = residualAt(ring, p, z);
    if (residual < best.residual) best = { value: z, steps, residual };
    else if (best.residual <= TOLERANCES.zero) break;
  }
  return best;
}

/** The zero that Newton's method finds from `start`. Throws `undecided` where it finds none. */
export function newtonZero(algebra: Algebra, p: Polynomial, start: Element): NewtonResult {
  const result = polish(ringOf(algebra, doubles), p, start);
  if (result.residual <= TOLERANCES.zero) return result;
  throw new Failure(
    'undecided',
    'From this start Newton’s method meets a singular Jacobian, or does not settle.',
    'Start from another element, or list all zeros: there may be none.',
  );
}
