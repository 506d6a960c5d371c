import type { Element } from '../../algebra/ring.ts';
import { reverse } from '../../geometry/displacement.ts';
import { spatial } from '../../geometry/spatial.ts';
import { dot, scale } from '../../numbers/vector.ts';
import { pull } from './blend.ts';
import type { Stations } from './route.ts';
import { nudge } from './setting.ts';
import { solveSquare } from './square-system.ts';

const NEWTON_STEPS = 24;
/** The longest step of a way point, in radians or in sizes of the set. */
const LONGEST_STEP = 0.8;
/** After a step this short the error is its square, which is rounding. */
const SETTLED = 1e-8;
/** A station that weighs less than this against the heaviest is only touched in a jerk. */
const LEAST_WEIGHT = 1e-6;

interface Condition {
  value: number;
  slopes: number[];
}

/** Zero for two poses that a rotation or a translation joins. */
export function studyForm(a: Element, b: Element): number {
  let sum = 0;
  for (let n = 0; n < 4; n++) sum += a[n] * b[n + 4] + a[n + 4] * b[n];
  return sum;
}

export function areSound(weights: readonly number[]): boolean {
  const sizes = weights.map(Math.abs);
  return Math.min(...sizes) > LEAST_WEIGHT * Math.max(...sizes);
}

/** The condition at station i, and its slopes by each weight's logarithm and each way point's turn and shift. */
function conditionAt(
  i: number,
  elements: readonly Element[],
  weights: number[],
  pulls: number[],
  free: number[],
): Condition {
  const slopes = Array<number>(elements.length + 6 * free.length).fill(0);
  let value = 0;
  const own = free.indexOf(i);
  const back = reverse(elements[i]);
  for (let j = 0; j < elements.length; j++) {
    if (j === i) continue;
    const factor = weights[j] * pulls[j];
    const term = factor * studyForm(elements[i], elements[j]);
    value += term;

    // The first weight stays, or all would shrink to nothing.
    if (j > 0) slopes[j] = term;
    const other = free.indexOf(j);
    if (own < 0 && other < 0) continue;
    const seen = spatial.multiply(back, elements[j]);
    for (let k = 0; k < 6; k++) {
      const slope = (factor * (k < 3 ? seen[5 + k] : -seen[k - 2])) / 2;
      if (own >= 0) slopes[elements.length + 6 * own + k] += slope;
      if (other >= 0) slopes[elements.length + 6 * other + k] -= slope;
    }
  }
  return { value, slopes };
}

/**
 * Weighted stations whose blend is a motion. The blend's Study form has degree 2m − 2 and a zero at each of its m
 * stations, so it vanishes once all but one of these are double: `Σⱼ wⱼ ⟨Pᵢ, Pⱼ⟩ pull(φᵢ, φⱼ) = 0`. That matrix is skew, so
 * for odd m it has a kernel whatever the poses are. Newton's shortest steps from alternating weights find it, and
 * move the way points no more than they must.
 */
export function settle({ elements: usual, phases, given }: Stations): Element[] | undefined {
  const elements = [...usual];
  const weights = elements.map((_, n): number => (n % 2 ? -1 : 1));
  const free = [...elements.keys()].filter((n) => !given.includes(n));
  const pulls = phases.map((a) => phases.map((b) => pull(a, b)));
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const conditions = phases.slice(1).map((_, n) => conditionAt(n + 1, elements, weights, pulls[n + 1], free));
    const change = shortestStep(conditions, free.length === 0);
    if (!change) return undefined;
    const moves = change.slice(elements.length);
    const share = Math.min(1, LONGEST_STEP / Math.max(0, ...moves.map(Math.abs)));
    for (const n of weights.keys()) weights[n] *= 1 + share * change[n];
    for (const [place, n] of free.entries()) {
      const move = scale(moves.slice(6 * place, 6 * place + 6), share);
      elements[n] = spatial.multiply(elements[n], nudge(spatial, move.slice(3), move.slice(0, 3)));
    }
    if (change.every((value) => Math.abs(value) <= SETTLED)) {
      return areSound(weights) ? elements.map((element, n) => scale(element, weights[n])) : undefined;
    }
  }
  return undefined;
}

function shortestStep(conditions: readonly Condition[], isSquare: boolean): number[] | undefined {
  if (isSquare) {
    const change = solveSquare(conditions.map(({ value, slopes }) => [...slopes.slice(1), -value]));
    return change && [0, ...change];
  }
  const gram: number[][] = [];
  for (const [m, { value, slopes }] of conditions.entries()) {
    gram.push(conditions.map((other, n) => (n < m ? gram[n][m] : dot(slopes, other.slopes))));
    gram[m].push(-value);
  }
  const multipliers = solveSquare(gram);
  if (!multipliers) return undefined;
  const change = conditions[0].slopes.map(() => 0);
  for (const [n, { slopes }] of conditions.entries()) {
    for (let k = 0; k < change.length; k++) change[k] += multipliers[n] * slopes[k];
  }
  return change;
}
