import type { Vector } from '../numbers/vector.ts';
import { add, scale } from '../numbers/vector.ts';
import { DENSITIES } from './loading.ts';
import { isThreadedOn } from './machine/hardware.ts';
import type { Machine } from './machine/machine.ts';
import type { Contour } from './shapes/outline.ts';
import { circle, flattenedWithin } from './shapes/outline.ts';
import { edgesOf } from './shapes/polygon.ts';

/** How far a chord may stray from its arc, in millimetres. */
const CHORD_ERROR = 0.02;
const CUBIC_MILLIMETRES = 1000;

/** So many grams at a point of a link, in millimetres at home. What is cut away weighs less than nothing. */
export interface Mass {
  link: number;
  centre: Vector;
  grams: number;
}

/** A contour's area and centroid, from the triangles between its edges and the origin. */
function areaOf(contour: Contour): { area: number; centre: Vector } {
  let [area, moment] = [0, [0, 0, 0]];
  for (const [a, b] of edgesOf(flattenedWithin(contour, CHORD_ERROR))) {
    const triangle = (a[0] * b[1] - a[1] * b[0]) / 2;
    area += triangle;
    moment = add(moment, [(triangle * (a[0] + b[0])) / 3, (triangle * (a[1] + b[1])) / 3, 0]);
  }
  return { area, centre: scale(moment, 1 / area) };
}

/** The cut parts at this density, and their bolts, nuts and shafts as solid steel. The pen counts for nothing. */
export function massesOf({ parts, pins, settings }: Machine, density: number): Mass[] {
  const cut = parts.flatMap(({ link, outline, windows, holes }) =>
    [outline, ...windows, ...holes.map(({ centre, diameter }) => circle(centre, diameter / 2))].map((contour, n) => {
      const { area, centre } = areaOf(contour);
      return { link, centre, grams: ((n ? -area : area) * settings.thickness * density) / CUBIC_MILLIMETRES };
    }),
  );
  const bought = pins.flatMap(({ link, centre, diameter: bore, hardware }) =>
    hardware.flatMap(({ kind, prisms }) =>
      (kind === 'pen' ? [] : prisms).map(({ diameter, from, to }) => {
        const area = (Math.PI / 4) * (diameter ** 2 - (isThreadedOn(kind) ? bore ** 2 : 0));
        return { link, centre, grams: (area * (to - from) * DENSITIES.steel) / CUBIC_MILLIMETRES };
      }),
    ),
  );
  return [...cut, ...bought];
}
