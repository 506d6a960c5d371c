import { polar } from '../../../numbers/complex.ts';
import { TURN, type Vector } from '../../../numbers/vector.ts';
import { descend, type ScoredFit } from '../descent/descend.ts';
import type { Fit, Objective } from '../descent/objective.ts';
import { chainPenalties } from '../descent/penalties.ts';
import { traceError } from '../error.ts';
import type { Outline } from '../outline.ts';
import { evenAngles, sampleOutline, type Target, transferAngles } from '../target.ts';
import { bareChain, withJoint, withoutEachJoint } from './moves.ts';

/** Successive halving gives every start this many steps, then keeps the better half for the next count, and so on. */
const STEPS_BY_ROUND = [6, 8, 12, 30];
const BEAM_WIDTH = 4;
/** Fits whose costs differ by less are taken for one. */
const SAME_COST = 0.01;
/** Against the diagonal: no target lies further than this from the outline. */
const COARSEST_TARGET = 0.01;
const EVENNESS = 0.06;
/** A true error this many times the worst at a sample means a loop between two samples. */
const HIDDEN_LOOP = 1.3;
/** The share of starts that come from known fits; the others are fresh. */
const INHERITED = 0.55;
/** With fewer joints, fresh starts try every mix of senses in turn, and leave no need to exchange joints. */
const FEW_JOINTS = 5;
/** The radii of random poles: the bound for a fresh chain's, and the range for an added joint's. */
const FRESH_RADIUS = [0.3, 0.6];
const ADDED_RADIUS = [0.3, 0.75];
const NEAR_THE_WORST = [-0.15, 0.15];
const FRESH_STEPS = 4;
/** The shares of a turn that an open stroke starts with. */
const STROKES = [0.85, 0.7, 0.92, 0.55];

/** The best distinct fits with one number of joints, best first. */
export interface Beam {
  objective: Objective;
  fits: ScoredFit[];
}

export interface TraceSearch {
  outline: Outline;
  random(): number;
  /** Errors well below this gain nothing. */
  floor: number;
}

/** A coarse target serves the search: just fine enough for chains of this length and errors of this size. */
function objectiveFor({ outline, floor }: TraceSearch, joints: number, error: number): Objective {
  const target = sampleOutline(outline, Math.min(COARSEST_TARGET, error / 8), 20 + 6 * joints, 20 + 3 * joints);
  return { target, sharpness: 2, floor, evenness: EVENNESS, penalty: chainPenalties };
}

export const retarget = ({ chain, angles }: Fit, from: Target, to: Target): Fit => ({
  chain,
  angles: transferAngles(angles, from, to),
});

export function distinct(fits: readonly ScoredFit[]): ScoredFit[] {
  const sorted = fits.filter(({ cost }) => cost < Infinity).sort((a, b) => a.cost - b.cost);
  const kept: ScoredFit[] = [];
  for (const fit of sorted) if (!kept.length || fit.cost - kept[kept.length - 1].cost > SAME_COST) kept.push(fit);
  return kept;
}

/** A loop that slipped between the samples shows in the true error, and is added to the cost. */
export function withHiddenLoops({ outline, floor }: TraceSearch, fit: ScoredFit): ScoredFit {
  const hidden =
    traceError(outline, fit, fit.worst / 20 + floor, outline.simplified) / (HIDDEN_LOOP * fit.worst + floor);
  return { ...fit, cost: fit.cost + Math.log(Math.max(1, hidden)) };
}

function successiveHalving(search: TraceSearch, objective: Objective, starts: readonly Fit[]): ScoredFit[] {
  let running = starts.map((start) => descend(objective, start, STEPS_BY_ROUND[0]));
  const beaten: ScoredFit[] = [];
  for (const steps of STEPS_BY_ROUND.slice(1)) {
    const ranked = distinct(running);
    const places = Math.max(2, Math.ceil(running.length / 2));
    beaten.unshift(...ranked.slice(places));
    running = ranked.slice(0, places).map((fit) => (fit.damping ? descend(objective, fit, steps) : fit));
  }
  return [...running, ...beaten.slice(0, 2)].map((fit) => withHiddenLoops(search, fit));
}

const between = ([least, most]: Vector, random: () => number): number => least + (most - least) * random();

/** Random poles, whose arms are first fitted at a nearly even pace. */
function freshStart({ outline, random }: TraceSearch, objective: Objective, joints: number, index: number): Fit {
  const forwards = joints < FEW_JOINTS ? index % (joints + 1) : Math.floor(((random() + random()) / 2) * (joints + 1));
  const stroke = TURN * (outline.closed ? 1 : STROKES[Math.floor(random() * STROKES.length)]);
  const start = {
    chain: bareChain(joints, forwards, between(FRESH_RADIUS, random), random),
    angles: evenAngles(objective.target, stroke),
  };
  const { chain, angles } = descend({ ...objective, sharpness: 1, evenness: 1 }, start, FRESH_STEPS);
  return { chain, angles };
}

/** One more joint, as often as not with its pole where the error is worst. */
export function grownStart({ random }: TraceSearch, { chain, angles }: Fit, worstAngle: number, index: number): Fit {
  const angle = random() < 0.5 ? worstAngle + between(NEAR_THE_WORST, random) : TURN * random();
  return { chain: withJoint(chain, index % 2 ? 1 : -1, polar(between(ADDED_RADIUS, random), angle)), angles };
}

const repeat = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: Math.round(count) }, (_, n) => make(n));

/** A first look at chains of `joints` joints: `effort` starts, grown from the beam below or fresh. */
export function openBeam(search: TraceSearch, joints: number, below: Beam | undefined, effort: number): Beam {
  const objective = objectiveFor(search, joints, below?.fits[0].worst ?? 1);
  const grown = repeat(below ? Math.floor(effort * INHERITED) : 0, (n) => {
    const { fits, objective: lower } = below as Beam;
    const parent = fits[(n >> 1) % fits.length];
    return grownStart(search, retarget(parent, lower.target, objective.target), parent.worstAngle, n);
  });
  const fresh = repeat(effort - grown.length, (n) => freshStart(search, objective, joints, n));
  return { objective, fits: distinct(successiveHalving(search, objective, [...grown, ...fresh])).slice(0, BEAM_WIDTH) };
}

/** A second look: joints exchanged for new ones, fresh starts, and the fits of the beam above with a joint less. */
export function deepenBeam(
  search: TraceSearch,
  { objective, fits }: Beam,
  above: Beam | undefined,
  effort: number,
): Beam {
  const joints = fits[0].chain.senses.length;
  const pruned = (above?.fits.slice(0, 2) ?? []).flatMap((fit) => {
    const { angles } = retarget(fit, (above as Beam).objective.target, objective.target);
    return withoutEachJoint(fit.chain)
      .slice(0, Math.ceil(effort / 6))
      .map((chain) => ({ chain, angles }));
  });
  const exchanged = repeat(joints < FEW_JOINTS ? 0 : (effort - pruned.length) * INHERITED, (n) => {
    const { chain, angles, worstAngle } = fits[(n >> 1) % fits.length];
    const shorter = withoutEachJoint(chain)[Math.floor(search.random() ** 2 * joints)];
    return grownStart(search, { chain: shorter, angles }, worstAngle, n);
  });
  const fresh = repeat(effort - pruned.length - exchanged.length, (n) => freshStart(search, objective, joints, n));
  return {
    objective,
    fits: distinct([...fits, ...successiveHalving(search, objective, [...pruned, ...exchanged, ...fresh])]).slice(
      0,
      BEAM_WIDTH,
    ),
  };
}
