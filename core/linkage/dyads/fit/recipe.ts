import { Failure } from '../../../failure.ts';
import type { Vector } from '../../../numbers/vector.ts';
import { linkCount, type Mechanism, swingOf, type Topology } from './mechanism.ts';

/** A fitted mechanism, from which a short descent follows a changed draft. */
export interface DyadRecipe extends Topology {
  kind: 'dyads';
  /** The free parameters that the user may set. */
  values: Vector;
  x: Vector;
  /** The share of the swing at each pose or point, or for a sketch the share of its length at equal steps of the swing. */
  shares: Vector;
}

export function recipeOf({ bases, output, isCycle, x }: Mechanism, shares: Vector, values: Vector = []): DyadRecipe {
  return { kind: 'dyads', values, bases, output, isCycle, x: [...x], shares };
}

export const cannotFollow = (): Failure =>
  new Failure('undecided', 'This linkage cannot follow the change.', 'Search for a new one.');

/** A recipe may come from a file, and so is checked. */
export function mechanismOf(recipe: DyadRecipe): Mechanism {
  const { bases, output, isCycle, x } = recipe;
  const hangs = bases.every(([first, second], n) => first !== second && Math.max(first, second) < 2 * n + 2);
  if (!(hangs && output > 0 && output < linkCount(recipe) && x.length === swingOf(recipe) + 1)) throw cannotFollow();
  return { bases, output, isCycle, x: Float64Array.from(x) };
}
