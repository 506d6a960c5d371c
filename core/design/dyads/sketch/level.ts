import { Failure, orFailure } from '../../../failure.ts';
import type { Candidate } from '../../design.ts';
import { sketchCandidate } from './candidate.ts';
import type { Fit } from './descent.ts';
import type { Setting } from './setting.ts';
import { byCost, type Task } from './tasks.ts';

/** So many mechanisms are kept at each level. */
const BEAM = 6;
/** The tasks of one round. */
export const ROUND = 8;
/** Costs that differ by less belong to one minimum. */
const SAME_COST = 0.01;
/** Errors that differ by a smaller share belong to mirror images, or to one linkage. */
const SAME_ERROR = 0.01;

export type Runner = (tasks: readonly Task[]) => Fit[][];

export const errorOf = (candidate?: Candidate): number => candidate?.figures.error ?? Infinity;

const distinct = (fits: readonly Fit[]): Fit[] =>
  fits
    .filter(({ cost }) => cost < Infinity)
    .sort(byCost)
    .filter((fit, n, all) => n === 0 || fit.cost - all[n - 1].cost > SAME_COST);

/** The best mechanisms so far with one number of dyads, and one limit on their sweep. */
export class Level {
  /** The best first. */
  beam: Fit[] = [];
  /** Those that were polished and keep all wishes, the nearest first. */
  candidates: Candidate[] = [];
  /** Why the first that broke a wish was refused. */
  failure?: Failure;
  rounds = 0;
  readonly sweep: number;
  private readonly setting: Setting;
  private readonly run: Runner;
  private readonly below?: Level;
  private readonly polished = new Set<Fit>();

  constructor(setting: Setting, run: Runner, sweep: number, below?: Level) {
    this.setting = setting;
    this.run = run;
    this.sweep = sweep;
    this.below = below;
  }

  get dyads(): number {
    return (this.below?.dyads ?? 0) + 1;
  }

  get error(): number {
    return errorOf(this.candidates[0]);
  }

  /** One more round of starts: from the atlas, or grown from the level below. */
  extend(count = ROUND): void {
    const { sweep, below, run } = this;
    const first = 1000 * (16 * this.rounds++ + this.dyads);
    const tasks = Array.from({ length: below?.beam.length === 0 ? 0 : count }, (_, n): Task => {
      const seed = first + n;
      return below
        ? { kind: 'grow', seed, sweep, parent: below.beam[n % below.beam.length] }
        : { kind: 'atlas', seed, sweep };
    });
    const winners = distinct(run(tasks).flat()).slice(0, Math.min(BEAM, count + 1));
    const settled = run(winners.map((start) => ({ kind: 'settle', start, sweep }))).flat();
    this.beam = distinct([...this.beam, ...settled]).slice(0, BEAM);
  }

  /** Makes candidates of the first few of the beam. */
  polish(count: number): void {
    const { sweep, polished, setting } = this;
    const starts = this.beam.slice(0, count).filter((fit) => !polished.has(fit));
    for (const start of starts) polished.add(start);
    for (const fit of this.run(starts.map((start) => ({ kind: 'polish', start, sweep }))).flat()) {
      const found = orFailure(() => sketchCandidate(setting, fit));
      if (found instanceof Failure) this.failure ??= found;
      else this.candidates.push(found);
    }
    this.candidates = this.candidates
      .sort((a, b) => errorOf(a) - errorOf(b))
      .filter((candidate, n, all) => n === 0 || errorOf(candidate) > (1 + SAME_ERROR) * errorOf(all[n - 1]));
  }
}
