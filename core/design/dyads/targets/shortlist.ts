import { Failure } from '../../../failure.ts';
import type { PoseSet } from '../../../linkage/dyads/burmester/forms.ts';
import type { Fit, MeasuredFit } from '../../../linkage/dyads/targets/descent.ts';
import { EXACT, type Fitter } from '../../../linkage/dyads/targets/fitter.ts';
import { areAlike, awkwardness } from '../../../linkage/dyads/targets/merit.ts';
import type { Candidate, Choices } from '../../design.ts';
import { candidateOf } from './candidate.ts';
import { asCycle, withParameters } from './four-bars.ts';
import type { Targets } from './read.ts';

export const CANDIDATES = 6;
/** Of one batch of fits, no more than this are finished and checked. */
const MOST_CHECKED = 30;

interface Entry {
  fit: MeasuredFit;
  candidate: Candidate;
  cost: number;
}

/** The best distinct linkages that do what was asked, and the nearest that does not. */
export class Shortlist {
  /** For each number of links, the least error. */
  readonly errors = new Map<number, number>();
  nearest?: Candidate;
  /** Why the first fit that was refused was. */
  failure?: Failure;
  private readonly entries: Entry[] = [];
  private readonly targets: Targets;
  private readonly choices: Choices;
  private readonly fitter: Fitter;
  private readonly set?: PoseSet;

  constructor(targets: Targets, choices: Choices, fitter: Fitter, set?: PoseSet) {
    this.targets = targets;
    this.choices = choices;
    this.fitter = fitter;
    this.set = set;
  }

  get candidates(): Candidate[] {
    const links = ({ candidate }: Entry): number => candidate.figures.links;
    const sorted = this.entries.toSorted((a, b) => links(a) - links(b) || a.cost - b.cost);
    return sorted.slice(0, CANDIDATES).map(({ candidate }) => candidate);
  }

  /** Takes the best of some fits that meet the targets, or come within the tolerance. */
  offer(fits: readonly Fit[]): void {
    const { task, tolerance = EXACT } = this.targets;
    const ranked = fits.map((fit) => ({ fit, cost: awkwardness(task, fit.mechanism) })).sort((a, b) => a.cost - b.cost);
    let [checked, taken] = [0, 0];
    for (const { fit: given, cost } of ranked) {
      if (checked === MOST_CHECKED || taken === CANDIDATES) return;
      if (this.entries.some(({ fit }) => areAlike(fit.mechanism, given.mechanism)) || !this.fitter.keepsLimits(given))
        continue;
      const measured = this.fitter.measure(given);
      const fit = measured.error > tolerance ? this.fitter.correct(given) : measured;
      if (!(fit.error <= tolerance)) continue;
      checked++;
      const candidate = this.finish(fit);
      if (!candidate) continue;
      if (!((candidate.figures.error ?? 0) <= tolerance)) continue;
      this.entries.push({ fit, candidate, cost });
      taken++;
    }
  }

  /** Keeps a fit that misses, if none with so few links came nearer. */
  offerMiss(fit: MeasuredFit): void {
    if (fit.error < (this.errors.get(2 * fit.mechanism.bases.length + 2) ?? Infinity)) this.finish(fit);
  }

  private finish(fit: MeasuredFit): Candidate | undefined {
    const { targets, choices, fitter, set } = this;
    // A path through points is more use as a closed curve.
    const cycle = targets.task.poses || choices.buildable ? undefined : asCycle(fit);
    try {
      const built = candidateOf(targets, cycle && fitter.keepsLimits(cycle) ? { ...fit, ...cycle } : fit, choices);
      const { links, error } = built.figures;
      this.errors.set(links, Math.min(error ?? 0, this.errors.get(links) ?? Infinity));
      if (error === undefined) return set ? withParameters(set, fit, built, choices) : built;
      if (error < (this.nearest?.figures.error ?? Infinity)) this.nearest = built;
      return built;
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      this.failure ??= error;
      return undefined;
    }
  }
}
