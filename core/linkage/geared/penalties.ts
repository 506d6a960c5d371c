import { armAt, type BlaschkeChain, poleAt } from '../../draft/trace/chain.ts';
import type { Objective } from '../../draft/trace/descent/objective.ts';
import { LIMITS } from '../../limits.ts';
import { playAt } from './play.ts';
import { postureOf, worstBetween } from './posture.ts';
import type { GearRule, Stroke } from './rule.ts';
import { beyond, intrusionAt } from './standing.ts';

/** Fits aim this far inside each limit, since a penalty lets them pass it a little. */
const MARGIN = 1.03;
/** The same for places, against the drawing's size. */
const PLACE_MARGIN = 0.015;
/** So many penalties, each for one part of the stroke. */
const ROWS = { play: 23, zones: 13 };
/** Penalties that are wishes, not limits: teeth of the full size, short arms, and an angle φ that suits all joints. */
const WISH = { radius: 0.6, arm: 1, pole: 0.5, play: 1.2 };
const LONG_ARM = 0.5;
const CALM_POLE = 0.7;
/** Holds the poles of two joints together where one has a multiple. */
const TIE = 200;

type Penalty = Objective['penalty'];

const shortfall = (length: number, least: number): number => (least > 0 ? Math.max(0, MARGIN - length / least) : 0);

/**
 * The rule as penalties for a fit. Passing a limit by a tenth costs `(weight / 10)² / 2`. The play takes most of the
 * time, and may be left out.
 */
export function gearPenalties(rule: GearRule, weight: number, [from, to]: Stroke, withPlay = true): Penalty {
  const playWeight = (rule.limitsPlay ? weight : Math.min(weight, WISH.play)) / 2;
  const misplaced = (depth: number): number => 4 * weight * Math.max(0, depth / rule.size + PLACE_MARGIN);
  return (chain, into) => {
    const { senses, values } = chain;
    const posture = postureOf(chain, rule);
    let count = 0;
    for (let k = 1; k <= senses.length; k++) {
      const room = 1 - values[poleAt(k)] ** 2 - values[poleAt(k) + 1] ** 2;
      const arm = Math.sqrt(values[armAt(k)] ** 2 + values[armAt(k) + 1] ** 2);
      into[count++] = WISH.pole * Math.max(0, Math.sqrt((1 - CALM_POLE ** 2) / room) - 1);
      into[count++] = WISH.arm * Math.max(0, arm / rule.size - LONG_ARM);
      if (k === senses.length) break;
      const { eccentricity, leastRadius, leastSpan, gears } = posture.trains[k - 1];
      into[count++] = 2 * weight * Math.max(0, eccentricity - rule.mostEccentricity);
      into[count++] = weight * shortfall(leastRadius, rule.leastRadius);
      into[count++] = weight * shortfall(gears[0].reach, rule.boltedRadius);
      into[count++] = WISH.radius * shortfall(leastRadius, rule.fullRadius);
      into[count++] = weight * shortfall(leastSpan, rule.leastSpan);
      if (Math.abs(senses[k - 1] * senses[k]) === 1) continue;
      into[count++] = TIE * (values[poleAt(k)] - values[poleAt(k + 1)]);
      into[count++] = TIE * (values[poleAt(k) + 1] - values[poleAt(k + 1) + 1]);
    }
    if (rule.groundRegion) into[count++] = misplaced(beyond(rule.groundRegion, values[0], values[1]));
    const zoneStep = (to - from) / ROWS.zones;
    for (let row = 0, at = from; rule.keepOut.length > 0 && row < ROWS.zones; row++, at += zoneStep)
      into[count++] = misplaced(worstBetween(intrusionAt, posture, rule, at, at + zoneStep, 4)) / 2;
    const playStep = (to - from) / ROWS.play;
    for (let row = 0, at = from; withPlay && senses.length > 1 && row < ROWS.play; row++, at += playStep) {
      const excess = (MARGIN * worstBetween(playAt, posture, rule, at, at + playStep, 1)) / rule.mostPlay;
      into[count++] = excess <= 1 ? 0 : playWeight * Math.log(excess);
    }
    return count;
  };
}

const penalties = new Float64Array(9 * LIMITS.chainJoints.most + ROWS.play + ROWS.zones);

/** What these penalties add to the cost of a chain; infinite where they are no numbers. */
export function costBy(penalty: Penalty, chain: BlaschkeChain): number {
  let sum = 0;
  for (let n = penalty(chain, penalties) - 1; n >= 0; n--) sum += penalties[n] ** 2;
  return sum < Number.POSITIVE_INFINITY ? sum / 2 : Number.POSITIVE_INFINITY;
}
