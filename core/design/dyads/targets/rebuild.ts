import { type PoseSet, poseSetOf } from '../../../linkage/dyads/burmester/forms.ts';
import { type FourBar, fitOfFourBar, fourBarJudge } from '../../../linkage/dyads/burmester/four-bar.ts';
import { cannotFollow, type DyadRecipe, mechanismOf } from '../../../linkage/dyads/fit/recipe.ts';
import type { Fit } from '../../../linkage/dyads/targets/descent.ts';
import { EXACT, fitterFor } from '../../../linkage/dyads/targets/fitter.ts';
import { limitsOf } from '../../../linkage/dyads/targets/search.ts';
import type { Candidate, Choices, Request } from '../../design.ts';
import { candidateOf } from './candidate.ts';
import { whyNotReached } from './causes.ts';
import { withParameters } from './four-bars.ts';
import { armsFor, pointsOfArms } from './parameters.ts';
import type { Targets } from './read.ts';

/** A free parameter this near to its value, in degrees or the draft's unit, has reached it. */
const REACHED = 1e-5;

/** The four-bar that a recipe's values stand for, sound or not. */
function fourBarFor(set: PoseSet, { mechanism }: Fit, { values }: DyadRecipe, choices: Choices): FourBar | undefined {
  const near = pointsOfArms(set, mechanism);
  const [crank, rocker] = near ? armsFor(set, values, near, choices.groundRegion) : [];
  return crank && rocker && fourBarJudge(set, choices)(crank, rocker);
}

/**
 * A four-bar with free parameters is built from their values. Any other linkage descends from where it was, and so does
 * that four-bar if the values give no sound one. Then the values give way, and a note says why.
 */
export function rebuildTargets({ choices }: Request, targets: Targets, recipe: DyadRecipe): Candidate {
  const { task, tolerance } = targets;
  const before: Fit = { mechanism: mechanismOf(recipe), shares: recipe.shares };
  if (recipe.shares.length !== task.places.length || (task.isCycle && !recipe.isCycle)) throw cannotFollow();
  const fitter = fitterFor(task, limitsOf(choices));
  if (tolerance !== undefined) return candidateOf(targets, fitter.level(before, 1), choices);

  const set = task.poses && recipe.values.length > 0 ? poseSetOf(task.patch, task.poses) : undefined;
  const bar = set && fourBarFor(set, before, recipe, choices);
  const corrected = fitter.correct(bar && !bar.defect ? fitOfFourBar(bar, task) : before);
  const fit = corrected.error <= EXACT && fitter.keepsLimits(corrected) ? corrected : fitter.meet(before);
  if (!(fit.error <= EXACT)) throw cannotFollow();
  const candidate = candidateOf(targets, fit, choices);
  if (!set) return candidate;
  const built = withParameters(set, fit, candidate, choices);
  const isReached = built.recipe?.values.every((value, n) => Math.abs(value - recipe.values[n]) < REACHED);
  return isReached ? built : { ...built, notes: [whyNotReached(bar, choices)] };
}
