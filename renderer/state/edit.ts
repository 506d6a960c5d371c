import { batch, computed, signal } from '@preact/signals';
import type { Candidate, Choices, Design, Recipe } from '../../core/design/design.ts';
import type { Picture } from '../../core/design/picture.ts';
import { scaledDesign } from '../../core/design/scaled.ts';
import type { Draft } from '../../core/draft/draft.ts';
import type { Fix } from '../../core/failure.ts';
import type { GeometryName } from '../../core/geometry/geometry.ts';
import { candidate, failure, opened, type Snapshot, snapshot } from './design.ts';
import { stillNeeded } from './drafts.ts';
import { forgetHistory, remember, travel } from './history.ts';
import { notify } from './notices.ts';
import { follow, isFollowing, outdateResults, search, settle, stopSolving } from './solver.ts';

/** `choices` are merged into the present ones. A `recipe` rebuilds the linkage by it, with no search. */
export interface Change {
  name?: string;
  geometry?: GeometryName;
  draft?: Draft;
  choices?: Partial<Choices>;
  recipe?: Recipe;
  /** `null` takes it away. */
  picture?: Picture | null;
}

/** `same`: the linkage stays as it is. `rebuild`: it keeps its recipe. `search`: it is sought anew. */
type Reach = 'same' | 'rebuild' | 'search';

/** Edits that merge come in bursts; the search waits this long for the next one. */
const TYPING_PAUSE_MS = 120;
const KEEP_THE_RECIPE = ['tracers', 'driver', 'parts'];

const dragged = signal<{ before: Snapshot; reach: Reach } | undefined>(undefined);
export const dragging = computed(() => dragged.value !== undefined);

function reachOf({ geometry, draft, choices = {}, recipe }: Change): Reach {
  const names = Object.keys(choices);
  if (geometry || draft || names.some((name) => !KEEP_THE_RECIPE.includes(name))) return 'search';
  return recipe || names.some((name) => name !== 'parts') ? 'rebuild' : 'same';
}

function apply(change: Change): void {
  const before = snapshot.value;
  const { name = before.design.name, geometry = before.design.geometry, draft = before.design.draft } = change;
  const anew = geometry !== before.design.geometry || draft.kind !== before.design.draft.kind;
  // Wishes about one mechanism make no sense for another, but the workshop stays the same.
  const { parts } = before.design.choices;
  const kept = anew ? { ...(parts && { parts }) } : before.design.choices;
  const choices = change.choices ? { ...kept, ...change.choices } : kept;
  const picture = change.picture === undefined ? before.design.picture : (change.picture ?? undefined);
  if (reachOf(change) === 'same') {
    snapshot.value = { ...before, design: { ...before.design, name, choices, picture } };
    return;
  }
  outdateResults();
  const related = geometry === before.design.geometry && !stillNeeded(draft);
  const sameRequest = !change.geometry && !change.draft && !change.choices;
  snapshot.value = {
    design: { name, geometry, draft, choices, picture },
    solution: sameRequest ? before.solution : undefined,
    lastGood: related ? candidate.value : undefined,
  };
  if (!related) failure.value = undefined;
}

/** One undoable step. Edits that share a `merge` word and follow closely, as in typing, are one step. */
export function edit(change: Change, merge?: string): void {
  if (dragging.value) endDrag();
  const recipe = change.recipe ?? (isFollowing() ? candidate.value : snapshot.value.design.chosen)?.recipe;
  const reach = reachOf(change);
  batch(() => {
    remember(snapshot.value, merge);
    apply(change);
    if (reach === 'same') return;
    if (reach === 'search' || !recipe) void search('never', merge === undefined ? 0 : TYPING_PAUSE_MS);
    else {
      void follow(recipe);
      void settle('always');
    }
  });
}

/** Overwrites some fields of the present draft. */
export function editDraft<D extends Draft>(fields: Partial<D>, merge?: string): void {
  edit({ draft: { ...snapshot.value.design.draft, ...fields } as Draft }, merge);
}

/** Scales the whole design as one undoable step. The chosen linkage stays, unless it gets shorter than the least length. */
export function scaleBy(factor: number): void {
  if (dragging.value) endDrag();
  const before = snapshot.value;
  const { design, solution } = scaledDesign(before.design, before.solution, factor);
  const { leastLength = 0, buildable, linkage: kind } = design.choices;
  if (!design.chosen || design.chosen.figures.shortest < leastLength) {
    const text = 'At this size the linkage would break the least length, so another is sought.';
    if (design.chosen) notify({ text });
    edit({ draft: design.draft, choices: design.choices, picture: design.picture });
    return;
  }
  // Which other linkages can be built depends on the size.
  const isRanked = leastLength > 0 || buildable || kind === 'geared' || kind === 'all';
  remember(before);
  outdateResults();
  restore({ design, solution: isRanked ? undefined : solution });
}

/** Applies the remedy that a failure offered. One that changes nothing searches again. */
export function applyFix({ draft, choices, geometry }: Fix): void {
  const present = snapshot.value.design;
  if (draft || choices || geometry) {
    edit({ draft: { ...present.draft, ...draft } as Draft, choices, geometry: geometry as GeometryName | undefined });
  } else restore(snapshot.value);
}

export function choose(chosen: Candidate): void {
  const { design, solution } = snapshot.value;
  if (chosen === design.chosen) return;
  stopSolving();
  remember(snapshot.value);
  snapshot.value = { design: { ...design, chosen }, solution };
}

/** One move of a drag; the first one begins it. The linkage follows by its recipe, so it never hops. */
export function drag(change: Change): void {
  const reach = reachOf(change);
  const recipe = change.recipe ?? candidate.value?.recipe;
  const kind = snapshot.value.design.draft.kind;
  batch(() => {
    dragged.value ??= { before: snapshot.value, reach };
    apply(change);
    if (reach === 'same') return;
    const { draft } = snapshot.value.design;
    if (recipe && draft.kind === kind && !stillNeeded(draft)) void follow(recipe);
    else stopSolving();
  });
}

/** Makes the whole drag one undoable step, and runs the full search. Harmless when nothing was dragged. */
export function endDrag(): void {
  if (!dragged.value) return;
  const { before, reach } = dragged.value;
  dragged.value = undefined;
  remember(before);
  if (reach !== 'same') void settle(reach === 'search' ? 'if-good' : 'always');
}

function restore(state: Snapshot | undefined): void {
  if (!state) return;
  batch(() => {
    stopSolving();
    dragged.value = failure.value = undefined;
    snapshot.value = state;
    if (!state.solution || !state.design.chosen) void search('always');
  });
}

export const cancelDrag = (): void => restore(dragged.value?.before);
export const undo = (): void => (dragging.value ? cancelDrag() : restore(travel('back', snapshot.value)));
export const redo = (): void => restore(dragging.value ? undefined : travel('forward', snapshot.value));

/** Shows another design altogether. One that holds a linkage keeps it. */
export function replaceDesign(design: Design, options: { undoable?: boolean } = {}): void {
  if (options.undoable) remember(snapshot.value);
  else forgetHistory();
  batch(() => {
    restore({ design });
    opened.value++;
  });
}
