import type { MotionFamily } from '../../draft/motion.ts';
import { productAt } from '../../geometry/displacement.ts';
import type { Geometry } from '../../geometry/geometry.ts';
import { distance, type Vector } from '../../numbers/vector.ts';
import type { Wishes } from '../wishes.ts';
import { type FactorChain, type Grounded, ground, normKey, reordered } from './chains.ts';
import { KINDS, type Skeleton } from './kinds.ts';
import { costOf, type Proportions, proportionsOf, type Task } from './proportions.ts';
import type { FactorRecipe } from './recipe.ts';
import { usualSpan } from './rung.ts';

/** A recipe within its family, while the search still works on it. */
export type Trial = Omit<FactorRecipe, 'family' | 'norms'>;

export interface Assembly {
  trial: Trial;
  grounded: Grounded;
  skeleton: Skeleton;
  proportions: Proportions;
  cost: number;
}

export interface Assembler {
  family: MotionFamily;
  ground(values: Vector): Grounded | undefined;
  assemble(trial: Trial): Assembly | undefined;
}

/** A path smaller than this, against the linkage, is a point. */
const STANDSTILL = 1e-6;
/** Two factors change places only where that brings their norms nearer by more than rounding. */
const LEAST_SAVING = 1e-12;
const PATH_PARAMETERS = [Number.POSITIVE_INFINITY, -4, -1.7, -0.9, -0.4, 0, 0.4, 0.9, 1.7, 4];

/** How far the output link's origin has to go. Where it stays put, a usual size stands in. */
function taskOf({ geometry, motion, origin, sources: [chain] }: Grounded, own: number): Task {
  const path = (motion.targets ?? PATH_PARAMETERS).map((s) =>
    geometry.movePoint(productAt(geometry, geometry.identity, chain, s), origin),
  );
  const gaps = path
    .slice(0, 2 * PATH_PARAMETERS.length)
    .flatMap((a, _, some) => some.map((b) => geometry.distance(a, b)));
  const size = Math.max(...gaps.filter(Number.isFinite));
  return size > STANDSTILL * own ? { size, isStill: false } : { size: 2 * usualSpan(geometry), isStill: true };
}

/** Builds and measures trials. It keeps the last motion and chain, since a search mostly changes something else. */
export function assemblerOf(geometry: Geometry, family: MotionFamily, wishes: Wishes): Assembler {
  let motion: { values: Vector; grounded?: Grounded } | undefined;
  let ordered: { source: FactorChain; order: Vector; chain?: FactorChain } | undefined;

  let task: Task | undefined;

  function groundAt(values: Vector): Grounded | undefined {
    if (motion && distance(motion.values, values) === 0) return motion.grounded;
    const within = family.parameters.every(({ min, max }, n) => values[n] >= min && values[n] <= max);
    const found = within ? family.motion(values) : undefined;
    motion = { values, grounded: found && ground(geometry, found) };
    return motion.grounded;
  }

  function assemble(trial: Trial): Assembly | undefined {
    const grounded = groundAt(trial.values);
    const source = grounded?.sources[trial.source];
    if (!grounded || source?.length !== trial.order.length) return undefined;
    if (ordered?.source !== source || ordered.order !== trial.order) {
      ordered = { source, order: trial.order, chain: reordered(geometry, source, trial.order) };
    }
    const skeleton = ordered.chain && KINDS[trial.kind].build(grounded, ordered.chain, trial.shape);
    const proportions = skeleton && proportionsOf(grounded, skeleton, wishes);
    if (!skeleton || !proportions) return undefined;
    // Fixed at the first trial, or a detour would pay for itself by making the task look larger.
    task ??= taskOf(grounded, proportions.longest);
    const cost = costOf(proportions, task) + (grounded.motion.penalty ?? 0);
    return Number.isFinite(cost) ? { trial, grounded, skeleton, proportions, cost } : undefined;
  }

  return { family, ground: groundAt, assemble };
}

export function recipeOf(family: number, { trial, grounded }: Assembly): FactorRecipe {
  return { family, ...trial, norms: grounded.sources[trial.source].map((h) => normKey(grounded.geometry, h)) };
}

/** A recipe's order for a changed draft, whose factors may come in another order: each goes with its nearest norm. */
export function orderFor(
  grounded: Grounded | undefined,
  { source, order, norms }: Pick<FactorRecipe, 'source' | 'order' | 'norms'>,
): readonly number[] {
  const now = grounded?.sources[source]?.map((h) => normKey(grounded.geometry, h));
  if (now?.length !== norms.length) return order;
  const places = [...now.keys()];
  const gap = (before: number, after: number): number => distance(norms[before], now[after]) ** 2;
  for (const a of places.keys()) {
    for (let b = a + 1; b < places.length; b++) {
      const saving = gap(a, places[a]) + gap(b, places[b]) - gap(a, places[b]) - gap(b, places[a]);
      if (saving > LEAST_SAVING) [places[a], places[b]] = [places[b], places[a]];
    }
  }
  return order.map((n) => places[n]);
}

export function trialOf(assembler: Assembler, recipe: FactorRecipe): Trial {
  const { values, kind, source, shape } = recipe;
  return { values, kind, source, order: orderFor(assembler.ground(values), recipe), shape };
}
