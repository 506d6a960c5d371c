import { interpolate } from '../../../draft/poses/fit/recording.ts';
import { add, arg, type Complex, complex, multiply, polar, scale, subtract } from '../../../numbers/complex.ts';
import { clamp, dot, subtract as minus } from '../../../numbers/vector.ts';
import { Adjoint } from '../fit/adjoint.ts';
import { Kernel } from '../fit/kernel.ts';
import { tracerOf } from '../fit/mechanism.ts';
import type { MeasuredFit } from './descent.ts';
import { directionsOf, errorScales, POINTER, type Task } from './task.ts';

const NEWTON_STEPS = 3;
/** The step of the share that measures the tangent, and what keeps its square positive where the body stands still. */
const TANGENT = { step: 1e-6, leastSquare: 1e-20 };

/**
 * For a fit that saw only the `picked` targets: the share of the swing at which it passes nearest to each of them all, in
 * their order, and where its tracer is then.
 */
export function passingsOf(
  task: Task,
  picked: readonly number[],
  fit: MeasuredFit,
): { share: number; place: Complex }[] {
  const { mechanism, shares, twist } = fit;
  const { patch, places, progress } = task;
  const kernel = new Kernel(mechanism, patch.curvature, 1);
  const adjoint = new Adjoint(kernel);
  kernel.setHome(mechanism.x);
  const [directions, scales] = [directionsOf(task), errorScales(task)];
  const marks = picked.map((n) => progress[n]);
  const moved = ({ re, im }: Complex): Complex => complex(...adjoint.locate(0, mechanism.output, re, im));

  function tracerAt(share: number): Complex {
    kernel.place(0, share);
    return complex(kernel.coordinate(0, tracerOf(mechanism), 0), kernel.coordinate(0, tracerOf(mechanism), 1));
  }

  function residualAt(n: number, share: number): number[] {
    const { re, im } = scale(subtract(tracerAt(share), places[n]), scales[n]);
    const pointer = subtract(moved(add(places[0], POINTER)), moved(places[0]));
    return [re, im, directions ? arg(multiply(pointer, polar(1, twist - directions[n]))) : 0];
  }

  let [after, before] = [0, 0];
  return places.map((_, n) => {
    while (picked[after] < n) after++;
    let share = picked[after] === n ? shares[after] : interpolate(marks, shares, progress[n]);
    for (let step = 0; picked[after] !== n && step < NEWTON_STEPS; step++) {
      const residual = residualAt(n, share);
      const tangent = minus(residualAt(n, share + TANGENT.step), residual);
      share -= (TANGENT.step * dot(residual, tangent)) / (dot(tangent, tangent) + TANGENT.leastSquare);
      share = clamp(share, shares[after - 1], shares[after]);
    }
    before = Math.max(before, share);
    return { share: before, place: tracerAt(before) };
  });
}
