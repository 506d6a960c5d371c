import type { Element } from '../../algebra/ring.ts';
import { factorAt, normOf, reverse } from '../../geometry/displacement.ts';
import type { Axis, Geometry, Point } from '../../geometry/geometry.ts';
import { shiftTo } from '../../geometry/shifts.ts';
import { poleOf } from '../../geometry/surface.ts';
import type { Complex } from '../../numbers/complex.ts';
import { add, cross, distance, dot, length, mean, normalize, scale } from '../../numbers/vector.ts';
import { fromGround } from '../lift.ts';
import type { Motion } from '../motion.ts';
import { leadingTerms, type Sampling } from './samples.ts';

/** What may be left of a curve of unit size once all its joints are taken off. */
const LEFT_OVER = 1e-10;

/**
 * At a pole, a circular curve runs off in an isotropic direction, and only a joint at right angles to it makes that
 * pole. In space the squared distance from a point of the axis must lose its leading term too, which places the axis.
 */
function axisFrom(geometry: Geometry, terms: readonly Complex[]): Axis {
  const [re, im] = [terms.slice(0, 3).map(({ re }) => re), terms.slice(0, 3).map(({ im }) => im)];
  const [x, y, z] = normalize(cross(re, im));
  if (geometry.isSurface) return poleOf(geometry, [x, y, z]);
  const point = scale(add(scale(re, terms[3].re), scale(im, terms[3].im)), 1 / (dot(re, re) + dot(im, im)));
  return [x, y, z, ...cross(point, [x, y, z])];
}

/**
 * The chain that draws a sampled curve on the sphere, in the disc or in space, found from the ground outwards by
 * turning the curve back about one joint after another until it stands still. The `first` factors must leave it
 * circular; after them each axis is determined. Undefined where rounding has taken over.
 */
export function peel(
  geometry: Geometry,
  sampling: Sampling,
  samples: readonly Point[],
  first: readonly Element[],
): Motion | undefined {
  const { poles, parameters, weights } = sampling;
  const orders = poles.map(({ squareOrder }) => squareOrder);
  const factors: Element[] = [];
  let points = samples;

  function takeOff(h: Element): void {
    factors.push(h);
    points = points.map((point, n) => geometry.movePoint(reverse(factorAt(h, parameters[n])), point));
  }

  function factorOf(pole: number): Element {
    const lifted = geometry.isSurface ? points : points.map((point) => [...point, dot(point, point)]);
    const axis = axisFrom(geometry, leadingTerms(sampling, weights[pole], orders, lifted));
    // A geometry may keep its axes on one side, and then the sense must make up for that.
    const sense = Math.sign(dot(geometry.axisOf(geometry.factorAbout(axis, 0, 1)), axis));
    return geometry.factorAbout(axis, poles[pole].at.re, sense * poles[pole].at.im);
  }

  /** A joint near the rim of the disc costs many digits, so there the nearest joint goes first. */
  function nearest(waiting: readonly number[]): number {
    const gaps = waiting
      .map(factorOf)
      .map((h) =>
        normOf(geometry, h).square > 0 ? geometry.distance(geometry.axisOf(h), points[0]) : Number.POSITIVE_INFINITY,
      );
    return waiting[Math.max(0, gaps.indexOf(Math.min(...gaps)))];
  }

  for (const h of first) takeOff(h);
  for (let pole = -1; orders.some(Boolean); orders[pole]--) {
    const waiting = [...orders.keys()].filter((n) => orders[n] > 0);
    // Elsewhere the poles take turns, which gives neighbours the different norms that a braced chain needs.
    pole = geometry.hasRim ? nearest(waiting) : (waiting.find((n) => n > pole) ?? waiting[0]);
    takeOff(factorOf(pole));
  }
  const tracer = mean(points);
  const standsStill = points.every((point) => distance(point, tracer) <= LEFT_OVER * Math.max(1, length(tracer)));
  return standsStill ? fromGround(geometry, factors, shiftTo(geometry, tracer)) : undefined;
}
