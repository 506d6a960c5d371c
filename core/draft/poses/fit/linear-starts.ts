import type { Polynomial } from '../../../algebra/polynomial.ts';
import { ALGEBRAS } from '../../../algebra/tables.ts';
import { uncheckedFactors } from '../../../factor/methods/quick.ts';
import { normOf, rescaled, reverse } from '../../../geometry/displacement.ts';
import { addGram, solveCholesky } from '../../../numbers/normal-equations.ts';
import { add, scale, TURN, type Vector } from '../../../numbers/vector.ts';
import { between } from '../setting.ts';
import { costOf, type FittedMotion, freedomsOf, type Samples, twistReader } from './objective.ts';
import type { Recording } from './recording.ts';

/** The weight that holds the polynomial's size near 1, against a twist's. Without it the best polynomial is 0. */
const SIZE_WEIGHT = 0.1;
const REWEIGHTINGS = 4;
/** No sample's weight grows past the inverse of this. */
const LEAST_SIZE = 0.05;
/** Against each diagonal entry: keeps the equations definite where there are fewer poses than coefficients. */
const RIDGE = 1e-10;
/** The shares of a cycle that an open stroke is tried with. */
const STROKES = [0.6, 0.85];
const KEPT = 2;

/**
 * The polynomial C of this degree that is nearest to a positive multiple of each pose P at its phase φ. The twist of
 * `P⁻¹ C(φ)` is linear in C's coefficients. Each round divides it by the last round's scalar part, so that it comes to
 * measure the true residual (Sanathanan and Koerner's iteration).
 */
function fitPolynomial(samples: Samples, phases: Vector, degree: number): Polynomial | undefined {
  const { geometry, poses } = samples;
  const twistOf = twistReader(samples);
  const twisting = freedomsOf(geometry);
  // A screw has a dual scalar part too, and it must vanish with the twist.
  const screwing = geometry.isSurface ? [] : [4];
  const units = [0, ...twisting, ...screwing].map((place) => geometry.identity.map((_, n) => +(n === place)));
  const [width, unknowns, rows] = [units.length, units.length * (degree + 1), units.length * poses.length];
  // One column for each unit of each coefficient. Each sample's first row is its scalar part.
  const columns = new Float64Array(unknowns * rows);
  for (const [n, pose] of poses.entries()) {
    const [x, y] = [-Math.cos(phases[n] / 2), Math.sin(phases[n] / 2)];
    for (const [u, unit] of units.entries()) {
      const seen = geometry.multiply(reverse(pose), unit);
      const parts = [SIZE_WEIGHT * seen[0], ...twistOf(seen), ...screwing.map((place) => seen[place])];
      for (let power = 0; power <= degree; power++)
        columns.set(scale(parts, x ** power * y ** (degree - power)), (power * width + u) * rows + n * width);
    }
  }
  const coefficients = new Float64Array(unknowns);
  for (let round = 0; round < REWEIGHTINGS; round++) {
    const matrix = new Float64Array(unknowns ** 2);
    addGram(matrix, unknowns, columns, rows, rows, 1);
    for (let k = 0; k < unknowns; k++) {
      matrix[k * (unknowns + 1)] *= 1 + RIDGE;
      coefficients[k] = poses.reduce((sum, _, n) => sum + SIZE_WEIGHT * columns[k * rows + n * width], 0);
    }
    if (!solveCholesky(matrix, unknowns, coefficients)) return undefined;
    for (let first = 0; first < rows; first += width) {
      const size = coefficients.reduce((sum, value, k) => sum + value * columns[k * rows + first], 0) / SIZE_WEIGHT;
      for (let k = 0; k < unknowns; k++)
        for (let row = first; row < first + width; row++) columns[k * rows + row] /= Math.max(LEAST_SIZE, size);
    }
  }
  return Array.from({ length: degree + 1 }, (_, power) =>
    units.map((unit, u) => scale(unit, coefficients[power * width + u])).reduce(add),
  );
}

/** In space the polynomial is only nearly a motion: its factors are made rotations, and the descent does the rest. */
function startAt(samples: Samples, phases: Vector, degree: number): FittedMotion[] {
  const { geometry } = samples;
  const polynomial = fitPolynomial(samples, phases, degree);
  const factors = polynomial && uncheckedFactors(ALGEBRAS[geometry.algebra], polynomial);
  if (!factors?.every((h) => normOf(geometry, h).square > 0)) return [];
  const leading = rescaled((polynomial as Polynomial)[degree]);
  return [{ leading: geometry.isSurface ? leading : geometry.poseFrom(geometry.rowOf(leading)), factors, phases }];
}

/**
 * Starts that heed all the samples at once. A motion through a few of them cannot tell how often the body has turned
 * in between; here the signs of the poses do. Phases are tried in proportion to the way, and to the poses' numbers.
 */
export function linearStarts(recording: Recording, picked: Vector, samples: Samples, degree: number): FittedMotion[] {
  const { geometry, poses, progress, closed, repeats } = recording;
  // A motion of odd degree comes home with the other sign.
  const changesSign = between(geometry, poses[poses.length - 1], poses[0])[0] < 0;
  if (closed && !repeats && changesSign !== (degree % 2 === 1)) return [];
  const last = poses.length - 1;
  const perPose = closed && !repeats ? 1 / poses.length : progress[last] / last;
  const paces = [picked.map((place) => progress[place]), scale(picked, perPose)];
  return (closed ? [1] : STROKES)
    .flatMap((stroke) => paces.flatMap((pace) => startAt(samples, scale(pace, stroke * TURN), degree)))
    .map((motion) => ({ motion, cost: costOf(samples, motion) }))
    .sort((a, b) => a.cost - b.cost)
    .slice(0, KEPT)
    .map(({ motion }) => motion);
}
