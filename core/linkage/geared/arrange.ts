import type { MotionFamily } from '../../draft/motion.ts';
import type { HomeChain } from '../../draft/trace/search/moves.ts';
import { planar } from '../../geometry/planar.ts';
import { abs } from '../../numbers/complex.ts';
import { TURN, type Vector, withinTurn } from '../../numbers/vector.ts';
import { type Grounded, ground, reordered } from '../factors/chains.ts';
import { armsOf, chainOf, inMiddleAngle, merged, middlePole } from './chain.ts';
import { costBy, gearPenalties } from './penalties.ts';
import type { GearRule, Stroke } from './rule.ts';
import { chainOfSeries, isArrangement, type Series, seriesOf } from './series.ts';
import { type Standing, standingOf } from './standing.ts';

/** The weight of the rule's penalties, and what a link, the play and the sum of the arms cost beside them. */
const WEIGHTS = { rule: 4, link: 0.25, play: 0.6, reach: 0.4 };
const SEARCH_STEPS = 17;

/** One way to gear a motion of a family. */
export interface Trial {
  values: Vector;
  source: number;
  order: readonly number[];
  /** For a chain with one norm: the order of its arms, and the length of those that are free. */
  series?: { harmonics: readonly number[]; spare: number };
}

export interface Arrangement {
  trial: Trial;
  grounded: Grounded;
  chain: HomeChain;
  cost: number;
  standing(): Standing;
}

export interface Arranger {
  family: MotionFamily;
  rule: GearRule;
  /** Only the tracer's path is asked for, so any arm may be the last. */
  isPath: boolean;
  ground(values: Vector): Grounded | undefined;
  seriesAt(values: Vector): Series | undefined;
  arrange(trial: Trial): Arrangement | undefined;
}

export const allTurn = (factors: readonly Vector[]): boolean => factors.every((h) => h[3] !== 0);

/** The motion's stroke in the angle that `inMiddleAngle` drives the chain by. */
function strokeOf(chain: HomeChain, { motion: { stroke } }: Grounded): Stroke {
  if (!stroke) return [0, TURN];
  const { re, im } = middlePole(chain);
  const [from, to] = stroke.map((s) => 2 * Math.atan2(im, re - s));
  return [from, from + (withinTurn(to - from) || TURN)];
}

/** Builds and measures trials. It keeps the last motion, since a search mostly changes something else. */
export function arrangerOf(family: MotionFamily, rule: GearRule, isPath: boolean): Arranger {
  let last: { values: Vector; grounded?: Grounded } | undefined;

  function groundAt(values: Vector): Grounded | undefined {
    if (last?.values === values) return last.grounded;
    const within = family.parameters.every(({ min, max }, n) => values[n] >= min && values[n] <= max);
    const motion = within ? family.motion(values) : undefined;
    last = { values, grounded: motion && ground(planar, motion) };
    return last.grounded;
  }

  function flippedChain({ values, source, order }: Trial): HomeChain | undefined {
    const grounded = groundAt(values);
    const own = grounded?.sources[source];
    const factors = own?.length === order.length && allTurn(own) ? reordered(planar, own, order) : undefined;
    const chain = grounded && factors && merged(chainOf(factors, grounded.origin));
    return chain?.joints.length ? chain : undefined;
  }

  function seriesAt(values: Vector): Series | undefined {
    const chain = flippedChain({ values, source: 0, order: [...(groundAt(values)?.sources[0].keys() ?? [])] });
    return chain && seriesOf(chain);
  }

  function chainFor(trial: Trial): HomeChain | undefined {
    if (!trial.series) return flippedChain(trial);
    const [series, { harmonics, spare }] = [seriesAt(trial.values), trial.series];
    const suits = series && isArrangement(series, harmonics) && (isPath || harmonics.at(-1) === series.output);
    return suits ? chainOfSeries(series, harmonics, spare) : undefined;
  }

  function arrange(trial: Trial): Arrangement | undefined {
    const [chain, grounded] = [chainFor(trial), groundAt(trial.values)];
    if (!chain || !grounded) return undefined;
    const [driven, stroke] = [inMiddleAngle(chain), strokeOf(chain, grounded)];
    const { links, play } = standingOf(driven, rule, stroke, SEARCH_STEPS);
    const reach = armsOf(chain).reduce((sum, arm) => sum + abs(arm), rule.size);
    const cost =
      // A logarithm, so that a chain far outside the rule still has a slope to follow.
      4 * Math.log(1 + costBy(gearPenalties(rule, WEIGHTS.rule, stroke, false), driven)) +
      (rule.limitsPlay ? WEIGHTS.rule * Math.max(0, Math.log(1.05 * play) - Math.log(rule.mostPlay)) : 0) +
      WEIGHTS.link * links +
      WEIGHTS.play * Math.log(play / rule.mostPlay) +
      WEIGHTS.reach * Math.log(reach / rule.size) +
      (grounded.motion.penalty ?? 0);
    const standing = (): Standing => standingOf(driven, rule, stroke);
    return { trial, grounded, chain, cost: Number.isFinite(cost) ? cost : Number.MAX_VALUE, standing };
  }

  return { family, rule, isPath, ground: groundAt, seriesAt, arrange };
}
