import { complex } from '../../../numbers/complex.ts';
import { distance, TURN, toRadians } from '../../../numbers/vector.ts';
import { LEAST_TRANSMISSION, type Wishes } from '../../wishes.ts';
import { dyadsOf } from '../structure.ts';
import { keepOutTerm } from './keep-out.ts';
import { jointsOf, type Patch, pointsByLink, swingOf, type Topology, tracerOf } from './mechanism.ts';
import type { Term } from './penalties.ts';
import { spread } from './triples.ts';

// Every residual is a share of its limit, or radians, so that one weight suits them all.

/** The chord that no span falls below unless the user says so, in the patch. */
export const SHORTEST_SPAN = 0.06;
/** A rocking crank stays this far short of a whole turn, in radians. */
const SHORT_OF_A_TURN = 0.1;
/** The swept box is rounded over this length in the patch, so that its size has a derivative. */
const BOX_ROUNDING = 0.015;
/** A point further inside the box than this many roundings has no share in its gradient. */
const BOX_REACH = 8;
const DIFFERENCE_STEP = 1e-6;

/** Keeps the angle at each middle joint C, between the outer joints A and B, this many radians from flat. */
export function transmissionTerm(
  corners: readonly (readonly [a: number, b: number, c: number])[],
  least: number,
): Term {
  const [limit, slope] = [Math.cos(least), 1 / Math.max(Math.sin(least), 0.2)];
  return (penalties) => {
    const { kernel, adjoint } = penalties;
    const { home, points, pointCount, curvature, frames } = kernel;
    const weight = slope * Math.sqrt(8 / frames);
    for (const [a, b, c] of corners) {
      const qa = spread(curvature, home, 3 * a, 3 * c);
      const qb = spread(curvature, home, 3 * b, 3 * c);
      const squareA = qa * (2 - curvature * qa);
      const squareB = qb * (2 - curvature * qb);
      const size = 1 / Math.sqrt(squareA * squareB);
      for (let frame = 0; frame < frames; frame++) {
        const qd = spread(curvature, points, 3 * (frame * pointCount + a), 3 * (frame * pointCount + b));
        const cosine = (qa + qb - curvature * qa * qb - qd) * size;
        if (Math.abs(cosine) <= limit) continue;
        if (penalties.isLinearizing) {
          const factor = cosine < 0 ? -weight : weight;
          const [cosA, cosB] = [1 - curvature * qa, 1 - curvature * qb];
          adjoint.loadSpread(frame, a, b, -factor * size);
          adjoint.loadSpread(frame, a, c, factor * (cosB * size - (cosine * cosA) / squareA));
          adjoint.loadSpread(frame, b, c, factor * (cosA * size - (cosine * cosB) / squareB));
          adjoint.addGradient(frame, penalties.row);
        }
        penalties.add(weight * (Math.abs(cosine) - limit));
      }
    }
  };
}

/** Keeps the chord between each two points of one link within bounds. */
export function lengthTerm(pairs: readonly (readonly [number, number])[], least: number, most = Infinity): Term {
  return (penalties) => {
    const { kernel, adjoint } = penalties;
    for (const [a, b] of pairs) {
      const chord = Math.sqrt(2 * spread(kernel.curvature, kernel.home, 3 * a, 3 * b));
      if (chord >= least && chord <= most) continue;
      const limit = chord < least ? least : most;
      if (penalties.isLinearizing) {
        adjoint.loadSpread(0, a, b, 1 / (chord * limit));
        adjoint.addGradient(0, penalties.row);
      }
      penalties.add(chord / limit - 1);
    }
  };
}

/** Keeps the diagonal of the box that all points sweep in the patch below `most`. */
export function sweepTerm(topology: Topology, most: number): Term {
  const count = tracerOf(topology) + 1;
  // For each of the box's four sides and each point: how far out it gets, and in which frame.
  const [reaches, when] = [new Float64Array(4 * count), new Int32Array(4 * count)];
  const sides = new Float64Array(4);
  return (penalties) => {
    const { kernel, adjoint } = penalties;
    const { points } = kernel;
    reaches.fill(-Infinity);
    for (let frame = 0; frame < kernel.frames; frame++) {
      for (let point = 0; point < count; point++) {
        const from = 3 * (frame * count + point);
        const size = 2 / (1 + points[from + 2]);
        for (let axis = 0; axis < 2; axis++) {
          const value = size * points[from + axis];
          const at = 4 * point + 2 * axis;
          if (value > reaches[at]) {
            reaches[at] = value;
            when[at] = frame;
          }
          if (-value > reaches[at + 1]) {
            reaches[at + 1] = -value;
            when[at + 1] = frame;
          }
        }
      }
    }
    for (let side = 0; side < 4; side++) {
      let [furthest, sum] = [-Infinity, 0];
      for (let at = side; at < reaches.length; at += 4) furthest = Math.max(furthest, reaches[at]);
      for (let at = side; at < reaches.length; at += 4) {
        const depth = (furthest - reaches[at]) / BOX_ROUNDING;
        if (depth < BOX_REACH) sum += Math.exp(-depth);
      }
      sides[side] = furthest + BOX_ROUNDING * Math.log(sum);
    }
    const [width, height] = [sides[0] + sides[1], sides[2] + sides[3]];
    const diagonal = Math.sqrt(width * width + height * height);
    if (diagonal <= most) return;
    for (let at = 0; penalties.isLinearizing && at < reaches.length; at++) {
      const depth = (sides[at % 4] - reaches[at]) / BOX_ROUNDING;
      if (depth >= BOX_REACH) continue;
      const factor = ((at % 2 ? -1 : 1) * Math.exp(-depth)) / (diagonal * most);
      adjoint.loadInPatch(when[at], at >> 2, at % 4 < 2 ? factor * width : 0, at % 4 < 2 ? 0 : factor * height);
      adjoint.addGradient(when[at], penalties.row);
    }
    penalties.add(diagonal / most - 1);
  };
}

