import { kinematicsOf } from '../../linkage/kinematics.ts';
import { contactAngle, type Rolling } from './rolling.ts';
import { mateIn } from './trains.ts';

/** A count of teeth this near to a whole number is one. */
const WHOLE = 1e-6;
/** The actual module stays above this share of the one that was asked for. */
const LEAST_SHARE = 0.6;

/** Where a gear's teeth stand on its pitch curve. */
export interface Toothing {
  teeth: number;
  /** The pitch over π, in millimetres. */
  module: number;
  /** The arc of the pitch curve at the middle of one tooth. */
  phase: number;
}

/**
 * Whole numbers of teeth for the gears of a train, with the module nearest to `wanted` that is at most `largest`. Equal
 * numbers of teeth pass each mesh, so the counts stand in the inverse ratio of the gears' turns. Undefined if that
 * ratio takes too many teeth.
 */
export function toothCounts(
  { seats, curves }: Rolling,
  train: readonly number[],
  wanted: number,
  largest: number,
): number[] | undefined {
  const diameter = curves[train[0]].length / Math.PI;
  const countsFor = (first: number): number[] =>
    train.map((gear) => first * Math.abs(seats[train[0]].turns / seats[gear].turns));
  const miss = (first: number): number => Math.abs(Math.log(diameter / first / wanted));
  let best: number | undefined;
  for (let first = Math.ceil(diameter / largest - WHOLE); first <= diameter / wanted / LEAST_SHARE; first++) {
    if (best && miss(first) > miss(best)) break;
    if (countsFor(first).every((count) => Math.abs(count - Math.round(count)) < WHOLE)) best = first;
  }
  return best ? countsFor(best).map(Math.round) : undefined;
}

/**
 * Phases at which every tooth meets a gap. Where the stroke starts, a tooth of the train's first gear points at its mate.
 * The arcs of two gears in mesh run opposite ways, so a tooth d past the contact on one meets the other d before it.
 */
export function phased(rolling: Rolling, train: readonly number[], counts: readonly number[]): Toothing[] {
  const { linkage, pairs, curves } = rolling;
  const [start] = kinematicsOf(linkage).stroke;
  const pitch = curves[train[0]].length / counts[0];
  const phases = new Map<number, number>();
  for (const gear of train) {
    for (const pair of pairs.filter(({ gears }) => gears.includes(gear))) {
      const mate = mateIn(pair, gear);
      const [own, other] = [gear, mate].map((n) => curves[n].arcAt(contactAngle(rolling, pair, n, start)));
      const phase = phases.get(gear) ?? own;
      phases.set(gear, phase);
      if (!phases.has(mate)) phases.set(mate, other - (phase - own) + pitch / 2);
    }
  }
  return train.map((gear, n) => ({
    teeth: counts[n],
    module: curves[gear].length / counts[n] / Math.PI,
    phase: phases.get(gear) ?? 0,
  }));
}
