import { Failure, orFailure } from '../../../failure.ts';
import { armsThrough, curvesOfArms } from '../../../linkage/dyads/burmester/arms.ts';
import { poseSetOf } from '../../../linkage/dyads/burmester/forms.ts';
import { fitOfFourBar } from '../../../linkage/dyads/burmester/four-bar.ts';
import type { Loci } from '../../../linkage/dyads/burmester/grips.ts';
import { recipeOf } from '../../../linkage/dyads/fit/recipe.ts';
import type { Request } from '../../design.ts';
import { parametersOf } from './parameters.ts';
import { targetsOf } from './read.ts';

/** Fine enough to look smooth. */
const DRAWN = { cells: 64, halvings: 2 };

/** Undefined unless the draft is two to five poses, to be met exactly in one of the three planes. */
export function lociOf(request: Request): Loci | undefined {
  const { draft, choices } = request;
  if (draft.kind !== 'poses' || draft.tolerance !== undefined || draft.poses.length > 5) return undefined;
  const targets = orFailure(() => targetsOf(request));
  if (targets instanceof Failure || !targets.task.poses) return undefined;
  const set = poseSetOf(targets.task.patch, targets.task.poses);
  return {
    set,
    wishes: choices,
    curves: set.forms.length === 3 ? curvesOfArms(set, DRAWN, choices.groundRegion) : { centre: [], circle: [] },
    arms: set.forms.length === 4 ? armsThrough(set, 1, choices.groundRegion) : [],
    recipeFor(bar) {
      const { mechanism, shares } = fitOfFourBar(bar, targets.task);
      return recipeOf(mechanism, shares, parametersOf(set, [bar.crank, bar.rocker], bar.swing).values);
    },
  };
}
