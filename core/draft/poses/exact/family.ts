import type { Element } from '../../../algebra/ring.ts';
import { normOf } from '../../../geometry/displacement.ts';
import type { Geometry } from '../../../geometry/geometry.ts';
import { minimize } from '../../../numbers/minimize.ts';
import { seededRandom } from '../../../numbers/random.ts';
import { clamp, dot, type Vector } from '../../../numbers/vector.ts';
import { liftPolynomial } from '../../lift.ts';
import type { Motion, MotionFamily } from '../../motion.ts';
import { parameterOf, poseAtPhase, valueAt } from '../blend.ts';
import { between, type Setting } from '../setting.ts';
import { type Interpolant, jointPenalty, OUTSIDE } from './penalties.ts';
import type { SearchParameter } from './route.ts';

/** Random trials and steps of the simplex, for each parameter. */
const TRIALS = 10;
const POLISH = 12;
/** How far the trials range, in steps of each parameter. */
const SPREADS = [1, 2, 4];
const POLISHED_STARTS = 2;
const STARTS = 4;
/** Further rounds of the search, while it has found no motion at all. */
const RETRIES = 3;
/** What factorizing may cost in accuracy. The rest of the promised nine digits is left for the flips. */
const TARGET_ERROR = 1e-10;
/** An axis further away than this is at infinity but for rounding. */
const FARTHEST_AXIS = 1e6;

/** A way of meeting a setting: the parameters that it leaves free, and the interpolant for their values. */
export interface Plan {
  parameters: readonly SearchParameter[];
  interpolant(values: Vector): Interpolant | undefined;
  notes?: readonly string[];
}

/** Families of motions in a setting's coordinates, and what the user should know about all of them. */
export interface Found {
  families: MotionFamily[];
  notes: string[];
}

export interface ExactSearch {
  setting: Setting;
  detourOf(interpolant: Interpolant): number;
  quick?: boolean;
}

/** Whether a joint turns fully about an axis within reach, or else stays finite from home up to `s = end`. */
function isUsable(geometry: Geometry, h: Element, end?: number): boolean {
  const { centre, square } = normOf(geometry, h);
  if (Math.abs(square) * FARTHEST_AXIS ** 2 <= dot(h, h)) return false;
  return square > 0 || (end !== undefined && centre - Math.sqrt(-square) > end);
}

function keepsTargets(
  { geometry }: Setting,
  { polynomial, targets }: Interpolant,
  { leading, factors }: Motion,
): boolean {
  return targets.every((phase) => {
    const residual = between(geometry, valueAt(polynomial, phase), poseAtPhase(geometry, { leading, factors }, phase));
    return residual.every((value, n) => n === 0 || Math.abs(value) <= TARGET_ERROR);
  });
}

/** Seeded trials, the best of them polished. A detour is measured without factors, so this is cheap. */
function shortestDetours(
  parameters: readonly SearchParameter[],
  detourAt: (values: Vector) => number,
  round: number,
): Vector[] {
  const random = seededRandom(round + 1);
  const bounded = (values: Vector): number[] => parameters.map(({ min, max }, n) => clamp(values[n], min, max));
  const trials = Array.from({ length: TRIALS * (parameters.length + 2) * 2 ** round }, (_, trial) => {
    const spread = trial === 0 ? 0 : SPREADS[trial % SPREADS.length];
    const at = bounded(parameters.map(({ usual, step }) => usual + spread * step * (2 * random() - 1)));
    return { at, cost: detourAt(at) };
  });
  const best = trials.filter(({ cost }) => Number.isFinite(cost)).sort((a, b) => a.cost - b.cost);
  const steps = parameters.map(({ step }) => step);
  const budget = POLISH * parameters.length * 2 ** round;
  const polished = best
    .slice(0, POLISHED_STARTS)
    .map(({ at }) => minimize((values) => detourAt(bounded(values)), at, steps, budget))
    .sort((a, b) => a.cost - b.cost);
  return [...polished, ...best.slice(POLISHED_STARTS, 3 * STARTS)].map(({ at }) => bounded(at));
}

/** The motions of a plan. Their starts are sought when first asked for, since most families never are. */
export function familyOf(
  { setting, detourOf, quick }: ExactSearch,
  { parameters, interpolant, notes }: Plan,
): MotionFamily {
  const { geometry } = setting;

  function detourAt(values: Vector): number {
    const found = interpolant(values);
    return found ? detourOf(found) : Number.POSITIVE_INFINITY;
  }

  function motion(values: Vector): Motion | undefined {
    const found = interpolant(values);
    const detour = found ? detourOf(found) : OUTSIDE;
    const factorized = found && detour < OUTSIDE ? liftPolynomial(geometry, found.polynomial) : undefined;
    if (!found || !factorized || !keepsTargets(setting, found, factorized)) return undefined;
    const { leading, factors } = factorized;
    const targets = found.targets.map(parameterOf);
    const stroke = found.open ? ([targets[0], targets[targets.length - 1]] as const) : undefined;
    if (!factors.every((h) => isUsable(geometry, h, stroke?.[1]))) return undefined;
    return { leading, factors, targets, stroke, penalty: detour + jointPenalty(setting, factors) };
  }

  function findStarts(): Vector[] {
    if (quick || parameters.length === 0) return [parameters.map(({ usual }) => usual)].filter(motion);
    for (let round = 0; round <= RETRIES; round++) {
      const direct = shortestDetours(parameters, detourAt, round);
      const sound = direct
        .map((values) => ({ values, penalty: motion(values)?.penalty ?? OUTSIDE }))
        .filter(({ penalty }) => penalty < OUTSIDE);
      if (sound.length === 0 && direct.length > 0) continue;
      return sound
        .sort((a, b) => a.penalty - b.penalty)
        .slice(0, STARTS)
        .map(({ values }) => values);
    }
    return [];
  }

  let starts: Vector[] | undefined;
  return {
    parameters: parameters.map(({ name, min, max, step }) => ({ name, min, max, step })),
    get starts() {
      starts ??= findStarts();
      return starts;
    },
    motion,
    notes,
  };
}

/** Holds the place of a family that this draft does not have, so that the others keep theirs during a drag. */
export const NO_FAMILY: MotionFamily = { parameters: [], starts: [], motion: () => undefined };

/** The family, but without starts as long as one of the `better` ones has some. */
export function asFallback(family: MotionFamily, better: readonly MotionFamily[]): MotionFamily {
  return {
    parameters: family.parameters,
    notes: family.notes,
    motion: family.motion,
    get starts() {
      return better.some(({ starts }) => starts.length > 0) ? [] : family.starts;
    },
  };
}
