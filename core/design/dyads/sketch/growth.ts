import { Kernel } from '../../../linkage/dyads/fit/kernel.ts';
import { linkCount, tracerOf } from '../../../linkage/dyads/fit/mechanism.ts';
import { lift, spread, transform } from '../../../linkage/dyads/fit/triples.ts';
import { TURN } from '../../../numbers/vector.ts';
import type { Start } from './descent.ts';

const FRAMES = 20;
/** How often a middle joint is drawn for one pair of outer joints, and how often those are. */
const [MIDDLES, OUTERS] = [12, 30];
export const TUNE = { atTracer: 0.6, offset: 0.05, reach: 0.7 };

/**
 * Makes a function that gives the mechanism one more dyad, at random, and nearly keeps its path. The dyad hangs from
 * where the tracer or some outer joint was, and from any other link. That tracer or joint moves to the dyad's first link,
 * `offset` away from its pin.
 */
export function grower(
  parent: Start,
  curvature: number,
  leastTransmission: number,
): (random: () => number, offset: number) => Start | undefined {
  const kernel = new Kernel(parent, curvature, FRAMES);
  const moves = kernel.setHome(parent.x) && kernel.placeEvenly();
  const { points, poses, links, pointCount } = kernel;
  const [tracer, limit] = [tracerOf(parent), Math.cos(leastTransmission)];
  // A, B and C at home, then A and B in some frame.
  const corners = new Float64Array(15);
  const spreadOf = (a: number, b: number): number => spread(kernel.curvature, corners, 3 * a, 3 * b);

  function inserted(
    site: number,
    dyad: number,
    base: number,
    pins: readonly number[],
    moved: readonly number[],
  ): Start {
    const first = 2 * dyad + 2;
    const renamed = (link: number): number => (link < first ? link : link + 2);
    const bases = parent.bases.map((pair, n): [number, number] => {
      const [a, b] = pair.map((link, end) => (3 * n + 1 + end === site ? first : renamed(link)));
      return [a, b];
    });
    const x = [...parent.x];
    x.splice(2 * site, 2, ...moved);
    x.splice(6 * dyad + 2, 0, ...pins);
    return {
      bases: bases.toSpliced(dyad, 0, [links[2 * site], base]),
      output: site === tracer ? first : renamed(parent.output),
      isCycle: parent.isCycle,
      x: Float64Array.from(x),
      arcs: parent.arcs,
    };
  }

  return (random, offset) => {
    const around = ([x, y]: readonly number[], radius: number): number[] => {
      const angle = TURN * random();
      return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
    };
    const pointAt = (point: number): number[] => [parent.x[2 * point], parent.x[2 * point + 1]];
    const dyad = random() < TUNE.atTracer ? parent.bases.length : Math.floor(random() * parent.bases.length);
    const site = dyad === parent.bases.length ? tracer : 3 * dyad + 1 + Math.floor(2 * random());
    const a = pointAt(site);
    lift(kernel.curvature, a[0], a[1], corners, 0);
    for (let outers = 0; moves && outers < OUTERS; outers++) {
      const base = Math.floor(random() * (2 * dyad + 2));
      const b = around(pointAt(Math.floor(random() * pointCount)), TUNE.reach * random());
      if (base === links[2 * site] || !lift(kernel.curvature, b[0], b[1], corners, 3)) continue;
      let [least, most] = [Infinity, 0];
      for (let frame = 0; frame < FRAMES; frame++) {
        for (let n = 0; n < 3; n++) corners[9 + n] = points[3 * (frame * pointCount + site) + n];
        transform(poses, 9 * (frame * linkCount(parent) + base), corners, 3, corners, 12);
        least = Math.min(least, spreadOf(3, 4));
        most = Math.max(most, spreadOf(3, 4));
      }
      for (let middles = 0; middles < MIDDLES; middles++) {
        const c = around(random() < 0.5 ? a : b, Math.sqrt(2 * most) * (0.1 + 0.9 * random()));
        if (!lift(kernel.curvature, c[0], c[1], corners, 6)) continue;
        // The law of cosines at C, as in `transmissionTerm`.
        const [qa, qb] = [spreadOf(0, 2), spreadOf(1, 2)];
        const right = qa + qb - kernel.curvature * qa * qb;
        const room = limit * Math.sqrt(qa * (2 - kernel.curvature * qa) * qb * (2 - kernel.curvature * qb));
        if (right - least < room && most - right < room)
          return inserted(site, dyad, base, [...a, ...b, ...c], around(a, offset));
      }
    }
    return undefined;
  };
}