/** Keeps the pivots inside a box of the file's coordinates, by `margin` of its width along each of them. */
export function regionTerm(
  { geometry, pointAt }: Patch,
  pivots: readonly number[],
  { min, max }: NonNullable<Wishes['groundRegion']>,
  margin: number,
): Term {
  const coordinatesAt = (x: number, y: number): number[] => geometry.coordinatesOf(pointAt(complex(x, y)));
  const unit = distance(coordinatesAt(0, 0), coordinatesAt(DIFFERENCE_STEP, 0)) / DIFFERENCE_STEP;
  const insets = min.map((least, n) => margin * Math.min(unit, max[n] - least));
  return (penalties, x) => {
    for (const pivot of pivots) {
      const [u, v] = [x[2 * pivot], x[2 * pivot + 1]];
      for (const [n, value] of coordinatesAt(u, v).entries()) {
        const excess = Math.max(0, value - max[n] + insets[n]) + Math.min(0, value - min[n] - insets[n]);
        if (excess === 0) continue;
        if (penalties.isLinearizing) {
          penalties.row[2 * pivot] = (coordinatesAt(u + DIFFERENCE_STEP, v)[n] - value) / (DIFFERENCE_STEP * unit);
          penalties.row[2 * pivot + 1] = (coordinatesAt(u, v + DIFFERENCE_STEP)[n] - value) / (DIFFERENCE_STEP * unit);
        }
        penalties.add(excess / unit);
      }
    }
  };
}

const swingTerm: Term = (penalties, x) => {
  const at = swingOf(penalties.kernel.topology);
  const excess = Math.abs(x[at]) - TURN + SHORT_OF_A_TURN;
  if (excess <= 0) return;
  if (penalties.isLinearizing) penalties.row[at] = Math.sign(x[at]);
  penalties.add(excess);
};

export interface Limits extends Wishes {
  /** The joint that the motor is to turn. Its dyads are kept from lying flat too. */
  driver?: number;
  /** The greatest diagonal of the swept box, in the patch. Absent: any. */
  sweep?: number;
  /** In the patch: how far a part reaches beyond the lines between its pins. */
  plateRadius?: number;
  /** By how much each limit is tightened, since a penalty lets it be passed a little. */
  margin: number;
}

/** A length in the geometry's unit as a chord in the patch. */
export function chordIn({ geometry, chart, size, curvature }: Patch, length: number): number {
  const radius = chart.radiusAt(geometry.hasConcurrentAxes ? Math.min(length, Math.PI / 2) : length) / size;
  return radius / Math.sqrt(1 + curvature * radius * radius);
}

/** Each two joints of one link. */
export function spansOf(topology: Topology): [number, number][] {
  return pointsByLink(topology)
    .flatMap((points) => points.flatMap((a, n) => points.slice(n + 1).map((b): [number, number] => [a, b])))
    .filter(([, b]) => b < tracerOf(topology));
}

/** The penalties that hold a mechanism to the user's wishes, and to sound proportions. */
export function termsFor(patch: Patch, topology: Topology, limits: Limits): Term[] {
  const { leastTransmission = LEAST_TRANSMISSION, leastLength, groundRegion, driver = 0, sweep, margin } = limits;
  const { keepOut, plateRadius = 0 } = limits;
  const joints = jointsOf(topology);
  const corners = [...new Set([0, driver])]
    .flatMap((joint) => (joint < joints.length && dyadsOf(joints, joint)) || [])
    .map(({ outer, middle }) => [...outer, middle] as const);
  const least = (1 + margin) * (leastLength ? chordIn(patch, leastLength) : SHORTEST_SPAN);
  // Two axes through the sphere's centre come near each other again as their points near opposite poles.
  const most = patch.geometry.hasConcurrentAxes
    ? Math.sqrt(Math.max(least ** 2, 1 / patch.curvature - least ** 2))
    : Infinity;
  const pivots = [...joints.keys()].filter((joint) => joints[joint].links[0] === 0);
  return [
    transmissionTerm(corners, Math.min(Math.PI / 2, toRadians(leastTransmission) + margin)),
    lengthTerm(spansOf(topology), least, most),
    ...(sweep === undefined ? [] : [sweepTerm(topology, sweep)]),
    ...(groundRegion ? [regionTerm(patch, pivots, groundRegion, margin)] : []),
    ...(keepOut?.length ? [keepOutTerm(patch, topology, keepOut, margin + plateRadius)] : []),
    ...(topology.isCycle ? [] : [swingTerm]),
  ];
}
