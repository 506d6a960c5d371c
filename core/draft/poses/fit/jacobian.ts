import type { Element } from '../../../algebra/ring.ts';
import { conjugated, factorAt, normOf, rescaled, reverse } from '../../../geometry/displacement.ts';
import type { Geometry } from '../../../geometry/geometry.ts';
import { dot, scale, subtract, type Vector } from '../../../numbers/vector.ts';
import { parameterOf } from '../blend.ts';
import { type FittedMotion, freedomsOf, penaltiesOf, type Samples, twistReader } from './objective.ts';

// The unknowns of a step are a twist of the leading coefficient, and then for each factor a twist of its axis, a shift
// of its norm's centre, and the logarithm of a stretch of its rate.

const DIFFERENCE_STEP = 1e-6;

/** Where the unknowns of factor k start. */
export function firstUnknown(geometry: Geometry, k: number): number {
  const freedoms = freedomsOf(geometry).length;
  return freedoms + k * (freedoms + 2);
}

/** The displacement `1 + Σ step[n] · unit[n]`, made rigid. */
function smallDisplacement(geometry: Geometry, step: Vector): number[] {
  const move = [...geometry.identity];
  for (const [n, place] of freedomsOf(geometry).entries()) move[place] = step[n];
  // The Study condition fixes the dual scalar part.
  if (move.length > 4) move[4] = -dot(move.slice(1, 4), move.slice(5));
  return move;
}

function steppedFactor(geometry: Geometry, h: Element, step: Vector): Element {
  const [shift, stretch] = step.slice(-2);
  return scale(conjugated(geometry, smallDisplacement(geometry, step), h), Math.exp(stretch)).with(0, h[0] + shift);
}

/** The motion after a step in its unknowns. */
export function stepped(geometry: Geometry, motion: FittedMotion, step: Vector): Omit<FittedMotion, 'phases'> {
  const partOf = (k: number): Vector => step.slice(firstUnknown(geometry, k), firstUnknown(geometry, k + 1));
  return {
    leading: rescaled(geometry.multiply(motion.leading, smallDisplacement(geometry, step))),
    factors: motion.factors.map((h, k) => steppedFactor(geometry, h, partOf(k))),
  };
}

/**
 * The derivatives of sample n's residual: one column for each unknown, and the `tangent` by its own phase φ.
 *
 * A twist ξ between two factors shows at the output link as `T⁻¹ ξ T`, where T is the product of the factors beyond it.
 * Moving an axis by ξ puts ξ before its factor and −ξ after it. With `s = x/y = −cot(φ/2)`, a factor of centre c and
 * vector part v has the norm `N = (x − cy)² + y²|v|²`. It turns about v by `−y²/N` for a shift of c, by `−(x − cy)y/N`
 * for a stretch of v, and by `1/2N` for a change of φ.
 */
export function residualJacobian(
  samples: Samples,
  motion: FittedMotion,
  n: number,
): { columns: number[][]; tangent: number[] } {
  const { geometry } = samples;
  const [phase, weight] = [motion.phases[n], samples.weights[n]];
  const twistOf = twistReader(samples);
  const units = freedomsOf(geometry).map((place) => geometry.identity.map((_, k) => +(k === place)));
  const [x, y] = [-Math.cos(phase / 2), Math.sin(phase / 2)];
  let inverseTail: Element = geometry.identity;
  let after = units.map((unit) => twistOf(unit, weight));
  const columns: number[][] = [];
  const tangent = units.map(() => 0);
  for (const h of motion.factors.toReversed()) {
    const { centre, square } = normOf(geometry, h);
    const scalar = x - y * centre;
    const axis = twistOf(conjugated(geometry, inverseTail, h.with(0, 0)), weight / (scalar * scalar + y * y * square));
    inverseTail = geometry.multiply(inverseTail, reverse(rescaled(factorAt(h, parameterOf(phase)))));
    const before = units.map((unit) => twistOf(conjugated(geometry, inverseTail, unit), weight));
    columns.unshift(
      ...before.map((twist, k) => subtract(twist, after[k])),
      scale(axis, -y * y),
      scale(axis, -scalar * y),
    );
    for (const k of tangent.keys()) tangent[k] += axis[k] / 2;
    after = before;
  }
  return { columns: [...after, ...columns], tangent };
}

/** The derivatives of a factor's penalties by differences: one column for each of its own unknowns. */
export function penaltyJacobian(samples: Samples, h: Element): number[][] {
  const penalties = penaltiesOf(samples, h);
  const still = Array<number>(freedomsOf(samples.geometry).length + 2).fill(0);
  return still.map((_, unknown) => {
    const moved = steppedFactor(samples.geometry, h, still.with(unknown, DIFFERENCE_STEP));
    return scale(subtract(penaltiesOf(samples, moved), penalties), 1 / DIFFERENCE_STEP);
  });
}
