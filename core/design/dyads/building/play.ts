import { Adjoint } from '../../../linkage/dyads/fit/adjoint.ts';
import { Kernel } from '../../../linkage/dyads/fit/kernel.ts';
import type { Term } from '../../../linkage/dyads/fit/penalties.ts';

/** Directions of the force, over half a turn. */
const DIRECTIONS = 8;
const COSINES = Float64Array.from({ length: DIRECTIONS }, (_, n) => Math.cos((Math.PI * n) / DIRECTIONS));
const SINES = Float64Array.from({ length: DIRECTIONS }, (_, n) => Math.sin((Math.PI * n) / DIRECTIONS));
const DIFFERENCE_STEP = 1e-6;

/** In the flat plane, the first two numbers of a joint's wrench are its force, turned. These add up all joints' forces. */
function forceSum(u: Float64Array, cos: number, v: Float64Array, sin: number): number {
  let sum = 0;
  for (let at = 0; at < u.length - 3; at += 3)
    sum += Math.sqrt((cos * u[at] + sin * v[at]) ** 2 + (cos * u[at + 1] + sin * v[at + 1]) ** 2);
  return sum;
}

function wrenchesUnder(adjoint: Adjoint, frame: number, fx: number, fy: number): Float64Array {
  adjoint.load(frame, adjoint.kernel.pointCount - 1, fx, fy, 0);
  adjoint.balance(frame);
  return adjoint.wrenches;
}

/**
 * Keeps the play at the tracer below `aim` times the gap in a pin, in the flat plane. That ratio is the sum of the forces
 * in all pins under a unit force at the tracer. Each of its peaks over the stroke is a residual. Its gradient would take
 * second derivatives of the positions, so it comes from differences, in the peak's frame and direction.
 */
export function playTerm(aim: () => number): Term {
  let work: { probe: Adjoint; first: Float64Array; sums: Float64Array; directions: Int32Array } | undefined;
  return (penalties, x) => {
    const { kernel, adjoint, row } = penalties;
    const { frames, topology } = kernel;
    if (work?.sums.length !== frames) {
      const [probe, first] = [new Adjoint(new Kernel(topology, 0, 1)), adjoint.wrenches.slice()];
      work = { probe, first, sums: new Float64Array(frames), directions: new Int32Array(frames) };
    }
    const { probe, first, sums, directions } = work;
    const most = aim();
    sums.fill(0);
    for (let frame = 0; frame < frames; frame++) {
      first.set(wrenchesUnder(adjoint, frame, 1, 0));
      const second = wrenchesUnder(adjoint, frame, 0, 1);
      // By Cauchy and Schwarz no direction gives more than this.
      if (forceSum(first, 1, second, 0) ** 2 + forceSum(first, 0, second, 1) ** 2 <= most * most) continue;
      for (let n = 0; n < DIRECTIONS; n++) {
        const sum = forceSum(first, COSINES[n], second, SINES[n]);
        if (sum <= sums[frame]) continue;
        sums[frame] = sum;
        directions[frame] = n;
      }
    }
    const beside = (frame: number): number => sums[topology.isCycle ? (frame + frames) % frames : frame] ?? 0;
    for (let frame = 0; frame < frames; frame++) {
      const sum = sums[frame];
      if (sum <= most || sum < beside(frame - 1) || sum <= beside(frame + 1)) continue;
      for (let unknown = 0; penalties.isLinearizing && unknown < row.length - Number(topology.isCycle); unknown++) {
        const value = x[unknown];
        x[unknown] += DIFFERENCE_STEP;
        if (probe.kernel.setHome(x) && probe.kernel.place(0, kernel.shares[frame])) {
          const wrenches = wrenchesUnder(probe, 0, COSINES[directions[frame]], SINES[directions[frame]]);
          row[unknown] = (forceSum(wrenches, 1, wrenches, 0) / sum - 1) / DIFFERENCE_STEP;
        }
        x[unknown] = value;
      }
      penalties.add(Math.log(sum / most));
    }
  };
}
