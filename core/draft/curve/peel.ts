import type { Element } from '../../algebra/ring.ts';
import { factorAt, reverse } from '../../geometry/displacement.ts';
import type { Axis, Geometry, Point } from '../../geometry/geometry.ts';
import type { Complex } from '../../numbers/complex.ts';
import { add, cross, distance, dot, length, mean, normalize, scale } from '../../numbers/vector.ts';
import { fromGround } from '../lift.ts';
import type { Motion } from '../motion.ts';
import { shiftTo } from '../poses/setting.ts';
import { leadingTerms, type Sampling } from './samples.ts';

/** What may be left of a curve of unit size once all its joints are taken off. */
const LEFT_OVER = 1e-10;

/**
 * At a pole, a circular curve runs off in an isotropic direction, and only a joint at right angles to it makes that
 * pole. In space the squared distance from a point of the axis must lose its leading term too, which places the axis.
 */
function axisFrom({ chart }: Geometry, terms: readonly Complex[]): Axis {
  const [re, im] = [terms.slice(0, 3).map(({ re }) => re), terms.slice(0, 3).map(({ im }) => im)];
  const [x, y, z] = normalize(cross(re, im));
  if (chart) return [chart.curvature * x, chart.curvature * y, z];
  const point = scale(add(scale(re, terms[3].re), scale(im, terms[3].im)), 1 / (dot(re, re) + dot(im, im)));
  return [x, y, z, ...cross(point, [x, y, z])];
}

/** How many joints at the ground may have any axis: for each, its pole. */
export const freePoles = ({ poles }: Sampling): number[] =>
  poles.flatMap(({ order, squareOrder }, pole) => Array<number>(squareOrder - order).fill(pole));

/**
 * The chain that draws a sampled curve on the sphere, in the disc or in space, found from the ground outwards by
 * turning the curve back about one joint after another until it stands still. The joints about `freeAxes` come first
 * and make the curve circular; after that each axis is determined. Undefined where rounding has taken over.
 */
export function peel(
  geometry: Geometry,
  sampling: Sampling,
  samples: readonly Point[],
  freeAxes: readonly Axis[],
): Motion | undefined {
  const { poles, parameters } = sampling;
  const factors: Element[] = [];
  let points = samples;

  function takeOff(axis: Axis, { re, im }: Complex): void {
    // A geometry may keep its axes on one side, and then the sense must make up for that.
    const sense = Math.sign(dot(geometry.axisOf(geometry.factorAbout(axis, 0, 1)), axis));
    const h = geometry.factorAbout(axis, re, sense * im);
    factors.push(h);
    points = points.map((point, n) => geometry.movePoint(reverse(factorAt(h, parameters[n])), point));
  }

  for (const [n, pole] of freePoles(sampling).entries()) takeOff(freeAxes[n], poles[pole].at);
  const orders = poles.map(({ squareOrder }) => squareOrder);
  // Taking the poles in turn gives neighbours different norms where it can, which a braced chain needs.
  while (orders.some((order) => order > 0)) {
    for (const [pole, { at }] of poles.entries()) {
      if (orders[pole] === 0) continue;
      const lifted = geometry.chart ? points : points.map((point) => [...point, dot(point, point)]);
      takeOff(axisFrom(geometry, leadingTerms(sampling, pole, orders, lifted)), at);
      orders[pole]--;
    }
  }
  const tracer = mean(points);
  const standsStill = points.every((point) => distance(point, tracer) <= LEFT_OVER * Math.max(1, length(tracer)));
  return standsStill ? fromGround(geometry, factors, shiftTo(geometry, tracer)) : undefined;
}
