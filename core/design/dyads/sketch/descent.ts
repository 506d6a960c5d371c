import { type Mechanism, swingOf, type Topology, tracerOf } from '../../../linkage/dyads/fit/mechanism.ts';
import { Penalties, type Term } from '../../../linkage/dyads/fit/penalties.ts';
import { levenbergMarquardt } from '../../../numbers/levenberg-marquardt.ts';
import { addGram, solveCholesky } from '../../../numbers/normal-equations.ts';
import { arcAt, type Course, placeAt, valueAt } from './course.ts';
import { Pairing } from './pairing.ts';

export const DAMPING = { first: 30, least: 1e-4, most: 1e8, raise: 5, lower: 3 };
/** A pair whose weight is below this share of the greatest is left out of the normal equations. */
const NEGLIGIBLE = 1e-4;

/** A mechanism, and how it lies along the sketch. Plain data. */
export interface Start extends Mechanism {
  /** At equal steps of the swing, with both its ends: the share of the sketch's length at which the tracer is. */
  arcs: Float64Array;
  /** With which to go on. */
  damping?: number;
}

export interface Fit extends Start {
  /** Infinity if the mechanism cannot go through its stroke. */
  cost: number;
  /** The greatest error of any pair. */
  error: number;
  /** The penalties' share of the cost. */
  penalty: number;
}

export const stuck = (start: Start): Fit => ({ ...start, cost: Infinity, error: Infinity, penalty: Infinity });

/** What a descent lowers: `ln ‖errors‖ + ½ Σ (weight · penalty)²`. By the logarithm, one weight suits errors of any size. */
export interface Measure {
  /** The norm is the mean of this power, a power of 2. A high one is nearly the greatest error. */
  power: number;
  weight: number;
  /** Errors well below this gain nothing. */
  floor: number;
}

/** The Jacobian's columns, with each pair's row times its root, and the normal equations with the penalties. */
export interface Linearization {
  pairing: Pairing;
  columns: Float64Array;
  roots: Float64Array;
  matrix: Float64Array;
  gradient: Float64Array;
}

interface Point {
  x: Float64Array;
  places: Float64Array;
  cost: number;
  error: number;
  penalty: number;
}

/** Levenberg and Marquardt's descent, for all mechanisms of one topology. All unknowns are lengths, and are damped alike. */
export class Descent {
  readonly penalties: Penalties;
  private readonly pairing: Pairing;
  private readonly unknowns: number;
  private readonly points: Point[];
  /** For each pair, `errorᵖ⁻² / Σ errorᵖ`. */
  private readonly shares: Float64Array;
  /** For each frame and axis, the gradient of the tracer's coordinate. */
  private readonly tracerRows: Float64Array;
  private readonly columns: Float64Array;
  private readonly matrix: Float64Array;
  private readonly damped: Float64Array;
  private readonly gradient: Float64Array;
  private readonly step: Float64Array;

  constructor(topology: Topology, curvature: number, course: Course, frames: number, terms: readonly Term[]) {
    const unknowns = swingOf(topology) + 1;
    const zeros = (length: number): Float64Array => new Float64Array(length);
    this.penalties = new Penalties(topology, curvature, frames, terms);
    this.pairing = new Pairing(course, frames);
    this.unknowns = unknowns;
    this.points = [0, 1].map(() => ({
      x: zeros(unknowns),
      places: zeros(frames),
      cost: 0.5,
      error: 0.5,
      penalty: 0.5,
    }));
    this.shares = zeros(this.pairing.count);
    this.tracerRows = zeros(2 * frames * unknowns);
    this.columns = zeros(this.pairing.count * unknowns);
    [this.matrix, this.damped] = [zeros(unknowns ** 2), zeros(unknowns ** 2)];
    [this.gradient, this.step] = [zeros(unknowns), zeros(unknowns)];
  }

  /** Takes at most so many steps, and stops after two that each gain less than `leastGain`. */
  descend(start: Start, measure: Measure, steps: number, leastGain = 0): Fit {
    const { course, frames } = this.pairing;
    const intervals = course.closed ? frames : frames - 1;
    const [first] = this.points;
    first.x.set(start.x);
    for (let frame = 0; frame < frames; frame++)
      first.places[frame] = placeAt(course, valueAt(start.arcs, (frame * (start.arcs.length - 1)) / intervals));
    this.penalties.weight = measure.weight;
    if (!this.evaluate(first, first.places, measure, Infinity)) return stuck(start);
    let idle = 0;
    const { point, damping } = levenbergMarquardt({
      start: first,
      linearize: (from) => this.linearize(from, measure),
      steps,
      hasConverged(before, after) {
        idle = before - after < leastGain ? idle + 1 : 0;
        return idle === 2;
      },
      damping: { ...DAMPING, first: start.damping ?? DAMPING.first },
    });
    const arcs = new Float64Array(intervals + 1);
    for (let frame = 0; frame < frames; frame++) arcs[frame] = arcAt(course, point.places[frame]);
    if (course.closed) arcs[frames] = arcs[0] + 1;
    const { cost, error, penalty } = point;
    return { ...start, x: point.x.slice(), arcs, damping, cost, error, penalty };
  }

