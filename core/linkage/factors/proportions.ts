import { factorAt, normOf, rescaled } from '../../geometry/displacement.ts';
import type { Geometry, Point } from '../../geometry/geometry.ts';
import { length } from '../../numbers/vector.ts';
import { TOLERANCES } from '../../tolerances.ts';
import { cotangentClock, strokeOf } from '../clock.ts';
import { depthIn } from '../keep-out.ts';
import type { Box, Wishes } from '../wishes.ts';
import type { Grounded } from './chains.ts';
import type { Skeleton } from './kinds.ts';
import { topSpeed } from './speed.ts';

/** Past this ratio of spans, two pins are almost on top of each other. */
export const CROWDED = 100;
/** A tracer may stand this many times further out before it counts in the same way. */
const OVERHANG = 10;
/** Each figure costs `weight` times its logarithm, and `steeper` times more past `easy`, where it begins to hurt. */
const COSTS = {
  ratio: { weight: 1, easy: 6, steeper: 2 },
  size: { weight: 0.3, easy: 3, steeper: 0.7 },
  speed: { weight: 0.3, easy: 10, steeper: 0.6 },
  overhang: { weight: 0, easy: 3, steeper: 1 },
  pen: { weight: 0, easy: 1.5, steeper: 0.4 },
};
const WEIGHTS = { stray: 0.7, wish: 30 };
/** Up to this span ratio and this top speed a linkage is fit to build, and no better one is worth more links. */
const USABLE = { ratio: 8, speed: COSTS.speed.easy };
/** What a wish costs as soon as it is missed at all. */
const LEAST_UNMET = 0.01;
const KEEP_OUT_STEPS = 36;
/** Against the distance from the origin: a shorter span is lost in the coordinates' rounding. */
const ROUNDING = 1e-14;

export interface Proportions {
  /** Of the spans between two pins of one link. */
  shortest: number;
  longest: number;
  /** From the output link's origin to the furthest of its own pins. */
  arm: number;
  /** From the output link's origin to the furthest pin, at home. */
  reach: number;
  /** From the output link's origin to its nearest pin, unless it sits on one. */
  pen: number;
  speed: number;
  /** The share of joints that do not turn fully, more as they near the absolute circle, and 1 more for such a driver. */
  stray: number;
  /** By how much the user's wishes are missed; 0 when they are met. */
  unmet: number;
}

function outside(geometry: Geometry, pivot: Point, { min, max }: Box): number {
  const gaps = geometry.coordinatesOf(pivot).map((value, n) => Math.max(0, min[n] - value, value - max[n]));
  return Math.hypot(...gaps) / Math.hypot(...max.map((value, n) => value - min[n]));
}

/** The sum of the depths to which the pins enter the zones, in some positions along the stroke. */
function intrusion(
  { geometry, motion }: Grounded,
  { joints }: Skeleton,
  pins: readonly Point[],
  zones: readonly Box[],
): number {
  const { centre, square } = normOf(geometry, joints[0].factor);
  const clock = cotangentClock(centre, Math.sqrt(Math.abs(square)) || 1);
  const [from, to] = strokeOf(clock, motion);
  let depth = 0;
  for (let step = 0; step <= KEEP_OUT_STEPS; step++) {
    const s = clock.parameterAt(from + ((to - from) * step) / KEEP_OUT_STEPS);
    const poses = [geometry.identity];
    for (const [n, { links, factor }] of joints.entries()) {
      poses[links[1]] ??= rescaled(geometry.multiply(poses[links[0]], factorAt(factor, s)));
      const at = geometry.coordinatesOf(geometry.movePoint(poses[links[0]], pins[n]));
      for (const zone of zones) depth += depthIn(zone, at) || 0;
    }
  }
  return depth;
}

