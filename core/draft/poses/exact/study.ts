import type { Element } from '../../../algebra/ring.ts';
import { reverse } from '../../../geometry/displacement.ts';
import { turnAndShift } from '../../../geometry/shifts.ts';
import { spatial } from '../../../geometry/spatial.ts';
import { solveSquare } from '../../../numbers/square-system.ts';
import { scale, type Vector } from '../../../numbers/vector.ts';
import { barycentric } from '../blend.ts';
import type { Stations } from './route.ts';

const NEWTON_STEPS = 24;
/** The longest step of a way point, in radians or in sizes of the set. */
const LONGEST_STEP = 0.8;
/** After a step this short the error is its square, which is rounding. */
const CONVERGED = 1e-8;
/** A station that weighs less than this against the heaviest is only touched in a jerk. */
const LEAST_WEIGHT = 1e-6;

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

/**
 * Fills in the condition at each station but the first: its derivatives by each weight's logarithm and by each way point's
 * turn and shift, then its value. `places` holds each station's number among the way points, or −1.
 */
function fillConditions(
  rows: readonly Float64Array[],
  elements: readonly Element[],
  weights: Vector,
  barycentrics: readonly Vector[],
  places: Vector,
): void {
  const count = elements.length;
  for (let i = 1; i < count; i++) {
    const row = rows[i - 1].fill(0);
    const back = reverse(elements[i]);
    for (let j = 0; j < count; j++) {
      if (j === i) continue;
      const factor = weights[j] * (j < i ? barycentrics[i][j] : -barycentrics[j][i]);
      const term = factor * studyForm(elements[i], elements[j]);
      row[row.length - 1] += term;
      // The first weight stays, or all would shrink to nothing.
      if (j > 0) row[j] = term;
      if (places[i] < 0 && places[j] < 0) continue;
      const seen = spatial.multiply(back, elements[j]);
      for (let k = 0; k < 6; k++) {
        // Turning station j by ξ changes the form by half the dual part of Pᵢ⁻¹Pⱼ along ξ; shifting it, by minus half the primal.
        const derivative = (factor * (k < 3 ? seen[5 + k] : -seen[k - 2])) / 2;
        if (places[i] >= 0) row[count + 6 * places[i] + k] += derivative;
        if (places[j] >= 0) row[count + 6 * places[j] + k] -= derivative;
      }
    }
  }
}

/**
 * Weighted stations whose blend is a motion. The blend's Study form has degree 2m − 2 and a zero at each of its m
 * stations, so it vanishes once all but one of these are double: `Σⱼ wⱼ ⟨Pᵢ, Pⱼ⟩ barycentric(φᵢ, φⱼ) = 0`. That matrix is skew, so
 * for odd m it has a kernel whatever the poses are. Newton's shortest steps from alternating weights find it, and
 * move the way points no more than they must.
 */
export function solveStudyCondition({ elements: usual, phases, given }: Stations): Element[] | undefined {
  const elements = [...usual];
  const weights = elements.map((_, n): number => (n % 2 ? -1 : 1));
  const free = [...elements.keys()].filter((n) => !given.includes(n));
  const places = elements.map((_, n) => free.indexOf(n));
  const barycentrics = phases.map((a, n) => phases.slice(0, n).map((b) => barycentric(a, b)));
  const count = elements.length;
  const rows = phases.slice(1).map(() => new Float64Array(count + 6 * free.length + 1));
  for (let step = 0; step < NEWTON_STEPS; step++) {
    fillConditions(rows, elements, weights, barycentrics, places);
    const change = free.length === 0 ? onlyStep(rows) : shortestStep(rows);
    if (!change) return undefined;
    let longest = 0;
    for (let n = count; n < change.length; n++) longest = Math.max(longest, Math.abs(change[n]));
    const share = Math.min(1, LONGEST_STEP / longest);
    for (let n = 0; n < count; n++) weights[n] *= 1 + share * change[n];
    for (const n of free) {
      const from = count + 6 * places[n];
      const move = scale(change.slice(from, from + 6), share);
      elements[n] = spatial.multiply(elements[n], turnAndShift(spatial, move.slice(3), move.slice(0, 3)));
    }
    if (change.every((value) => Math.abs(value) <= CONVERGED)) {
      return areSound(weights) ? elements.map((element, n) => scale(element, weights[n])) : undefined;
    }
  }
  return undefined;
}

/** Newton's step where only the weights are free: as many conditions as unknowns. */
function onlyStep(rows: readonly Float64Array[]): number[] | undefined {
  const change = solveSquare(rows.map((row) => Array.from(row.subarray(1))));
  return change && [0, ...scale(change, -1)];
}

/** The shortest δ with `Jδ = −r`, which is `Jᵀ(JJᵀ)⁻¹(−r)`. Each row holds a row of the Jacobian J, then its residual r. */
function shortestStep(rows: readonly Float64Array[]): number[] | undefined {
  const width = rows[0].length - 1;
  const gram: number[][] = [];
  for (let m = 0; m < rows.length; m++) {
    const products: number[] = [];
    for (let n = 0; n < m; n++) products.push(gram[n][m]);
    for (let n = m; n < rows.length; n++) {
      let sum = 0;
      for (let k = 0; k < width; k++) sum += rows[m][k] * rows[n][k];
      products.push(sum);
    }
    products.push(-rows[m][width]);
    gram.push(products);
  }
  const multipliers = solveSquare(gram);
  if (!multipliers) return undefined;
  const change: number[] = [];
  for (let k = 0; k < width; k++) {
    let sum = 0;
    for (let n = 0; n < rows.length; n++) sum += multipliers[n] * rows[n][k];
    change.push(sum);
  }
  return change;
}
