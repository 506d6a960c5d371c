import type { Vector } from '../../numbers/vector.ts';
import type { FactorRecipe } from '../factors/recipe.ts';

/** For a draft that gives its motion: which of its factorizations was geared. */
export interface ExactGearing extends Pick<FactorRecipe, 'family' | 'values' | 'source' | 'order' | 'norms'> {
  kind: 'geared';
  /** Where all joints have one norm: the order of the arms, and the family's values. `values` is then a free arm's length. */
  series?: { harmonics: readonly number[]; values: Vector };
  /** The size of the drawing, and that for which the gears were laid out. */
  sizes: readonly [own: number, designed: number];
}

/** For a sketch: the fitted chain, from which a changed sketch is fitted again. */
export interface SketchGearing {
  kind: 'geared';
  /** Empty: a fit leaves nothing free. */
  values: Vector;
  senses: readonly number[];
  chain: Vector;
  error: number;
  sizes: ExactGearing['sizes'];
}

export type GearedRecipe = ExactGearing | SketchGearing;
