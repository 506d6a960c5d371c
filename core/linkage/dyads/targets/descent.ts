import { add, arg, type Complex, complex, norm, subtract } from '../../../numbers/complex.ts';
import type { LeastSquaresOptions } from '../../../numbers/least-squares.ts';
import { type Vector, wrapped } from '../../../numbers/vector.ts';
import { Adjoint } from '../fit/adjoint.ts';
import { Kernel } from '../fit/kernel.ts';
import { type Mechanism, swingOf, type Topology, tracerOf } from '../fit/mechanism.ts';
import { Penalties, penalizedSolver, type Term } from '../fit/penalties.ts';
import { directionsOf, errorScales, POINTER, type Task } from './task.ts';

/** The crank's step between two targets is at least this share of their step along the way. */
const LEAST_STEP = 0.08;
const ORDER_WEIGHT = 8;
const PENALTY_FRAMES = 12;

/** A mechanism, and the share of its swing at each target: 0 at the first, and 1 at the last unless it is a cycle. */
export interface Fit {
  mechanism: Mechanism;
  shares: Vector;
}

export interface MeasuredFit extends Fit {
  /** The greatest of the `errors` at the targets; Infinity if they are not met in order. */
  error: number;
  errors: Vector;
  /** Half the sum of the squared residuals and penalties. */
  cost: number;
  /** The angle by which the body is turned on the output link, against its first pose. */
  twist: number;
}

export interface DescentOptions extends LeastSquaresOptions {
  /** The weight of the penalties. */
  penalty: number;
  /** For each target. Absent: 1. */
  weights?: Vector;
}

export type Descent = (start: Fit, options: DescentOptions) => MeasuredFit;

/**
 * Least squares on the targets, for one topology. The unknowns are the mechanism's, then the twist, then each share but
 * the first. Each target has the residuals x, y and, for a pose, the angle; each step between two has one for their order.
 */
export function descentFor(task: Task, topology: Topology, terms: readonly Term[]): Descent {
  const { patch, places, poses, progress } = task;
  const { output, isCycle } = topology;
  const count = places.length;
  const kernel = new Kernel(topology, patch.curvature, count);
  const adjoint = new Adjoint(kernel);
  const penalties = new Penalties(topology, patch.curvature, PENALTY_FRAMES * (1 + topology.bases.length), terms);
  const [tracer, twistAt] = [tracerOf(topology), swingOf(topology) + 1];
  const width = poses ? 3 : 2;
  const rows = (width + 1) * count;
  const [tail, tip] = [places[0], add(places[0], POINTER)];
  const directions = directionsOf(task);
  const scales = errorScales(task);
  const steps = progress.map((at, n) => (progress[n + 1] ?? 1) - at);
  let weights: Vector | undefined;

  const isFree = (n: number): boolean => n > 0 && n < (isCycle ? count : count - 1);
  const shareAt = (x: Float64Array, n: number): number => (isFree(n) ? x[twistAt + n] : Math.min(n, 1));
  const pointerAt = (n: number): Complex =>
    subtract(
      complex(...adjoint.locate(n, output, tip.re, tip.im)),
      complex(...adjoint.locate(n, output, tail.re, tail.im)),
    );
  const shortfallAt = (x: Float64Array, n: number): number =>
    Math.max(0, LEAST_STEP * steps[n] - shareAt(x, n + 1) + shareAt(x, n));

  function residuals(x: Float64Array, into: Float64Array): boolean {
    if (!kernel.setHome(x)) return false;
    for (let n = 0; n < count; n++) {
      if (!kernel.place(n, shareAt(x, n))) return false;
      const weight = weights?.[n] ?? 1;
      into[width * n] = weight * scales[n] * (kernel.coordinate(n, tracer, 0) - places[n].re);
      into[width * n + 1] = weight * scales[n] * (kernel.coordinate(n, tracer, 1) - places[n].im);
      if (directions) into[width * n + 2] = weight * wrapped(arg(pointerAt(n)) + x[twistAt] - directions[n]);
      into[width * count + n] = ORDER_WEIGHT * penalties.weight * shortfallAt(x, n);
    }
    return true;
  }

  function jacobian(x: Float64Array, into: Float64Array): void {
    adjoint.prepare();
    for (let n = 0; n < count; n++) {
      const weight = weights?.[n] ?? 1;
      for (let axis = 0; axis < width; axis++) {
        const row = width * n + axis;
        if (axis < 2) adjoint.loadInPatch(n, tracer, weight * scales[n] * (1 - axis), weight * scales[n] * axis);
        else {
          const pointer = pointerAt(n);
          const [gx, gy] = [(-weight * pointer.im) / norm(pointer), (weight * pointer.re) / norm(pointer)];
          adjoint.locate(n, output, tip.re, tip.im, gx, gy);
          adjoint.locate(n, output, tail.re, tail.im, -gx, -gy);
          into[twistAt * rows + row] = weight;
        }
        const rate = adjoint.addGradient(n, into, row, rows);
        if (isFree(n)) into[(twistAt + n) * rows + row] = rate;
      }
      if (shortfallAt(x, n) === 0) continue;
      if (isFree(n)) into[(twistAt + n) * rows + width * count + n] = ORDER_WEIGHT * penalties.weight;
      if (isFree(n + 1)) into[(twistAt + n + 1) * rows + width * count + n] = -ORDER_WEIGHT * penalties.weight;
    }
  }

  const solver = penalizedSolver(penalties, { unknowns: twistAt + count, rows, residuals, jacobian });
  const values = new Float64Array(rows);

  /** Sets the twist that leaves the least error of angle. False if a target cannot be reached. */
  function centreTwist(x: Float64Array): boolean {
    weights = undefined;
    if (!residuals(x, values)) return false;
    if (!directions) return true;
    const angles = places.map((_, n) => values[3 * n + 2]);
    x[twistAt] -= (Math.min(...angles) + Math.max(...angles)) / 2;
    return residuals(x, values);
  }

  return ({ mechanism, shares }, options) => {
    const start = Float64Array.from([...mechanism.x, 0, ...shares.slice(1)]);
    penalties.weight = options.penalty;
    if (directions) centreTwist(start);
    weights = options.weights;
    const { x, cost } = solver(start, options);
    const reached = places.map((_, n) => shareAt(x, n));
    const isOrdered = reached.every((share, n) => share <= (reached[n + 1] ?? 1) || steps[n] === 0);
    const isMet = centreTwist(x) && cost < Infinity;
    const errors = places.map((_, n) =>
      Math.max(Math.hypot(values[width * n], values[width * n + 1]), directions ? Math.abs(values[3 * n + 2]) : 0),
    );
    return {
      mechanism: { ...topology, x: x.slice(0, twistAt) },
      shares: reached,
      errors,
      error: isMet && isOrdered ? Math.max(...errors) : Infinity,
      cost,
      twist: x[twistAt],
    };
  };
}
