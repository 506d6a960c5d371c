import type { Point } from '../../geometry/geometry.ts';
import type { Spot } from '../views/camera.ts';
import type { View } from '../views/view.ts';
import { type Paint, type Polyline, path, type Shape, type Size } from './shapes.ts';

/** Lines are cut this many pixels outside the picture, so that no cut end shows. */
const OVERHANG = 40;
/** Points of a curve that are nearer to the last than this many pixels add nothing. */
const FINEST = 2.5;
export const FAR_ALPHA = 0.33;

/** A line on the screen: what faces the viewer, and what lies on the far side of the sphere. */
export interface Sides {
  near: Polyline[];
  far: Polyline[];
}

type Spots = readonly (Spot | undefined)[];

/** The shares of the segment that bound its part inside the picture. */
function inside(a: Spot, b: Spot, { width, height }: Size): [number, number] {
  let [from, to] = [0, 1];
  const limit = (start: number, change: number, side: number): void => {
    const [low, high] = [(-OVERHANG - start) / change, (side + OVERHANG - start) / change];
    from = Math.max(from, Math.min(low, high));
    to = Math.min(to, Math.max(low, high));
  };
  limit(a.x, b.x - a.x, width);
  limit(a.y, b.y - a.y, height);
  return [from, to];
}

/** Joins the spots, breaks the line where one is missing, splits it at the horizon and cuts it to the picture. */
export function joinSpots(spots: Spots, size: Size): Sides {
  const sides: Sides = { near: [], far: [] };
  let polyline: number[] = [];
  let side: Polyline[] | undefined;
  const extend = (a: Spot, b: Spot, from: number, to: number, onto: Polyline[]): void => {
    if (!(from < to)) return;
    if (side !== onto || from > 0) {
      polyline = [a.x + (b.x - a.x) * from, a.y + (b.y - a.y) * from];
      onto.push(polyline);
    }
    polyline.push(a.x + (b.x - a.x) * to, a.y + (b.y - a.y) * to);
    side = to === 1 ? onto : undefined;
  };
  const sideOf = (spot: Spot): Polyline[] => (spot.facing < 0 ? sides.far : sides.near);
  for (let n = 1; n < spots.length; n++) {
    const [a, b] = [spots[n - 1], spots[n]];
    if (!a || !b) {
      side = undefined;
      continue;
    }
    const [from, to] = inside(a, b, size);
    const horizon = sideOf(a) === sideOf(b) ? 1 : a.facing / (a.facing - b.facing);
    extend(a, b, from, Math.min(to, horizon), sideOf(a));
    extend(a, b, Math.max(from, horizon), to, sideOf(b));
  }
  return sides;
}

export const lineOf = (view: View, points: readonly Point[]): Sides => joinSpots(points.map(view.project), view.size);

/** A step that runs against both its neighbours and outdoes them has passed through infinity. */
function leaps(spots: Spots, n: number): boolean {
  const [a, b] = [spots[n - 1], spots[n]];
  if (!a || !b) return false;
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const opposes = (from: Spot | undefined, to: Spot | undefined): boolean => {
    if (!from || !to) return true;
    const [ex, ey] = [to.x - from.x, to.y - from.y];
    return ex * dx + ey * dy < 0 && ex * ex + ey * ey < dx * dx + dy * dy;
  };
  const [before, after] = [spots[n - 2], spots[n + 1]];
  return Boolean(before ?? after) && opposes(before, a) && opposes(b, after);
}

/** A densely sampled smooth curve, which may leave through infinity and come back. */
export function curveOf(view: View, points: readonly Point[]): Sides {
  const spots = points.map(view.project);
  const kept: (Spot | undefined)[] = [];
  for (const [n, spot] of spots.entries()) {
    if (leaps(spots, n)) kept.push(undefined);
    const last = kept.at(-1);
    const crowded = spot && last && spots[n + 1] && Math.abs(spot.x - last.x) + Math.abs(spot.y - last.y) < FINEST;
    if (!crowded) kept.push(spot);
  }
  return joinSpots(kept, view.size);
}

export function stroked({ near, far }: Sides, paint: Paint): Shape[] {
  const behind = far.length > 0 ? [path(far, { ...paint, alpha: (paint.alpha ?? 1) * FAR_ALPHA })] : [];
  return near.length > 0 ? [...behind, path(near, paint)] : behind;
}

/** Dims the marks that stand at a spot, if that lies on the far side. */
export function facingAway(spot: Spot, shapes: Shape[]): Shape[] {
  if (spot.facing >= 0) return shapes;
  return shapes.map((shape) =>
    shape.kind === 'path' || shape.kind === 'circle' ? { ...shape, alpha: (shape.alpha ?? 1) * FAR_ALPHA } : shape,
  );
}
