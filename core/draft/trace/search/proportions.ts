import { anneal, cooling } from '../../../numbers/anneal.ts';
import { abs } from '../../../numbers/complex.ts';
import { armAt, type BlaschkeChain, poleAt } from '../chain.ts';
import { descend } from '../descent/descend.ts';
import type { Fit } from '../descent/objective.ts';
import { chainPenalties } from '../descent/penalties.ts';
import type { TraceSearch } from './beam.ts';
import { flipped, fromHome, type HomeJoint, moved, toHome, valueAt } from './moves.ts';
import { type Polished, withTrueError } from './polish.ts';

/** Longest over shortest span, and a joint's speed over the driver's. No accuracy is given up to get below these. */
const FAIR_RATIO = 3.5;
const FAIR_SPEED = 5;
/** What speed weighs against the ratio, both as logarithms. */
const SPEED = 0.5;
/** The outline's own size, as a logarithm. Flipping two joints that nearly cancel makes spans far longer. */
const FAIR_SPAN = 0;
/** Added to every span in quadrature, so that two pins in one place can still be pulled apart. */
const BLUR = 0.01;
const ORDERS_A_JOINT = 40;
const FIRST_TEMPERATURE = 0.25;
const ROUNDS = 6;
const STEPS = 10;
/** A round that ends this far past the error allowed is taken back. */
const RUNAWAY = 1.3;
/** A lower `proportionCost` than this is not worth another round. */
const FINE = 0.03;
const SHARPNESS = 5;
const FIRST_WEIGHT = 0.3;
/** Keeps the penalty's scale finite where the spans are fair already. */
const LEAST_EXCESS = 0.2;

/** The logarithms of all spans on the links of the braced chain. What suits it also suits a scissor. */
function spansOf(joints: readonly HomeJoint[]): number[] {
  const spans: number[] = [];
  const span = ({ centre: a }: HomeJoint, { centre: b }: HomeJoint): void =>
    void spans.push(Math.log((a.re - b.re) ** 2 + (a.im - b.im) ** 2 + BLUR ** 2) / 2);
  let behind: HomeJoint | undefined;
  let beside: HomeJoint | undefined;
  // Link k carries the chain's joints k and k + 1, and a brace each towards links k − 2 and k + 2.
  for (let k = 0; k + 1 < joints.length; k++) {
    const [near, far] = flipped(joints[k], joints[k + 1]);
    span(joints[k], joints[k + 1]);
    span(joints[k], near);
    if (k > 0) span(joints[k - 1], near);
    if (k + 2 < joints.length) span(far, joints[k + 2]);
    if (behind) span(behind, near);
    behind = beside;
    beside = far;
  }
  return spans;
}

/** The logarithm of joint k's greatest speed against the first's. */
function speedOf({ values }: BlaschkeChain, k: number): number {
  const [ax, ay, bx, by] = [values[poleAt(1)], values[poleAt(1) + 1], values[poleAt(k)], values[poleAt(k) + 1]];
  return (
    2 * Math.asinh(Math.sqrt(((ax - bx) ** 2 + (ay - by) ** 2) / ((1 - ax * ax - ay * ay) * (1 - bx * bx - by * by))))
  );
}

const spreadOf = (spans: readonly number[]): number => (spans.length ? Math.max(...spans) - Math.min(...spans) : 0);

/** 0 for a chain of fair proportions; 1 weighs as a span ratio e times as large. */
export function proportionCost(chain: BlaschkeChain): number {
  const speed = Math.max(...chain.senses.map((_, n) => speedOf(chain, n + 1)));
  const spans = spansOf(toHome(chain).joints);
  const reach = Math.log(abs(valueAt(chain, armAt(chain.senses.length))));
  const size = Math.max(FAIR_SPAN, reach, ...spans) - FAIR_SPAN;
  return Math.max(0, spreadOf(spans) - Math.log(FAIR_RATIO)) + size + SPEED * Math.max(0, speed - Math.log(FAIR_SPEED));
}

/** The same motion with its joints in a better order, by annealing. In a curved plane it is only nearly the same. */
function reordered(chain: BlaschkeChain, random: () => number): BlaschkeChain {
  const { joints, tracer } = toHome(chain);
  const anyPlace = (): number => Math.floor(random() * joints.length);
  return anneal({
    start: { joints, chain, cost: proportionCost(chain) },
    neighbour(current) {
      const order = moved(current.joints, anyPlace(), anyPlace());
      const next = fromHome({ joints: order, tracer });
      return { joints: order, chain: next, cost: proportionCost(next) };
    },
    temperature: cooling(FIRST_TEMPERATURE, ORDERS_A_JOINT * (joints.length - 1)),
    random,
  }).chain;
}

/** A penalty whose slope at `chain` is about `weight` times that of its `proportionCost`. */
function penaltyAbout(chain: BlaschkeChain, weight: number): (chain: BlaschkeChain, into: Float64Array) => number {
  const fair = Math.log(FAIR_RATIO) / 2;
  const excess = Math.max(LEAST_EXCESS, spreadOf(spansOf(toHome(chain).joints)) / 2 - fair);
  const scale = Math.sqrt(weight / (2 * excess ** 3));
  return (trial, into) => {
    let count = chainPenalties(trial, into);
    const spans = spansOf(toHome(trial).joints);
    const middle = (Math.max(...spans) + Math.min(...spans)) / 2;
    for (const span of spans) into[count++] = scale * Math.max(0, Math.abs(span - middle) - fair) ** 2;
    for (const span of spans) into[count++] = Math.sqrt(weight / 2) * Math.max(0, span - FAIR_SPAN);
    for (let k = 2; k <= trial.senses.length; k++)
      into[count++] = Math.sqrt((SPEED * weight) / 2) * Math.max(0, speedOf(trial, k) - Math.log(FAIR_SPEED));
    return count;
  };
}

/**
 * Spends what is left of the error `allowed` on even lengths and calm joints. Each round descends under a penalty, and
 * steers the objective's floor and the penalty's weight so that the next ends just within that error.
 */
export function proportion(search: TraceSearch, start: Polished, allowed: number): Polished {
  let [best, current] = [start, start];
  let [weight, floor] = [FIRST_WEIGHT, 0.75 * allowed];
  for (let round = 0; round < ROUNDS && proportionCost(best.chain) > FINE; round++) {
    let fit: Fit = current;
    if (round % 2 === 0 && round < ROUNDS - 2) {
      fit = { chain: reordered(current.chain, search.random), angles: current.angles };
      if (!search.outline.geometry.hasParallelAxes)
        fit = descend({ ...start.objective, sharpness: 2, floor: floor / 2, penalty: () => 0 }, fit, STEPS);
    }
    const objective = { ...start.objective, sharpness: SHARPNESS, floor, penalty: penaltyAbout(fit.chain, weight) };
    const next = withTrueError(
      search,
      start.source,
      objective,
      descend(objective, { chain: fit.chain, angles: fit.angles }, STEPS),
    );
    const excess = next.error / allowed;
    if (excess <= 1 && proportionCost(next.chain) < proportionCost(best.chain)) best = next;
    if (excess < RUNAWAY) [current, floor] = [next, floor * Math.min(1.25, 0.98 / excess)];
    if (excess > 1) weight /= excess < RUNAWAY ? 2 : 5;
  }
  return best;
}
