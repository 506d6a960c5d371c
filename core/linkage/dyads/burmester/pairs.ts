import type { Wishes } from '../../wishes.ts';
import { type Arm, armsThrough, spreadOf } from './arms.ts';
import type { PoseSet } from './forms.ts';
import { type Defect, type FourBar, fourBarJudge } from './four-bar.ts';

/** Of the sound four-bars and of the others, so many are handed on. */
const KEPT = { sound: 400, near: 24 };

export interface Pairing {
  arms: number;
  /** Best first. */
  sound: FourBar[];
  /** Those that meet the poses in order and break a wish, by the least first. */
  near: FourBar[];
  /** How many four-bars each defect ruled out. */
  defects: Partial<Record<Defect, number>>;
}

/** Lower is better: even spans, a wide transmission angle, and pins near the poses. */
function roughCost({ curvature }: PoseSet, { crank, rocker, shortest, longest, transmission }: FourBar): number {
  const reachOf = ({ pivot, pins }: Arm): number =>
    Math.max(spreadOf(curvature, pivot, [0, 0, 1]), spreadOf(curvature, pins[0], [0, 0, 1]));
  const reach = Math.sqrt(2 * Math.max(reachOf(crank), reachOf(rocker)));
  return Math.log((Math.max(longest, reach) * (1 + reach)) / (shortest * Math.sin(transmission)));
}

/** Tries each two arms as a four-bar, with either as the crank. */
export function pairArms(set: PoseSet, wishes: Wishes, density: number): Pairing {
  const arms = armsThrough(set, density, wishes.groundRegion);
  const judge = fourBarJudge(set, wishes);
  const [sound, near]: { bar: FourBar; cost: number }[][] = [[], []];
  const defects: Pairing['defects'] = {};
  for (const crank of arms) {
    for (const rocker of arms) {
      if (crank === rocker) continue;
      const bar = judge(crank, rocker);
      if (bar.defect) defects[bar.defect] = (defects[bar.defect] ?? 0) + 1;
      if (bar.transmission > 0) (bar.defect ? near : sound).push({ bar, cost: roughCost(set, bar) });
    }
  }
  const best = (bars: typeof sound, count: number): FourBar[] =>
    bars
      .sort((a, b) => a.cost - b.cost)
      .slice(0, count)
      .map(({ bar }) => bar);
  return { arms: arms.length, sound: best(sound, KEPT.sound), near: best(near, KEPT.near), defects };
}
