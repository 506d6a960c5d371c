import { distance, type Vector } from '../../numbers/vector.ts';
import { commonOutline } from '../shapes/clipping.ts';
import type { PitchCurve } from './pitch-curve.ts';
import { ADDENDUM, beside, cutBy, gapsOf, type Profile, rackOf } from './rack.ts';
import type { Toothing } from './toothing.ts';

/** How far the middle of a chord may lie from the curve, in millimetres. */
const CHORD_ERROR = 0.006;
/** The rack's flanks run on to this height in modules, which is past the blank also where the pitch curve is concave. */
const FLANK_END = 1.3;
const MOST_HALVINGS = 8;

/** Points of a curve from `from` to `to`, without the last: `pieces` chords, each halved until it is near enough. */
function chordsOf(curve: (t: number) => Vector, from: number, to: number, pieces: number): Vector[] {
  const halved = (low: number, first: Vector, high: number, last: Vector, depth: number): Vector[] => {
    const t = (low + high) / 2;
    const middle = curve(t);
    const [dx, dy] = [last[0] - first[0], last[1] - first[1]];
    const [mx, my] = [middle[0] - first[0], middle[1] - first[1]];
    // Round a cusp the middle lies beyond the chord's ends.
    const beyond = Math.max(distance(middle, first), distance(middle, last)) - Math.hypot(dx, dy);
    const stray = Math.max(beyond, Math.abs(dx * my - dy * mx) / Math.hypot(dx, dy));
    if (!(stray > CHORD_ERROR) || depth === MOST_HALVINGS) return [first];
    return [...halved(low, first, t, middle, depth + 1), ...halved(t, middle, high, last, depth + 1)];
  };
  const ends = Array.from({ length: pieces + 1 }, (_, n) => from + ((to - from) * n) / pieces);
  const points = ends.map(curve);
  return ends.slice(1).flatMap((end, n) => halved(ends[n], points[n], end, points[n + 1], 0));
}

/**
 * A gear as the rolling rack leaves it, counter-clockwise and from its axle. The rack's envelope makes a loop wherever
 * it undercuts a tooth or brings one to a point. Such loops run clockwise, so they fall away when the envelope is
 * clipped to the blank.
 */
export function toothedOutline(curve: PitchCurve, toothing: Toothing, profile: Profile): Vector[] {
  const { module, teeth } = toothing;
  const rack = rackOf(module, profile);
  const sideOf = (gap: number, side: number): Vector[] => [
    ...chordsOf((share) => cutBy(curve, gap, side, rack.tip(share)), 0, 1, 1),
    ...chordsOf((share) => cutBy(curve, gap, side, rack.fillet(share)), 0, 1, 3),
    ...chordsOf((height) => cutBy(curve, gap, side, rack.flank(height)), rack.flankStart, FLANK_END * module, 3),
    cutBy(curve, gap, side, rack.flank(FLANK_END * module)),
  ];
  const envelope = gapsOf(toothing).flatMap((gap) => [...sideOf(gap, -1).reverse(), ...sideOf(gap, 1).slice(1)]);
  const blank = chordsOf((arc) => beside(curve, arc, ADDENDUM * module), 0, curve.length, teeth);
  return commonOutline(envelope, blank);
}
