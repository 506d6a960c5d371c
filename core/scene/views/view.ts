import type { Geometry, Point } from '../../geometry/geometry.ts';
import type { Vector } from '../../numbers/vector.ts';
import type { Palette } from '../paint/palette.ts';
import type { Pixel, Shape, Size } from '../paint/shapes.ts';
import { type Camera, type Lens, lensOf, type Spot, type Unit } from './camera.ts';

/** One way to show a geometry. */
export interface Model {
  geometry: Geometry;
  /** The camera of an empty scene. */
  start: Camera;
  /** Links are solids that hide each other, not plates. */
  solid?: boolean;
  /** Where a point lies in the camera's world; undefined where this model cannot show it. */
  embed(point: Point): Vector | undefined;
  /** Sets the `scale` and `facing` that the model gives a spot. */
  adjust?(spot: Spot, world: Vector): void;
  /** The point under a pixel, at the given depth where there is a choice. */
  pointAt(lens: Lens, pixel: Pixel, depth: number): Point | undefined;
  /** The shortest path, in enough points to look smooth. Absent: it looks straight. */
  between?(a: Point, b: Point): Point[];
  /** The nearest point of the grid. */
  landmark(lens: Lens, point: Point): Point;
  backdrop(lens: Lens, palette: Palette, grid: boolean): Shape[];
  /** A camera that shows these places. It keeps the direction of `current`, or else takes one that suits the `path`. */
  fit(places: readonly Vector[], size: Size, current?: Camera, path?: readonly Vector[]): Camera;
  /** The camera after a drag by some pixels. Absent: the view does not turn. */
  orbit?(lens: Lens, dx: number, dy: number): Camera;
}

/** A model seen through a camera. */
export interface View extends Lens {
  model: Model;
  geometry: Geometry;
  project(point: Point): Spot | undefined;
  unproject(pixel: Pixel, depth?: number): Point | undefined;
}

export function viewOf(model: Model, camera: Camera, size: Size, unit?: Unit): View {
  const lens = lensOf(camera, size, unit);
  return {
    ...lens,
    model,
    geometry: model.geometry,
    project(point) {
      const world = model.embed(point);
      const spot = world && lens.toScreen(world);
      if (world && spot) model.adjust?.(spot, world);
      return spot;
    },
    unproject: (pixel, depth = 0) => model.pointAt(lens, pixel, depth),
  };
}

export const placesOf = (model: Model, points: readonly Point[]): Vector[] =>
  points.map(model.embed).filter((place): place is Vector => place?.every(Number.isFinite) ?? false);

/** The points along the shortest paths from each corner to the next. */
export function through(model: Model, corners: readonly Point[]): readonly Point[] {
  const { between } = model;
  if (!between) return corners;
  return corners.flatMap((corner, n) => (n === 0 ? [corner] : between(corners[n - 1], corner).slice(1)));
}
