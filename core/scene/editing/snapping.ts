import type { Element } from '../../algebra/ring.ts';
import type { Point } from '../../geometry/geometry.ts';
import { add, bounds, cross, distance, dot, scale, toRadians, type Vector } from '../../numbers/vector.ts';
import { bearing, gap, type Pixel, stepFrom } from '../paint/shapes.ts';
import { roundTo } from '../views/ruler.ts';
import type { View } from '../views/view.ts';
import { ARM, type Handle, poseAxes, ringOf } from './handles.ts';

/** Angles lock to multiples of this. */
export const ANGLE_STEP = toRadians(15);
/** A point or a crossing of the grid draws the pointer in from this many pixels. */
const PULL = { point: 9, grid: 5 };
/** A ring that looks flatter than this is turned by dragging along it. */
const FLATTEST_RING = 0.15;
const REGION_SAMPLES = 8;

/** The point under a pixel, with no more digits than a pixel can tell. */
export function pointUnder(view: View, pixel: Pixel, depth = 0): Point | undefined {
  const point = view.unproject(pixel, depth);
  const step = 10 ** Math.floor(Math.log10(1 / view.zoom));
  return point && view.geometry.pointFrom(view.geometry.coordinatesOf(point).map((value) => roundTo(value, step)));
}

/** One of `points` or a crossing of the grid, if one is near; else the point under the pixel. */
export function snappedPoint(view: View, pixel: Pixel, depth: number, points: readonly Point[]): Point | undefined {
  const free = pointUnder(view, pixel, depth);
  const within = (reach: number) => (point: Point) => {
    const spot = view.project(point);
    return spot !== undefined && spot.facing >= 0 && gap(spot, pixel) <= reach;
  };
  return free && (points.find(within(PULL.point)) ?? [view.model.landmark(view, free)].find(within(PULL.grid)) ?? free);
}

/** The pixel nearest to `to` whose direction from `from` is a multiple of `ANGLE_STEP`. */
export function lockedPixel(from: Pixel, to: Pixel): Pixel {
  const angle = roundTo(bearing(from, to), ANGLE_STEP);
  return stepFrom(from, angle, gap(from, to) * Math.cos(bearing(from, to) - angle));
}

/** The angle of a pixel about `centre`, in a frame whose axes look like the ways to `u` and `v`. */
function angleInFrame(centre: Pixel, u: Pixel, v: Pixel, pixel: Pixel): number {
  const area = (a: Pixel, b: Pixel): number =>
    (a.x - centre.x) * (b.y - centre.y) - (a.y - centre.y) * (b.x - centre.x);
  const sense = Math.sign(area(u, v)) || 1;
  return Math.atan2(sense * area(u, pixel), sense * area(pixel, v));
}

/** How far a pose in one of the three planes must turn for its x axis to point at a pixel. */
export function turnTowards(view: View, pose: Element, { spot }: Handle, pixel: Pixel): number {
  const [u, v] = poseAxes(view, pose);
  return u && v ? angleInFrame(spot, u, v, pixel) : 0;
}

/** How far a drag on one of a spatial pose's rings turns it. */
export function turnOnRing(view: View, handle: Handle, axis: number, from: Pixel, to: Pixel): number {
  const ring = ringOf(view, handle, axis);
  const [u, v] = [ring[0], ring[(ring.length - 1) / 4]];
  const { spot } = handle;
  const roundness = Math.abs(gap(spot, u) * gap(spot, v) * Math.sin(bearing(spot, v) - bearing(spot, u)));
  const radius = Math.hypot(gap(spot, u), gap(spot, v));
  if (roundness > FLATTEST_RING * radius ** 2) return angleInFrame(spot, u, v, to) - angleInFrame(spot, u, v, from);
  const [x, y] = [view.camera.right, view.camera.up].map((way) => dot(way, cross(handle.directions[axis], view.out)));
  const tangent = Math.atan2(-y, x);
  return (gap(from, to) * Math.cos(bearing(from, to) - tangent)) / radius;
}

/** Where a drag along one of a spatial pose's arms takes its origin. */
export function slideOnArm(view: View, handle: Handle, axis: number, from: Pixel, to: Pixel): Point {
  const { spot, point, arms, directions } = handle;
  const dragged = gap(from, to) * Math.cos(bearing(from, to) - bearing(spot, arms[axis]));
  const length = (dragged / Math.max(gap(spot, arms[axis]), ARM / 8)) * (ARM / view.zoom / spot.scale);
  return add(point, scale(directions[axis], roundTo(length, 10 ** Math.floor(Math.log10(1 / view.zoom)))));
}

/** The direction of a spatial joint's arm whose tip is at a pixel. It stays on its side of the picture's plane. */
export function directionTowards(view: View, { spot, directions }: Handle, pixel: Pixel): Vector {
  const [x, y] = [(pixel.x - spot.x) / ARM, (spot.y - pixel.y) / ARM];
  const out = Math.sqrt(Math.max(0, 1 - x * x - y * y)) * (dot(directions[0], view.out) < 0 ? -1 : 1);
  return add(add(scale(view.camera.right, x), scale(view.camera.up, y)), scale(view.out, out));
}

/** The box, in the geometry's coordinates, round what a rectangle of the screen covers. In space it is as deep as wide. */
export function regionUnder(view: View, from: Pixel, to: Pixel): { min: Vector; max: Vector } | undefined {
  const shares = Array.from({ length: REGION_SAMPLES + 1 }, (_, n) => n / REGION_SAMPLES);
  const half = view.model.solid ? Math.min(Math.abs(to.x - from.x), Math.abs(to.y - from.y)) / view.zoom / 2 : 0;
  const rows = shares.flatMap((across) =>
    shares.flatMap((down) => {
      const pixel = { x: from.x + (to.x - from.x) * across, y: from.y + (to.y - from.y) * down };
      const points = [-half, half].map((depth) => pointUnder(view, pixel, depth));
      return points.flatMap((point) => (point ? [view.geometry.coordinatesOf(point)] : []));
    }),
  );
  const box = rows.length > 0 ? bounds(rows) : undefined;
  return box && distance(box.min, box.max) > 0 ? box : undefined;
}
