import type { Point } from '../../../geometry/geometry.ts';
import { add, clamp, dot, scale, subtract, type Vector } from '../../../numbers/vector.ts';
import type { DyadLinkage } from '../../linkage.ts';
import type { Wishes } from '../../wishes.ts';
import type { DyadRecipe } from '../fit/recipe.ts';
import { type Arm, armOf, pinForSwing, runsOf, spreadOf } from './arms.ts';
import { type PoseSet, partnerOf, placeOf, transposed, tripleAt } from './forms.ts';
import { type Defect, type FourBar, fourBarJudge } from './four-bar.ts';
import { polished } from './points.ts';

/** The two ends of an arm: its centre point on the ground, and its circle point on the body in the first pose. */
export const ENDS = ['centre', 'circle'] as const;
export type End = (typeof ENDS)[number];

/** What Burmester's theory says of some poses, whichever linkage is chosen. */
export interface Loci {
  set: PoseSet;
  wishes: Wishes;
  /** For four poses: the arms along each curve. */
  curves: Record<End, Arm[][]>;
  /** For five poses: Burmester's points. */
  arms: readonly Arm[];
  recipeFor(bar: FourBar): DyadRecipe;
}

/** One end of the crank (arm 0) or of the rocker (arm 1), which the user may move while the other arm stays. */
export interface Grip {
  arm: number;
  end: End;
  point: Point;
  /** The stretches of its curve on which the four-bar is sound. */
  stretches: Point[][];
  /** The four-bar with this end as near to a point as it can be. Where that has a defect, the nearest sound one, if it is on a curve. */
  moveTo(point: Point): { recipe?: DyadRecipe; defect?: Defect };
}

const tripleOf = (arm: Arm, end: End): Vector => (end === 'centre' ? arm.pivot : arm.pins[0]);
export const pointOf = ({ set }: Loci, arm: Arm, end: End): Point => set.patch.pointAt(placeOf(tripleOf(arm, end)));

/** The point of some chains of arms whose end is nearest to a triple, as a centre point and a circle point, roughly. */
function nearestOn(
  { curvature }: PoseSet,
  chains: readonly Arm[][],
  end: End,
  wanted: Vector,
): [Vector, Vector] | undefined {
  let [nearest, least]: [[Vector, Vector] | undefined, number] = [undefined, Infinity];
  for (const chain of chains) {
    for (const [n, arm] of chain.entries()) {
      const next = chain[n + 1] ?? arm;
      const [from, step] = [tripleOf(arm, end), subtract(tripleOf(next, end), tripleOf(arm, end))];
      const length = spreadOf(curvature, from, tripleOf(next, end));
      const gain = spreadOf(curvature, wanted, from) - spreadOf(curvature, wanted, tripleOf(next, end));
      const share = length > 0 ? clamp(0.5 + gain / (2 * length), 0, 1) : 0;
      const gap = spreadOf(curvature, wanted, add(from, scale(step, share)));
      if (!(gap < least)) continue;
      // The other end may pass through infinity meanwhile, where a triple changes its sign.
      const [centre, circle] = ENDS.map((each) => {
        const [a, b] = [tripleOf(arm, each), tripleOf(next, each)];
        return add(scale(a, 1 - share), scale(b, dot(a, b) < 0 ? -share : share));
      });
      [nearest, least] = [[centre, circle], gap];
    }
  }
  return nearest;
}

/** The ends that can be moved of a four-bar through the poses: none for five poses, and for two the pivots only. */
export function gripsOf(loci: Loci, { joints, links }: DyadLinkage): Grip[] {
  const { set, wishes, curves } = loci;
  const { forms, patch } = set;
  if (joints.length !== 4 || links[2].role !== 'output' || forms.length > 3) return [];
  const tripleFrom = (point: Point): Vector => tripleAt(set, patch.geometry.coordinatesOf(point));
  const armFrom = (pair?: readonly Vector[]): Arm | undefined =>
    pair && armOf(set, pair[0], pair[1], wishes.groundRegion);
  const arms = [0, 2].flatMap((pivot) => armFrom([pivot, pivot + 1].map((n) => tripleFrom(joints[n].axis))) ?? []);
  if (arms.length < 2) return [];
  const judge = fourBarJudge(set, wishes);

  return arms.flatMap((held, arm) =>
    ENDS.slice(0, forms.length).map((end): Grip => {
      const barWith = (moved: Arm): FourBar => (arm ? judge(arms[0], moved) : judge(moved, arms[1]));
      const sound = curves[end].flatMap((chain) =>
        runsOf(chain.map((other) => (barWith(other).defect ? undefined : other))),
      );
      function pairAt(wanted: Vector, chains: readonly Arm[][]): readonly Vector[] | undefined {
        if (forms.length === 1) return [wanted, pinForSwing(set, wanted, held.angles[1])];
        if (forms.length === 2)
          return end === 'centre'
            ? [wanted, partnerOf(forms.map(transposed), wanted)]
            : [partnerOf(forms, wanted), wanted];
        const near = nearestOn(set, chains, end, wanted);
        return near && polished(forms, near);
      }
      return {
        arm,
        end,
        point: joints[2 * arm + ENDS.indexOf(end)].axis,
        stretches: sound.map((run) => run.map((other) => pointOf(loci, other, end))),
        moveTo(point) {
          const bars = [curves[end], sound]
            .flatMap((chains) => armFrom(pairAt(tripleFrom(point), chains)) ?? [])
            .map(barWith);
          const bar = bars.find(({ defect }) => !defect);
          return { recipe: bar && loci.recipeFor(bar), defect: bars[0]?.defect };
        },
      };
    }),
  );
}
