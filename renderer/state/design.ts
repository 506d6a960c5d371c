import { computed, signal } from '@preact/signals';
import type { Candidate, Design, FinishedDesign, Solution } from '../../core/design/design.ts';
import type { FailureReport } from '../../core/failure.ts';
import { GEOMETRIES } from '../../core/geometry/index.ts';
import type { Linkage } from '../../core/linkage/linkage.ts';
import { blankDesign } from './drafts.ts';

/** What undo restores. */
export interface Snapshot {
  design: Design;
  /** The search's answer for this design, once it has run. */
  solution?: Solution;
  /** While the design has no linkage of its own: the last one that it had. */
  lastGood?: Candidate;
}

/** Written only within state/. Everything else reads the signals below, and calls the actions in edit.ts. */
export const snapshot = signal<Snapshot>({ design: blankDesign('planar') });

/** Rises whenever another design is opened, as against edited. */
export const opened = signal(0);

export const design = computed(() => snapshot.value.design);
export const geometry = computed(() => GEOMETRIES[design.value.geometry]);
export const draft = computed(() => design.value.draft);
export const choices = computed(() => design.value.choices);
export const solution = computed(() => snapshot.value.solution);

/** The design, if its linkage answers its present draft. This is what gets exported. */
export const finished = computed(() => (design.value.chosen ? (design.value as FinishedDesign) : undefined));
/** The chosen candidate, or the last good one while the draft is being solved or is at fault. */
export const candidate = computed(() => design.value.chosen ?? snapshot.value.lastGood);

/** A search under way. A fit also reports its best linkage so far, its error and the share done. */
export const progress = signal<{ preview?: Linkage; error?: number; done?: number } | undefined>(undefined);
export const preview = computed(() => progress.value?.preview);
/** The linkage on screen. It always belongs to the present geometry. */
export const linkage = computed(() => preview.value ?? candidate.value?.linkage);

/** Why the present draft has no linkage. `culprit.items` are the draft's poses, points or joints at fault. */
export const failure = signal<FailureReport | undefined>(undefined);
