import { add, convert, evaluate, linear, multiply, type Polynomial } from '../algebra/polynomial.ts';
import { printElement } from '../algebra/print.ts';
import { type Element, type Ring, ringOf } from '../algebra/ring.ts';
import { ALGEBRAS } from '../algebra/tables.ts';
import { Failure } from '../failure.ts';
import { checkLimit } from '../limits.ts';
import { doubles } from '../numbers/field.ts';
import { bitLength, formatRational, type Rational, rationalToNumber } from '../numbers/rational.ts';
import { distance, length } from '../numbers/vector.ts';
import { exactQuaternions } from './mapping.ts';
import { checkFinite } from './sequences.ts';

/** The exact polynomial's numbers grow with the points' count times all their digits. Past this it is not sought. */
const MOST_EXACT_BITS = 3_000;

const quaternions = ringOf(ALGEBRAS.quaternion, doubles);

export interface Interpolant {
  /** The polynomial `Σ aₙ·xⁿ` of least degree through the values. */
  polynomial: Polynomial;
  /** The same without rounding, for a few points with short numbers. */
  exact?: Polynomial<Rational>;
  /** The largest residual at a point, against the largest value; 0 when exact. */
  error: number;
  /** Why other polynomials of degree below the number of points fit too, where the points break lemma 7's condition. */
  ambiguity?: string;
}

interface Sample<T> {
  point: Element<T>;
  value: Element<T>;
}

/** The value that earlier samples of the same class leave to `point`, if they leave no choice. */
function forcedValue(earlier: readonly Sample<Rational>[], point: Element<Rational>): Element<Rational> | undefined {
  const { add: sum, subtract, multiply: times, inverse, isZero } = exactQuaternions;
  const [first, second] = earlier;
  if (first && isZero(subtract(point, first.point))) return first.value;
  const step = second && inverse(subtract(second.point, first.point));
  if (!step) return undefined;
  return sum(first.value, times(times(subtract(second.value, first.value), step), subtract(point, first.point)));
}

/**
 * Ziegler's lemma 7: any values can be met, by just one polynomial, exactly when the points are distinct and no three
 * are similar. Leaves out the samples that break this but agree with the others, and refuses those that disagree.
 */
function independent(samples: readonly Sample<Rational>[]): { kept: Sample<Rational>[]; ambiguity?: string } {
  const ring = exactQuaternions;
  const classes = new Map<string, number[]>();
  let ambiguity: string | undefined;
  const kept = samples.filter(({ point, value }, n) => {
    const key = [point[0], ring.norm(point)[0]].map(formatRational).join();
    const earlier = classes.get(key) ?? [];
    const forced = forcedValue(
      earlier.map((m) => samples[m]),
      point,
    );
    if (!forced) return classes.set(key, [...earlier, n]);
    const same = earlier.find((m) => ring.isZero(ring.subtract(samples[m].point, point)));
    const cause =
      same === undefined
        ? `Points ${earlier[0] + 1}, ${earlier[1] + 1} and ${n + 1} are similar: they have one real part and one norm. ` +
          'On such a sphere every polynomial is a + b·x, so two values fix the third.'
        : `Points ${same + 1} and ${n + 1} are the same.`;
    if (!ring.isZero(ring.subtract(forced, value))) {
      const reason = `${cause} No polynomial of any degree takes these values.`;
      const remedy = `Move point ${n + 1}, or give it the value ${printElement(ring, forced, 'text')}.`;
      throw new Failure('impossible', reason, remedy, { items: [...(same === undefined ? earlier : [same]), n] });
    }
    ambiguity ??= cause;
    return false;
  });
  return { kept, ambiguity };
}

/**
 * Newton's form. With `p` through the points so far and `V` vanishing at them, the next point `x` with the value `y` gives
 *
 *     p ← p + (y − p(x))·V(x)⁻¹·V,    V ← (t − V(x)·x·V(x)⁻¹)·V.
 *
 * That point is the one where `V` is largest, as in Leja's order.
 */
function newtonForm<T>(ring: Ring<T>, samples: readonly Sample<T>[]): Polynomial<T> {
  const { multiply: times, subtract } = ring;
  // At each point still to come: the residual y − p(x), and the weight V(x).
  let rest = samples.map(({ point, value }) => ({ point, residual: value, weight: ring.one }));
  let [polynomial, vanishing]: Polynomial<T>[] = [[], [ring.one]];
  while (rest.length > 0) {
    const sizes = rest.map(({ weight }) => Math.hypot(...weight.map(ring.field.toNumber)));
    const [{ point, residual, weight }] = rest.splice(sizes.indexOf(Math.max(...sizes)), 1);
    const inverse = ring.inverse(weight);
    if (!inverse)
      throw new Failure('undecided', 'The points are too close together for doubles.', 'Use fewer, or spread them.');
    const [coefficient, root] = [times(residual, inverse), times(times(weight, point), inverse)];
    polynomial = add(ring, polynomial, multiply(ring, [coefficient], vanishing));
    vanishing = multiply(ring, linear(ring, root), vanishing);
    rest = rest.map((other) => ({
      point: other.point,
      residual: subtract(other.residual, times(coefficient, other.weight)),
      weight: subtract(times(other.weight, other.point), times(root, other.weight)),
    }));
  }
  return polynomial;
}

/** The one-sided polynomial of least degree with `p(points[n]) = values[n]`. Throws `impossible` if there is none. */
export function interpolate(points: readonly Element<Rational>[], values: readonly Element<Rational>[]): Interpolant {
  if (points.length !== values.length) {
    throw new Failure(
      'input',
      `There are ${points.length} points and ${values.length} values.`,
      'Give one value for each point.',
    );
  }
  checkLimit('interpolationPoints', points.length, 'Use fewer points.');
  const { kept, ambiguity } = independent(points.map((point, n) => ({ point, value: values[n] })));
  const bits = points.reduce((sum, point) => sum + Math.max(...point.map(({ n, d }) => bitLength(n * d))), 0);
  if (bits * kept.length <= MOST_EXACT_BITS) {
    const exact = newtonForm(exactQuaternions, kept);
    return { polynomial: convert(exact, rationalToNumber), exact, error: 0, ambiguity };
  }
  const rounded = kept.map(({ point, value }) => ({
    point: point.map(rationalToNumber),
    value: value.map(rationalToNumber),
  }));
  const polynomial = checkFinite(newtonForm(quaternions, rounded));
  const residual = Math.max(
    ...rounded.map(({ point, value }) => distance(evaluate(quaternions, polynomial, point), value)),
  );
  return {
    polynomial,
    error: residual && residual / Math.max(...rounded.map(({ value }) => length(value))),
    ambiguity,
  };
}
