import { type BlaschkeChain, emptyPath, traceAt } from '../../../draft/trace/chain.ts';
import type { Target } from '../../../draft/trace/target.ts';
import { gearPenalties } from '../penalties.ts';
import type { GearSearch } from './beam.ts';
import { fineTarget, type GearFit, measured, refitted } from './polish.ts';

const PATH_STEPS = 400;
/** A chain whose error has changed by less than this share still has the sketch that it was fitted to. */
const SAME_ERROR = 5e-3;
const STAGES = [2, 4].map((sharpness) => ({ sharpness, weight: 10 }));
const STEPS = 4;

/** The lengths along a line up to each of its points, as shares of the whole. */
function sharesAlong({ x, y }: { x: Float64Array; y: Float64Array }): number[] {
  const arcs = [0];
  for (let n = 1; n < x.length; n++) arcs.push(arcs[n - 1] + Math.hypot(x[n] - x[n - 1], y[n] - y[n - 1]));
  return arcs.map((arc) => arc / arcs[arcs.length - 1]);
}

/** For each knot, the angle at which the chain has drawn the same share of its path. */
function anglesAlong(chain: BlaschkeChain, target: Target, stroke: number): Float64Array {
  const path = emptyPath(PATH_STEPS + 1);
  for (let n = 0; n <= PATH_STEPS; n++) traceAt(chain, 0, (stroke * n) / PATH_STEPS, path, n);
  const [drawn, wanted] = [path, target].map(sharesAlong);
  let step = 0;
  return target.places.map((_, knot) => {
    while (step < PATH_STEPS - 1 && drawn[step + 1] < wanted[2 * knot]) step++;
    return (stroke * (step + (wanted[2 * knot] - drawn[step]) / (drawn[step + 1] - drawn[step]))) / PATH_STEPS;
  });
}

/** A chain that had this error on a slightly different sketch, after a few steps towards the present one. */
export function followed(search: GearSearch, chain: BlaschkeChain, error: number): GearFit {
  const target = fineTarget(search, chain.senses.length, error + search.floor);
  const start = { chain, angles: anglesAlong(chain, target, search.stroke[1]), worst: error };
  const objective = {
    target,
    sharpness: 2,
    floor: search.floor,
    evenness: 0,
    penalty: gearPenalties(search.rule, 0, search.stroke),
  };
  const kept = measured(search, start, objective, start);
  if (Math.abs(kept.error - error) <= SAME_ERROR * error) return kept;
  return STAGES.reduce((fit, stage) => refitted(search, fit, search.rule, STEPS, stage), kept);
}
