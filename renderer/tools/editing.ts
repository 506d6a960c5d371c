import { signal } from '@preact/signals';
import type { Geometry } from '../../core/geometry/geometry.ts';
import { type Handle, handlesOf } from '../../core/scene/editing/handles.ts';
import { filterItems, hasItems, type ItemDraft, itemCount, joinItems } from '../../core/scene/editing/items.ts';
import { shifted } from './handles.ts';
import { draftFor } from './place.ts';
import { type Bench, FRESH_CHOICES } from './tool.ts';

/** Pasted items land this many pixels from where they were, since a repeated one is a fault. */
const PASTE_OFFSET = 28;

const copied = signal<{ geometry: Geometry; items: ItemDraft } | undefined>(undefined);

const handles = (bench: Bench): Handle[] => handlesOf(bench.view.value, bench.draft.value);

export function selectAll(bench: Bench): void {
  bench.selection.value = handles(bench).map(({ index }) => index);
}

/** Selects the item after or before the selected one, for those without a pointer. */
export function selectNext(bench: Bench, step: number): void {
  const indices = handles(bench).map(({ index }) => index);
  const at = indices.indexOf(bench.selection.value.at(-1) ?? -1);
  const next = indices.at(at < 0 && step < 0 ? -1 : (at + step) % indices.length);
  bench.selection.value = next === undefined ? [] : [next];
}

export function deleteSelection(bench: Bench): void {
  const [draft, selection] = [bench.draft.value, bench.selection.value];
  if (!hasItems(draft)) return;
  const rest = filterItems(draft, (index) => !selection.includes(index));
  bench.selection.value = [];
  if (itemCount(rest) < itemCount(draft)) bench.edit({ draft: rest });
}

/** Moves the selection by some pixels. Nudges in quick succession are undone together. */
export function nudge(bench: Bench, dx: number, dy: number): void {
  const draft = bench.draft.value;
  const selected = handles(bench).filter(({ index }) => bench.selection.value.includes(index));
  if (hasItems(draft)) bench.edit({ draft: shifted(bench.view.value, draft, selected, dx, dy) }, 'nudge');
}

export function copySelection(bench: Bench): void {
  const draft = bench.draft.value;
  if (!hasItems(draft)) return;
  const items = filterItems(draft, (index) => bench.selection.value.includes(index));
  if (itemCount(items) > 0) copied.value = { geometry: bench.view.value.geometry, items };
}

export const canPaste = (geometry: Geometry): boolean => copied.value?.geometry === geometry;

export function paste(bench: Bench): void {
  const view = bench.view.value;
  if (!copied.value || !canPaste(view.geometry)) return;
  const source = copied.value.items;
  const items = shifted(view, source, handlesOf(view, source), PASTE_OFFSET, PASTE_OFFSET);
  copied.value = { ...copied.value, items };
  const base = draftFor(bench, items.kind);
  bench.edit(base === bench.draft.value ? { draft: joinItems(base, items) } : { draft: items, choices: FRESH_CHOICES });
  bench.selection.value = Array.from({ length: itemCount(items) }, (_, n) => itemCount(base) + n);
}
