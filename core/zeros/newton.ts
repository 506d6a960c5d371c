import { convert, evaluate, type Polynomial } from '../algebra/polynomial.ts';
import { type Element, type Ring, ringOf } from '../algebra/ring.ts';
import type { Algebra } from '../algebra/tables.ts';
import { Failure } from '../failure.ts';
import { type Real, reals } from '../numbers/extended.ts';
import { doubles } from '../numbers/field.ts';
import { solveLinear } from '../numbers/linear.ts';
import { type Rational, rationalFromNumber, rationalToNumber } from '../numbers/rational.ts';
import { distance, length } from '../numbers/vector.ts';
import { TOLERANCES } from '../tolerances.ts';

/** Enough to come in from far away, and for the slow approach to a multiple zero. */
const MOST_STEPS = 500;
/** A residual at the level of rounding, which no step can improve. */
const SETTLED = Number.EPSILON;
/** Squares of sizes up to this neither overflow nor underflow. */
const SAFE_SIZE = 1e100;
/** A result is believed if some steps in this precision move it by no more than this share of its length. */
const CONFIRMING_BITS = 256;
const CONFIRMING_STEPS = 4;
const LARGEST_DRIFT = 0.02;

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

/** `|p(z)|`, and what a relative change in `z` and in the coefficients can make of it at most, to first order. */
function valueAndSensitivity(ring: Ring<number>, p: Polynomial, z: Element): { value: number; size: number } {
  const powers = [ring.one];
  while (powers.length < p.length) powers.push(ring.multiply(powers[powers.length - 1], z));
  const radius = length(z);
  let [value, size] = [ring.zero, 0];
  for (let n = p.length - 1; n >= 0; n--) {
    size += (length(value) * radius + length(p[n])) * length(powers[n]);
    value = ring.add(ring.multiply(value, z), p[n]);
  }
  return { value: length(value), size };
}

/** The backward error of `z` as a zero: `|p(z)|` against the sizes of the terms that make it. */
export function residualAt(ring: Ring<number>, p: Polynomial, z: Element): number {
  if (ring.isZero(z)) return p.length === 0 || ring.isZero(p[0]) ? 0 : 1;
  const plain = valueAndSensitivity(ring, p, z);
  if (plain.size > 1 / SAFE_SIZE && plain.size < SAFE_SIZE) return plain.value / plain.size;
  // Powers of two bring the variable and the terms near to 1 without rounding.
  const shift = Math.round(Math.log2(Math.hypot(...z)));
  const top = Math.ceil(Math.max(...p.map((c, n) => Math.log2(Math.hypot(...c)) + n * shift)));
  const times = (a: Element, power: number): Element =>
    a.map((value) => value && value * 2 ** (power >> 1) * 2 ** (power - (power >> 1)));
  const { value, size } = valueAndSensitivity(
    ring,
    p.map((c, n) => times(c, n * shift - top)),
    times(z, -shift),
  );
  return value && value / size;
}

export interface NewtonResult {
  value: Element;
  steps: number;
  /** `|p(value)|` against the sizes of its terms. */
  residual: number;
}

/** The best point that Newton's method reaches from `start`, a zero or not. */
export function polish(ring: Ring<number>, p: Polynomial, start: Element, mostSteps = MOST_STEPS): NewtonResult {
  let best: NewtonResult = { value: start, steps: 0, residual: residualAt(ring, p, start) };
  for (let [z, steps] = [start, 1]; steps <= mostSteps && best.residual > SETTLED; steps++) {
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

/**
 * `z` after a few more steps, with the exact coefficients and in high precision; undefined if they lead away. Far out
 * along a zero divisor, rounding can make a point look like a zero that true steps would leave.
 */
export function confirmedZero(algebra: Algebra, p: Polynomial<Rational>, z: Element): Element<Real> | undefined {
  const field = reals(CONFIRMING_BITS);
  const ring = ringOf(algebra, field);
  const precise = convert<Rational, Real>(p, field.approximate);
  let point: Element<Real> = z.map(rationalFromNumber).map(field.approximate);
  for (let n = 0; n < CONFIRMING_STEPS; n++) {
    const step = solveLinear(field, jacobian(ring, precise, point), evaluate(ring, precise, point), 0)?.particular;
    // On a class of zeros the Jacobian ends up singular, and further steps would be rounding over rounding.
    if (!step || length(step.map(field.toNumber)) <= 4 * SETTLED * length(z)) break;
    point = ring.subtract(point, step);
  }
  return distance(point.map(field.toNumber), z) <= LARGEST_DRIFT * length(z) ? point : undefined;
}

/** The zero that Newton's method finds from `start`. Throws `undecided` where it finds none. */
export function newtonZero(algebra: Algebra, p: Polynomial<Rational>, start: Element): NewtonResult {
  const result = polish(ringOf(algebra, doubles), convert(p, rationalToNumber), start);
  const { value, residual } = result;
  if (residual <= TOLERANCES.zero && confirmedZero(algebra, p, value)) return result;
  throw new Failure(
    'undecided',
    'From this start Newton’s method meets a singular Jacobian, or does not settle.',
    'Start from another element, or list all zeros: there may be none.',
  );
}
