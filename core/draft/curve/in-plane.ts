import { abs, add, arg, type Complex, complex, conjugate, multiply } from '../../numbers/complex.ts';
import { leastSquares } from '../../numbers/matrix.ts';
import { bounds, distance, mean, subtract, toDegrees, type Vector } from '../../numbers/vector.ts';
import { type ComplexChain, liftChain } from '../lift.ts';
import type { MotionFamily } from '../motion.ts';
import { armParameters, shareArms, type Twins } from './arms.ts';
import { leadingTerms, type Sampling } from './samples.ts';

/** Singular values below this share of the largest are rounding. */
const RANK_CUTOFF = 1e-14;
/** An arm this short, against the curve, belongs to a missing harmonic: its two joints share a pin. */
const NO_ARM = 1e-12;
/** Directions in degrees from which the search first tries an arm that is wholly free. */
const FREE_DIRECTIONS = [50, 140, -130, -40];

/** One joint of the chain: its pole, and its sense of rotation. */
interface Step {
  pole: number;
  sense: number;
}

/** The sense in which each pole's higher power turns. */
function majorSenses(sampling: Sampling, points: readonly Vector[]): number[] {
  const orders = sampling.poles.map(({ order }) => order);
  return orders.map((_, pole) => {
    const [x, y] = leadingTerms(sampling, sampling.weights[pole], orders, points);
    return multiply(conjugate(x), y).im < 0 ? -1 : 1;
  });
}

/** With powers from −m to n at a pole, the chain goes m steps the rarer way and m + n back, and so passes them all. */
function stepsOf({ poles }: Sampling, senses: readonly number[]): Step[] {
  return poles.flatMap(({ order, squareOrder }, pole) => [
    ...Array<Step>(squareOrder - order).fill({ pole, sense: -senses[pole] }),
    ...Array<Step>(squareOrder).fill({ pole, sense: senses[pole] }),
  ]);
}

/** The chain whose tracer passes the points, with nothing on the later of two twins. */
function solveChain(
  sampling: Sampling,
  steps: readonly Step[],
  points: readonly Vector[],
): ComplexChain & { twins: Twins } {
  const powers = [sampling.poles.map(() => 0)];
  for (const [n, { pole, sense }] of steps.entries()) powers.push(powers[n].with(pole, powers[n][pole] + sense));
  const firsts = powers.map((power) => powers.findIndex((other) => distance(power, other) === 0));
  const distinct = [...new Set(firsts)];
  const matrix = points.flatMap((_, n) => {
    const angles = distinct.map((k) =>
      powers[k].reduce((sum, power, pole) => sum + power * sampling.angles[pole][n], 0),
    );
    return [angles.flatMap((a) => [Math.cos(a), -Math.sin(a)]), angles.flatMap((a) => [Math.sin(a), Math.cos(a)])];
  });
  const solution = leastSquares(matrix, points.flat(), RANK_CUTOFF);
  const { min, max } = bounds(points);
  const arms = powers.map((_, k): Complex => {
    const place = 2 * distinct.indexOf(k);
    const arm = place < 0 ? complex(0) : complex(solution[place], solution[place + 1]);
    return abs(arm) > NO_ARM * distance(min, max) ? arm : complex(0);
  });
  return {
    poles: steps.map(({ pole, sense }) => complex(sampling.poles[pole].at.re, sense * sampling.poles[pole].at.im)),
    arms,
    twins: firsts.flatMap((first, k) => (first < k ? [[first, k] as const] : [])),
  };
}

/** Values that make both twins of each pair as long as a usual arm, where their sum allows it. */
function evenStarts(arms: readonly Complex[], twins: Twins, unit: number): Vector[] {
  if (twins.length === 0) return [[]];
  return FREE_DIRECTIONS.map((free, start) =>
    twins.flatMap(([earlier], n) => {
      const half = abs(arms[earlier]) / unit / 2;
      // The first arm is no link, only the place of the ground pivot.
      if (earlier === 0 || half === 0) return [1, ((free + 180 + 110 * n) % 360) - 180];
      const length = Math.max(1, 1.1 * half);
      const side = (start + n * (start >> 1)) % 2 ? -1 : 1;
      return [length, toDegrees(arg(arms[earlier]) + side * Math.acos(half / length))];
    }),
  );
}

function familyOf(
  sampling: Sampling,
  senses: readonly number[],
  points: readonly Vector[],
  centre: Complex,
): MotionFamily {
  const { poles, arms: centred, twins } = solveChain(sampling, stepsOf(sampling, senses), points);
  const arms = centred.with(0, add(centred[0], centre));
  const lengths = arms.slice(1).map(abs).filter(Boolean);
  const unit = Math.sqrt(Math.max(...lengths) * mean(lengths.map((length) => [length]))[0]);
  return {
    parameters: armParameters(twins.map(([, later]) => `Arm ${later}`)),
    starts: evenStarts(arms, twins, unit),
    motion: (values) => liftChain({ poles, arms: shareArms(arms, twins, values, unit) }),
  };
}

/** The shortest chains whose tracer passes the sampled points `[x, y]` of a planar curve, and so all of it. */
export function familiesInPlane(sampling: Sampling, samples: readonly Vector[]): MotionFamily[] {
  const centre = mean(samples);
  const points = samples.map((sample) => subtract(sample, centre));
  const major = majorSenses(sampling, points);
  // Where both senses reach the same power, either may come first.
  const swapped = sampling.poles.map(({ order, squareOrder }, n) => (squareOrder === 2 * order ? -major[n] : major[n]));
  const choices = distance(major, swapped) === 0 ? [major] : [major, swapped];
  return choices.map((senses) => familyOf(sampling, senses, points, complex(centre[0], centre[1])));
}
