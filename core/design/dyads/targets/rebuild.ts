import { poseSetOf } from '../../../linkage/dyads/burmester/forms.ts';
import { fitOfFourBar, fourBarJudge } from '../../../linkage/dyads/burmester/four-bar.ts';
import { cannotFollow, type DyadRecipe, mechanismOf } from '../../../linkage/dyads/fit/recipe.ts';
import type { Fit } from '../../../linkage/dyads/targets/descent.ts';
import { EXACT, fitterFor } from '../../../linkage/dyads/targets/fitter.ts';
import { limitsOf } from '../../../linkage/dyads/targets/search.ts';
import type { Candidate, Request } from '../../design.ts';
import { candidateOf } from './candidate.ts';
import { defectFailure } from './causes.ts';
import { withParameters } from './four-bars.ts';
import { armsFor, pointsOfArms } from './parameters.ts';
import type { Targets } from './read.ts';

/** A four-bar with free parameters is built from their values. Any other linkage descends from where it was. */
export function rebuildTargets({ choices }: Request, targets: Targets, recipe: DyadRecipe): Candidate {
  const { task, tolerance } = targets;
  const before: Fit = { mechanism: mechanismOf(recipe), shares: recipe.shares };
  if (recipe.shares.length !== task.places.length || (task.isCycle && !recipe.isCycle)) throw cannotFollow();
  const fitter = fitterFor(task, limitsOf(choices));
  if (tolerance !== undefined) return candidateOf(targets, fitter.level(before, 1), choices);

  const set = task.poses && recipe.values.length > 0 ? poseSetOf(task.patch, task.poses) : undefined;
  const near = set && pointsOfArms(set, before.mechanism);
  if (set && near) {
    const [crank, rocker] = armsFor(set, recipe.values, near, choices.groundRegion);
    if (!crank || !rocker) throw cannotFollow();
    const bar = fourBarJudge(set, choices)(crank, rocker);
    if (bar.defect) throw defectFailure(bar, bar.defect, choices);
    const fit = fitter.correct(fitOfFourBar(bar, task));
    if (!(fit.error <= EXACT)) throw cannotFollow();
    return withParameters(set, fit, candidateOf(targets, fit, choices), choices);
  }
  const corrected = fitter.correct(before);
  const fit = corrected.error <= EXACT && fitter.keepsLimits(corrected) ? corrected : fitter.meet(before);
  if (!(fit.error <= EXACT)) throw cannotFollow();
  return candidateOf(targets, fit, choices);
}
