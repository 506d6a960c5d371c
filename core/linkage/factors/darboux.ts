// The 7R loop of a Darboux motion, in which every point runs round an ellipse (Li, Schicho and Schröcker, 2015).
//
// Such a motion is a circular translation times a rotation: three factors of one norm M, of which the first two are
// antiparallel. Flips give nothing new. But with the last axis moved to any parallel one, what is left is an elliptic
// translation, and M times that is a product of four factors whose middle two are equal. They are one joint, which
// turns twice as fast. The two legs have three and four joints.
import type { Element } from '../../algebra/ring.ts';
import { ALGEBRAS } from '../../algebra/tables.ts';
import { sameNorm } from '../../factor/flips/flip.ts';
import { seededRandom } from '../../numbers/random.ts';
import { add, cross, length, normalize, scale, subtract, type Vector } from '../../numbers/vector.ts';
import type { FactorChain } from './chains.ts';

/** Directions that differ by less than this, in radians, are one. */
const PARALLEL = 1e-9;
const STARTS = 24;
/** The starts lie within this many radii of the circular translation. */
const START_REACH = 2.5;

export type Leg = readonly { factor: Element; multiple?: number }[];

const direction = (h: Element): Vector => h.slice(1, 4);
const moment = (h: Element): Vector => h.slice(5);
const conjugate = (h: Element): Element => h.map((value, n) => (n % 4 === 0 ? value : -value));
/** The conjugate product: the inverse motion. */
const inverse = (chain: FactorChain): FactorChain => chain.map(conjugate).toReversed();

function isDarboux(chain: FactorChain): boolean {
  if (chain.length !== 3 || chain[0].length !== 8 || !chain.every((h) => sameNorm(ALGEBRAS.dual, chain[0], h)))
    return false;
  const [u, opposite, k] = chain.map((h) => normalize(direction(h)));
  return length(add(u, opposite)) < PARALLEL && length(cross(u, k)) > PARALLEL;
}

/** A Darboux motion that is not vertical, or the inverse of one. */
export const hasDarbouxLoop = (chain: FactorChain): boolean => isDarboux(chain) || isDarboux(inverse(chain));

/** Shapes to search from: where the last axis stands, where the first does, and by its sign which way that turns. */
export function darbouxShapes(): Vector[] {
  const random = seededRandom(5);
  const within = (): number => START_REACH * (2 * random() - 1);
  return Array.from({ length: STARTS }, (_, n) => [
    within(),
    within(),
    within(),
    within(),
    n % 2 ? -START_REACH : START_REACH,
  ]);
}

/**
 * With `s = t − h₀`, `r = |u|` and `M = s² + r²`, the first two factors multiply to `M + ε(u × c − c·s)`, where c is the
 * sum of their moments. Adding `v` to the moment of the last, whose direction is k, makes that `M + ε(d₀ + d₁·s)`:
 *
 *     d₀ = u × c − k × v,    d₁ = v − c.
 *
 * Joints at A, B and C that turn by θ, −2θ and θ about `w ⊥ d₀, d₁`, with `|w| = r`, make this translation if
 *
 *     C − A = d₀ / r²,    (B − A) − (C − B) = −w × d₁ / r².
 */
function secondLeg(
  [first, second, last]: FactorChain,
  origin: Vector,
  [vx, vy, ax, ay, sense]: Vector,
): Leg | undefined {
  const [u, k] = [direction(first), direction(last)];
  const [r, c] = [length(u), add(moment(first), moment(second))];
  const radius = length(c) / r;
  /** The vector with the coordinates `x, y`, in radii, in the plane through `along` and across `normal`. */
  const inPlane = (normal: Vector, along: Vector, x: number, y: number): Vector =>
    add(scale(normalize(along), x * radius), scale(normalize(cross(normal, along)), y * radius));
  const v = cross(k, inPlane(k, cross(k, u), vx, vy));
  const [d0, d1] = [subtract(cross(u, c), cross(k, v)), subtract(v, c)];
  const normal = cross(d0, d1);
  if (!(length(normal) > PARALLEL * length(d0) * length(d1))) return undefined;
  const w = scale(normalize(normal), sense < 0 ? -r : r);
  const A = add(origin, inPlane(w, d0, ax, ay));
  const B = add(A, scale(subtract(d0, cross(w, d1)), 1 / (2 * r * r)));
  const C = add(A, scale(d0, 1 / (r * r)));
  const about = (axis: Vector, point: Vector): Element => [first[0], ...axis, 0, ...cross(axis, point)];
  return [
    { factor: about(w, A) },
    { factor: about(scale(w, -1), B), multiple: 2 },
    { factor: about(w, C) },
    { factor: [first[0], ...k, 0, ...add(moment(last), v)] },
  ];
}

/** The leg of four joints that closes the chain into a 7R loop. `origin` is a point that it should stay near. */
export function darbouxLeg(chain: FactorChain, origin: Vector, shape: Vector): Leg | undefined {
  if (isDarboux(chain)) return secondLeg(chain, origin, shape);
  const ofInverse = isDarboux(inverse(chain)) ? secondLeg(inverse(chain), origin, shape) : undefined;
  return ofInverse?.map((joint) => ({ ...joint, factor: conjugate(joint.factor) })).toReversed();
}
