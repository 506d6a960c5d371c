import { handlesOf } from '../../core/scene/editing/handles.ts';
import { addItem, hasItems, type ItemDraft, itemCount } from '../../core/scene/editing/items.ts';
import { blankDraft } from '../state/drafts.ts';
import { aimedPoint, dragged, handleGesture, overHandle } from './handles.ts';
import { type Bench, FRESH_CHOICES, type Gesture, type Pointer, type Tool } from './tool.ts';

/** A chain's tracer starts this many pixels from its last joint. */
const TRACER_OFFSET = { x: 64, y: -40 };

/** The draft to add items of this kind to: the present one, or else a blank. */
export function draftFor(bench: Bench, kind: ItemDraft['kind']): ItemDraft {
  const draft = bench.draft.value;
  return hasItems(draft) && draft.kind === kind
    ? draft
    : (blankDraft(kind, bench.view.value.geometry.name) as ItemDraft);
}

/** A press adds the item. Dragging on aims it, if it has a direction, and else moves it. */
function placeGesture(bench: Bench, start: Pointer, kind: ItemDraft['kind']): Gesture | undefined {
  const view = bench.view.value;
  const base = draftFor(bench, kind);
  const point = aimedPoint(bench, start, 0, []);
  if (!point) return undefined;
  const aside = (sense: number) =>
    view.unproject({ x: start.x + sense * TRACER_OFFSET.x, y: start.y + sense * TRACER_OFFSET.y });
  const draft = addItem(view.geometry, base, point, aside(1) ?? aside(-1) ?? view.geometry.origin);
  const [index, before] = [itemCount(base), bench.selection.value];
  const handle = handlesOf(view, draft).find((other) => other.index === index);
  bench.drag(base === bench.draft.value ? { draft } : { draft, choices: FRESH_CHOICES });
  bench.selection.value = [index];
  return {
    move(pointer) {
      if (!handle) return;
      const part = handle.arms.length === 1 ? 'arm' : 'body';
      const next = dragged(bench, draft, { handle, part, axis: 0 }, start, pointer);
      if (next) bench.drag({ draft: next });
    },
    release: () => bench.endDrag(),
    cancel() {
      bench.cancelDrag();
      bench.selection.value = before;
    },
  };
}

function placing(kind: ItemDraft['kind'], words: Pick<Tool, 'id' | 'title' | 'key' | 'hint' | 'icon'>): Tool {
  const isOwn = (bench: Bench): boolean => bench.draft.value.kind === kind;
  return {
    ...words,
    available: () => true,
    press: (bench, pointer) =>
      (isOwn(bench) ? handleGesture(bench, pointer) : undefined) ?? placeGesture(bench, pointer, kind),
    over: (bench, pointer) =>
      (isOwn(bench) ? overHandle(bench, pointer) : undefined) ?? {
        cursor: bench.view.value.unproject(pointer) ? 'crosshair' : 'grab',
      },
  };
}

const dot = (x: number, y: number, radius: number): string =>
  `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;

export const poseTool = placing('poses', {
  id: 'pose',
  title: 'Poses',
  key: 'O',
  hint: 'Click to place a pose; drag to aim it. The output link passes through them in order.',
  icon: `${dot(7, 17, 2)}M9 16.2l11.5-4.2L4.5 7.5l2 7.6`,
});

export const pointTool = placing('points', {
  id: 'point',
  title: 'Points',
  key: 'T',
  hint: 'Click to place points for the tracer to pass through. Five make a four-bar.',
  icon: dot(5, 17, 2) + dot(11.5, 6.5, 2) + dot(19, 15, 2),
});

export const jointTool = placing('chain', {
  id: 'joint',
  title: 'Joints',
  key: 'J',
  hint: 'Click to place the joints of a chain, from the ground outwards.',
  icon: `${dot(5.5, 18, 2.5)}${dot(11, 6.5, 2.5)}${dot(19, 13, 1.8)}M6.6 15.7l3.3-7M13 8.1l4.6 3.7`,
});
