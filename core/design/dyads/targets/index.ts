import type { DyadRecipe } from '../../../linkage/dyads/fit/recipe.ts';
import type { Synthesis } from '../../synthesis.ts';
import { targetsOf } from './read.ts';
import { rebuildTargets } from './rebuild.ts';
import { solveTargets } from './solve.ts';

/** Dyads through poses or points. */
export const targetSynthesis: Synthesis<DyadRecipe> = {
  solve: (request, options) => solveTargets(request, targetsOf(request), options),
  rebuild: (request, recipe) => rebuildTargets(request, targetsOf(request), recipe),
};
