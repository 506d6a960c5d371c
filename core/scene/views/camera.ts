import {
  add,
  bounds,
  clamp,
  cross,
  dot,
  length,
  normalize,
  scale,
  subtract,
  type Vector,
} from '../../numbers/vector.ts';
import type { Pixel, Size } from '../paint/shapes.ts';

/** A box smaller than this, against its distance from the origin, is a point. */
const NO_SIZE = 1e-10;
/** The share of the picture that a fitted scene may fill, and the pixels kept free for pivots and handles. */
const FILL = 0.94;
const MARGIN = 26;
/** What is enough round the rim of the sphere or the disc. */
export const RIM_MARGIN = 6;
/** Nothing nearer to the eye than this share of the target's distance is shown. */
const NEAR_PLANE = 0.08;

/** Looks at a three-dimensional world, in which each view lays out its geometry. */
export interface Camera {
  /** What the camera turns about. */
  target: Vector;
  right: Vector;
  up: Vector;
  /** From the eye to the target; `Infinity` projects in parallel. */
  distance: number;
  /** Where the middle of the picture lies, to the right of the target and above it. */
  shift: Vector;
  /** Half the picture's shorter side, in the world's units. */
  reach: number;
  /** The least and the greatest reach. */
  range: readonly [number, number];
  /** The height of the plane that carries the grid. */
  floor: number;
}

export interface Spot extends Pixel {
  /** Towards the viewer, in the world's units. */
  depth: number;
  /** How large things look here, against the middle of the scene. */
  scale: number;
  /** Positive in plain view, 0 at the horizon, negative behind it. */
  facing: number;
}

/** The unit in which the grid is ruled and lengths are written. */
export interface Unit {
  name: string;
  millimetres: number;
}

export interface Lens {
  camera: Camera;
  size: Size;
  unit: Unit;
  /** Towards the viewer. */
  out: Vector;
  /** Pixels for one unit, at the target. */
  zoom: number;
  toScreen(world: Vector): Spot | undefined;
  toWorld(pixel: Pixel, depth?: number): number[];
}

export const FROM_ABOVE: Camera = {
  target: [0, 0, 0],
  right: [1, 0, 0],
  up: [0, 1, 0],
  distance: Infinity,
  shift: [0, 0],
  reach: 1,
  range: [1e-9, 1e14],
  floor: 0,
};

/** For the sphere and the disc. Any closer, their rim would be a circle too large to paint. */
export const ROUND: Camera = { ...FROM_ABOVE, reach: 1.15, range: [2e-5, 40] };

const zoomOf = (camera: Camera, size: Size): number => Math.min(size.width, size.height) / 2 / camera.reach;

export function lensOf(camera: Camera, size: Size, unit: Unit = { name: 'mm', millimetres: 1 }): Lens {
  const { target, right, up, distance, shift } = camera;
  const out = cross(right, up);
  const zoom = zoomOf(camera, size);
  return {
    camera,
    size,
    unit,
    out,
    zoom,
    toScreen(world) {
      const offset = [world[0] - target[0], world[1] - target[1], world[2] - target[2]];
      const depth = dot(offset, out);
      const remoteness = 1 - depth / distance;
      const x = size.width / 2 + (dot(offset, right) / remoteness - shift[0]) * zoom;
      const y = size.height / 2 - (dot(offset, up) / remoteness - shift[1]) * zoom;
      if (remoteness < NEAR_PLANE || !Number.isFinite(x + y)) return undefined;
      return { x, y, depth, scale: 1 / remoteness, facing: 1 };
    },
    toWorld({ x, y }, depth = 0) {
      const remoteness = 1 - depth / distance;
      const across = scale(right, ((x - size.width / 2) / zoom + shift[0]) * remoteness);
      const above = scale(up, ((size.height / 2 - y) / zoom + shift[1]) * remoteness);
      return [target, across, above, scale(out, depth)].reduce<number[]>(add, [0, 0, 0]);
    },
  };
}

/** Moves the picture by some pixels. */
export function pan(camera: Camera, size: Size, dx: number, dy: number): Camera {
  return { ...camera, shift: add(camera.shift, scale([-dx, dy], 1 / zoomOf(camera, size))) };
}

/** Magnifies the picture, keeping what lies under `pixel` in its place. */
export function zoomAt(camera: Camera, size: Size, pixel: Pixel, factor: number): Camera {
  const [dx, dy] = [pixel.x - size.width / 2, pixel.y - size.height / 2];
  const reach = clamp(camera.reach / factor, ...camera.range);
  return pan({ ...pan(camera, size, -dx, -dy), reach }, size, dx, dy);
}

/** Pans and zooms so that all the points show. */
export function enclose(camera: Camera, size: Size, points: readonly Vector[], margin = MARGIN): Camera {
  const lens = lensOf({ ...camera, shift: [0, 0] }, size);
  const seen = points.flatMap((point) => {
    const spot = lens.toScreen(point);
    const offset = subtract(point, camera.target);
    return spot ? [scale([dot(offset, camera.right), dot(offset, camera.up)], spot.scale)] : [];
  });
  if (seen.length === 0) return camera;
  const { min, max } = bounds(seen);
  const [width, height] = subtract(max, min);
  const room = (side: number, covered = 0): number => Math.max(side * FILL - 2 * Math.max(margin, covered), side / 2);
  const perPixel = Math.max(width / room(size.width), height / room(size.height, size.covered));
  const reach = (perPixel * Math.min(size.width, size.height)) / 2;
  // Points that differ by rounding alone are one point, which has no size to fit.
  const hasSize = Math.hypot(width, height) > NO_SIZE * length(max);
  return { ...camera, shift: scale(add(min, max), 0.5), reach: hasSize ? clamp(reach, ...camera.range) : camera.reach };
}

/** Turns a vector counter-clockwise about a unit axis. */
export function rotate(vector: Vector, axis: Vector, angle: number): number[] {
  const along = scale(axis, dot(axis, vector));
  return add(along, add(scale(subtract(vector, along), Math.cos(angle)), scale(cross(axis, vector), Math.sin(angle))));
}

export const turn = (camera: Camera, axis: Vector, angle: number): Camera => ({
  ...camera,
  right: normalize(rotate(camera.right, axis, angle)),
  up: normalize(rotate(camera.up, axis, angle)),
});

/** A camera on the way from one to another. */
export function blend(from: Camera, to: Camera, share: number): Camera {
  const linear = (a: Vector, b: Vector): Vector => add(scale(a, 1 - share), scale(b, share));
  const geometric = (a: number, b: number): number => (a === b ? a : a * (b / a) ** share);
  const right = normalize(linear(from.right, to.right));
  return {
    target: linear(from.target, to.target),
    right,
    up: normalize(cross(cross(right, linear(from.up, to.up)), right)),
    distance: geometric(from.distance, to.distance),
    shift: linear(from.shift, to.shift),
    reach: geometric(from.reach, to.reach),
    range: to.range,
    floor: from.floor + (to.floor - from.floor) * share,
  };
}
