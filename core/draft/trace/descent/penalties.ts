import { armAt, type BlaschkeChain, poleAt } from '../chain.ts';

/** A joint with the pole α runs up to (1 + |α|) / (1 − |α|) times as fast as φ. Past this radius it costs. */
const CALM_POLE = 0.7;
const SPEED_WEIGHT = 0.5;
/** Two poles nearer than this, in the disc's own evaluate, make a cell long and thin. */
const POLE_GAP = 0.2;
const GAP_WEIGHT = 0.5;
/** Against the outline's size. */
const LONG_ARM = 0.6;
const ARM_WEIGHT = 0.7;

/** What any order of the joints would suffer from: fast joints, poles close together, and long arms. */
export function chainPenalties({ senses, values }: BlaschkeChain, into: Float64Array): number {
  let count = 0;
  for (let k = 1; k <= senses.length; k++) {
    const ax = values[poleAt(k)];
    const ay = values[poleAt(k) + 1];
    const room = 1 - ax * ax - ay * ay;
    into[count++] = SPEED_WEIGHT * Math.max(0, Math.sqrt((1 - CALM_POLE ** 2) / room) - 1);
    into[count++] = ARM_WEIGHT * Math.max(0, Math.sqrt(values[armAt(k)] ** 2 + values[armAt(k) + 1] ** 2) - LONG_ARM);
    for (let j = 1; j < k; j++) {
      const bx = values[poleAt(j)];
      const by = values[poleAt(j) + 1];
      const square = ((ax - bx) * (ax - bx) + (ay - by) * (ay - by)) / (room * (1 - bx * bx - by * by));
      into[count++] = square < POLE_GAP ** 2 ? GAP_WEIGHT * (1 - Math.sqrt(square) / POLE_GAP) : 0;
    }
  }
  return count;
}
