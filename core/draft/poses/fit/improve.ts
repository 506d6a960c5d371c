import { levenbergMarquardt } from '../../../numbers/levenberg-marquardt.ts';
import { addGram, solveCholesky } from '../../../numbers/normal-equations.ts';
import { clamp, dot, TURN, type Vector } from '../../../numbers/vector.ts';
import { firstUnknown, penaltyJacobian, residualJacobian, stepped } from './jacobian.ts';
import { costOf, type FittedMotion, penaltiesOf, residualsOf, type Samples } from './objective.ts';

/** A descent ends when a step gains less than this share, unless it is one of the first. */
const LEAST_GAIN = 2e-3;
const FIRST_STEPS = 4;
const DAMPING = { most: 1e4 / 6, lower: 4 };
/** An unknown with no effect yet is damped as if each sample gave it this much. */
const LEAST_SCALE = 0.1;
/** Added to the tangent's square, so that a phase stays put where the motion stands still. */
const PHASE_RIDGE = 1e-3;
/** The longest change of one pose's phase in one step, in radians. */
const LONGEST_SLIDE = 0.5;

/** The nearest phases that ascend, within one cycle unless they may go round again. */
export function inOrder(phases: Vector, mayRepeat: boolean): number[] {
  const end = mayRepeat ? Number.POSITIVE_INFINITY : phases[0] + TURN;
  const ordered = [phases[0]];
  for (let n = 1; n < phases.length; n++) ordered.push(clamp(phases[n], ordered[n - 1], end));
  return ordered;
}

/**
 * The normal equations about a motion, as a function from the damping to the next motion.
 *
 * After a step δ and a slide σ of its phase, a sample's residual is about `r + Jδ + tσ`. The best slide is
 * `σ = −t·(r + Jδ) / t·t`, which leaves only the parts of r and J across the tangent t. So the phases are eliminated.
 */
function linearize(samples: Samples, motion: FittedMotion): (damping: number) => FittedMotion | undefined {
  const { geometry, poses, weights } = samples;
  const unknowns = firstUnknown(geometry, motion.factors.length);
  const residuals = residualsOf(samples, motion);
  const penalties = motion.factors.map((h) => penaltiesOf(samples, h));
  const rows = [...residuals, ...penalties].reduce((sum, part) => sum + part.length, 0);
  const jacobian = new Float64Array(unknowns * rows);
  const gradient = new Float64Array(unknowns);
  let row = 0;
  function addRow(first: number, derivatives: Vector, residual: number): void {
    for (let n = 0; n < derivatives.length; n++) {
      jacobian[(first + n) * rows + row] = derivatives[n];
      gradient[first + n] += derivatives[n] * residual;
    }
    row++;
  }

  const alongTangents = residuals.map((residual, n) => {
    const { columns, tangent } = residualJacobian(samples, motion, n);
    const square = dot(tangent, tangent) + PHASE_RIDGE * weights[n] ** 2;
    const along = {
      residual: dot(residual, tangent) / square,
      columns: columns.map((column) => dot(column, tangent) / square),
    };
    for (const [k, part] of tangent.entries()) {
      const across = columns.map((column, m) => column[k] - along.columns[m] * part);
      addRow(0, across, residual[k] - along.residual * part);
    }
    return along;
  });
  for (const [n, h] of motion.factors.entries()) {
    const columns = penaltyJacobian(samples, h);
    for (const [k, penalty] of penalties[n].entries()) {
      const derivatives = columns.map((column) => column[k]);
      addRow(firstUnknown(geometry, n), derivatives, penalty);
    }
  }
  const matrix = new Float64Array(unknowns ** 2);
  addGram(matrix, unknowns, jacobian, rows, rows, 1);

  return (damping) => {
    const [damped, solution] = [matrix.slice(), gradient.map((value) => -value)];
    for (let at = 0; at < matrix.length; at += unknowns + 1)
      damped[at] += damping * (matrix[at] + LEAST_SCALE * poses.length);
    if (!solveCholesky(damped, unknowns, solution)) return undefined;
    const step = [...solution];
    const phases = alongTangents.map(({ residual, columns }, n) => {
      const slide = -(residual + dot(columns, step)) / (1 + damping);
      return motion.phases[n] + clamp(slide, -LONGEST_SLIDE, LONGEST_SLIDE);
    });
    // A single joint follows a body that spins about one pivot, however often.
    const mayRepeat = samples.repeats || motion.factors.length === 1;
    return { ...stepped(geometry, motion, step), phases: inOrder(phases, mayRepeat) };
  };
}

/** Levenberg and Marquardt's method on the joints themselves, so that every step is a motion and is born factorized. */
export function improveMotion(samples: Samples, start: FittedMotion, steps: number): FittedMotion {
  const withCost = (motion: FittedMotion) => ({ motion, cost: costOf(samples, motion) });
  return levenbergMarquardt({
    start: withCost(start),
    steps,
    damping: DAMPING,
    linearize({ motion }) {
      const motionAt = linearize(samples, motion);
      return (damping) => {
        const trial = motionAt(damping);
        return trial && withCost(trial);
      };
    },
    hasConverged: (before, after, step) => step >= FIRST_STEPS && after >= (1 - LEAST_GAIN) * before,
  }).point.motion;
}
