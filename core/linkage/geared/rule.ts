import { armAt, type BlaschkeChain, poleAt } from '../../draft/trace/chain.ts';
import type { Objective } from '../../draft/trace/descent/objective.ts';
import { LIMITS } from '../../limits.ts';
import type { Vector } from '../../numbers/vector.ts';
import { TOLERANCES } from '../../tolerances.ts';
import type { Box } from '../wishes.ts';
import { forceSumAt } from './play.ts';
import { emptyTrain, layTrain, type TrainRule } from './train.ts';

/** What a geared chain has to keep to. Lengths are in the chain's unit. */
export interface GearRule extends TrainRule {
  /** The diagonal of the drawing. */
  size: number;
  /** Of a pitch curve: the least that can be cut, and the least that takes teeth of the full size. */
  leastRadius: number;
  fullRadius: number;
  /** The least `firstReach` of a train. */
  boltedRadius: number;
  /** Between two axles of one arm. */
  leastSpan: number;
  /** The play that is allowed, and the gap of one pin or mesh that causes it. */
  mostPlay: number;
  pinGap: number;
  /** Whether more play than that rules a chain out. Otherwise it only costs. */
  limitsPlay: boolean;
  groundRegion?: Box;
}

/** The same rule where a point p has the coordinates `(p − origin) / unit`. */
export function ruleIn(rule: GearRule, origin: Vector, unit: number): GearRule {
  const lengths = [
    'gap',
    'size',
    'leastRadius',
    'fullRadius',
    'leastSpan',
    'boltedRadius',
    'mostPlay',
    'pinGap',
  ] as const;
  const moved = ({ min, max }: Box): Box => {
    const [low, high] = [min, max].map((corner) => corner.map((value, n) => (value - origin[n]) / unit));
    return { min: low, max: high };
  };
  return {
    ...rule,
    ...Object.fromEntries(lengths.map((name) => [name, rule[name] / unit])),
    groundRegion: rule.groundRegion && moved(rule.groundRegion),
  };
}

/** The angles φ between which the pen draws. */
export type Stroke = readonly [from: number, to: number];

/** A prime, so that a chain with a symmetry is seen in as many positions. */
const MEASURED_STEPS = 127;
/** Fits aim this far inside each limit, since a penalty lets them pass it a little. */
const MARGIN = 1.03;
/** The play has this many penalties, each for one part of the stroke. */
const PLAY_ROWS = 23;
/** Penalties that are wishes, not limits: teeth of the full size, short arms, and an angle φ that suits all joints. */
const WISH = { radius: 0.6, arm: 1, pole: 0.5, play: 1.2 };
const LONG_ARM = 0.5;
const CALM_POLE = 0.7;
/** Holds the poles of two joints together where one has a multiple. */
const TIE = 200;

const trains = Array.from({ length: LIMITS.chainJoints.most }, emptyTrain);

function layTrains(chain: BlaschkeChain, rule: GearRule): void {
  for (let k = 1; k < chain.senses.length; k++) layTrain(trains[k - 1], chain, k, rule);
}

const armLength = ({ values }: BlaschkeChain, k: number): number =>
  Math.sqrt(values[armAt(k)] ** 2 + values[armAt(k) + 1] ** 2);

/** How far a coordinate of the ground pivot lies outside the region, once that is shrunk by this share on each side. */
function outside({ values }: BlaschkeChain, { min, max }: Box, axis: number, inset: number): number {
  const margin = inset * (max[axis] - min[axis]);
  return Math.max(0, min[axis] + margin - values[axis], values[axis] - max[axis] + margin);
}

/** Joints with multiples pass through their positions more often. */
const lapsOf = ({ senses }: BlaschkeChain): number => Math.ceil(Math.max(...senses.map(Math.abs)) / 3);

function playBetween(chain: BlaschkeChain, rule: GearRule, from: number, to: number, steps: number): number {
  let worst = 0;
  for (let n = 0; n < steps; n++) {
    const angle = from + ((to - from) * (n + 0.5)) / steps;
    worst = Math.max(worst, forceSumAt(chain, trains, Math.cos(angle), Math.sin(angle)));
  }
  return worst * rule.pinGap;
}

/** How a chain stands against a rule. */
export interface Standing {
  links: number;
  play: number;
  /** There are gears that turn as its joints do, and at some size they could be cut. */
  rolls: boolean;
  /** They can be cut at this size. */
  isCuttable: boolean;
  /** Its spans and its ground pivot are as wished. */
  meetsWishes: boolean;
  /** All of that, and no more play than the rule allows. */
  isSound: boolean;
}

