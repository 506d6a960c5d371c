import { descend, type ScoredFit } from '../../../draft/trace/descent/descend.ts';
import type { Fit, Objective } from '../../../draft/trace/descent/objective.ts';
import { distinct, grownStart, retarget, type TraceSearch, withHiddenLoops } from '../../../draft/trace/search/beam.ts';
import { bareChain } from '../../../draft/trace/search/moves.ts';
import { evenAngles, sampleOutline } from '../../../draft/trace/target.ts';
import { costBy, gearPenalties } from '../penalties.ts';
import type { GearRule, Stroke } from '../rule.ts';
import { linkCount } from '../train.ts';
import { hasMultiples, reordered, seriesStarts } from './starts.ts';

/** Each round keeps the better half. The rule tightens from one to the next, so that early steps may pass through it. */
const ROUNDS = [
  { steps: 6, weight: 1.5, withPlay: false },
  { steps: 6, weight: 2.5, withPlay: true },
  { steps: 10, weight: 4, withPlay: true },
  { steps: 20, weight: 6, withPlay: true },
];
const BEAM_WIDTH = 4;
/** Against the diagonal: no target lies further than this from the outline. */
const COARSEST_TARGET = 0.01;
const EVENNESS = 0.06;
const FRESH = { steps: 4, radius: 0.55, weight: 0.5 };

export interface GearSearch extends TraceSearch {
  /** In the outline's chart. */
  rule: GearRule;
  stroke: Stroke;
}

/** The best distinct fits with so many links, best first. */
export interface GearBeam {
  links: number;
  objective: Objective;
  fits: ScoredFit[];
}

function successiveHalving(
  search: GearSearch,
  objective: Objective,
  links: number,
  starts: readonly Fit[],
): ScoredFit[] {
  const { rule, stroke } = search;
  let running: readonly Fit[] = starts;
  let ranked: ScoredFit[] = [];
  for (const { steps, weight, withPlay } of ROUNDS) {
    const penalty = gearPenalties(rule, weight, stroke, withPlay);
    const fits = running
      .map(({ chain, angles }) => ({ angles, chain: reordered(chain, links, (order) => costBy(penalty, order)) }))
      .filter(({ chain }) => linkCount(chain.senses) <= links)
      .map((start) => descend({ ...objective, penalty }, start, steps));
    ranked = distinct(fits);
    running = ranked.slice(0, Math.max(3, Math.ceil(running.length / 2)));
  }
  return ranked.map((fit) => withHiddenLoops(search, fit));
}

/** Random poles, whose arms are first fitted at a nearly even pace. Most have both senses, and so one idler. */
function freshStart({ rule, stroke, random }: GearSearch, objective: Objective, links: number, index: number): Fit {
  const isMixed = links > 3 && index % 5 < 4;
  const joints = links - (isMixed ? 2 : 1);
  const forwards = isMixed ? 1 + Math.floor(random() * (joints - 1)) : joints * (index % 2);
  const { senses, values } = bareChain(joints, forwards, FRESH.radius, random);
  const chain = { values, senses: random() < 0.5 ? senses : senses.toReversed() };
  const penalty = gearPenalties(rule, FRESH.weight, stroke, false);
  const start = { chain, angles: evenAngles(objective.target, stroke[1]) };
  return descend({ ...objective, sharpness: 1, evenness: 1, penalty }, start, FRESH.steps);
}

/** Starts with one joint more than a fit of these beams. */
function grownStarts(search: GearSearch, objective: Objective, below: readonly GearBeam[], count: number): Fit[] {
  const parents = below.flatMap((beam, n) =>
    beam.fits
      .filter(({ chain }) => !hasMultiples(chain))
      .slice(0, n === below.length - 1 ? BEAM_WIDTH : 1)
      .map((fit) => ({ ...fit, ...retarget(fit, beam.objective.target, objective.target) })),
  );
  return Array.from({ length: parents.length && count }, (_, n) => {
    const parent = parents[Math.floor(search.random() * parents.length)];
    return grownStart(search, parent, parent.worstAngle, n);
  });
}

function withStarts(search: GearSearch, beam: GearBeam, starts: readonly Fit[]): GearBeam {
  const fits = distinct([...beam.fits, ...successiveHalving(search, beam.objective, beam.links, starts)]);
  return { ...beam, fits: fits.slice(0, BEAM_WIDTH) };
}

function randomStarts(search: GearSearch, { objective, links }: GearBeam, below: readonly GearBeam[], effort: number) {
  const grown = grownStarts(search, objective, below.slice(-2), effort >> 1);
  const fresh = Array.from({ length: effort - grown.length }, (_, n) => freshStart(search, objective, links, n));
  return [...grown, ...fresh];
}

/** A first look at chains of so many links: `effort` random starts, and for a closed outline its Fourier series. */
export function openBeam(search: GearSearch, links: number, below: readonly GearBeam[], effort: number): GearBeam {
  const { outline, rule, stroke, floor } = search;
  const deviation = Math.min(COARSEST_TARGET, (below.at(-1)?.fits[0]?.worst ?? 1) / 8);
  const target = sampleOutline(outline, deviation, 16 + 5 * links, 18 + 2 * links);
  const penalty = gearPenalties(rule, ROUNDS[1].weight, stroke);
  const beam = { links, objective: { target, sharpness: 2, floor, evenness: EVENNESS, penalty }, fits: [] };
  const angles = evenAngles(target, stroke[1]);
  const series = outline.closed ? seriesStarts(target, angles, links, (chain) => costBy(penalty, chain)) : [];
  return withStarts(search, beam, [
    ...series.map((chain) => ({ chain, angles })),
    ...randomStarts(search, beam, below, effort),
  ]);
}

export const deepenBeam = (search: GearSearch, beam: GearBeam, below: readonly GearBeam[], effort: number): GearBeam =>
  withStarts(search, beam, randomStarts(search, beam, below, effort));
