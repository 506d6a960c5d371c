import { distance, dot, mean, subtract, TURN, type Vector } from '../../numbers/vector.ts';
import type { Skeleton } from '../model.ts';
import { type PartSettings, spacerDiameter } from '../settings.ts';
import { isRoomy } from './outline.ts';
import { between, convexHull, furthestPair, heading, leftOf, stepped, towards } from './polygon.ts';

/** A link with more holes than this is always a convex plate. */
const MOST_ON_A_PATH = 4;
/** Where along an arm its bends sit. */
const BENDS = [[0.5], [0.2], [0.8], [0.2, 0.8], [0, 1]];
const POST_DIRECTIONS = 8;
/** How far out a post is tried, against the distance at which it is clear of everything. */
const POST_REACHES = [1, 0.6, 0.3];

/** One way to cut a link. */
export interface Shape extends Skeleton {
  bent: boolean;
  /** With a post the link is two equal plates, and these are the holes for the post's two pins. */
  post?: readonly [Vector, Vector];
  /** The trouble of building it; an extra layer costs 1. */
  cost: number;
}

const pathLength = (corners: readonly Vector[]): number =>
  corners.reduce((sum, corner, n) => sum + (n ? distance(corners[n - 1], corner) : 0), 0);

function hullShape(points: readonly Vector[]): Shape {
  const corners = convexHull(points);
  return { corners, form: corners.length > 2 ? 'solid' : 'path', bent: false, cost: 0 };
}

function permutations<T>(items: readonly T[]): T[][] {
  if (items.length < 2) return [[...items]];
  return items.flatMap((item, n) => permutations(items.toSpliced(n, 1)).map((rest) => [item, ...rest]));
}

/** Paths through all the holes, each in one direction only. */
function pathsThrough(holes: readonly Vector[]): Vector[][] {
  const hull = convexHull(holes);
  if (hull.length < 3) return [hull];
  if (holes.length > MOST_ON_A_PATH) return [];
  return permutations(holes)
    .filter((path) => holes.indexOf(path[0]) < holes.indexOf(path[path.length - 1]))
    .sort((a, b) => pathLength(a) - pathLength(b))
    .slice(0, 3);
}

/** With room for a wide cut, so that the choice of shapes does not depend on the kerf. */
const cutRadius = ({ width, pin }: PartSettings): number => width / 2 + pin / 4;

/** The convex plate first, then those of straight arms from hole to hole. */
export function straightShapes(holes: readonly Vector[], settings: PartSettings): Shape[] {
  const open = pathsThrough(holes).filter((path) => path.length > 2 && isRoomy(path, cutRadius(settings)));
  return [hullShape(holes), ...open.map((corners): Shape => ({ corners, form: 'path', bent: false, cost: 0.1 }))];
}

/** Plates with one arm bowed out to a side. */
export function bentShapes(holes: readonly Vector[], settings: PartSettings): Shape[] {
  const inLine = convexHull(holes).length < 3;
  const [end] = furthestPair(holes);
  const paths = inLine ? [holes.toSorted((a, b) => distance(a, end) - distance(b, end))] : pathsThrough(holes);
  const shapes: Shape[] = [];
  for (const path of paths) {
    for (let arm = 1; arm < path.length; arm++) {
      const [a, b] = [path[arm - 1], path[arm]];
      const depths = [1.2 * settings.width, 2.5 * settings.width, settings.width + 0.5 * distance(a, b)];
      for (const depth of [...depths, ...depths.map((value) => -value)]) {
        for (const shares of BENDS) {
          const bends = shares.map((share) => stepped(between(a, b, share), leftOf(towards(a, b)), depth));
          const corners = path.toSpliced(arm, 0, ...bends);
          const cost = 0.3 + (0.4 * (pathLength(corners) - pathLength(path))) / pathLength(corners);
          if (isRoomy(corners, cutRadius(settings))) shapes.push({ corners, form: 'path', bent: true, cost });
        }
      }
    }
  }
  return shapes;
}

/**
 * Plates that reach out to a post. `reach` tells how far along a direction the pins of the other links ever come, as seen
 * from this one. The first shape is the cheapest whose post is beyond them all.
 */
export function postedShapes(
  holes: readonly Vector[],
  settings: PartSettings,
  reach: (direction: Vector) => number,
): Shape[] {
  const [middle, [a, b]] = [mean(holes), furthestPair(holes)];
  const costOf = (post: Vector): number => 2 + distance(post, middle) / (distance(a, b) + 10 * settings.width);
  const apart = spacerDiameter(settings) + settings.width / 2;
  const arms = pathsThrough(holes).flatMap((path) => [path, path.toReversed()]);
  const clear: Shape[] = [];
  const others: Shape[] = [];
  for (let n = 0; n < POST_DIRECTIONS; n++) {
    const direction = heading(Math.atan2(b[1] - a[1], b[0] - a[0]) + (n * TURN) / POST_DIRECTIONS);
    const own = Math.max(...holes.map((hole) => dot(subtract(hole, middle), direction))) + settings.width;
    const beyond = Math.max(own, reach(direction) - dot(middle, direction)) + settings.width + apart;
    for (const share of POST_REACHES) {
      const centre = stepped(middle, direction, own + share * (beyond - own));
      const pins = (along: Vector): [Vector, Vector] => [
        stepped(centre, along, -apart / 2),
        stepped(centre, along, apart / 2),
      ];
      const across = pins(leftOf(direction));
      (share === 1 ? clear : others).push({ ...hullShape([...holes, ...across]), post: across, cost: costOf(centre) });
      const nearest = arms
        .map((path) => ({ path, post: pins(towards(path[path.length - 1], centre)) }))
        .map(({ path, post }) => ({ corners: [...path, post[1]], post }))
        .filter(
          ({ corners, post }) =>
            isRoomy(corners, cutRadius(settings)) && holes.every((hole) => distance(hole, post[0]) > apart),
        )
        .sort((p, q) => pathLength(p.corners) - pathLength(q.corners))[0];
      if (nearest) others.push({ ...nearest, form: 'path', bent: false, cost: costOf(centre) + 0.5 });
    }
  }
  return [...clear.sort((p, q) => p.cost - q.cost), ...others];
}

/** Two holes for screws: on the longest span where there is room, else beyond its ends. */
export function mountingHoles(holes: readonly Vector[], { width }: PartSettings): Vector[] {
  const [a, b] = furthestPair(holes);
  const within = [between(a, b, 0.25), between(a, b, 0.75)];
  if (within.every((mount) => holes.every((hole) => distance(hole, mount) > 1.5 * width))) return within;
  const along = a === b ? heading(0) : towards(a, b);
  return [stepped(a, along, -2 * width), stepped(b, along, 2 * width)];
}