export function standingOf(chain: BlaschkeChain, rule: GearRule, [from, to]: Stroke, steps = MEASURED_STEPS): Standing {
  layTrains(chain, rule);
  const joints = chain.senses.length;
  const own = trains.slice(0, joints - 1);
  const { groundRegion } = rule;
  const play = playBetween(chain, rule, from, to, steps * lapsOf(chain));
  const rolls = own.every(
    ({ mismatch, eccentricity, length }) =>
      mismatch <= TOLERANCES.sameNorm &&
      eccentricity <= MARGIN ** 2 * rule.mostEccentricity &&
      length > TOLERANCES.rigidity * rule.size,
  );
  const isCuttable =
    rolls &&
    own.every(({ leastRadius, firstReach }) => leastRadius >= rule.leastRadius && firstReach >= rule.boltedRadius);
  const meetsWishes =
    own.every(({ leastSpan }) => leastSpan >= rule.leastSpan) &&
    !(groundRegion && [0, 1].some((axis) => outside(chain, groundRegion, axis, 0) > 0));
  return {
    links: own.reduce((links, { idlers }) => links + idlers, joints + 1),
    play,
    rolls,
    isCuttable,
    meetsWishes,
    isSound: isCuttable && meetsWishes && (!rule.limitsPlay || play <= rule.mostPlay),
  };
}

type Penalty = Objective['penalty'];

const shortfall = (length: number, least: number): number => (least > 0 ? Math.max(0, MARGIN - length / least) : 0);

/**
 * The rule as penalties for a fit. Passing a limit by a tenth costs `(weight / 10)² / 2`. Without a stroke the play,
 * which takes most of the time, is left out.
 */
export function gearPenalties(rule: GearRule, weight: number, stroke?: Stroke): Penalty {
  const playWeight = rule.limitsPlay ? weight : Math.min(weight, WISH.play);
  return (chain: BlaschkeChain, into: Float64Array): number => {
    const { senses, values } = chain;
    layTrains(chain, rule);
    let count = 0;
    for (let k = 1; k <= senses.length; k++) {
      const room = 1 - values[poleAt(k)] ** 2 - values[poleAt(k) + 1] ** 2;
      into[count++] = WISH.pole * Math.max(0, Math.sqrt((1 - CALM_POLE ** 2) / room) - 1);
      into[count++] = WISH.arm * Math.max(0, armLength(chain, k) / rule.size - LONG_ARM);
      if (k === senses.length) break;
      const { eccentricity, leastRadius, firstReach, leastSpan } = trains[k - 1];
      into[count++] = 2 * weight * Math.max(0, eccentricity - rule.mostEccentricity);
      into[count++] = weight * shortfall(leastRadius, rule.leastRadius);
      into[count++] = weight * shortfall(firstReach, rule.boltedRadius);
      into[count++] = WISH.radius * shortfall(leastRadius, rule.fullRadius);
      into[count++] = weight * shortfall(leastSpan, rule.leastSpan);
      if (Math.abs(senses[k - 1] * senses[k]) === 1) continue;
      into[count++] = TIE * (values[poleAt(k)] - values[poleAt(k + 1)]);
      into[count++] = TIE * (values[poleAt(k) + 1] - values[poleAt(k + 1) + 1]);
    }
    for (let axis = 0; rule.groundRegion && axis < 2; axis++)
      into[count++] = (4 * weight * outside(chain, rule.groundRegion, axis, MARGIN - 1)) / rule.size;
    if (!stroke || senses.length === 1) return count;
    const [laps, step] = [lapsOf(chain), (stroke[1] - stroke[0]) / PLAY_ROWS];
    for (let row = 0, from = stroke[0]; row < PLAY_ROWS; row++, from += step) {
      const play = playBetween(chain, rule, from, from + step, laps);
      into[count++] = (playWeight / 2) * Math.max(0, Math.log((MARGIN * play) / rule.mostPlay));
    }
    return count;
  };
}

const penalties = new Float64Array(10 * LIMITS.chainJoints.most + PLAY_ROWS + 3);

/** What these penalties add to the cost of a chain; infinite where they are no numbers. */
export function costBy(penalty: Penalty, chain: BlaschkeChain): number {
  let sum = 0;
  for (let n = penalty(chain, penalties) - 1; n >= 0; n--) sum += penalties[n] ** 2;
  return sum < Number.POSITIVE_INFINITY ? sum / 2 : Number.POSITIVE_INFINITY;
}
