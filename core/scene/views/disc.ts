import type { Point } from '../../geometry/geometry.ts';
import { GEOMETRIES } from '../../geometry/index.ts';
import * as complex from '../../numbers/complex.ts';
import { clamp, distance, length, type Vector } from '../../numbers/vector.ts';
import type { Palette } from '../paint/palette.ts';
import { joinSpots } from '../paint/polylines.ts';
import { circle, path, type Shape } from '../paint/shapes.ts';
import { enclose, type Lens, RIM_MARGIN, ROUND } from './camera.ts';
import { lorentz, tilingLines } from './tiling.ts';
import type { Model } from './view.ts';

/** Points whose form is within this of zero, against their size, lie on the rim. */
const ON_RIM = 1e-9;
/** The slope of the line that sends points at infinity to one side or the other: one that no design favours. */
const SKEW = Math.SQRT2 * 1e-3;

const geometry = GEOMETRIES.hyperbolic;
/** A scene smaller than this is shown close up, without the rest of the disc. */
const SMALL_SCENE = 0.3;
/** Fitting lets go of joints further out than this, since they may pass through infinity. */
const FURTHEST_FITTED = 3.3;
/** Points are kept this far inside the absolute circle, where they still have coordinates. */
const RIM = 0.995;
/** Points at infinity are drawn at this distance, in their direction. */
const REMOTE = 1e4;

let tiling: [Vector, Vector][] | undefined;

/** On the absolute circle or outside it, where only the Klein model has a place for it. */
export const isBeyondDisc = (point: Point): boolean => lorentz(point, point) > -ON_RIM * point[2] ** 2;

function poincare([x, y, w]: Point): Vector | undefined {
  const divisor = Math.sign(w) * Math.sqrt(Math.max(0, w * w - x * x - y * y)) + w;
  return x * x + y * y > w * w * (1 + ON_RIM) ? undefined : [x / divisor, y / divisor, 0];
}

const fromPoincare = ({ re, im }: complex.Complex): Point => [2 * re, 2 * im, 1 + re * re + im * im];

/** Equal steps along the circular arc that stands on the absolute circle at right angles. */
function geodesic(a: Point, b: Point): Point[] {
  const [from, to] = [a, b].map(poincare).map((place) => place && complex.complex(place[0], place[1]));
  if (!from || !to) return [a, b];
  const chord = complex.subtract(to, from);
  const bend = complex.arg(complex.subtract(complex.complex(1), complex.multiply(complex.conjugate(from), to)));
  const steps = Math.ceil(Math.sqrt(Math.abs(bend) * complex.abs(chord)) * 22);
  if (!(steps > 1)) return [a, b];
  return Array.from({ length: steps + 1 }, (_, n) => {
    const part = complex.polar(Math.sin((bend * n) / steps) / Math.sin(bend), bend * (n / steps - 1));
    return fromPoincare(complex.add(from, complex.multiply(chord, part)));
  });
}

function klein([x, y, w]: Point): Vector {
  const least = Math.hypot(x, y) / REMOTE;
  // At infinity the sign of w is rounding noise, and a link would flicker between the two ends of its line.
  const divisor = Math.abs(w) > least ? w : Math.sign(y + SKEW * x) * least;
  return [x / divisor, y / divisor, 0];
}

function disc(model: Model, lens: Lens, palette: Palette, grid: boolean): Shape[] {
  const centre = lens.toScreen([0, 0, 0]);
  if (!centre) return [];
  tiling ??= tilingLines();
  const spotOf = (point: Point) => {
    const place = model.embed(point);
    return place && lens.toScreen(place);
  };
  const lines = (grid ? tiling : []).flatMap(
    ([a, b]) => joinSpots((model.between?.(a, b) ?? [a, b]).map(spotOf), lens.size).near,
  );
  return [
    circle(centre, lens.zoom, { fill: palette.disc }),
    path(lines, { stroke: palette.muted, width: 1, alpha: 0.18 }),
    circle(centre, lens.zoom, { stroke: palette.muted, width: 1.5 }),
  ];
}

const shared: Pick<Model, 'geometry' | 'start' | 'adjust' | 'landmark' | 'fit'> = {
  geometry,
  start: ROUND,
  adjust(spot, [x, y]) {
    const radius = Math.hypot(x, y);
    spot.scale = 1 - 0.5 * Math.min(1, radius ** 2);
    // Far outside the circle a plate's inside would flood the picture, and flip as a corner passes through infinity.
    spot.facing = 0.2 * clamp(2 - radius, 0, 1);
  },
  landmark: () => geometry.origin,
  fit(places, size) {
    const near = places.filter((place) => length(place) < FURTHEST_FITTED);
    const small =
      places.length > 1 && near.length > 0 && places.every((place) => distance(place, near[0]) < SMALL_SCENE);
    const corners = [-1, 1].map((side) => [side, side, 0]);
    return small ? enclose(ROUND, size, near) : enclose(ROUND, size, [...near, ...corners], RIM_MARGIN);
  },
};

export const POINCARE: Model = {
  ...shared,
  embed: poincare,
  between: geodesic,
  pointAt(lens, pixel) {
    const [x, y] = lens.toWorld(pixel);
    return Math.hypot(x, y) < RIM ? geometry.pointFrom([x, y]) : undefined;
  },
  backdrop: (lens, palette, grid) => disc(POINCARE, lens, palette, grid),
};

export const KLEIN: Model = {
  ...shared,
  embed: klein,
  pointAt(lens, pixel) {
    const [x, y] = lens.toWorld(pixel);
    return Math.hypot(x, y) < RIM ? geometry.pointFrom(geometry.coordinatesOf([x, y, 1])) : undefined;
  },
  backdrop(lens, palette, grid) {
    const { width, height } = lens.size;
    const beyond = path([[0, 0, width, 0, width, height, 0, height]], { fill: palette.outside });
    return [beyond, ...disc(KLEIN, lens, palette, grid)];
  },
};
