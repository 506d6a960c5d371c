import { routesTo } from '../linkage.ts';
import type { Closure, DyadModel } from './closure.ts';
import { jointsBefore } from './structure.ts';

/**
 * For a linkage in some position: a bound on how far each joint gets from there while the driver turns by at most `step`
 * either way. It is infinite where the step is too long for this argument.
 *
 * The joints between a dyad's bases are bounded already. Turned one at a time, they move B, as A's base sees it, by no
 * more than the drift δ: the sum of each one's travel times its lever. So the diagonal d stays within δ of its value, and
 * the direction of B from A within `asin(sine δ / sine d)`. The triangle's angles depend on d alone. That at C rises with
 * it; that at A has its only extreme where the angle at B is a right one. The same goes for B, as seen from its base.
 */
export function travelBounds(model: DyadModel): (closure: Closure, step: number) => number[] {
  const { linkage, geometry, trigonometry, dyads } = model;
  const { sine, corner, leg } = trigonometry;
  const routes = dyads.map(
    ({ bases }, n) => routesTo(linkage.joints, bases[0], jointsBefore(dyads, n, linkage.driver))[bases[1]],
  );

  return ({ centres, diagonals }, step) => {
    const bounds = linkage.joints.map(() => Number.POSITIVE_INFINITY);
    bounds[linkage.driver] = step;
    for (const [index, { outer, middle, arms }] of dyads.entries()) {
      const diagonal = diagonals[index];
      const drifts = [1, 0].map((n) =>
        routes[index].reduce(
          (sum, { joint }) => sum + bounds[joint] * sine(geometry.distance(centres[joint], centres[outer[n]])),
          0,
        ),
      );
      // On the sphere the drift must reach neither the other end nor its antipode; `drift < sine d` rules out both.
      if (!drifts.every((drift) => drift < Math.min(diagonal, sine(diagonal)))) break;
      const slack = Math.min(...drifts);
      const variation = (angleAt: (d: number) => number, extreme = Number.NaN): number => {
        const tried = [diagonal - slack, diagonal + slack, ...(Math.abs(extreme - diagonal) < slack ? [extreme] : [])];
        const here = angleAt(diagonal);
        return Math.max(...tried.map((d) => Math.abs(angleAt(d) - here)));
      };
      bounds[middle] = variation((d) => corner(arms[0], arms[1], d));
      for (const n of [0, 1]) {
        const [own, other] = [arms[n], arms[1 - n]];
        const bearing = Math.asin(sine(drifts[n]) / sine(diagonal));
        bounds[outer[n]] = bearing + variation((d) => corner(own, d, other), leg(own, other));
      }
    }
    return bounds;
  };
}
