import { Failure } from '../../failure.ts';
import { GEOMETRIES } from '../../geometry/index.ts';
import type { GearedRecipe } from '../../linkage/geared/recipe.ts';
import type { Request } from '../design.ts';
import type { Synthesis } from '../synthesis.ts';
import { cannotFollow } from './candidate.ts';
import { rebuildExact, solveExact } from './exact.ts';
import { WITH_FACTORS } from './refusals.ts';
import { rebuildSketch, solveSketch } from './sketch.ts';

function checkPlanar({ geometry }: Request): void {
  const { hasParallelAxes, place } = GEOMETRIES[geometry];
  if (hasParallelAxes) return;
  const reason = `There are no geared arms ${place}: their gears are flat plates on parallel axles.`;
  throw new Failure(
    'input',
    reason,
    'Choose the planar geometry, or another kind of linkage.',
    undefined,
    WITH_FACTORS,
  );
}

export const gearedSynthesis: Synthesis<GearedRecipe> = {
  solve(request, options) {
    checkPlanar(request);
    const { draft, choices } = request;
    return draft.kind === 'trace' ? solveSketch(draft, choices, options) : solveExact(request);
  },
  rebuild(request, recipe) {
    checkPlanar(request);
    const { draft, choices } = request;
    if (draft.kind === 'trace' && 'senses' in recipe) return rebuildSketch(draft, choices, recipe);
    if (draft.kind !== 'trace' && 'family' in recipe) return rebuildExact(request, recipe);
    throw cannotFollow();
  },
};
