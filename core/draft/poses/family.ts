import { minimize } from '../../numbers/minimize.ts';
import { seededRandom } from '../../numbers/random.ts';
import { clamp, type Vector } from '../../numbers/vector.ts';
import { boundedMotion } from '../lift.ts';
import type { Motion, MotionFamily } from '../motion.ts';
import { parameterOf, poseAtPhase, valueAt } from './blend.ts';
import type { Dial } from './route.ts';
import { between, type Setting } from './setting.ts';
import { type Course, crowding, OUTSIDE } from './strain.ts';

/** Random trials and steps of the simplex, for each dial. */
const TRIALS = 16;
const POLISH = 24;
/** How far the trials range, in steps of each dial. */
const SPREADS = [1, 2, 4];
const POLISHED_STARTS = 2;
const STARTS = 4;
/** Further rounds of the search, while it has found no motion at all. */
const RETRIES = 3;
/** What factorizing may cost in accuracy. The rest of the promised nine digits is left for the flips. */
const TARGET_MISS = 1e-10;

/** A way of meeting a setting: the dials that it leaves free, and the course for their values. */
export interface Plan {
  dials: readonly Dial[];
  course(values: Vector): Course | undefined;
  notes?: readonly string[];
}

/** Families of motions in a setting's coordinates, and what the user should know about all of them. */
export interface Found {
  families: MotionFamily[];
  notes: string[];
}

export interface Search {
  setting: Setting;
  strainOf(course: Course): number;
  quick?: boolean;
}

function keepsTargets({ geometry }: Setting, { polynomial, targets }: Course, { leading, factors }: Motion): boolean {
  return targets.every((phase) => {
    const miss = between(geometry, valueAt(polynomial, phase), poseAtPhase(geometry, { leading, factors }, phase));
    return miss.every((value, n) => n === 0 || Math.abs(value) <= TARGET_MISS);
  });
}

/** Seeded trials, the best of them polished. */
function calmValues(dials: readonly Dial[], strainAt: (values: Vector) => number, round: number): Vector[] {
  const random = seededRandom(round + 1);
  const bounded = (values: Vector): number[] => dials.map(({ min, max }, n) => clamp(values[n], min, max));
  const trials = Array.from({ length: 1 + TRIALS * dials.length }, (_, trial) => {
    const spread = trial === 0 ? 0 : SPREADS[trial % SPREADS.length];
    const at = bounded(dials.map(({ usual, step }) => usual + spread * step * (2 * random() - 1)));
    return { at, cost: strainAt(at) };
  });
  const best = trials.filter(({ cost }) => Number.isFinite(cost)).sort((a, b) => a.cost - b.cost);
  const steps = dials.map(({ step }) => step);
  const budget = POLISH * dials.length * 2 ** round;
  const polished = best
    .slice(0, POLISHED_STARTS)
    .map(({ at }) => minimize((values) => strainAt(bounded(values)), at, steps, budget))
    .sort((a, b) => a.cost - b.cost);
  return [...polished, ...best.slice(POLISHED_STARTS, 3 * STARTS)].map(({ at }) => bounded(at));
}

/** The motions of a plan. Their starts are sought when first asked for, since most families never are. */
export function familyOf({ setting, strainOf, quick }: Search, { dials, course, notes }: Plan): MotionFamily {
  function attempt(values: Vector): { motion?: Motion; strain: number } {
    const found = course(values);
    const detour = found ? strainOf(found) : Number.POSITIVE_INFINITY;
    if (!found || !(detour < OUTSIDE)) return { strain: detour };
    const factorized = boundedMotion(setting.geometry, found.polynomial);
    if (!factorized || !keepsTargets(setting, found, factorized)) return { strain: detour + OUTSIDE / 2 };
    const strain = detour + crowding(setting.geometry, factorized.factors);
    return { motion: { ...factorized, targets: found.targets.map(parameterOf), strain }, strain };
  }

  const motion = (values: Vector): Motion | undefined => attempt(values).motion;

  function findStarts(): Vector[] {
    if (quick || dials.length === 0) return [dials.map(({ usual }) => usual)].filter(motion);
    for (let round = 0; round <= RETRIES; round++) {
      const values = calmValues(dials, (at) => attempt(at).strain, round);
      const sound = values.filter(motion).slice(0, STARTS);
      if (sound.length > 0 || values.length === 0) return sound;
    }
    return [];
  }

  let starts: Vector[] | undefined;
  return {
    parameters: dials.map(({ name, min, max, step }) => ({ name, min, max, step })),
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
