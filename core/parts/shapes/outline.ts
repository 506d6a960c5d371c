import { distance, TURN, toRadians, type Vector } from '../../numbers/vector.ts';
import type { Hole, Skeleton } from '../model.ts';
import { packed, skeletonDistance } from './distance.ts';
import { between, heading, leftOf, stepped, towards, turnAt, turned } from './polygon.ts';

/** A turn of less than this is drawn as a corner: its arc would be too short to write. */
const SLIGHT_TURN = 0.02;
const SHARPEST_TURN = toRadians(155);
/** The least gap between two arms of one plate, against its half width. */
const ARM_GAP = 0.3;

/** A closed, counter-clockwise line. From each vertex an arc through the angle `arc`, or a straight line, runs to the next. */
export type Contour = readonly { at: Vector; arc: number }[];

export const circle = (centre: Vector, radius: number): Contour =>
  [0, 1, 2, 3].map((n) => ({ at: stepped(centre, heading((n * TURN) / 4), radius), arc: TURN / 4 }));

/** Whether a path's arms leave each other enough room for `outlineOf` to give a line that never crosses itself. */
export function isRoomy(corners: readonly Vector[], radius: number): boolean {
  const last = corners.length - 1;
  const turns = corners.map((corner, n) =>
    n && n < last ? Math.abs(turnAt(corners[n - 1], corner, corners[n + 1])) : 0,
  );
  const arms = corners.slice(1).map((corner, n) => packed({ corners: [corners[n], corner], form: 'path' }));
  const mitre = (n: number): number => radius * Math.tan(turns[n] / 2);
  return arms.every(
    (arm, n) =>
      turns[n] < SHARPEST_TURN &&
      distance(corners[n], corners[n + 1]) > mitre(n) + mitre(n + 1) + ARM_GAP * radius &&
      arms.slice(n + 2).every((other) => skeletonDistance(arm, other) > (2 + ARM_GAP) * radius),
  );
}

/** The edge of all that lies within `radius` of a convex polygon, or of a path that `isRoomy`. */
export function outlineOf({ corners, form }: Skeleton, radius: number): Contour {
  if (corners.length === 1) return circle(corners[0], radius);
  const walk = form === 'solid' ? corners : [...corners, ...corners.slice(1, -1).reverse()];
  return walk.flatMap((corner, n) => {
    const [before, after] = [walk[(n + walk.length - 1) % walk.length], walk[(n + 1) % walk.length]];
    const sharp = form === 'solid' ? Math.abs(turnAt(before, corner, after)) : turnAt(before, corner, after);
    const turn = before === after ? Math.PI : sharp;
    const left = leftOf(towards(before, corner));
    const vertex = (share: number, reach: number, arc: number): Contour[number] => ({
      at: stepped(corner, turned(left, share * turn), -reach),
      arc,
    });
    if (turn < SLIGHT_TURN) return [vertex(0.5, radius / Math.cos(turn / 2), 0)];
    // A half circle given by its ends is ill-conditioned, so wide arcs are written as two.
    const shares = turn > 2 ? [0, 0.5] : [0];
    return [...shares.map((share) => vertex(share, radius, turn / shares.length)), vertex(1, radius, 0)];
  });
}

export const arcCentre = (from: Vector, to: Vector, arc: number): Vector =>
  stepped(between(from, to, 0.5), leftOf(towards(from, to)), distance(from, to) / 2 / Math.tan(arc / 2));

/** The contour's corners, with each arc as chords of at most `step` radians. */
export function flattened(contour: Contour, step: number): Vector[] {
  return contour.flatMap(({ at, arc }, n) => {
    if (!arc) return [at];
    const next = contour[(n + 1) % contour.length].at;
    const centre = arcCentre(at, next, arc);
    const [count, spoke] = [Math.ceil(arc / step - 1e-9), towards(centre, at)];
    return Array.from({ length: count }, (_, k) =>
      stepped(centre, turned(spoke, (arc * k) / count), distance(centre, at)),
    );
  });
}

/** The same, with chords that stray from their arcs by no more than `error`: a chord of the angle a strays by r·a²/8. */
export function flattenedWithin(contour: Contour, error: number): Vector[] {
  const radii = contour.map(
    ({ at, arc }, n) => arc && distance(at, contour[(n + 1) % contour.length].at) / 2 / Math.sin(arc / 2),
  );
  return flattened(contour, Math.sqrt((8 * error) / radii.reduce((a, b) => Math.max(a, b), error)));
}

export const regularPolygon = (centre: Vector, diameter: number, sides: number, phase: number): Contour =>
  Array.from({ length: sides }, (_, n) => ({
    at: stepped(centre, heading(phase + (n * TURN) / sides), diameter / 2),
    arc: 0,
  }));

/** A keyed hole is a hexagon. */
export const boreContour = ({ centre, diameter, key }: Hole): Contour =>
  key === undefined ? circle(centre, diameter / 2) : regularPolygon(centre, diameter, 6, key);
