import type { Vector } from '../../numbers/vector.ts';
import type { FactorKind } from '../linkage.ts';

/** Every decision that turns a drafted family into one linkage. With a slightly changed draft it gives a near one. */
export interface FactorRecipe {
  family: number;
  /** The family's free parameters. */
  values: Vector;
  kind: FactorKind;
  /** Which factorization to start from: 0 for the motion's own, then its others. */
  source: number;
  /** The chain's norms from the ground outwards, each by its place in that factorization. */
  order: readonly number[];
  /** That factorization's norms as `[centre, rate]`: they tell its factors apart when the draft has changed. */
  norms: readonly Vector[];
  /** The kind's own free parameters, such as a scissor's rung. */
  shape: Vector;
}
