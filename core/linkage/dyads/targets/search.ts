import { seededRandom } from '../../../numbers/random.ts';
import type { Limits } from '../fit/terms.ts';
import type { Fit, MeasuredFit } from './descent.ts';
import { type Fitter, fitterFor } from './fitter.ts';
import { fourBarStarts, withDyad } from './starts.ts';
import type { Task } from './task.ts';

const SEED = 1923;
/** In a round so many starts get a short descent, and the best few of them a long one. */
const ROUND = { starts: 16, steps: 10, finished: 4, penalty: 0.1 };
/** The random four-bars behind each start, and the random dyads behind each growth. */
const TRIES = { fourBars: 40, dyads: 6 };
const PARENTS = 10;
/** The diagonal of the swept box in the patch that the rounds aim at, in turn. */
const SWEEPS = [3.5, 3.5, 6, 12];
const MARGIN = 0.03;

export interface Search {
  task: Task;
  limits: Omit<Limits, 'margin' | 'sweep'>;
  /** Absent: the targets are to be met exactly. */
  tolerance?: number;
  /** Four-bars that are worth a descent. */
  seeds: readonly Fit[];
  /** For one dyad, two, and so on: how many rounds to spend at most. */
  rounds: readonly number[];
}

export interface Round {
  dyads: number;
  /** It is the last with so many dyads. */
  isLast: boolean;
  fits: MeasuredFit[];
  /** The share of all rounds. */
  done: number;
}

const byCost = (a: MeasuredFit, b: MeasuredFit): number => (a.cost < b.cost ? -1 : Number(a.cost > b.cost));

export const limitsOf = (limits: Search['limits'], sweep?: number): Limits => ({
  ...limits,
  margin: MARGIN,
  // A region or a least length sets the size by itself.
  sweep: limits.groundRegion || limits.leastLength ? undefined : sweep,
});

/**
 * Descends from random starts, with four-bars first and then with one more dyad after another. Half of the larger starts
 * grow from the best fits with one dyad fewer, and half from nothing. The caller stops it when it has what it needs.
 */
export function* searchRounds({ task, limits, tolerance, seeds, rounds }: Search): Generator<Round> {
  const random = seededRandom(SEED);
  const fitters = SWEEPS.map((sweep) => fitterFor(task, limitsOf(limits, sweep)));
  const fourBar = fourBarStarts(task, random);
  const total = rounds.reduce((sum, count) => sum + count, 0);
  const brief = (fitter: Fitter, fit: Fit, steps = ROUND.steps): MeasuredFit =>
    fitter.descend(fit, { penalty: ROUND.penalty, steps, leastGain: 0.01 });
  const grown = (fitter: Fitter, parent: Fit): Fit =>
    Array.from({ length: TRIES.dyads }, () => brief(fitter, withDyad(parent, random), 0)).sort(byCost)[0];
  const fresh = (fitter: Fitter, dyads: number, turning: number): Fit =>
    dyads === 1 ? fourBar(TRIES.fourBars, turning) : grown(fitter, fresh(fitter, dyads - 1, turning * random() ** 3));

  let parents: MeasuredFit[] = [];
  let spent = 0;
  for (const [level, count] of rounds.entries()) {
    const pool: MeasuredFit[] = [];
    for (let round = 0; round < count; round++) {
      const fitter = fitters[round % fitters.length];
      const given = level === 0 ? seeds.slice((round * ROUND.starts) / 2, ((round + 1) * ROUND.starts) / 2) : [];
      const starts = Array.from({ length: ROUND.starts }, (_, n) =>
        parents.length > 0 && n % 2
          ? grown(fitter, parents[Math.floor(random() ** 2 * parents.length)])
          : (given[n] ?? fresh(fitter, level + 1, 1)),
      );
      const fits = starts
        .map((start) => brief(fitter, start, ROUND.steps + 5 * level))
        .filter(({ cost }) => cost < Infinity)
        .sort(byCost)
        .slice(0, ROUND.finished)
        .map((fit) => (tolerance === undefined ? fitter.meet(fit) : brief(fitter, fit, 60)));
      pool.push(...fits);
      yield { dyads: level + 1, isLast: round === count - 1, fits, done: ++spent / total };
    }
    parents = distinct(pool.sort(byCost)).slice(0, PARENTS);
  }
}

/** Descents that end in the same minimum have the same cost. */
const distinct = (sorted: readonly MeasuredFit[]): MeasuredFit[] =>
  sorted.filter(({ cost }, n) => n === 0 || cost > 1.01 * sorted[n - 1].cost || cost < 1e-12);
