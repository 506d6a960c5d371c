import { batch } from '@preact/signals';
import { hasItems } from '../../core/scene/editing/items.ts';
import type { Attention } from '../../core/scene/figure/emphasis.ts';
import { buildSteps } from '../../core/scene/steps.ts';
import { KLEIN } from '../../core/scene/views/disc.ts';
import { modelFor } from '../../core/scene/views/index.ts';
import { fit, lookFrom, zoomBy } from '../state/camera.ts';
import { draft, geometry, linkage } from '../state/design.ts';
import { buildStep, discModel, figure, focus, model, overlays, snapping } from '../state/display.ts';
import { canPaste, copySelection, deleteSelection, paste, selectAll, selectNext } from '../tools/editing.ts';
import { activeTool, bench, selection, TOOLS } from '../tools/index.ts';
import type { Command } from './command.ts';

const ZOOM_STEP = 1.3;

type Entry = Omit<Command, 'menu' | 'group'>;
const within = (menu: Command['menu'], group: string, entries: Entry[]): Command[] =>
  entries.map((entry) => ({ ...entry, menu, group }));

const tools = TOOLS.map(
  ({ id, title, key, available }): Entry => ({
    id: `tool-${id}`,
    title: `${title} tool`,
    keys: [key],
    enabled: () => available(geometry.value),
    checked: () => activeTool.value === id,
    run() {
      activeTool.value = id;
    },
  }),
);

const anySelected = (): boolean => selection.value.length > 0;
const anyItems = (): boolean => hasItems(draft.value);

function cut(): void {
  copySelection(bench);
  deleteSelection(bench);
}

const editing: Entry[] = [
  { id: 'cut', title: 'Cut selection', keys: ['Mod+X'], enabled: anySelected, run: cut },
  { id: 'copy', title: 'Copy selection', keys: ['Mod+C'], enabled: anySelected, run: () => copySelection(bench) },
  {
    id: 'paste',
    title: 'Paste into draft',
    keys: ['Mod+V'],
    enabled: () => canPaste(geometry.value),
    run: () => paste(bench),
  },
  {
    id: 'delete',
    title: 'Delete',
    keys: ['Delete', 'Backspace'],
    enabled: anySelected,
    run: () => deleteSelection(bench),
  },
  { id: 'select-all', title: 'Select all items', keys: ['Mod+A'], enabled: anyItems, run: () => selectAll(bench) },
  { id: 'select-next', title: 'Select next item', keys: [']'], enabled: anyItems, run: () => selectNext(bench, 1) },
  {
    id: 'select-previous',
    title: 'Select previous item',
    keys: ['['],
    enabled: anyItems,
    run: () => selectNext(bench, -1),
  },
];

const camera: Entry[] = [
  { id: 'fit', title: 'Fit to window', keys: ['F'], run: () => fit() },
  { id: 'reset-view', title: 'Reset the view', keys: ['0'], run: () => fit(true) },
  ...(['front', 'top', 'side'] as const).map((side, n) => ({
    id: `view-${side}`,
    title: `View from the ${side}`,
    keys: [String(7 + n)],
    enabled: () => model.value.orbit !== undefined,
    run: () => lookFrom(side),
  })),
  { id: 'zoom-in', title: 'Zoom in', keys: ['+', '='], run: () => zoomBy(ZOOM_STEP) },
  { id: 'zoom-out', title: 'Zoom out', keys: ['-'], run: () => zoomBy(1 / ZOOM_STEP) },
];

const overlay = (id: keyof typeof overlays.value, title: string, key?: string): Entry => ({
  id: `show-${id}`,
  title,
  keys: key ? [key] : undefined,
  checked: () => overlays.value[id],
  run() {
    overlays.value = { ...overlays.value, [id]: !overlays.value[id] };
  },
});

const shown: Entry[] = [
  overlay('ghosts', 'Ghost positions', 'H'),
  overlay('labels', 'Labels', 'L'),
  overlay('dimensions', 'Dimensions', 'D'),
  { ...overlay('centrodes', 'Centrodes', 'N'), enabled: () => geometry.value.isSurface },
  {
    ...overlay('burmester', 'Burmester’s curves and points'),
    enabled: () => geometry.value.isSurface && draft.value.kind === 'poses',
  },
  overlay('collisions', 'Collisions'),
  overlay('grid', 'Grid'),
  {
    id: 'snapping',
    title: 'Snap to grid and points',
    keys: ['S'],
    checked: () => snapping.value,
    run() {
      snapping.value = !snapping.value;
    },
  },
  {
    id: 'klein',
    title: 'Klein model',
    keys: ['K'],
    enabled: () => modelFor(geometry.value.name, figure.value, true) !== modelFor(geometry.value.name, figure.value),
    checked: () => model.value === KLEIN,
    run() {
      discModel.value = discModel.value === 'klein' ? 'poincare' : 'klein';
    },
  },
];

function attend({ focus: picked, step }: Attention): void {
  batch(() => {
    focus.value = picked;
    buildStep.value = step;
  });
}

/** One further in `0 … count − 1`. Both ends lead to undefined, and undefined leads to them. */
function cycled(index: number | undefined, step: number, count: number): number | undefined {
  const next = index === undefined ? (step > 0 ? 0 : count - 1) : index + step;
  return next >= 0 && next < count ? next : undefined;
}

const cellCount = (): number => linkage.value?.cells.length ?? 0;
const moveFocus = (step: number) => (): void =>
  attend({ focus: cycled(focus.value === 'chain' ? undefined : focus.value, step, cellCount()) });
const moveStep = (step: number) => (): void =>
  attend({ step: linkage.value && cycled(buildStep.value, step, buildSteps(linkage.value).length) });

const anyLinkage = (): boolean => linkage.value !== undefined;
const anyCells = (): boolean => cellCount() > 0;
const isStepping = (): boolean => buildStep.value !== undefined;

const reading: Entry[] = [
  {
    id: 'focus-chain',
    title: 'Pick out the main chain',
    keys: ['M'],
    enabled: anyLinkage,
    checked: () => focus.value === 'chain',
    run: () => attend(focus.value === 'chain' ? {} : { focus: 'chain' }),
  },
  { id: 'next-cell', title: 'Pick out the next cell', keys: ['C'], enabled: anyCells, run: moveFocus(1) },
  {
    id: 'previous-cell',
    title: 'Pick out the previous cell',
    keys: ['Shift+C'],
    enabled: anyCells,
    run: moveFocus(-1),
  },
  { id: 'step-through', title: 'Step through the construction', keys: ['B'], enabled: anyLinkage, run: moveStep(1) },
  {
    id: 'step-back',
    title: 'Step back in the construction',
    keys: ['Shift+B'],
    enabled: isStepping,
    run: moveStep(-1),
  },
];

export const STAGE_COMMANDS: readonly Command[] = [
  ...within('Draft', 'tools', tools),
  ...within('Edit', 'selection', editing),
  ...within('View', 'camera', camera),
  ...within('View', 'overlays', shown),
  ...within('View', 'reading', reading),
];
