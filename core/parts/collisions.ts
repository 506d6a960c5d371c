import { distance, type Vector } from '../numbers/vector.ts';
import type { Body, Collision, Freedom, Stretch } from './model.ts';
import { type Mechanism, placesAt, swing } from './motion/mechanism.ts';
import { acrossHome, gapsBetween, merged } from './motion/stretches.ts';
import { packed, packedPoint, skeletonDistance } from './shapes/distance.ts';
import { between } from './shapes/polygon.ts';

/** A stretch in which two bodies move less than this against each other, in millimetres, is not divided again. */
export const RESOLUTION = 0.02;
/** Nor is one of fewer radians than this, in which they are known to touch. */
const FINEST_CONTACT = 1e-3;

/**
 * Yields, in rising order, stretches outside which the bodies are proved to stay more than `margin` apart.
 *
 * The proof for a stretch starts from the gap at its middle. Any other position in it is reached by turning the joints
 * between the two links one at a time. Each turns by no more than the bound on its travel towards either end,
 * and it moves no point further than that angle times the point's distance from the axis. If the sum of these, the
 * drift, is less than the gap, nothing can touch; if it is not, the stretch is halved.
 */
function* contacts(mechanism: Mechanism, a: Body, b: Body, margin: number, within: Stretch): Generator<Stretch> {
  const route = mechanism.route(a.link, b.link);
  const [home, moving, still] = [packed(a), packed(a), packed(b)];
  const waiting = [within];
  for (let stretch = waiting.pop(); stretch; stretch = waiting.pop()) {
    const [from, to] = stretch;
    const middle = (from + to) / 2;
    let drift = 0;
    moving.points.set(home.points);
    for (const { hinge, sense } of route) {
      const travel = Math.max(hinge.travel(middle, from), hinge.travel(middle, to));
      drift += travel * swing(moving.points, hinge, sense * hinge.position(middle));
    }
    const gap = skeletonDistance(moving, still) - a.radius - b.radius - margin;
    if (gap > drift) continue;
    // A joint with no bound leaves the drift infinite, or on its own axis NaN.
    const undecided = !(gap + drift <= 0 || drift <= RESOLUTION) && middle > from && middle < to;
    if (undecided && (gap > 0 || to - from > FINEST_CONTACT)) waiting.push([middle, to], [from, middle]);
    else yield stretch;
  }
}

/** True only if the bodies are proved to stay more than `margin` apart. */
export const staysApart = (mechanism: Mechanism, a: Body, b: Body, margin: number, within: Stretch): boolean =>
  contacts(mechanism, a, b, margin, within).next().done === true;

const joined = ({ closed, period }: Mechanism, stretches: Stretch[]): Stretch[] =>
  closed ? acrossHome(stretches, period) : stretches;

type Pairs = readonly (readonly [Body, Body])[];

/** Checks each pair over the whole motion. Bodies that come within `margin` of each other count as touching. */
export const collisionsOf = (mechanism: Mechanism, pairs: Pairs, margin: number): Collision[] =>
  pairs
    .map((bodies) => ({
      bodies,
      during: joined(mechanism, merged([...contacts(mechanism, ...bodies, margin, mechanism.range)])),
    }))
    .filter(({ during }) => during.length);

/** What these collisions leave of the motion. */
export function freedomOf(mechanism: Mechanism, collisions: readonly Collision[]): Freedom {
  const { range, period } = mechanism;
  const blocked = collisions
    .flatMap(({ during }) => during)
    .flatMap(([from, to]): Stretch[] =>
      to > range[1]
        ? [
            [from, range[1]],
            [range[0], to - period],
          ]
        : [[from, to]],
    );
  const stroke = joined(mechanism, gapsBetween(blocked, range))
    .sort((a, b) => b[1] - b[0] - (a[1] - a[0]))
    .at(0);
  const freeStroke = stroke ? (stroke[1] - stroke[0]) / (range[1] - range[0]) : 0;
  return { free: collisions.length === 0, stroke, freeStroke, collisions };
}

export const checkPairs = (mechanism: Mechanism, pairs: Pairs, margin: number): Freedom =>
  freedomOf(mechanism, collisionsOf(mechanism, pairs, margin));

/** Where two bodies are nearest at a driving angle: a point of the smaller one's skeleton, to within its radius. */
export function contactPlace(mechanism: Mechanism, bodies: readonly [Body, Body], angle: number): Vector {
  const [small, large] = bodies
    .toSorted((a, b) => a.corners.length - b.corners.length)
    .map(({ link, corners, form, radius }) => {
      return { corners: corners.map((corner) => [...placesAt(mechanism, link, [corner], angle)]), form, radius };
    });
  const along = small.corners.flatMap((corner, n) => {
    const next = small.corners[n + 1] ?? (small.form === 'solid' ? small.corners[0] : corner);
    const steps = Math.ceil(distance(corner, next) / small.radius) || 1;
    return Array.from({ length: steps }, (_, step) => between(corner, next, step / steps));
  });
  const gaps = along.map((point) => skeletonDistance(packedPoint(point), packed(large)));
  return along[gaps.indexOf(gaps.reduce((a, b) => Math.min(a, b)))];
}
