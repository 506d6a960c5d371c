import { levenbergMarquardt } from '../../numbers/levenberg-marquardt.ts';
import { armAt, type Chain, poleAt } from './chain.ts';
import { type Equations, emptyEquations, linearise, penaltyOf, slideAngles, takeStep } from './equations.ts';
import { emptyMisfit, type Fit, type Goal, type Misfit, measure } from './misfit.ts';
import type { Target } from './target.ts';

const DAMPING = { first: 1e-3, most: 1e2 };
/** The descent ends after two steps in a row that gain less. */
const LEAST_GAIN = 1e-3;
const WIDEST_POLE = 0.98;

export interface ScoredFit extends Fit {
  cost: number;
  /** The largest error at a sample. */
  worst: number;
  worstAngle: number;
  /** Where a further descent should start; absent once this one has come to rest. */
  damping?: number;
}

interface Workspace {
  equations: Equations;
  misfits: Misfit[];
}

const workspaces = new WeakMap<Target, Workspace>();

function workspaceFor(target: Target, size: number): Workspace {
  let workspace = workspaces.get(target);
  if (workspace?.equations.size !== size) {
    const misfits = workspace?.misfits ?? [0, 1, 2].map(() => emptyMisfit(target.x.length));
    workspace = { equations: emptyEquations(size, target.places.length), misfits };
    workspaces.set(target, workspace);
  }
  return workspace;
}

/** Poles lie within the unit circle, and in the disc no arm reaches the rim. */
function isSound({ senses, values }: Chain, curvature: number): boolean {
  const square = (at: number): number => values[at] * values[at] + values[at + 1] * values[at + 1];
  for (let k = 0; k <= senses.length; k++)
    if (!(curvature * square(armAt(k)) > -1) || (k > 0 && !(square(poleAt(k)) < WIDEST_POLE ** 2))) return false;
  return true;
}

const copyOf = ({ chain, angles }: Fit): Fit => ({
  chain: { senses: chain.senses, values: chain.values.slice() },
  angles: angles.slice(),
});

/** Levenberg and Marquardt's method over the chain and the angles together, for at most `steps` steps. */
export function descend(goal: Goal, from: Fit & { damping?: number }, steps: number): ScoredFit {
  const { curvature } = goal.target;
  const { equations, misfits } = workspaceFor(goal.target, from.chain.values.length);
  const points = misfits.map((misfit) => ({ fit: copyOf(from), misfit, cost: 0 }));
  type Point = (typeof points)[number];
  const withCost = (point: Point): Point => {
    point.cost = point.misfit.cost + penaltyOf(goal, point.fit.chain, equations);
    return point;
  };
  const [start] = points;
  measure(goal, start.fit, start.misfit);
  if (!isSound(from.chain, curvature) || Number.isNaN(withCost(start).cost))
    return { ...start.fit, cost: Infinity, worst: Infinity, worstAngle: 0 };

  let idleSteps = 0;
  const { point, damping } = levenbergMarquardt({
    start,
    steps,
    damping: { ...DAMPING, first: from.damping ?? DAMPING.first },
    linearize(current) {
      linearise(goal, current.fit, current.misfit, equations);
      const [trial, slid] = points.filter((other) => other !== current);
      return (damping) => {
        if (!takeStep(equations, damping, current.fit, trial.fit) || !isSound(trial.fit.chain, curvature))
          return undefined;
        measure(goal, trial.fit, trial.misfit);
        // The step moves points along the path only to first order; sliding them back allows far longer steps.
        slideAngles(goal, equations, trial.fit, trial.misfit, slid.fit);
        measure(goal, slid.fit, slid.misfit);
        return withCost(slid.misfit.cost < trial.misfit.cost ? slid : trial);
      };
    },
    hasConverged(before, after) {
      idleSteps = before - after < LEAST_GAIN ? idleSteps + 1 : 0;
      return idleSteps === 2;
    },
  });
  return { ...point.fit, cost: point.cost, worst: point.misfit.worst, worstAngle: point.misfit.worstAngle, damping };
}
