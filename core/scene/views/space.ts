import { GEOMETRIES } from '../../geometry/index.ts';
import {
  add,
  bounds,
  clamp,
  distance,
  dot,
  mean,
  scale,
  subtract,
  toRadians,
  type Vector,
} from '../../numbers/vector.ts';
import type { Palette } from '../paint/palette.ts';
import { joinSpots } from '../paint/polylines.ts';
import { type Polyline, path, type Shape } from '../paint/shapes.ts';
import { type Camera, enclose, FROM_ABOVE, type Lens, turn } from './camera.ts';
import { gridStep, roundTo, scaleBar } from './ruler.ts';
import type { Model } from './view.ts';

const VERTICAL = [0, 0, 1];
/** The eye's distance, and the floor's radius, in radii of the scene. */
const EYE = 5;
const FLOOR = 1.35;
const CELL_PIXELS = 36;
const MOST_LINES = 24;
const RADIANS_A_PIXEL = 0.007;

/** Tilts from the vertical and bearings, in degrees. The first of each is the usual one. */
const DIRECTIONS = [64, 46, 24].flatMap((tilt) =>
  [32, 77, -13, -58].map((bearing) => turn(turn(FROM_ABOVE, [1, 0, 0], toRadians(tilt)), VERTICAL, toRadians(bearing))),
);
/** So many of them look from the side. The steep ones are only for a path that needs them. */
const OBLIQUE = 8;
/** Another direction is taken only if the scene looks this much larger from there. */
const WORTH_TURNING = 1.3;
/** A straight path counts as this wide, against its length. */
const THINNEST = 1e-3;
const START: Camera = { ...DIRECTIONS[0], distance: 100 * EYE, reach: 100 };

/** How large the places look from each direction, against the best. */
function openness(places: readonly Vector[]): number[] {
  const middle = mean(places);
  const offsets = places.map((place) => subtract(place, middle));
  const areas = DIRECTIONS.map(({ right, up }) => {
    const [x, y] = [right, up].map((way) => offsets.map((offset) => dot(offset, way)));
    return Math.sqrt(Math.max(0, dot(x, x) * dot(y, y) - dot(x, y) ** 2)) + THINNEST * (dot(x, x) + dot(y, y));
  });
  return areas.map((area) => area / Math.max(...areas) || 1);
}

/** The direction from which neither the path nor the whole looks flat. The path counts twice. */
function openest(places: readonly Vector[], path?: readonly Vector[]): Camera {
  const [whole, traced] = [openness(places), path && openness(path)];
  const scores = whole.map(
    (share, n) => share * (traced ? traced[n] ** 2 : Number(n < OBLIQUE)) * (n === 0 ? WORTH_TURNING : 1),
  );
  return DIRECTIONS[scores.indexOf(Math.max(...scores))];
}

const floorRadius = ({ camera }: Lens): number => (camera.distance / EYE) * FLOOR;
const floorStep = (lens: Lens): number =>
  gridStep(lens, Math.max(CELL_PIXELS, (floorRadius(lens) * lens.zoom) / MOST_LINES));

/** The grid within a circle under the target. */
function floorLines(lens: Lens, radius: number): Polyline[] {
  const { target, floor } = lens.camera;
  const step = floorStep(lens);
  return [0, 1].flatMap((across) => {
    const first = Math.ceil((target[across] - radius) / step);
    return Array.from({ length: Math.ceil((2 * radius) / step) }, (_, n) => (first + n) * step).flatMap((value) => {
      const half = Math.sqrt(radius ** 2 - (value - target[across]) ** 2);
      const end = (sense: number): Vector => [value, value, floor].with(1 - across, target[1 - across] + sense * half);
      return joinSpots([lens.toScreen(end(-1)), lens.toScreen(end(1))], lens.size).near;
    });
  });
}

/** The directions of x, y and z, in the lower right corner. */
function compass({ camera, size }: Lens, palette: Palette): Shape[] {
  const [x, y] = [size.width - 48, size.height - (size.covered ?? 0) - 44];
  return ['x', 'y', 'z'].flatMap((text, n): Shape[] => {
    const [dx, dy] = [camera.right[n], -camera.up[n]];
    return [
      path([[x, y, x + 22 * dx, y + 22 * dy]], { stroke: palette.axes[n], width: 1.5 }),
      { kind: 'label', x: x + 31 * dx, y: y + 31 * dy, text, colour: palette.axes[n], halo: palette.paper },
    ];
  });
}

export const SPACE: Model = {
  geometry: GEOMETRIES.spatial,
  start: START,
  solid: true,
  embed: (point) => point,
  pointAt: (lens, pixel, depth) => lens.toWorld(pixel, depth),
  landmark: (lens, point) => point.map((value) => roundTo(value, floorStep(lens) / 2)),
  fit(places, size, current, path) {
    if (places.length === 0) return START;
    const { min, max } = bounds(places);
    const target = scale(add(min, max), 0.5);
    const radius = places.reduce((most, place) => Math.max(most, distance(place, target)), 0) || START.reach;
    const floor = min[2] - 0.12 * radius;
    const camera = { ...(current ?? openest(places, path)), target, distance: EYE * radius, reach: radius, floor };
    return enclose(camera, size, [...places, [target[0], target[1], floor]]);
  },
  orbit({ camera, out }, dx, dy) {
    const tilt = Math.atan2(dot(camera.up, VERTICAL), dot(out, VERTICAL));
    const tilted = turn(camera, camera.right, clamp(tilt - dy * RADIANS_A_PIXEL, 0, Math.PI) - tilt);
    return turn(tilted, VERTICAL, -dx * RADIANS_A_PIXEL);
  },
  backdrop(lens, palette, grid) {
    if (!grid) return [];
    // Three faint circles of lines, one over the other, fade the floor towards its edge.
    const floor = [1, 0.84, 0.66].map((share) =>
      path(floorLines(lens, share * floorRadius(lens)), { stroke: palette.muted, width: 1, alpha: 0.075 }),
    );
    return [...floor, ...scaleBar(lens, palette, gridStep(lens, 2 * CELL_PIXELS)), ...compass(lens, palette)];
  },
};
