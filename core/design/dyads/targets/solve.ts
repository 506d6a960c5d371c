import { Failure } from '../../../failure.ts';
import { poseSetOf } from '../../../linkage/dyads/burmester/forms.ts';
import { fitOfFourBar } from '../../../linkage/dyads/burmester/four-bar.ts';
import { type Pairing, pairArms } from '../../../linkage/dyads/burmester/pairs.ts';
import type { MeasuredFit } from '../../../linkage/dyads/targets/descent.ts';
import { EXACT, fitterFor } from '../../../linkage/dyads/targets/fitter.ts';
import { limitsOf, searchRounds } from '../../../linkage/dyads/targets/search.ts';
import type { Request, Solution } from '../../design.ts';
import type { SolveOptions } from '../../synthesis.ts';
import { withCognates } from '../cognates.ts';
import { whyNoFourBar } from './causes.ts';
import { seedsFromSubsets } from './four-bars.ts';
import type { Targets } from './read.ts';
import { CANDIDATES, Shortlist } from './shortlist.ts';

/** Where the arms are a sample, a finer one is tried if the first gives no sound four-bar. */
const DENSITIES = [1, 3];
/** The rounds for one dyad, two, and so on. With too few freedoms to meet the targets exactly, a few give the next its starts. */
const ROUNDS = { exact: [120, 60, 30, 16, 10], fitted: [10, 12, 10, 8, 6], hopeless: 3 };
/** The search goes on for so many rounds after its first find, unless it has `enough`. */
const AFTER_A_FIND = { rounds: 3, enough: 3 };
/** A fit within this many tolerances may yet be levelled to meet it. */
const WITHIN_REACH = 2.5;
/** A further dyad that leaves more than this share of the error is the last. */
const STALL = 0.9;

const percent = (share: number): string => `${Number((100 * share).toPrecision(2))}%`;

/** A crank and n dyads have `6n + 4` freedoms. A point takes one, and a pose two, less one for the body's own angle. */
function roundsFor({ task: { places, poses }, tolerance }: Targets, pairing?: Pairing): number[] {
  if (tolerance !== undefined) return ROUNDS.fitted;
  const needed = poses ? 2 * places.length - 1 : places.length;
  return ROUNDS.exact.map((rounds, n) => (needed > 6 * n + 9 || (n === 0 && pairing) ? ROUNDS.hopeless : rounds));
}

function wishesUnmet({ choices: { groundRegion, leastLength }, draft }: Request): Failure {
  const wishes = [
    leastLength && `spans of at least ${leastLength}`,
    groundRegion && 'its ground pivots in the region',
  ].filter(Boolean);
  const reason = `No linkage of dyads was found near these ${draft.kind}${wishes.length ? ` with ${wishes.join(' and ')}` : ''}.`;
  const fix = { label: 'Drop these wishes', choices: { leastLength: undefined, groundRegion: undefined } };
  return new Failure(
    'undecided',
    reason,
    'Loosen a wish, or change the draft.',
    undefined,
    wishes.length ? fix : undefined,
  );
}

/** Four-bars by Burmester's theory where it applies, and else, or where none is sound, by descents with ever more dyads. */
export function solveTargets(request: Request, targets: Targets, { progress }: SolveOptions): Solution {
  const { choices } = request;
  const { task, tolerance } = targets;
  const fitter = fitterFor(task, limitsOf(choices));
  const set = task.poses && tolerance === undefined ? poseSetOf(task.patch, task.poses) : undefined;
  const list = new Shortlist(targets, choices, fitter, set);
  let pairing: Pairing | undefined;
  for (const density of set ? DENSITIES.slice(0, set.forms.length < 4 ? 2 : 1) : []) {
    pairing = set && pairArms(set, choices, density);
    list.offer(pairing?.sound.map((bar) => fitOfFourBar(bar, task)) ?? []);
    if (list.candidates.length > 0) return { candidates: list.candidates, missed: false };
  }

  const seeds = [
    ...(pairing?.near.slice(0, 12).map((bar) => fitOfFourBar(bar, task)) ?? []),
    ...seedsFromSubsets(task, choices),
  ];
  let [misses, roundsLeft, before]: [MeasuredFit[], number, number] = [[], AFTER_A_FIND.rounds, Infinity];
  for (const round of searchRounds({ task, limits: choices, tolerance, seeds, rounds: roundsFor(targets, pairing) })) {
    const fits = round.fits.map((fit) => (tolerance && fit.error < WITHIN_REACH * tolerance ? fitter.level(fit) : fit));
    list.offer(fits.filter(({ error }) => error <= (tolerance ?? EXACT)));
    const found = list.candidates.length;
    if (found > 0 && (found >= AFTER_A_FIND.enough || roundsLeft-- === 0 || round.isLast)) break;
    misses = [...misses, ...fits].sort((a, b) => a.cost - b.cost).slice(0, 3);
    if (round.isLast) {
      for (const fit of misses.splice(0).map((miss) => fitter.level(miss))) {
        if (tolerance && fit.error <= tolerance) list.offer([fit]);
        else if (fit.error > EXACT) list.offerMiss(fit);
      }
      const error = list.nearest?.figures.error ?? Infinity;
      if (list.candidates.length > 0 || (tolerance && error > STALL * before)) break;
      before = error;
    }
    if (list.nearest) progress?.(list.nearest.linkage, list.nearest.figures.error ?? 0, round.done);
  }

  const missed = list.candidates.length === 0;
  const [best, ...others] = missed && list.nearest ? [list.nearest] : list.candidates;
  if (!best) throw list.failure ?? wishesUnmet(request);
  const candidates = [...(task.poses ? [best] : withCognates(best, choices)), ...others].slice(0, CANDIDATES);
  const fourBar = list.errors.get(4);
  const notes =
    tolerance !== undefined || (!missed && candidates[0].figures.links === 4)
      ? []
      : [
          set && pairing ? whyNoFourBar(set, pairing, choices) : 'No sound four-bar was found through these points.',
          ...(set && fourBar
            ? [
                `A four-bar comes within ${percent(1.05 * fourBar)} of the poses: give that as the tolerance to have it.`,
              ]
            : []),
        ];
  const tradeOff = [...list.errors].map(([links, error]) => ({ links, error }));
  return {
    candidates: candidates.map((candidate) => ({ ...candidate, notes: [...notes, ...candidate.notes] })),
    missed,
    ...((missed || tolerance) && { tradeOff }),
  };
}
