import { reverse } from '../../geometry/displacement.ts';
import type { Point } from '../../geometry/geometry.ts';
import { complex } from '../../numbers/complex.ts';
import {
  combine,
  constant,
  cosine,
  divide,
  magnitude,
  squareRoot,
  type TaylorModel,
  times,
} from '../../numbers/taylor-model.ts';
import { cotangentClock, strokeOf } from '../clock.ts';
import type { DyadLinkage } from '../linkage.ts';
import type { DyadModel } from './closure.ts';
import { modelOf } from './kinematics.ts';

const FIRST_PIECES = 24;
const MOST_HALVINGS = 14;
/** The bound on the cosine of the transmission angle lies within this of the true one. */
const COSINE_SLACK = 2e-5;

type Moving = readonly TaylorModel[];

/**
 * Each dyad's `cos γ` while the driving angle stays within `radius` of `centre`: the closed forms of the fits' `Kernel`, in
 * Taylor models. A link is known by a point A of it and a tangent U there, and so moves any other of its points.
 */
function enclosure({ linkage, geometry, dyads }: DyadModel): (centre: number, radius: number) => TaylorModel[] {
  const { joints, driver } = linkage;
  const { chart, origin } = geometry;
  const curvature = chart?.curvature ?? 0;
  // With the driver at the origin no digits are lost, and the crank turns about the last axis.
  const { axis } = joints[driver];
  const turn = chart && axis[2] < 0 ? chart.element(complex(0), complex(1)) : geometry.identity;
  const shift = chart?.element(complex(1), chart.toComplex(geometry.movePoint(turn, axis))) ?? geometry.identity;
  const home = joints.map((joint) => geometry.movePoint(reverse(shift), geometry.movePoint(turn, joint.axis)));

  const fixed = (point: Point): Moving => point.map(constant);
  const minor = (a: Moving, b: Moving, m: number, n: number, factor = 1): TaylorModel =>
    combine(factor, times(a[m], b[n]), -factor, times(a[n], b[m]));
  const left = (a: Moving, u: Moving): Moving => [minor(a, u, 1, 2), minor(a, u, 2, 0), minor(a, u, 0, 1, curvature)];
  const inner = (u: Moving, v: Moving): TaylorModel =>
    combine(1, combine(1, times(u[0], v[0]), 1, times(u[1], v[1])), curvature, times(u[2], v[2]));
  const between = (a: Moving, b: Moving): Moving => a.map((value, n) => combine(1, b[n], -1, value));
  /** The spread from A to B, and the tangent at A that points to B. */
  const towards = (a: Moving, b: Moving): [TaylorModel, Moving] => {
    const chord = between(a, b);
    const square = inner(chord, chord);
    const spread = combine(0.5, square, 0, square);
    return [spread, chord.map((value, n) => combine(1, value, curvature, times(spread, a[n])))];
  };
  const frameOf = (a: Moving, u: Moving): Moving[] => [a, u, left(a, u)];

  const [stator, crank] = joints[driver].links;
  const rest = frameOf(fixed(origin), fixed([1, 0, 0]));
  const homeFrames: Moving[][] = [];
  homeFrames[stator] = homeFrames[crank] = rest;
  for (const { links, outer, middle } of dyads)
    for (const n of [0, 1])
      homeFrames[links[n]] = frameOf(fixed(home[outer[n]]), towards(fixed(home[outer[n]]), fixed(home[middle]))[1]);
  const weightsOf = (link: number, joint: number): number[] => {
    const [a, u, v] = homeFrames[link];
    const [spread, tangent] = towards(a, fixed(home[joint]));
    return [1 - curvature * spread[0], inner(tangent, u)[0] / inner(u, u)[0], inner(tangent, v)[0] / inner(u, u)[0]];
  };
  const sized = dyads.map((dyad) => ({
    ...dyad,
    weights: [0, 1].map((n) => weightsOf(dyad.bases[n], dyad.outer[n])),
    spreads: dyad.outer.map((joint) => towards(fixed(home[joint]), fixed(home[dyad.middle]))[0][0]),
  }));

  return (centre, radius) => {
    const frames: Moving[][] = [];
    frames[stator] = rest;
    frames[crank] = frameOf(rest[0], [cosine(centre, radius), cosine(centre - Math.PI / 2, radius), constant(0)]);
    return sized.map(({ links, bases, weights, spreads: [qa, qb], side }) => {
      const [a, b] = weights.map(([own, along, across], end) => {
        const [point, u, v] = frames[bases[end]];
        return point.map((value, n) => combine(own, value, 1, combine(along, u[n], across, v[n])));
      });
      const [qd, tangent] = towards(a, b);
      const [squareA, squareB] = [qa * (2 - curvature * qa), qb * (2 - curvature * qb)];
      const squareD = combine(2, qd, -curvature, times(qd, qd));
      const along = divide(combine(1 - curvature * qa, qd, 0, qd, qa - qb), squareD);
      const across = squareRoot(combine(1, divide(constant(squareA), squareD), -1, times(along, along)));
      const arm = left(a, tangent).map((value, n) => combine(1, times(along, tangent[n]), side, times(across, value)));
      const c = arm.map((value, n) => combine(1, value, 1 - curvature * qa, a[n]));
      frames[links[0]] = frameOf(a, arm);
      frames[links[1]] = frameOf(
        b,
        c.map((value, n) => combine(1, value, curvature * qb - 1, b[n])),
      );
      const size = 1 / Math.sqrt(squareA * squareB);
      return combine(-size, qd, 0, qd, size * (qa + qb - curvature * qa * qb));
    });
  };
}

/**
 * How near any dyad comes to lying flat, in radians: a bound that is proved for every position of the stroke, and not only
 * for samples. A piece of the stroke is halved until its enclosure shows nothing flatter than was seen. 0 if a dyad lies flat.
 */
export function leastTransmission(linkage: DyadLinkage): number {
  const cosinesAround = enclosure(modelOf(linkage));
  const [from, to] = strokeOf(cotangentClock(0, 1), linkage);
  let radius = (to - from) / (2 * FIRST_PIECES);
  let centres = Array.from({ length: FIRST_PIECES }, (_, n) => from + (2 * n + 1) * radius);
  let seen = 0;
  for (let halvings = 0; halvings <= MOST_HALVINGS; halvings++) {
    const pieces = centres.map((centre) => cosinesAround(centre, radius));
    for (const models of pieces) for (const model of models) seen = Math.max(seen, Math.abs(model[0]));
    const bound = seen + COSINE_SLACK;
    if (!(bound < 1)) return 0;
    radius /= 2;
    centres = centres
      .filter((_, n) => !pieces[n].every((model) => magnitude(model) <= bound))
      .flatMap((centre) => [centre - radius, centre + radius]);
    if (centres.length === 0) return Math.acos(bound);
  }
  return 0;
}
