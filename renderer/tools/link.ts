import type { MechanismDraft } from '../../core/draft/draft.ts';
import { addBar, attach, toggleGround } from '../../core/linkage/mechanism/editing/links.ts';
import { gripAt, REACH } from '../../core/scene/editing/handles.ts';
import { addItem } from '../../core/scene/editing/items.ts';
import { lockedPixel } from '../../core/scene/editing/snapping.ts';
import { barsOfDraft } from '../../core/scene/layers/skeleton.ts';
import { gapToPolylines } from '../../core/scene/paint/shapes.ts';
import { aimedPoint } from './handles.ts';
import type { Bench, Gesture, Pointer, Tool } from './tool.ts';
import { FRESH_CHOICES } from './tool.ts';

const blank = (bench: Bench): MechanismDraft =>
  bench.draft.value.kind === 'mechanism' ? bench.draft.value : { kind: 'mechanism', pins: [] };

const pinUnder = (bench: Bench, draft: MechanismDraft, pointer: Pointer): number | undefined =>
  gripAt(bench.view.value, draft, [], pointer)?.handle.index;

/** The pin under the pointer, or else a new one there: on the link of `bars` that it is over, if any. */
function pinAt(
  bench: Bench,
  draft: MechanismDraft,
  bars: MechanismDraft,
  pointer: Pointer,
): { draft: MechanismDraft; pin: number } | undefined {
  const view = bench.view.value;
  const present = pinUnder(bench, draft, pointer);
  if (present !== undefined) return { draft, pin: present };
  const point = aimedPoint(bench, pointer, 0, []);
  if (!point) return undefined;
  const [added, pin] = [addItem(view.geometry, draft, point, point) as MechanismDraft, draft.pins.length];
  const bar = barsOfDraft(view, bars).findLast(({ line }) => gapToPolylines(line.near, pointer) <= REACH / 2);
  return { draft: bar ? attach(added, pin, bar.link) : added, pin };
}

/** A click adds a joint, or grounds one that is there. A drag lays a link between two joints, and adds those that are missing. */
function linkGesture(bench: Bench, start: Pointer): Gesture | undefined {
  const before = blank(bench);
  const from = pinAt(bench, before, before, start);
  if (!from) return undefined;
  const anchor = bench.view.value.project(bench.view.value.geometry.pointFrom(from.draft.pins[from.pin].at)) ?? start;
  let end = start;
  function finish(draft: MechanismDraft, pin: number): void {
    if (draft !== before) bench.edit(before === bench.draft.value ? { draft } : { draft, choices: FRESH_CHOICES });
    bench.selection.value = [pin];
  }
  return {
    move(pointer) {
      end = { ...pointer, ...(pointer.shift && lockedPixel(anchor, pointer)) };
      bench.feedback.value = { bar: [anchor, end] };
    },
    release(moved) {
      if (!moved) return finish(from.draft === before ? toggleGround(before, from.pin) : from.draft, from.pin);
      const to = pinAt(bench, from.draft, before, end);
      if (to) finish(to.pin === from.pin ? to.draft : addBar(to.draft, from.pin, to.pin), to.pin);
    },
    cancel() {},
  };
}

export const linkTool: Tool = {
  id: 'link',
  title: 'Links',
  key: 'W',
  hint: 'Drag to lay a link. Click a joint to ground it, or a link to trace a point of it.',
  icon: 'M3 18.5a2 2 0 1 0 4 0a2 2 0 1 0-4 0M17 18.5a2 2 0 1 0 4 0a2 2 0 1 0-4 0M5.6 16.6L8 9.5l9-4 1.8 11',
  available: (geometry) => geometry.isSurface,
  press: linkGesture,
  over(bench, pointer) {
    const index = pinUnder(bench, blank(bench), pointer);
    return index === undefined ? { cursor: 'crosshair' } : { cursor: 'pointer', part: { kind: 'item', index } };
  },
};
