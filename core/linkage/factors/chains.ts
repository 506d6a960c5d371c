import type { Element } from '../../algebra/ring.ts';
import { ALGEBRAS } from '../../algebra/tables.ts';
import type { Motion } from '../../draft/motion.ts';
import { flip } from '../../factor/flips/flip.ts';
import { conjugated, normOf, rescaled } from '../../geometry/displacement.ts';
import type { Geometry, Point } from '../../geometry/geometry.ts';
import { distance, type Vector } from '../../numbers/vector.ts';
import { TOLERANCES } from '../../tolerances.ts';

/** Two factors nearer than this, against their size, are one that was reached by different flips. */
const SAME_FACTOR = 1e-8;
/** A factor whose turning part is below this share of its scalar part, plus this floor, is a slider. */
const NO_TURN = { share: 1e-13, floor: 1e-15 };

/** Factors from the ground outwards, in the ground's coordinates. */
export type FactorChain = readonly Element[];

/** A motion with its leading coefficient moved to the end: `(s − h₁)···(s − hₙ) · home`. */
export interface Grounded {
  geometry: Geometry;
  motion: Motion;
  home: Element;
  /** The output link's origin at home. */
  origin: Point;
  /** The motion's own factorization, then its others. */
  sources: readonly FactorChain[];
}

/** Rounding must not turn a slider into a pivot far away. */
function cleaned(h: Element): Element {
  const turns = Math.abs(h[1]) + Math.abs(h[2]) + Math.abs(h[3]) > NO_TURN.share * Math.abs(h[0]) + NO_TURN.floor;
  return turns ? h : h.map((value, n) => (n > 0 && n < 4 ? 0 : value));
}

export function ground(geometry: Geometry, motion: Motion): Grounded {
  const home = rescaled(motion.leading);
  // A real factor moves nothing, and needs no joint.
  const moves = (h: Element): boolean => h.some((value, n) => n > 0 && value !== 0);
  const sources = [motion.factors, ...(motion.others ?? [])].map((factors) =>
    factors.map((h) => cleaned(conjugated(geometry, home, h))).filter(moves),
  );
  return { geometry, motion, home, origin: geometry.movePoint(home, geometry.origin), sources };
}

/** `[centre, rate]`, with a negative rate where the norm polynomial has real zeros. */
export function normKey(geometry: Geometry, h: Element): Vector {
  const { centre, square } = normOf(geometry, h);
  return [centre, Math.sign(square) * Math.sqrt(Math.abs(square))];
}

function sameNorm(geometry: Geometry, h: Element, g: Element): boolean {
  const [a, b] = [normKey(geometry, h), normKey(geometry, g)];
  return distance(a, b) <= TOLERANCES.sameNorm * (Math.abs(a[0]) + Math.abs(a[1]));
}

/** The other factorization of `(s − h)(s − g)`; undefined where the norms are equal, so that there is none. */
export function flipped(geometry: Geometry, h: Element, g: Element): [Element, Element] | undefined {
  const pair = sameNorm(geometry, h, g) ? undefined : flip(ALGEBRAS[geometry.algebra], h, g);
  return pair && [cleaned(pair[0]), cleaned(pair[1])];
}

/** The factorization whose norms come in this order, by the fewest flips. */
export function reordered(geometry: Geometry, chain: FactorChain, order: readonly number[]): FactorChain | undefined {
  const factors = [...chain];
  const places = factors.map((_, n) => order.indexOf(n));
  for (let end = 1; end < factors.length; end++) {
    for (let n = end; n > 0 && places[n - 1] > places[n]; n--) {
      const pair = flipped(geometry, factors[n - 1], factors[n]);
      if (!pair) return undefined;
      [factors[n - 1], factors[n]] = pair;
      [places[n - 1], places[n]] = [places[n], places[n - 1]];
    }
  }
  return factors;
}

export function* permutations(count: number): Generator<number[]> {
  if (count === 0) yield [];
  else
    for (const rest of permutations(count - 1))
      for (let n = count - 1; n >= 0; n--) yield rest.toSpliced(n, 0, count - 1);
}

export function sameFactor(h: Element, g: Element): boolean {
  return distance(h, g) <= SAME_FACTOR * Math.hypot(...h);
}
