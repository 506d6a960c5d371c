import { type Complex, polar, subtract } from '../../numbers/complex.ts';
import { toRadians, type Vector } from '../../numbers/vector.ts';
import type { FreeParameter } from '../motion.ts';

/** The longest that a free arm may be, against a usual one. */
const LONGEST_ARM = 4;

/**
 * Pairs of arms of a planar chain that always turn alike, the earlier first. Only their sum matters to the tracer,
 * so they span the null space of the chain's linear system.
 */
export type Twins = readonly (readonly [earlier: number, later: number])[];

export const armParameters = (names: readonly string[]): FreeParameter[] =>
  names.flatMap((name) => [
    { name: `${name}: length`, min: 0, max: LONGEST_ARM, step: 0.4 },
    { name: `${name}: direction`, min: -360, max: 360, step: 45 },
  ]);

/** Gives each later twin its length (in `unit`s) and direction (in degrees), and takes as much from the earlier one. */
export function shareArms(arms: readonly Complex[], twins: Twins, values: Vector, unit: number): Complex[] {
  const shared = [...arms];
  for (const [n, [earlier, later]] of twins.entries()) {
    shared[later] = polar(unit * values[2 * n], toRadians(values[2 * n + 1]));
    shared[earlier] = subtract(shared[earlier], shared[later]);
  }
  return shared;
}
