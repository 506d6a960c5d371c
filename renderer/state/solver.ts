import { batch } from '@preact/signals';
import type { Candidate, Design, Recipe, Request, Solution } from '../../core/design/design.ts';
import { reportOf } from '../worker/failures.ts';
import { jobsOf } from '../worker/jobs.ts';
import { failure, progress, snapshot } from './design.ts';
import { stillNeeded } from './drafts.ts';

/** After a drag the followed linkage stays, unless the search finds a span ratio better by this factor. */
const WORTH_A_HOP = 1.3;

export const MACHINE_KINDS: readonly string[] = ['geared', 'dyads'];

const jobs = jobsOf<typeof import('../worker/design.jobs.ts')>('design');

let controller = new AbortController();
/** Rebuilds run one at a time, and only the newest waiting one is kept. */
let rebuilding: { done: Promise<void>; next?: Recipe } | undefined;

/** Rises with every edit that calls for another linkage. */
let revision = 0;

export function outdateResults(): void {
  revision++;
}

export const isFollowing = (): boolean => rebuilding !== undefined;

export const requestOf = ({ geometry, draft, choices }: Design): Request => ({ geometry, draft, choices });

/** Drops whatever is being worked out: nothing that was asked before this call can land after it. */
export function stopSolving(): void {
  controller.abort();
  controller = new AbortController();
  rebuilding = undefined;
  progress.value = undefined;
}

/** The user gives up on the search. The draft stays, with the last good linkage on screen. */
export function cancelSearch(): void {
  if (!progress.value) return;
  stopSolving();
  if (snapshot.value.design.chosen) return;
  const remedy = 'The draft is as you left it.';
  failure.value = { kind: 'undecided', reason: 'The search was cancelled.', remedy, fix: { label: 'Search again' } };
}

/** A machine from the second row is of a kind that this search did not look for, so it has no rival here. */
function closeEnough({ figures, linkage }: Candidate, { candidates }: Solution): boolean {
  const [{ figures: best }] = candidates;
  if (MACHINE_KINDS.includes(linkage.kind) && candidates.every((other) => other.linkage.kind !== linkage.kind))
    return true;
  return figures.links <= best.links && figures.ratio <= best.ratio * WORTH_A_HOP;
}

function land(solution: Solution, keep: 'always' | 'if-good' | 'never'): void {
  const { design } = snapshot.value;
  const [best] = solution.candidates;
  const held = design.chosen;
  const stays = held && (keep === 'always' || (keep === 'if-good' && closeEnough(held, solution)));
  snapshot.value = { design: { ...design, chosen: stays ? held : best }, solution };
}

/** The full search for the present design. `keep` says what becomes of a linkage that it already has. */
export async function search(keep: 'always' | 'if-good' | 'never', delay = 0): Promise<void> {
  stopSolving();
  const { signal } = controller;
  const { design } = snapshot.value;
  if (stillNeeded(design.draft)) return;
  progress.value = {};
  if (delay) await new Promise((resolve) => setTimeout(resolve, delay));
  try {
    const solution = await jobs.search<typeof progress.value>([requestOf(design)], {
      signal,
      progress: (step) => {
        progress.value = design.chosen ? { done: step?.done } : step;
      },
    });
    if (signal.aborted) return;
    batch(() => {
      land(solution, keep);
      progress.value = failure.value = undefined;
    });
  } catch (error) {
    if (signal.aborted) return;
    batch(() => {
      progress.value = undefined;
      if (snapshot.value.design.chosen) return;
      failure.value = reportOf(error);
      if (design.draft.kind === 'mechanism') snapshot.value = { design: snapshot.value.design };
    });
  }
}

async function rebuildOnce(recipe: Recipe, signal: AbortSignal): Promise<void> {
  const asked = revision;
  try {
    const built = await jobs.rebuild([requestOf(snapshot.value.design), recipe], { signal });
    if (signal.aborted) return;
    const { design, solution } = snapshot.value;
    batch(() => {
      snapshot.value =
        asked === revision ? { design: { ...design, chosen: built }, solution } : { design, solution, lastGood: built };
      failure.value = undefined;
    });
  } catch {
    // This recipe does not reach here. The last linkage stays, and the search that follows has the last word.
  }
}

/** Builds the present design by `recipe`, without a search. Resolves when no rebuild is left to do. */
export function follow(recipe: Recipe): Promise<void> {
  if (rebuilding) {
    rebuilding.next = recipe;
    return rebuilding.done;
  }
  stopSolving();
  const { signal } = controller;
  const state: { done: Promise<void>; next?: Recipe } = { done: Promise.resolve(), next: recipe };
  rebuilding = state;
  state.done = (async () => {
    while (state.next && !signal.aborted) {
      const next = state.next;
      state.next = undefined;
      await rebuildOnce(next, signal);
    }
    if (rebuilding === state) rebuilding = undefined;
  })();
  return state.done;
}

/** Lets the rebuilds under way end, then searches; unless something newer was asked meanwhile. */
export async function settle(keep: 'always' | 'if-good'): Promise<void> {
  const { signal } = controller;
  const asked = revision;
  await rebuilding?.done;
  const { design, solution } = snapshot.value;
  if (signal.aborted || asked !== revision) return;
  if (!design.chosen || !solution) await search(keep);
}
