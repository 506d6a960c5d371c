import { armAt, type BlaschkeChain, poleAt } from '../../draft/trace/chain.ts';
import { LIMITS } from '../../limits.ts';
import { emptyTrain, layTrain, type Train, type TrainRule } from './train.ts';

const MOST = LIMITS.chainJoints.most;

/** A chain with its trains, in one position. Searches look at millions of these, so there is only one, filled again. */
export interface Posture {
  chain: BlaschkeChain;
  /** Arm k + 1 has `trains[k]`, but for the last. */
  trains: Train[];
  /** Of the angle φ. */
  cos: number;
  sin: number;
  /** Each arm in the ground's frame, and the rate of the joint before it. */
  armX: Float64Array;
  armY: Float64Array;
  rates: Float64Array;
}

const byArm = (): Float64Array => new Float64Array(MOST);
let posture: Posture | undefined;

/** The chain with its trains laid, in no position yet. It holds until the next call. */
export function postureOf(chain: BlaschkeChain, rule: TrainRule): Posture {
  posture ??= {
    chain,
    trains: Array.from({ length: MOST }, emptyTrain),
    cos: 0.5,
    sin: 0.5,
    armX: byArm(),
    armY: byArm(),
    rates: byArm(),
  };
  posture.chain = chain;
  for (let k = 1; k < chain.senses.length; k++) layTrain(posture.trains[k - 1], chain, k, rule);
  return posture;
}

/** Puts the chain at the angle φ. */
function turnTo(posed: Posture, angle: number): Posture {
  const { senses, values } = posed.chain;
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  let headingX = 1;
  let headingY = 0;
  for (let k = 1; k <= senses.length; k++) {
    const ax = values[poleAt(k)];
    const ay = values[poleAt(k) + 1];
    const ex = cos - ax;
    const ey = sin - ay;
    const inverse = 1 / (ex * ex + ey * ey);
    const sense = senses[k - 1];
    const turnX = ((ex * ex - ey * ey) * cos + 2 * ex * ey * sin) * inverse;
    const turnY = (2 * ex * ey * cos - (ex * ex - ey * ey) * sin) * inverse * Math.sign(sense);
    for (let times = Math.abs(sense); times > 0; times--) {
      const turned = headingX * turnX - headingY * turnY;
      headingY = headingX * turnY + headingY * turnX;
      headingX = turned;
    }
    posed.armX[k - 1] = headingX * values[armAt(k)] - headingY * values[armAt(k) + 1];
    posed.armY[k - 1] = headingX * values[armAt(k) + 1] + headingY * values[armAt(k)];
    posed.rates[k - 1] = sense * (1 - ax * ax - ay * ay) * inverse;
  }
  posed.cos = cos;
  posed.sin = sin;
  return posed;
}

/** The greatest value of a measure in equal steps between two angles. Joints with high multiples get more steps. */
export function worstBetween<Rule>(
  measure: (posed: Posture, rule: Rule) => number,
  posed: Posture,
  rule: Rule,
  from: number,
  to: number,
  least: number,
): number {
  let fastest = 1;
  for (const sense of posed.chain.senses) fastest = Math.max(fastest, Math.abs(sense));
  const steps = least * Math.ceil(fastest / 3);
  let worst = Number.NEGATIVE_INFINITY;
  for (let n = 0; n < steps; n++)
    worst = Math.max(worst, measure(turnTo(posed, from + ((to - from) * (n + 0.5)) / steps), rule));
  return worst;
}
