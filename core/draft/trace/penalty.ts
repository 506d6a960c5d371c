import { armAt, type Chain, poleAt } from './chain.ts';

/** A joint with the pole α runs up to (1 + |α|) / (1 − |α|) times as fast as φ. Past this radius it costs. */
const CALM_POLE = 0.7;
const WHIP = 0.5;
/** Two poles nearer than this, in the disc's own measure, make a cell long and thin. */
const POLE_GAP = 0.2;
const CROWDING = 0.5;
/** Against the outline's size. */
const LONG_ARM = 0.6;
const REACH = 0.7;

/** What any order of the joints would suffer from: joints that whip round, poles that crowd, and long arms. */
export function roughness({ senses, values }: Chain, into: Float64Array): number {
  let count = 0;
  for (let k = 1; k <= senses.length; k++) {
    const ax = values[poleAt(k)];
    const ay = values[poleAt(k) + 1];
    const room = 1 - ax * ax - ay * ay;
    into[count++] = WHIP * Math.max(0, Math.sqrt((1 - CALM_POLE ** 2) / room) - 1);
    into[count++] = REACH * Math.max(0, Math.sqrt(values[armAt(k)] ** 2 + values[armAt(k) + 1] ** 2) - LONG_ARM);
    for (let j = 1; j < k; j++) {
      const bx = values[poleAt(j)];
      const by = values[poleAt(j) + 1];
      const square = ((ax - bx) * (ax - bx) + (ay - by) * (ay - by)) / (room * (1 - bx * bx - by * by));
      into[count++] = square < POLE_GAP ** 2 ? CROWDING * (1 - Math.sqrt(square) / POLE_GAP) : 0;
    }
  }
  return count;
}
