import { singularValueDecomposition } from '../../../numbers/matrix.ts';
import { add, clamp, scale, type Vector, wrapped } from '../../../numbers/vector.ts';
import { type Arm, armOf } from './arms.ts';
import { apply, type PoseSet, transposed } from './forms.ts';
import { polished } from './points.ts';

const MOST_STEPS = 60;
/** Steps along the curves, as angles between unit vectors: the longest, the one that measures the slope, and the shortest. */
const STEP = { most: 0.1, probe: 1e-6, least: 1e-4 };
/** In radians: a swing this near the wanted one is reached. */
const REACHED = 1e-9;

type Pair = readonly [centre: Vector, circle: Vector];

/** An arm's turn from the first pose to the last, by the shorter way from each to the next. */
export const wholeSwing = ({ angles }: Arm): number =>
  angles.reduce((sum, angle, n) => (n ? sum + wrapped(angle - angles[n - 1]) : 0), 0);

/**
 * For three forms: slides an arm along Burmester's curves, from near `start`, until it turns by `swing` from the first pose
 * to the last. Where the swing turns back before that, it stops there.
 */
export function slid(set: PoseSet, start: Pair, swing: number): Pair | undefined {
  const { forms } = set;
  const missAt = (pair?: Pair): number => wrapped(((pair && armOf(set, ...pair))?.angles.at(-1) ?? Number.NaN) - swing);
  let pair = polished(forms, start);
  for (let step = 0; pair && step < MOST_STEPS; step++) {
    const miss = missAt(pair);
    if (!(Math.abs(miss) > REACHED)) break;
    const [centre, circle]: Pair = pair;
    const rows = forms.map((form) => [...apply(form, circle), ...apply(transposed(form), centre)]);
    const tangent = singularValueDecomposition([...rows, [...centre, 0, 0, 0], [0, 0, 0, ...circle]]).right[5];
    const along = (length: number): Pair => [
      add(centre, scale(tangent.slice(0, 3), length)),
      add(circle, scale(tangent.slice(3), length)),
    ];
    let length = clamp((-miss * STEP.probe) / wrapped(missAt(along(STEP.probe)) - miss), -STEP.most, STEP.most);
    let next = polished(forms, along(length));
    while (!(Math.abs(missAt(next)) < Math.abs(miss))) {
      length /= 3;
      if (!(Math.abs(length) > STEP.least)) return pair;
      next = polished(forms, along(length));
    }
    pair = next;
  }
  return pair;
}
