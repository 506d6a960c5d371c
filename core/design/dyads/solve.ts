import type { Draft } from '../../draft/draft.ts';
import { Failure } from '../../failure.ts';
import { GEOMETRIES } from '../../geometry/index.ts';
import type { DyadRecipe } from '../../linkage/dyads/fit/recipe.ts';
import type { Request } from '../design.ts';
import type { Synthesis } from '../synthesis.ts';
import { sketchSynthesis } from './sketch/solve.ts';
import { targetSynthesis } from './targets/index.ts';

const BY_DRAFT: Partial<Record<Draft['kind'], Synthesis<DyadRecipe>>> = {
  trace: sketchSynthesis,
  poses: targetSynthesis,
  points: targetSynthesis,
};

function synthesisFor({ geometry, draft }: Request): Synthesis<DyadRecipe> {
  const { isSurface, place } = GEOMETRIES[geometry];
  const synthesis = BY_DRAFT[draft.kind];
  if (isSurface && synthesis) return synthesis;
  const [reason, remedy] = isSurface
    ? ['Dyads are fitted to sketches, poses and points only.', 'Give such a draft, or choose another kind of linkage.']
    : [`There are no dyad linkages ${place}.`, 'Choose another kind of linkage, or one of the three planes.'];
  throw new Failure('input', reason, remedy, undefined, { label: 'Use factors', choices: { linkage: 'auto' } });
}

export const dyadSynthesis: Synthesis<DyadRecipe> = {
  solve: (request, options) => synthesisFor(request).solve(request, options),
  rebuild: (request, recipe) => synthesisFor(request).rebuild(request, recipe),
};