/** Undefined where a cell has collapsed: two of its neighbouring joints are one. */
export function proportionsOf(grounded: Grounded, skeleton: Skeleton, wishes: Wishes): Proportions | undefined {
  const { geometry, origin, motion } = grounded;
  const { joints, cells } = skeleton;
  const carried: number[][] = [];
  while (carried.length < skeleton.links) carried.push([]);
  for (let n = 0; n < joints.length; n++) for (const link of joints[n].links) carried[link].push(n);
  const axes = joints.map(({ factor }) => geometry.axisOf(factor));
  const pins = geometry.centres(axes, carried, origin);
  const slides = joints.map(({ factor }) => !factor[1] && !factor[2] && !factor[3]);
  const spans: number[] = [];
  for (const link of carried) {
    for (let m = 1; m < link.length; m++) {
      for (let n = 0; n < m; n++) {
        if (!slides[link[m]] && !slides[link[n]]) spans.push(geometry.span(pins[link[n]], pins[link[m]]));
      }
    }
  }
  const reach = pins.reduce((most, pin) => Math.max(most, geometry.span(pin, origin)), 0);
  const longest = spans.reduce((most, span) => Math.max(most, span), 0) || reach || 1;
  const apart = TOLERANCES.samePin * Math.max(longest, reach) + ROUNDING * length(origin);
  const shortest = spans.reduce((least, span) => (span > apart && span < least ? span : least), longest);
  const oneJoint = (a: number, b: number): boolean =>
    slides[a] || slides[b]
      ? axes[a].every((value, n) => Math.abs(value - axes[b][n]) < TOLERANCES.samePin)
      : !(geometry.span(pins[a], pins[b]) > apart);
  const collapsed = (cell: number[]): boolean => cell.some((joint, n) => oneJoint(joint, cell[(n + 1) % cell.length]));
  const allApart = !slides.includes(true) && spans.every((span) => span > apart);
  if (!allApart && !skeleton.sharesPins && cells.some(collapsed)) return undefined;
  const { leastLength, groundRegion, keepOut } = wishes;
  let unmet = leastLength && shortest < leastLength ? LEAST_UNMET + Math.log(leastLength / shortest) : 0;
  if (groundRegion) {
    const gap = carried[0].reduce((sum, joint) => sum + outside(geometry, pins[joint], groundRegion), 0);
    if (gap > 0) unmet += LEAST_UNMET + Math.log1p(gap);
  }
  const depth = keepOut?.length ? intrusion(grounded, skeleton, pins, keepOut) : 0;
  if (depth > 0) unmet += LEAST_UNMET + Math.log1p(depth);
  const norms = joints.map(({ factor }) => normOf(geometry, factor));
  const strays = norms.reduce(
    (sum, { square }, n) => sum + (square > 0 ? 0 : 1) + (square < 0 ? geometry.span(pins[n], origin) : 0),
    0,
  );
  const stray = strays / norms.length + (norms[0].square <= 0 ? 1 : 0);
  const arms = carried[skeleton.output].map((joint) => geometry.span(pins[joint], origin));
  const pen = arms.reduce((least, span) => (span > apart && span < least ? span : least), longest);
  const arm = arms.reduce((most, span, n) => (slides[carried[skeleton.output][n]] ? most : Math.max(most, span)), 0);
  const speed = topSpeed(norms, 0, motion.stroke);
  return { shortest, longest, arm, reach, pen, speed, stray, unmet };
}

/** Two pins almost meet, or all of them do as seen from the tracer. */
export const isCrowded = ({ shortest, longest, reach }: Proportions): boolean =>
  Math.max(longest, reach / OVERHANG) > CROWDED * shortest;

export const isUsable = ({ shortest, longest, arm, speed }: Proportions): boolean =>
  Math.max(longest, arm) <= USABLE.ratio * shortest && speed <= USABLE.speed;

function priced(figure: number, { weight, easy, steeper }: typeof COSTS.ratio): number {
  return weight * Math.log(figure) + (figure > easy ? steeper * Math.log(figure / easy) : 0);
}

/** The size of what a linkage has to do. */
export interface Task {
  size: number;
  /** The output link's origin stays put, and the size is only a fair one. Without a path to span, smaller is no better. */
  isStill: boolean;
}

/** Lower is better. */
export function costOf({ shortest, longest, reach, pen, speed, stray, unmet }: Proportions, task: Task): number {
  const size = (longest + reach) / task.size;
  return (
    priced(longest / shortest, COSTS.ratio) +
    priced(task.isStill ? Math.max(size, 1 / size) : size, COSTS.size) +
    priced(reach / longest || 1, COSTS.overhang) +
    priced(speed, COSTS.speed) +
    priced(shortest / pen, COSTS.pen) +
    WEIGHTS.stray * stray +
    WEIGHTS.wish * unmet
  );
}
