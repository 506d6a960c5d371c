import { goldenSection } from '../../numbers/golden-section.ts';
import { TURN } from '../../numbers/vector.ts';
import { closureAt, type DyadModel } from './closure.ts';

const STEPS = 120;
/** A dyad whose margin is within this of zero just lies flat. */
const TOUCH = 1e-12;
/** A stroke ends this many radians before its dead point, where every speed is still finite. */
const SHORT_OF_END = 1e-10;

/** Where the driver has to stop, and the dyad that then lies flat. */
export interface DeadPoint {
  angle: number;
  dyad: number;
}

/** For each dyad: by how much of its arms' length its diagonal could still grow or shrink. Negative if it cannot close. */
function marginsAt(model: DyadModel, angle: number): number[] {
  const { diagonals } = closureAt(model, angle);
  return model.dyads.map(({ arms: [a, b], tie }, n) => {
    if (tie) return 1;
    // On the sphere two arms that are longer than half a circle together reach less far.
    const longest = model.geometry.hasConcurrentAxes ? Math.min(a + b, TURN - a - b) : a + b;
    return Math.min(longest - diagonals[n], diagonals[n] - Math.abs(a - b)) / (a + b);
  });
}

/** What the driver meets first on its way round from home, in one sense. */
export function firstObstacle(model: DyadModel, sense: number): DeadPoint | 'change point' | undefined {
  const margin = (angle: number): number => Math.min(...marginsAt(model, angle));
  function deadPoint(inside: number, outside: number): DeadPoint {
    while (Math.abs(outside - inside) > SHORT_OF_END) {
      const middle = (inside + outside) / 2;
      if (margin(middle) > 0) inside = middle;
      else outside = middle;
    }
    const margins = marginsAt(model, inside);
    return { angle: inside - sense * SHORT_OF_END, dyad: margins.indexOf(Math.min(...margins)) };
  }

  const step = (sense * TURN) / STEPS;
  let [before, here] = [margin(-step), margin(0)];
  for (let n = 0; n < STEPS; n++) {
    const after = margin((n + 1) * step);
    // Between two samples the margin dips by less than its second difference.
    if (here <= before && here <= after && here < before - 2 * here + after) {
      const ends = [Math.max(0, n - 1) * step, (n + 1) * step];
      const least = goldenSection(margin, Math.min(...ends), Math.max(...ends));
      if (least.value < -TOUCH) return deadPoint(ends[0], least.at);
      if (least.value < TOUCH) return 'change point';
    }
    if (after < -TOUCH) return deadPoint(n * step, (n + 1) * step);
    [before, here] = [here, after];
  }
  return undefined;
}
