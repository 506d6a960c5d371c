import { levenbergMarquardt } from '../../../numbers/levenberg-marquardt.ts';
import { armAt, type BlaschkeChain, poleAt } from '../chain.ts';
import type { Target } from '../target.ts';
import { type Equations, emptyEquations, linearize, penaltyCost, slideAngles, takeStep } from './equations.ts';
import { emptyResiduals, evaluate, type Fit, type Objective, type Residuals } from './objective.ts';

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
  buffers: Residuals[];
}

const workspaces = new WeakMap<Target, Workspace>();

function workspaceFor(target: Target, size: number): Workspace {
  let workspace = workspaces.get(target);
  if (workspace?.equations.size !== size) {
    const buffers = [0, 1, 2].map(() => emptyResiduals(target.x.length, size >> 2));
    workspace = { equations: emptyEquations(size, target.places.length), buffers };
    workspaces.set(target, workspace);
  }
  return workspace;
}

/** Poles lie within the unit circle, and in the disc no arm reaches the rim. */
function isFeasible({ senses, values }: BlaschkeChain, curvature: number): boolean {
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
export function descend(given: Objective, from: Fit & { damping?: number }, steps: number): ScoredFit {
  // Written out, so that the inner loops meet one shape of object, however the callers made theirs.
  const { penalty, evenness, floor, sharpness, target } = given;
  const objective = { penalty, evenness, floor, sharpness, target };
  const { curvature } = target;
  const { equations, buffers } = workspaceFor(target, from.chain.values.length);
  const points = buffers.map((residuals) => ({ fit: copyOf(from), residuals, cost: 0 }));
  type Point = (typeof points)[number];
  const withCost = (point: Point): Point => {
    point.cost = point.residuals.cost + penaltyCost(objective, point.fit.chain, equations);
    return point;
  };
  const [start] = points;
  evaluate(objective, start.fit, start.residuals);
  if (!isFeasible(from.chain, curvature) || Number.isNaN(withCost(start).cost))
    return { ...start.fit, cost: Infinity, worst: Infinity, worstAngle: 0 };

  let idleSteps = 0;
  const { point, damping } = levenbergMarquardt({
    start,
    steps,
    damping: { ...DAMPING, first: from.damping ?? DAMPING.first },
    linearize(current) {
      linearize(objective, current.fit, current.residuals, equations);
      const [trial, slid] = points.filter((other) => other !== current);
      return (damping) => {
        if (!takeStep(equations, damping, current.fit, trial.fit) || !isFeasible(trial.fit.chain, curvature))
          return undefined;
        evaluate(objective, trial.fit, trial.residuals);
        // The step moves points along the path only to first order; sliding them back allows far longer steps.
        slideAngles(objective, equations, trial.fit, trial.residuals, slid.fit);
        evaluate(objective, slid.fit, slid.residuals);
        return withCost(slid.residuals.cost < trial.residuals.cost ? slid : trial);
      };
    },
    hasConverged(before, after) {
      idleSteps = before - after < LEAST_GAIN ? idleSteps + 1 : 0;
      return idleSteps === 2;
    },
  });
  return {
    ...point.fit,
    cost: point.cost,
    worst: point.residuals.worst,
    worstAngle: point.residuals.worstAngle,
    damping,
  };
}
