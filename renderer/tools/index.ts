import { computed, effect, signal } from '@preact/signals';
import { hasItems, itemCount } from '../../core/scene/editing/items.ts';
import { look, steady, view } from '../state/camera.ts';
import { choices, draft, geometry, opened } from '../state/design.ts';
import { attention, feedback, figure, snapping } from '../state/display.ts';
import { cancelDrag, drag, edit, endDrag } from '../state/edit.ts';
import { grips } from '../state/guides.ts';
import { notify } from '../state/notices.ts';
import { measure } from '../state/picture.ts';
import { angle, held, seek } from '../state/playback.ts';
import { hover } from '../state/view.ts';
import { linkTool } from './link.ts';
import { createMachine } from './machine.ts';
import { penTool } from './pen.ts';
import { jointTool, pointTool, poseTool } from './place.ts';
import { regionTool, zoneTool } from './region.ts';
import { rulerTool } from './ruler.ts';
import { selectTool } from './select.ts';
import type { Bench, Tool } from './tool.ts';
import { tracerTool } from './tracer.ts';

export const TOOLS: readonly Tool[] = [
  selectTool,
  penTool,
  poseTool,
  pointTool,
  jointTool,
  linkTool,
  tracerTool,
  regionTool,
  zoneTool,
  rulerTool,
];

/** The id of one of `TOOLS`. */
export const activeTool = signal(selectTool.id);
/** Indices of the draft's poses, points or joints. */
export const selection = signal<readonly number[]>([]);

const tool = computed(
  () => TOOLS.find(({ id, available }) => id === activeTool.value && available(geometry.value)) ?? selectTool,
);

export const bench: Bench = {
  ...{ view, draft, choices, figure, grips, angle, attention, snapping, selection, hover, feedback, held },
  ...{ look, seek, endDrag, cancelDrag, notify, measure },
  drag: (change) => steady(() => drag(change)),
  // A sketch is finished once it is drawn, so the camera may then move to show its linkage.
  edit: (change, merge) => (change.draft?.kind === 'trace' ? edit(change, merge) : steady(() => edit(change, merge))),
};

export const machine = createMachine(bench, tool);
export const { spaceWasUsed } = machine;

/** Keeps the tool and the selection true to the design. Returns the way to stop. */
export function followDesign(): () => void {
  const identity = computed(() => `${opened.value} ${geometry.value.name} ${draft.value.kind}`);
  const stops = [
    effect(() => {
      activeTool.value = tool.value.id;
    }),
    effect(() => {
      if (identity.value && !machine.busy.peek()) selection.value = [];
    }),
    effect(() => {
      const present = draft.value;
      const count = hasItems(present) ? itemCount(present) + Number(present.kind === 'chain') : 0;
      if (selection.peek().some((index) => index >= count)) selection.value = selection.peek().filter((n) => n < count);
    }),
  ];
  return () => {
    for (const stop of stops) stop();
  };
}
