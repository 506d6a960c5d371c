import type { BlaschkeChain } from '../../draft/trace/chain.ts';
import { TOLERANCES } from '../../tolerances.ts';
import type { Box } from '../wishes.ts';
import { playAt } from './play.ts';
import { type Posture, postureOf, worstBetween } from './posture.ts';
import type { GearRule, Stroke } from './rule.ts';

/** A prime, so that a chain with a symmetry is seen in as many positions. */
const STEPS = 127;
/** The rule's eccentricity is an aim, and may be passed by this factor. */
const ECCENTRICITY_SLACK = 1.06;
/** The last arm has no gears, and is taken as so many discs along it. */
const PEN_DISCS = 4;

/** How a chain stands against a rule. */
export interface Standing {
  links: number;
  play: number;
  /** There are gears that turn as its joints do, and at some size they could be cut. */
  rolls: boolean;
  /** They can be cut at this size. */
  isCuttable: boolean;
  /** Its spans and its ground pivot are as wished, and it stays out of the zones. */
  meetsWishes: boolean;
  /** All of that, and no more play than the rule allows. */
  isSound: boolean;
}

/** How far a point lies outside a box; negative inside it. */
export function beyond({ min, max }: Box, x: number, y: number): number {
  const dx = Math.max(min[0] - x, x - max[0]);
  const dy = Math.max(min[1] - y, y - max[1]);
  return dx > 0 && dy > 0 ? Math.sqrt(dx * dx + dy * dy) : Math.max(dx, dy);
}

/** How deep any part reaches into a zone; negative where all are clear. Each gear is taken as the disc that it sweeps. */
export function intrusionAt({ chain, trains, armX, armY }: Posture, { keepOut, overhang }: GearRule): number {
  const last = chain.senses.length - 1;
  let [x, y] = chain.values;
  let deepest = Number.NEGATIVE_INFINITY;
  for (let k = 0; k <= last; k++) {
    const discs = k < last ? trains[k].idlers + 2 : PEN_DISCS;
    for (let n = 0; n < discs; n++) {
      const { along, across, reach } = k < last ? trains[k].gears[n] : { along: n / (discs - 1), across: 0, reach: 0 };
      const centreX = x + along * armX[k] - across * armY[k];
      const centreY = y + along * armY[k] + across * armX[k];
      for (const zone of keepOut) deepest = Math.max(deepest, reach + overhang - beyond(zone, centreX, centreY));
    }
    x += armX[k];
    y += armY[k];
  }
  return deepest;
}

export function standingOf(chain: BlaschkeChain, rule: GearRule, [from, to]: Stroke, steps = STEPS): Standing {
  const posture = postureOf(chain, rule);
  const trains = posture.trains.slice(0, chain.senses.length - 1);
  const { groundRegion, keepOut } = rule;
  const play = worstBetween(playAt, posture, rule, from, to, steps);
  const rolls = trains.every(
    ({ mismatch, eccentricity, length }) =>
      mismatch <= TOLERANCES.sameNorm &&
      eccentricity <= ECCENTRICITY_SLACK * rule.mostEccentricity &&
      length > TOLERANCES.rigidity * rule.size,
  );
  const isCuttable =
    rolls &&
    trains.every(({ leastRadius, gears }) => leastRadius >= rule.leastRadius && gears[0].reach >= rule.boltedRadius);
  const meetsWishes =
    trains.every(({ leastSpan }) => leastSpan >= rule.leastSpan) &&
    !(groundRegion && beyond(groundRegion, chain.values[0], chain.values[1]) > 0) &&
    !(keepOut.length > 0 && worstBetween(intrusionAt, posture, rule, from, to, steps) > 0);
  return {
    links: trains.reduce((links, { idlers }) => links + idlers, trains.length + 2),
    play,
    rolls,
    isCuttable,
    meetsWishes,
    isSound: isCuttable && meetsWishes && (!rule.limitsPlay || play <= rule.mostPlay),
  };
}
