import { interpolate } from '../../../draft/poses/fit/recording.ts';
import { armOf } from '../../../linkage/dyads/burmester/arms.ts';
import { type PoseSet, poseSetOf } from '../../../linkage/dyads/burmester/forms.ts';
import { fitOfFourBar } from '../../../linkage/dyads/burmester/four-bar.ts';
import { pairArms } from '../../../linkage/dyads/burmester/pairs.ts';
import { swingOf } from '../../../linkage/dyads/fit/mechanism.ts';
import type { Fit } from '../../../linkage/dyads/targets/descent.ts';
import { partOf, type Task } from '../../../linkage/dyads/targets/task.ts';
import { TURN } from '../../../numbers/vector.ts';
import type { Candidate, Choices } from '../../design.ts';
import { parametersOf, pointsOfArms } from './parameters.ts';

/** Where along the way the poses lie whose four-bars start a fit to them all. */
const SUBSETS = [
  [0, 0.25, 0.5, 0.75, 1],
  [0, 0.15, 0.45, 0.8, 1],
  [0, 0.35, 0.6, 0.85, 1],
  [0, 0.33, 0.67, 1],
];
const SEEDS_EACH = 5;
/** Of a cycle, the subsets span this share. */
const SPANNED = 0.8;

/** The same mechanism with a crank that turns fully. */
export function asCycle({ mechanism, shares }: Fit): Fit {
  const swing = mechanism.x[swingOf(mechanism)];
  return {
    mechanism: { ...mechanism, isCycle: true, x: mechanism.x.with(-1, Math.sign(swing) * TURN) },
    shares: shares.map((share) => (share * Math.abs(swing)) / TURN),
  };
}

/** Four-bars that meet four or five of the poses exactly, as starts for a fit to all. */
export function seedsFromSubsets(task: Task, choices: Choices): Fit[] {
  const { patch, progress, isCycle } = task;
  const places = [...progress.keys()];
  return SUBSETS.flatMap((subset) => {
    const picked = [
      ...new Set(subset.map((at) => Math.round(interpolate(progress, places, at * (isCycle ? SPANNED : 1))))),
    ];
    const part = partOf(task, picked.with(0, 0));
    if (!part.poses || picked.length < 2) return [];
    const { sound, near } = pairArms(poseSetOf(patch, part.poses), choices, 1);
    return [...sound, ...near].slice(0, SEEDS_EACH).map((bar) => {
      const rocking = fitOfFourBar(bar, part);
      const { mechanism, shares } = isCycle ? asCycle(rocking) : rocking;
      return { mechanism, shares: progress.map((at) => interpolate([...part.progress, 1], [...shares, 1], at)) };
    });
  });
}

/** Gives a four-bar that meets its poses exactly its free parameters. */
export function withParameters(set: PoseSet, { mechanism }: Fit, candidate: Candidate, choices: Choices): Candidate {
  const arms = pointsOfArms(set, mechanism)?.flatMap((pair) => armOf(set, ...pair, choices.groundRegion) ?? []);
  if (arms?.length !== 2 || !candidate.recipe || set.forms.length > 4) return candidate;
  const { parameters, values } = parametersOf(set, arms, mechanism.x[swingOf(mechanism)]);
  return { ...candidate, parameters, recipe: { ...candidate.recipe, values } };
}
