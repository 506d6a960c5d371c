import type { Linkage } from '../linkage/linkage.ts';
import type { Candidate, Recipe, Request, Solution } from './design.ts';
import type { Crew } from './dyads/sketch/tasks.ts';

export interface SolveOptions<L extends Linkage = Linkage> {
  /** Called during a long fit with its best linkage so far, its error, and the share of the work done. */
  progress?(preview: L, error: number, done: number): void;
  /** Other threads, to share a search for dyads. The result is the same with any number of them. */
  crew?: Crew;
}

/** One way from a draft to linkages. Requests come checked. Where it has no linkage, it throws a `Failure`. */
export interface Synthesis<R extends Recipe = Recipe> {
  solve(request: Request, options: SolveOptions): Solution;
  /** With no search, and quick enough to follow a drag. */
  rebuild(request: Request, recipe: R): Candidate;
}
