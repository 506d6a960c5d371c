import type { Element } from '../algebra/ring.ts';
import type { Geometry } from '../geometry/geometry.ts';
import { distance, normalize, scale } from '../numbers/vector.ts';

/** Two axes of unit length that are nearer than this are one. */
const SAME_AXIS = 1e-9;

/** A formula to recommend: two factors on different axes, which give a four-bar. */
export const exampleMotion = ({ lengthUnit }: Geometry): string => `(t − k)(t − 1 − 2k − ${lengthUnit ? '60εi' : 'i'})`;

function areCoaxial(h: Element, g: Element): boolean {
  const [a, b] = [h, g].map((factor) => normalize(factor.with(0, 0)));
  return Math.min(distance(a, b), distance(a, scale(b, -1))) <= SAME_AXIS;
}

/** What to say of a chain in which neighbours share an axis. Its joints are named from J1. */
export function coaxialNotes(geometry: Geometry, chain: readonly Element[]): string[] {
  const pairs = chain.slice(1).flatMap((h, n) => (areCoaxial(chain[n], h) ? [`J${n + 1} and J${n + 2}`] : []));
  if (pairs.length === 0) return [];
  if (pairs.length < chain.length - 1)
    return [
      `Factors on one axis are one joint: ${pairs.join(', and ')} move the body as one would, and differ only in timing.`,
    ];
  return [
    `All factors have one axis, so they are one joint: that joint alone gives the same poses, and the other links only time it. For a body that does more, give factors on different axes, such as ${exampleMotion(geometry)}.`,
  ];
}
