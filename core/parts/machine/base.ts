import { bounds, dot, mean, subtract, TURN, type Vector } from '../../numbers/vector.ts';
import type { Body } from '../model.ts';
import { type Mechanism, placesAt } from '../motion/mechanism.ts';
import type { PartSettings } from '../settings.ts';
import { convexHull, heading, stepped } from '../shapes/polygon.ts';
import { bolt, nut, stockBolt, threadOf, washer } from './hardware.ts';
import type { Hardware, Part } from './machine.ts';
import { platePart } from './parts.ts';

/** Three legs never rock. Each is a bolt that stands on its head, so that its nuts set the height of the pen. */
const LEGS = 3;
export const LEG = { thread: threadOf(6), bore: 6.4, washer: { diameter: 12, thickness: 1.6 } };
/** In millimetres: between a leg's washer and all that moves, and how far its nuts can be run up. */
const [LEG_ROOM, ADJUSTMENT] = [5, 3];
const SWEEP_STEPS = 120;
const SWEEP_NORMALS = Array.from({ length: 32 }, (_, n) => heading((n * TURN) / 32));

/** The places of a point of a link at equal steps of the stroke. */
export function pathOf(mechanism: Mechanism, link: number, points: readonly Vector[]): Vector[] {
  const [from, to] = mechanism.range;
  return Array.from({ length: SWEEP_STEPS + 1 }, (_, step) => {
    const places = placesAt(mechanism, link, points, from + ((to - from) * step) / SWEEP_STEPS);
    return points.map((_, n) => [places[3 * n], places[3 * n + 1], 0]);
  }).flat();
}

/**
 * Where the legs stand: just outside the convex hull of all that the bodies sweep, evenly round its middle. The first
 * is beyond the `load`, which therefore lies between them.
 */
export function legPlaces(mechanism: Mechanism, bodies: readonly Body[], load: Vector): Vector[] {
  const swept = bodies.map(({ link, corners, radius }) => ({ points: pathOf(mechanism, link, corners), radius }));
  const support = SWEEP_NORMALS.map((normal) =>
    swept.reduce(
      (most, { points, radius }) => points.reduce((far, point) => Math.max(far, dot(point, normal) + radius), most),
      Number.NEGATIVE_INFINITY,
    ),
  );
  const { min, max } = bounds(swept.flatMap(({ points }) => points));
  const middle = mean([min, max]);
  const [x, y] = subtract(load, middle);
  return Array.from({ length: LEGS }, (_, leg) => {
    const direction = heading(Math.atan2(y, x) + (leg * TURN) / LEGS);
    const exits = SWEEP_NORMALS.map((normal, n) => {
      const beyond = support[n] + LEG.washer.diameter / 2 + LEG_ROOM - dot(middle, normal);
      return beyond / Math.max(0, dot(direction, normal));
    });
    return stepped(middle, direction, Math.min(...exits));
  });
}

/** The ground's part, grown into one plate that holds these points too. */
export function basePart(ground: Part, points: readonly Vector[], { width }: PartSettings): Part {
  const skeleton = { corners: convexHull(points), form: 'solid' } as const;
  const { outline, envelope } = platePart(ground.name, 0, 0, skeleton, Math.max(width, LEG.washer.diameter));
  return { ...ground, kind: 'base', outline, envelope, windows: [], labels: [] };
}

/** A leg that stands at this depth, with the base between two nuts. */
export function legHardware(depth: number, { thickness }: PartSettings): Hardware[] {
  const { thread, bore, washer: ring } = LEG;
  const [seat, top] = [depth - thread.head.height, -ring.thickness - thread.nut.height];
  return [
    nut(thread, top),
    ...[-ring.thickness, thickness].flatMap((from) => washer(bore, ring.diameter, ring.thickness, from)),
    nut(thread, thickness + ring.thickness),
    bolt(thread, stockBolt(seat - top + ADJUSTMENT), seat, -1),
  ];
}
