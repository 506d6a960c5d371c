import type { Timing } from '../draft/motion.ts';
import { TURN, withinPeriod, withinTurn } from '../numbers/vector.ts';
import type { Clock } from './seam.ts';

/** `s = centre − rate · cot(θ / 2k)`, for a driver that makes k turns in a period. */
export function cotangentClock(centre: number, rate: number, turns = 1): Clock {
  const period = turns * TURN;
  return {
    period,
    parameterAt(angle) {
      const half = withinPeriod(angle, period) / (2 * turns);
      return half === 0 ? Number.POSITIVE_INFINITY : centre - rate / Math.tan(half);
    },
    angleAt: (s) => (Number.isFinite(s) ? turns * withinTurn(2 * Math.atan2(rate, centre - s)) : 0),
  };
}

export function strokeOf({ period, angleAt }: Clock, { stroke }: Timing): [from: number, to: number] {
  if (!stroke) return [0, period];
  const [from, to] = stroke.map(angleAt);
  return [from, to > from ? to : to + period];
}

/** Remembers the last answer: every joint is asked about the same angle in turn. */
export function lastOf<T>(work: (angle: number) => T): (angle: number) => T {
  let last: { angle: number; value: T } | undefined;
  return (angle) => {
    if (last?.angle !== angle) last = { angle, value: work(angle) };
    return last.value;
  };
}