  /** Of the mean square, at a start that can move. It holds until the next call. */
  linearization(start: Start, measure: Measure): Linearization {
    this.descend(start, { ...measure, power: 2 }, 0);
    this.formNormalEquations(this.points[0], 2);
    const { pairing, columns, shares, matrix, gradient } = this;
    return { pairing, columns, roots: shares.map(Math.sqrt), matrix, gradient };
  }

  private evaluate(point: Point, before: Float64Array, { power, floor }: Measure, bound: number): boolean {
    const { pairing, penalties, shares } = this;
    const { kernel } = penalties;
    point.penalty = penalties.squares(point.x) / 2;
    if (!(point.penalty + Math.log(floor) < bound)) return false;
    for (let frame = 0, tracer = kernel.pointCount - 1; frame < kernel.frames; frame++) {
      pairing.x[frame] = kernel.coordinate(frame, tracer, 0);
      pairing.y[frame] = kernel.coordinate(frame, tracer, 1);
    }
    pairing.pair(before, point.places);
    const { errors, count } = pairing;
    let [sum, greatest] = [count * floor ** power, 0];
    for (let pair = 0; pair < count; pair++) {
      const square = errors[pair] * errors[pair];
      let share = 1;
      for (let reached = 2; reached < power; reached *= 2) share = square * share * share;
      shares[pair] = share;
      sum += share * square;
      if (errors[pair] > greatest) greatest = errors[pair];
    }
    for (let pair = 0; pair < count; pair++) shares[pair] /= sum;
    point.error = greatest;
    point.cost = Math.log(sum / count) / power + point.penalty;
    return point.cost < bound;
  }

  /** The gradient of the norm's logarithm is `Σ share · e∇e`, and its Hessian is taken as `(p − 1) Σ share · ∇e∇eᵀ`. */
  private formNormalEquations({ x }: Point, power: number): void {
    const { pairing, penalties, unknowns, tracerRows, columns, shares, matrix, gradient } = this;
    const { adjoint, kernel } = penalties;
    const { count, errors, gradients, near, weights } = pairing;
    const tracer = tracerOf(kernel.topology);
    adjoint.prepare();
    tracerRows.fill(0);
    for (let row = 0; row < 2 * kernel.frames; row++) {
      adjoint.loadInPatch(row >> 1, tracer, 1 - (row & 1), row & 1);
      adjoint.addGradient(row >> 1, tracerRows, row * unknowns);
    }
    let [rows, greatest] = [0, 0];
    for (let pair = 0; pair < count; pair++) if (shares[pair] > greatest) greatest = shares[pair];
    gradient.fill(0);
    columns.fill(0);
    for (let pair = 0; pair < count; pair++) {
      if (shares[pair] < NEGLIGIBLE * greatest) continue;
      const root = Math.sqrt((power - 1) * shares[pair]);
      pairing.stencil(pairing.times[pair]);
      for (let n = 0; n < 4; n++) {
        if (weights[n] === 0) continue;
        const gx = root * weights[n] * gradients[2 * pair];
        const gy = root * weights[n] * gradients[2 * pair + 1];
        for (let unknown = 0, at = 2 * near[n] * unknowns; unknown < unknowns; unknown++, at++)
          columns[unknown * count + rows] += gx * tracerRows[at] + gy * tracerRows[at + unknowns];
      }
      const residual = (root * errors[pair]) / (power - 1);
      for (let unknown = 0; unknown < unknowns; unknown++)
        gradient[unknown] += residual * columns[unknown * count + rows];
      rows++;
    }
    addGram(matrix.fill(0), unknowns, columns, count, rows, 1);
    penalties.addNormalEquations(x, matrix, gradient);
  }

  private linearize(point: Point, measure: Measure): (damping: number) => Point | undefined {
    const { unknowns, matrix, damped, gradient, step, points } = this;
    this.formNormalEquations(point, measure.power);
    const trial = points[point === points[0] ? 1 : 0];
    return (damping) => {
      damped.set(matrix);
      for (let at = 0; at < damped.length; at += unknowns + 1) damped[at] += damping;
      step.set(gradient);
      if (!solveCholesky(damped, unknowns, step)) return undefined;
      for (let unknown = 0; unknown < unknowns; unknown++) trial.x[unknown] = point.x[unknown] - step[unknown];
      return this.evaluate(trial, point.places, measure, point.cost) ? trial : undefined;
    };
  }
}
