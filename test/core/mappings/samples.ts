import type { Element } from '../../../core/algebra/ring.ts';
import { ringOf } from '../../../core/algebra/ring.ts';
import { ALGEBRAS } from '../../../core/algebra/tables.ts';
import { doubles } from '../../../core/numbers/field.ts';
import { seededRandom } from '../../../core/numbers/random.ts';
import { type Rational, rational } from '../../../core/numbers/rational.ts';
import { distance, normalize, scale } from '../../../core/numbers/vector.ts';

export const quaternions = ringOf(ALGEBRAS.quaternion, doubles);

/** Elements with coefficients in (−1, 1). */
export function randomElements(count: number, seed: number, units = 4): Element[] {
  const random = seededRandom(seed);
  return Array.from({ length: count }, () => Array.from({ length: units }, () => 2 * random() - 1));
}

/** Elements whose coefficients are fractions, with numerators up to `size` and denominators up to `denominator`. */
export function randomFractions(
  count: number,
  seed: number,
  size = 9,
  denominator = 1,
  units = 4,
): Element<Rational>[] {
  const random = seededRandom(seed + 1);
  return randomElements(count, seed, units).map((element) =>
    element.map((value) => rational(Math.round(value * size), 1 + Math.floor(random() * denominator))),
  );
}

/** Quaternions whose length is `radius(u)`, for a uniform u in [0, 1). */
export function randomPoints(count: number, seed: number, radius: (u: number) => number): Element[] {
  const random = seededRandom(seed + 1);
  return randomElements(count, seed).map((point) => scale(normalize(point), radius(random())));
}

export const largestDistance = (a: readonly Element[], b: readonly Element[]): number =>
  a.length === b.length ? a.reduce((most, value, n) => Math.max(most, distance(value, b[n])), 0) : Infinity;
