import { GEOMETRIES } from '../../geometry/index.ts';
import {
  add,
  clamp,
  cross,
  distance,
  dot,
  length,
  mean,
  normalize,
  perpendicular,
  scale,
  subtract,
  TURN,
  toRadians,
  type Vector,
} from '../../numbers/vector.ts';
import { mix } from '../paint/palette.ts';
import { joinSpots } from '../paint/polylines.ts';
import { circle, type Polyline, path, type Shape } from '../paint/shapes.ts';
import { type Camera, enclose, type Lens, RIM_MARGIN, ROUND, rotate, turn } from './camera.ts';
import { roundTo } from './ruler.ts';
import type { Model } from './view.ts';

/** A shorter vector than this, among unit vectors, is rounding and points nowhere. */
const NO_DIRECTION = 1e-9;
/** Two points whose sine is below this have no one great circle. */
const ONE_LINE = 1e-12;
/** Points whose sum is shorter than this lie all round the sphere, and have no middle. */
const BALANCED = 1e-3;
const ARC_STEP = toRadians(4);
const GRATICULE = toRadians(15);
/** A scene within this distance of its middle is shown close up, without the rest of the sphere. */
const SMALL_SCENE = 0.2;

const onSphere = (longitude: number, latitude: number): Vector => [
  Math.cos(latitude) * Math.cos(longitude),
  Math.cos(latitude) * Math.sin(longitude),
  Math.sin(latitude),
];
const sampled = (count: number, point: (share: number) => Vector): Vector[] =>
  Array.from({ length: count + 1 }, (_, n) => point(n / count));

/** Most meridians stop short of the poles, where they would crowd. */
const GRATICULE_LINES = [
  ...Array.from({ length: 11 }, (_, n) => sampled(90, (share) => onSphere(share * TURN, (n - 5) * GRATICULE))),
  ...Array.from({ length: 24 }, (_, n) =>
    sampled(40, (share) => onSphere(n * GRATICULE, (2 * share - 1) * (n % 6 === 0 ? 6 : 5) * GRATICULE)),
  ),
];

function graticule(lens: Lens): Polyline[] {
  const spotOf = (point: Vector) => {
    const spot = lens.toScreen(point);
    return spot && { ...spot, facing: spot.depth };
  };
  return GRATICULE_LINES.flatMap((line) => joinSpots(line.map(spotOf), lens.size).near);
}

/** Looks at `middle`, from a little to its side so that the sphere looks round. */
function looking(middle: Vector): Camera {
  const axis = cross([0, 0, 1], middle);
  const towards = length(axis) > NO_DIRECTION ? normalize(axis) : [1, 0, 0];
  const camera = turn(ROUND, towards, Math.acos(clamp(middle[2], -1, 1)));
  return turn(turn(camera, camera.right, 0.2), camera.up, 0.08);
}

/** A place that faces the eye less than this is hard to see. */
const IN_PLAIN_VIEW = 0.3;
/** Spread evenly along a spiral, by the golden angle. */
const SIDES = sampled(120, (share) => onSphere(120 * share * Math.PI * (3 - Math.sqrt(5)), Math.asin(2 * share - 1)));

/** The places' mean, unless that hides some of them: then the side that hides least. */
function bestSide(places: readonly Vector[]): Vector {
  const sum = places.length > 0 ? mean(places) : [0, 0, 1];
  const middle = length(sum) > BALANCED ? normalize(sum) : [0, 0, 1];
  const hiding = (side: Vector): number =>
    places.reduce((total, place) => total + Math.max(0, IN_PLAIN_VIEW - dot(place, side)) ** 2, 0);
  if (hiding(middle) === 0) return middle;
  return SIDES.reduce((best, side) => (hiding(side) < hiding(best) ? side : best), middle);
}

const START = looking([0, 0, 1]);

export const SPHERE: Model = {
  geometry: GEOMETRIES.spherical,
  start: START,
  embed: (point) => point,
  adjust(spot) {
    spot.facing = spot.depth;
    spot.scale = 0.84 + 0.16 * spot.depth;
  },
  pointAt(lens, pixel) {
    const flat = lens.toWorld(pixel);
    const height = 1 - dot(flat, flat);
    return height < 0 ? undefined : add(flat, scale(lens.out, Math.sqrt(height)));
  },
  between(a, b) {
    const normal = cross(a, b);
    const angle = Math.atan2(length(normal), dot(a, b));
    if (!(angle > ARC_STEP)) return [a, b];
    const axis = length(normal) > ONE_LINE ? normalize(normal) : perpendicular(a);
    return sampled(Math.ceil(angle / ARC_STEP), (share) => rotate(a, axis, angle * share));
  },
  landmark: (_, [x, y, z]) => onSphere(roundTo(Math.atan2(y, x), GRATICULE), roundTo(Math.asin(z), GRATICULE)),
  fit(places, size, current) {
    const middle = bestSide(places);
    const hidden = current && dot(cross(current.right, current.up), middle) < 0.5;
    const camera = current && !hidden ? current : looking(middle);
    const spread = places.reduce((most, place) => Math.max(most, distance(place, middle)), 0);
    const corner = add(camera.right, camera.up);
    const small = spread > NO_DIRECTION && spread < SMALL_SCENE;
    return small ? enclose(camera, size, places) : enclose(camera, size, [corner, scale(corner, -1)], RIM_MARGIN);
  },
  orbit({ camera, zoom }, dx, dy) {
    const axis = subtract(scale(camera.up, -dx), scale(camera.right, dy));
    return length(axis) === 0 ? camera : turn(camera, normalize(axis), length(axis) / zoom);
  },
  backdrop(lens, palette, grid) {
    const centre = lens.toScreen([0, 0, 0]);
    if (!centre) return [];
    const { lit, shaded, muted } = palette;
    const ball: Shape = { kind: 'ball', x: centre.x, y: centre.y, radius: lens.zoom, lit, shaded };
    const lines = grid ? [path(graticule(lens), { stroke: muted, width: 1, alpha: 0.16 })] : [];
    return [ball, ...lines, circle(centre, lens.zoom, { stroke: mix(shaded, muted, 0.4), width: 1 })];
  },
};
