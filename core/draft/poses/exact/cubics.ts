import type { Element } from '../../../algebra/ring.ts';
import { add, dot, length, normalize, scale, toRadians, type Vector } from '../../../numbers/vector.ts';
import { barycentric, blend, phaseOf } from '../blend.ts';
import type { Plan } from './family.ts';
import { areSound, studyForm } from './study.ts';

/** A discriminant below this, against b², is zero. */
const DOUBLE_ROOT = 1e-14;
/** A row shorter than this, against the longest, is too inexact for a basis. */
const LEAST_ROW = 1e-4;
/** A cross ratio this near to 0, −1 or infinity would meet two poses at once. */
const COINCIDENT = 1e-7;

export interface Cubics {
  plan: Plan;
  inOrder: boolean;
}

/** The phases of four poses that are met at `s = ∞, 0, 1, 1 + ratio`, spread evenly by a change of the parameter. */
function phasesOf(ratio: number): number[] {
  const parameters = [0, 1, 1 + ratio];
  const [least, most] = [Math.min(...parameters), Math.max(...parameters)];
  return [0, ...parameters.map((s) => phaseOf((2 * s - least - most) / (most - least)))];
}

/** An orthonormal basis of the kernel of a skew 4 × 4 matrix of rank 2: the rows of its dual span it. */
function kernelOf(entry: (i: number, j: number) => number): [Vector, Vector] {
  const rows = [
    [0, entry(2, 3), -entry(1, 3), entry(1, 2)],
    [-entry(2, 3), 0, entry(0, 3), -entry(0, 2)],
    [entry(1, 3), -entry(0, 3), 0, entry(0, 1)],
    [-entry(1, 2), entry(0, 2), -entry(0, 1), 0],
  ];
  // The first rows that serve, not the longest, so that the basis follows a drag.
  const least = LEAST_ROW * Math.max(...rows.map(length));
  const first = normalize(rows.find((row) => length(row) >= least) ?? rows[0]);
  const rests = rows.map((row) => add(row, scale(first, -dot(row, first))));
  return [first, normalize(rests.find((row) => length(row) >= least) ?? rows[1])];
}

function cubicsAt(poses: readonly Element[], ratio: number): Cubics {
  const targets = phasesOf(ratio);
  const [first, second] = kernelOf((i, j) => studyForm(poses[i], poses[j]) * barycentric(targets[i], targets[j]));
  const phases = targets.toSorted((a, b) => a - b);

  function interpolant([degrees]: Vector): ReturnType<Plan['interpolant']> {
    const weights = add(scale(first, Math.cos(toRadians(degrees))), scale(second, Math.sin(toRadians(degrees))));
    const weighted = poses.map((pose, n) => scale(pose, weights[n]));
    return areSound(weights) ? { polynomial: blend(targets, weighted), phases, targets } : undefined;
  }

  const parameters = [{ name: 'Member of the family of cubics', min: -135, max: 135, usual: 45, step: 40 }];
  return { plan: { parameters, interpolant }, inOrder: ratio > 0 };
}

/**
 * The two families of cubic motions through four poses in space, each where it is real. The weights need a kernel of
 * the skew matrix `⟨Pᵢ, Pⱼ⟩ barycentric(φᵢ, φⱼ)`, and its Pfaffian is a quadratic in the cross ratio of the four phases.
 */
export function cubicFamilies(poses: readonly Element[]): [Cubics | undefined, Cubics | undefined] {
  const pair = (i: number, j: number, k: number, l: number): number =>
    studyForm(poses[i], poses[j]) * studyForm(poses[k], poses[l]);
  const [c, a] = [pair(0, 1, 2, 3), pair(0, 3, 1, 2)];
  const b = a + c - pair(0, 2, 1, 3);
  const square = b * b - 4 * a * c;
  // Symmetric sets have a double root, which rounding must not take away.
  const root = Math.abs(square) < DOUBLE_ROOT * b * b ? 0 : Math.sqrt(square);
  const q = -(b + (b < 0 ? -root : root)) / 2;
  const ratios = b < 0 ? [q / a, c / q] : [c / q, q / a];
  const [first, second] = ratios.map((ratio) =>
    [ratio, 1 + ratio, 1 / ratio].every((gap) => Math.abs(gap) > COINCIDENT) ? cubicsAt(poses, ratio) : undefined,
  );
  return [first, second];
}
