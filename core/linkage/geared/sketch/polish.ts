import { type BlaschkeChain, poleAt } from '../../../draft/trace/chain.ts';
import { descend, type ScoredFit } from '../../../draft/trace/descent/descend.ts';
import type { Fit, Objective } from '../../../draft/trace/descent/objective.ts';
import { retarget } from '../../../draft/trace/search/beam.ts';
import { type Polished, withTrueError } from '../../../draft/trace/search/polish.ts';
import { sampleOutline } from '../../../draft/trace/target.ts';
import { gearPenalties } from '../penalties.ts';
import type { GearRule } from '../rule.ts';
import { type Standing, standingOf } from '../standing.ts';
import type { GearBeam, GearSearch } from './beam.ts';

const STAGES = [
  { sharpness: 3, weight: 10 },
  { sharpness: 5, weight: 20 },
];
const STEPS = 16;
const EVENNESS = 0.005;
/** Each try for less play aims at this share of the last. */
const EASING = 0.88;
const MOST_EASINGS = 5;
/** The play is a worst case that is seldom met, so it counts for this much against the error. */
const PLAY_WORTH = 0.6;

export interface GearFit extends Polished {
  standing: Standing;
}

/** With exactly one pole for neighbours of which one has a multiple. The fit only holds them close. */
function tied({ senses, values }: BlaschkeChain): BlaschkeChain {
  const exact = values.slice();
  for (let k = 1; k < senses.length; k++)
    if (Math.abs(senses[k - 1] * senses[k]) > 1) exact.copyWithin(poleAt(k + 1), poleAt(k), poleAt(k) + 2);
  return { senses, values: exact };
}

export function measured(search: GearSearch, source: Fit, objective: Objective, fit: Fit & { worst: number }): GearFit {
  const chain = tied(fit.chain);
  const standing = standingOf(chain, search.rule, search.stroke);
  return { ...withTrueError(search, source, objective, { ...fit, chain }), standing };
}

/** Sound before unsound, and then the least error. */
export const byError = (a: GearFit, b: GearFit): number =>
  Number(b.standing.isSound) - Number(a.standing.isSound) ||
  Number(b.standing.isCuttable) - Number(a.standing.isCuttable) ||
  a.error - b.error;

/** One more descent on the fine target, under this rule. */
export function refitted(search: GearSearch, fit: Polished, rule: GearRule, steps = STEPS, stage = STAGES[1]): GearFit {
  const penalty = gearPenalties(rule, stage.weight, search.stroke);
  const objective = { ...fit.objective, sharpness: stage.sharpness, evenness: EVENNESS, penalty };
  return measured(search, fit.source, objective, descend(objective, fit, steps));
}

export const fineTarget = ({ outline }: GearSearch, joints: number, error: number): Objective['target'] =>
  sampleOutline(outline, error / 40, 80 + 10 * joints, 40 + 6 * joints);

/** Brings down the worst error of one of a beam's fits, and brings it inside the rule. */
export function polish(search: GearSearch, { objective }: GearBeam, start: ScoredFit): GearFit {
  const target = fineTarget(search, start.chain.senses.length, start.worst);
  const fine = { ...retarget(start, objective.target, target), worst: start.worst };
  const fits = [measured(search, start, { ...objective, target }, fine)];
  for (const stage of STAGES) fits.push(refitted(search, fits[fits.length - 1], search.rule, STEPS, stage));
  const last = fits[fits.length - 1];
  // The play's peak may lie between the angles at which the penalty looks.
  const excess = last.standing.play / search.rule.mostPlay;
  if (search.rule.limitsPlay && excess > 1 && excess < 1 / EASING)
    fits.push(refitted(search, last, { ...search.rule, mostPlay: search.rule.mostPlay / excess ** 1.5 }));
  return fits.sort(byError)[0];
}

/** How far the built pen may be from the outline, over the diagonal. */
export const strayOf = ({ rule }: GearSearch, { error, standing }: GearFit): number =>
  error + (PLAY_WORTH * standing.play) / rule.size;

/** Gives up accuracy for less play, as long as the pen ends nearer to the outline and the error within `tolerance`. */
export function eased(search: GearSearch, start: GearFit, tolerance: number): GearFit {
  let best = start;
  for (let n = 0; n < MOST_EASINGS; n++) {
    const next = refitted(search, best, { ...search.rule, limitsPlay: true, mostPlay: EASING * best.standing.play });
    const isGain = next.standing.isSound && next.error <= tolerance && strayOf(search, next) < strayOf(search, best);
    if (!isGain) break;
    best = next;
  }
  return best;
}
