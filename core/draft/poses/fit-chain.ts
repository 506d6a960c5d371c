import type { Element } from '../../algebra/ring.ts';
import { conjugated, factorAt, normOf, rescaled, reverse } from '../../geometry/displacement.ts';
import type { Geometry } from '../../geometry/geometry.ts';
import { levenbergMarquardt } from '../../numbers/levenberg-marquardt.ts';
import { solveSquare } from '../../numbers/square-system.ts';
import { clamp, dot, scale, TURN, type Vector } from '../../numbers/vector.ts';
import { parameterOf, poseAtPhase } from './blend.ts';
import { between, placesOf } from './setting.ts';

/** A round of the fit ends when a step gains less than this share. */
const LEAST_GAIN = 2e-3;
/** The first steps are heavily damped, so their small gains end nothing. */
const FIRST_STEPS = 4;
const DAMPING = { most: 1e4 / 6, lower: 4 };
/** The longest change of one pose's phase in one step, in radians. */
const LONGEST_SLIDE = 0.5;

/** A motion, and for each sample the phase at which it comes nearest. Phases ascend. */
export interface FittedChain {
  leading: Element;
  factors: readonly Element[];
  phases: readonly number[];
}

export interface Samples {
  geometry: Geometry;
  poses: readonly Element[];
  weights: readonly number[];
  /** The length that counts as much as a radian. */
  size: number;
  /** What far axes and uneven joint speeds cost, as an error. */
  ridge: number;
}

const freedoms = (geometry: Geometry): number[] => Object.values(placesOf(geometry)).flat();

/** Reads a small displacement's turn and shift, on one scale. */
export function gauge({
  geometry,
  size,
}: Pick<Samples, 'geometry' | 'size'>): (element: Element, weight?: number) => number[] {
  const { turning } = placesOf(geometry);
  const places = freedoms(geometry);
  const scales = places.map((place) => (turning.includes(place) ? 2 : 2 / size));
  return (element, weight = 1) => places.map((place, n) => weight * scales[n] * element[place]);
}

export function missOf(geometry: Geometry, wanted: Element, pose: Element): Element {
  const miss = between(geometry, wanted, pose);
  return miss[0] < 0 ? scale(miss, -1) : miss;
}

/** What the ridge holds small: each axis' distance, and each norm's from `s² + 1`. */
function excessOf({ geometry, size }: Samples, h: Element): number[] {
  const { centre, square } = normOf(geometry, h);
  const rate = Math.sqrt(square);
  const far = geometry.chart?.curvature === 1 ? [] : placesOf(geometry).shifting.map((place) => h[place] / rate / size);
  return [centre / Math.sqrt(rate), (rate - 1) / Math.sqrt(rate), ...far];
}

function costOf(samples: Samples, chain: FittedChain): number {
  const { geometry, poses, weights, ridge } = samples;
  const read = gauge(samples);
  const misses = poses.map((pose, n) =>
    read(missOf(geometry, pose, poseAtPhase(geometry, chain, chain.phases[n])), weights[n]),
  );
  const excesses = chain.factors.map((h) => scale(excessOf(samples, h), ridge));
  return [...misses, ...excesses].reduce((sum, residual) => sum + dot(residual, residual), 0);
}

/** The displacement `1 + Σ changes[n] · unit[n]`, made rigid. */
function smallMove(geometry: Geometry, changes: Vector): number[] {
  const move = [...geometry.identity];
  for (const [n, place] of freedoms(geometry).entries()) move[place] = changes[n];
  if (move.length > 4) move[4] = -dot(move.slice(1, 4), move.slice(5));
  return move;
}

/** Moves a factor's axis, then its centre, and scales its rate. */
function changedFactor(geometry: Geometry, h: Element, changes: Vector): Element {
  const [shift, stretch] = changes.slice(-2);
  return scale(conjugated(geometry, smallMove(geometry, changes), h), Math.exp(stretch)).with(0, h[0] + shift);
}

