import { armAt, type Chain, poleAt } from './chain.ts';
import { type Equations, emptyEquations, linearise, penaltyOf, slideAngles, takeStep } from './equations.ts';
import { emptyMisfit, type Fit, type Goal, type Misfit, measure } from './misfit.ts';
import type { Target } from './target.ts';

const FIRST_DAMPING = 1e-3;
const DAMPINGS = { least: 1e-9, most: 1e2 };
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
export function descend(goal: Goal, start: Fit & { damping?: number }, steps: number): ScoredFit {
  const { equations, misfits } = workspaceFor(goal.target, start.chain.values.length);
  let [best, trial, slid] = misfits.map((misfit) => ({ fit: copyOf(start), misfit }));
  measure(goal, best.fit, best.misfit);
  let cost = best.misfit.cost + penaltyOf(goal, best.fit.chain, equations);
  if (!isSound(start.chain, goal.target.curvature) || Number.isNaN(cost))
    return { ...best.fit, cost: Infinity, worst: Infinity, worstAngle: 0 };

  const tryStep = (damping: number): number => {
    if (!takeStep(equations, damping, best.fit, trial.fit) || !isSound(trial.fit.chain, goal.target.curvature))
      return Infinity;
    measure(goal, trial.fit, trial.misfit);
    // The step moves points along the path only to first order; sliding them back allows far longer steps.
    slideAngles(goal, equations, trial.fit, trial.misfit, slid.fit);
    measure(goal, slid.fit, slid.misfit);
    if (slid.misfit.cost < trial.misfit.cost) [trial, slid] = [slid, trial];
    return trial.misfit.cost + penaltyOf(goal, trial.fit.chain, equations);
  };

  let damping = start.damping ?? FIRST_DAMPING;
  let idle = 0;
  for (let step = 0; step < steps && idle < 2; step++) {
    linearise(goal, best.fit, best.misfit, equations);
    let reached = tryStep(damping);
    while (!(reached < cost) && damping < DAMPINGS.most) {
      damping *= 6;
      reached = tryStep(damping);
    }
    if (reached < cost) {
      idle = cost - reached < LEAST_GAIN ? idle + 1 : 0;
      cost = reached;
      [best, trial] = [trial, best];
      damping = Math.max(DAMPINGS.least, damping / 3);
    } else idle = 2;
  }
  return {
    ...best.fit,
    cost,
    worst: best.misfit.worst,
    worstAngle: best.misfit.worstAngle,
    damping: idle < 2 ? damping : undefined,
  };
}
