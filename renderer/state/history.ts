import { computed, signal } from '@preact/signals';
import type { Snapshot } from './design.ts';

const MOST_STEPS = 500;
/** Edits of one kind that follow each other within this time are one step, as when typing. */
const MERGE_MS = 1000;

const past = signal<readonly Snapshot[]>([]);
const future = signal<readonly Snapshot[]>([]);
let last: { merge: string; time: number } | undefined;

export const canUndo = computed(() => past.value.length > 0);
export const canRedo = computed(() => future.value.length > 0);

/** Makes `before` the state to which the next undo returns. */
export function remember(before: Snapshot, merge?: string): void {
  const time = Date.now();
  const merged = last !== undefined && last.merge === merge && time - last.time < MERGE_MS;
  last = merge === undefined ? undefined : { merge, time };
  if (!merged) past.value = [...past.value.slice(1 - MOST_STEPS), before];
  future.value = [];
}

/** The neighbouring state, if there is one; `present` takes its place on the other side. */
export function travel(direction: 'back' | 'forward', present: Snapshot): Snapshot | undefined {
  const [from, to] = direction === 'back' ? [past, future] : [future, past];
  const next = from.value.at(-1);
  if (!next) return undefined;
  last = undefined;
  from.value = from.value.slice(0, -1);
  to.value = [...to.value, present];
  return next;
}

export function forgetHistory(): void {
  past.value = [];
  future.value = [];
  last = undefined;
}