/** How one sample's miss changes with the leading coefficient and each factor, and with its own phase. */
function slopesAt(
  samples: Samples,
  { factors }: FittedChain,
  phase: number,
  weight: number,
): { columns: number[][]; tangent: number[] } {
  const { geometry } = samples;
  const read = gauge(samples);
  const units = freedoms(geometry).map((place) => geometry.identity.map((_, n) => +(n === place)));
  const [x, y] = [-Math.cos(phase / 2), Math.sin(phase / 2)];
  let back: Element = geometry.identity;
  let outer = units.map((unit) => read(unit, weight));
  const columns: number[][] = [];
  const tangent = units.map(() => 0);
  for (const h of factors.toReversed()) {
    const { centre, square } = normOf(geometry, h);
    const along = x - y * centre;
    const axis = read(conjugated(geometry, back, h.with(0, 0)), weight / (along * along + y * y * square));
    back = geometry.multiply(back, reverse(rescaled(factorAt(h, parameterOf(phase)))));
    const inner = units.map((unit) => read(conjugated(geometry, back, unit), weight));
    const moves = inner.map((column, n) => column.map((value, k) => value - outer[n][k]));
    columns.unshift(...moves, scale(axis, -y * y), scale(axis, -along * y));
    for (const k of tangent.keys()) tangent[k] += axis[k] / 2;
    outer = inner;
  }
  return { columns: [...outer, ...columns], tangent };
}

function accumulate(system: number[][], from: number, row: Vector, residual: number): void {
  for (let m = 0; m < row.length; m++) {
    const [target, value] = [system[from + m], row[m]];
    for (let n = m; n < row.length; n++) target[from + n] += value * row[n];
    target[system.length] -= value * residual;
  }
}

/** The normal equations with every phase eliminated, and the chain that a solution of them gives. */
function linearized(samples: Samples, chain: FittedChain): (damping: number) => FittedChain | undefined {
  const { geometry, poses, weights, ridge } = samples;
  const count = freedoms(geometry).length;
  const size = count + chain.factors.length * (count + 2);
  const system = Array.from({ length: size }, () => Array<number>(size + 1).fill(0));
  const read = gauge(samples);
  const slides = poses.map((pose, n) => {
    const miss = read(missOf(geometry, pose, poseAtPhase(geometry, chain, chain.phases[n])), weights[n]);
    const { columns, tangent } = slopesAt(samples, chain, chain.phases[n], weights[n]);
    const stiffness = dot(tangent, tangent) + 1e-3 * weights[n] ** 2;
    const shares = columns.map((column) => dot(column, tangent) / stiffness);
    const share = dot(miss, tangent) / stiffness;
    for (const [k, along] of tangent.entries()) {
      const row = columns.map((column, m) => column[k] - shares[m] * along);
      accumulate(system, 0, row, miss[k] - share * along);
    }
    return { share, shares };
  });
  for (const [n, h] of chain.factors.entries()) {
    const excess = excessOf(samples, h);
    const nudged = Array.from({ length: count + 2 }, (_, m) =>
      excessOf(
        samples,
        changedFactor(
          geometry,
          h,
          Array<number>(count + 2)
            .fill(0)
            .with(m, 1e-6),
        ),
      ),
    );
    for (const [k, value] of excess.entries()) {
      const row = nudged.map((other) => (ridge * (other[k] - value)) / 1e-6);
      accumulate(system, count + n * (count + 2), row, ridge * value);
    }
  }
  return (damping) => {
    const entry = (m: number, n: number): number =>
      m === n ? system[m][m] + damping * (system[m][m] + 0.1 * poses.length) : system[Math.min(m, n)][Math.max(m, n)];
    const change = solveSquare(system.map((row, m) => row.map((_, n) => entry(m, n))));
    if (!change) return undefined;
    const phases: number[] = [];
    for (const [n, { share, shares }] of slides.entries()) {
      const phase =
        chain.phases[n] - clamp((share + dot(shares, change)) / (1 + damping), -LONGEST_SLIDE, LONGEST_SLIDE);
      phases.push(n ? clamp(phase, phases[n - 1], phases[0] + TURN) : phase);
    }
    const block = (n: number): number[] => change.slice(count + n * (count + 2), count + (n + 1) * (count + 2));
    return {
      leading: rescaled(geometry.multiply(chain.leading, smallMove(geometry, change))),
      factors: chain.factors.map((h, n) => changedFactor(geometry, h, block(n))),
      phases,
    };
  };
}

/** Levenberg and Marquardt's method on the joints themselves, so that every step is a motion and is born factorized. */
export function improveChain(samples: Samples, start: FittedChain, steps: number): FittedChain {
  const withCost = (chain: FittedChain) => ({ chain, cost: costOf(samples, chain) });
  return levenbergMarquardt({
    start: withCost(start),
    steps,
    damping: DAMPING,
    linearize({ chain }) {
      const chainAt = linearized(samples, chain);
      return (damping) => {
        const trial = chainAt(damping);
        return trial && withCost(trial);
      };
    },
    hasConverged: (before, after, step) => step >= FIRST_STEPS && after >= (1 - LEAST_GAIN) * before,
  }).point.chain;
}
