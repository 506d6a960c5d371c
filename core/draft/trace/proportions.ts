import { type Chain, poleAt } from './chain.ts';
import { descend } from './descent.ts';
import { flipped, fromHome, type HomeJoint, moved, toHome } from './moves.ts';
import { roughness } from './penalty.ts';
import { judged, type Polished } from './polish.ts';
import type { Search } from './search.ts';

/** No accuracy is given up to get the longest over the shortest span, or a joint's speed over the driver's, below these. */
const FAIR_RATIO = 3.5;
const FAIR_SPEED = 5;
/** What speed weighs against the ratio, both as logarithms. */
const SPEED = 0.3;
const ORDERS_A_JOINT = 40;
const ROUNDS = 6;
const STEPS = 10;
const SHARPNESS = 5;
const FIRST_WEIGHT = 0.4;

/** The logarithms of all spans on the links of the braced chain. What suits it also suits a scissor. */
function spansOf(joints: readonly HomeJoint[]): number[] {
  const spans: number[] = [];
  const span = ({ centre: a }: HomeJoint, { centre: b }: HomeJoint): void =>
    void spans.push(Math.log((a.re - b.re) ** 2 + (a.im - b.im) ** 2 + 1e-18) / 2);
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
function speedOf({ values }: Chain, k: number): number {
  const [ax, ay, bx, by] = [values[poleAt(1)], values[poleAt(1) + 1], values[poleAt(k)], values[poleAt(k) + 1]];
  return (
    2 * Math.asinh(Math.sqrt(((ax - bx) ** 2 + (ay - by) ** 2) / ((1 - ax * ax - ay * ay) * (1 - bx * bx - by * by))))
  );
}

const spreadOf = (spans: readonly number[]): number => (spans.length ? Math.max(...spans) - Math.min(...spans) : 0);

/** 0 for a chain of fair proportions; 1 weighs as a span ratio e times as large. */
export function awkwardness(chain: Chain): number {
  const speed = Math.max(...chain.senses.map((_, n) => speedOf(chain, n + 1)));
  const spread = spreadOf(spansOf(toHome(chain).joints));
  return Math.max(0, spread - Math.log(FAIR_RATIO)) + SPEED * Math.max(0, speed - Math.log(FAIR_SPEED));
}

/** The same motion with its joints in a better order, by annealing. In a curved plane it is only nearly the same. */
function reordered(chain: Chain, random: () => number): Chain {
  const { joints, tracer } = toHome(chain);
  const tries = ORDERS_A_JOINT * (joints.length - 1);
  let current = { joints, chain, cost: awkwardness(chain) };
  let best = current;
  for (let n = 0; n < tries; n++) {
    const order = moved(current.joints, Math.floor(random() * joints.length), Math.floor(random() * joints.length));
    const next = fromHome({ joints: order, tracer });
    const cost = awkwardness(next);
    if (cost < current.cost - 0.25 * (1 - n / tries) * Math.log(random()))
      current = { joints: order, chain: next, cost };
    if (current.cost < best.cost) best = current;
  }
  return best.chain;
}

/** A penalty whose slope at `chain` is about `weight` times that of its awkwardness. */
function penaltyAbout(chain: Chain, weight: number): (chain: Chain, into: Float64Array) => number {
  const fair = Math.log(FAIR_RATIO) / 2;
  const excess = Math.max(0.2, spreadOf(spansOf(toHome(chain).joints)) / 2 - fair);
  const scale = Math.sqrt(weight / (2 * excess ** 3));
  return (trial, into) => {
    let count = roughness(trial, into);
    const spans = spansOf(toHome(trial).joints);
    const middle = (Math.max(...spans) + Math.min(...spans)) / 2;
    for (const span of spans) into[count++] = scale * Math.max(0, Math.abs(span - middle) - fair) ** 2;
    for (let k = 2; k <= trial.senses.length; k++)
      into[count++] = Math.sqrt((SPEED * weight) / 2) * Math.max(0, speedOf(trial, k) - Math.log(FAIR_SPEED));
    return count;
  };
}

/** Spends what is left of the error `allowed` on even lengths and calm joints. */
export function proportion(search: Search, start: Polished, allowed: number): Polished {
  let best = start;
  let current = start;
  let [weight, floor] = [FIRST_WEIGHT, 0.75 * allowed];
  for (let round = 0; round < ROUNDS && awkwardness(best.chain) > 0; round++) {
    const chain = round % 2 === 0 && round < 4 ? reordered(current.chain, search.random) : current.chain;
    const goal = { ...start.goal, sharpness: SHARPNESS, floor, penalty: penaltyAbout(chain, weight) };
    current = judged(search, start.source, goal, descend(goal, { chain, angles: current.angles }, STEPS));
    if (current.error <= allowed && awkwardness(current.chain) < awkwardness(best.chain)) best = current;
    const excess = current.error / (0.98 * allowed);
    if (current.error > allowed) weight /= 3;
    floor /= Math.min(2, Math.max(0.8, excess));
  }
  return best;
}
