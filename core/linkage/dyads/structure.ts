import { Failure } from '../../failure.ts';
import { type Joint, routesTo } from '../linkage.ts';

/** A cell whose opposite sides are equal keeps them so, and thus passes its change points in closed form. */
export interface Tie {
  /** The joint across the cell from the dyad's middle one. */
  opposite: number;
  /** An antiparallelogram, as against a parallelogram. */
  crossed: boolean;
}

/** Two links, pinned to each other and each to a link that is already placed. Every pair is in the same order. */
export interface Dyad {
  links: readonly [number, number];
  /** The placed links that they hang from, and the joints by which they do. */
  bases: readonly [number, number];
  outer: readonly [number, number];
  /** The joint from the first of `links` to the second. */
  middle: number;
  tie?: Tie;
}

const otherLink = ({ links }: Joint, link: number): number => (links[0] === link ? links[1] : links[0]);

/** The dyads in the order in which the driver places them; undefined unless they account for every joint. */
export function dyadsOf(joints: readonly Joint[], driver: number): Dyad[] | undefined {
  const placed = new Set(joints[driver].links);
  const dyads: Dyad[] = [];
  const holderOf = (link: number): number =>
    placed.has(link)
      ? -1
      : joints.findIndex((joint) => joint.links.includes(link) && placed.has(otherLink(joint, link)));
  for (;;) {
    const middle = joints.findIndex(({ links }) => links.every((link) => holderOf(link) >= 0));
    if (middle < 0) return joints.length === 1 + 3 * dyads.length ? dyads : undefined;
    const [first, second] = joints[middle].links;
    const outer = [holderOf(first), holderOf(second)] as const;
    const bases = [otherLink(joints[outer[0]], first), otherLink(joints[outer[1]], second)] as const;
    dyads.push({ links: [first, second], bases, outer, middle });
    placed.add(first).add(second);
  }
}

/** The same, or a `Failure`. */
export function dyadsFor(joints: readonly Joint[], driver: number): Dyad[] {
  const dyads = dyadsOf(joints, driver);
  if (dyads) return dyads;
  const reason = `Driven at ${joints[driver].name}, this linkage is not a crank and dyads.`;
  throw new Failure('input', reason, 'Drive another joint.');
}

/** The joints that are placed before the n-th dyad. */
export const jointsBefore = (dyads: readonly Dyad[], n: number, driver: number): number[] => [
  driver,
  ...dyads.slice(0, n).flatMap(({ outer, middle }) => [...outer, middle]),
];

/** For each dyad, the shortest loop through it and what was placed before it. */
export function cellsOf(joints: readonly Joint[], dyads: readonly Dyad[], driver: number): number[][] {
  return dyads.map(({ bases, outer, middle }, n) => {
    const between = routesTo(joints, bases[0], jointsBefore(dyads, n, driver))[bases[1]];
    return [...between.map(({ joint }) => joint), outer[0], middle, outer[1]];
  });
}
