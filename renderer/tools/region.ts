import type { Box } from '../../core/linkage/wishes.ts';
import { regionUnder } from '../../core/scene/editing/snapping.ts';
import type { Bench, Gesture, Pointer, Tool } from './tool.ts';

/** A drag gives a box, and a click none. */
function boxGesture(bench: Bench, start: Pointer, finish: (box?: Box) => void): Gesture {
  let end = start;
  return {
    move(pointer) {
      end = pointer;
      bench.feedback.value = { box: [start, end] };
    },
    release(moved) {
      const box = moved ? regionUnder(bench.view.value, start, end) : undefined;
      if (box || !moved) finish(box);
    },
    cancel() {},
  };
}

export const regionTool: Tool = {
  id: 'region',
  title: 'Ground region',
  key: 'G',
  hint: 'Drag a box that must hold the ground pivots. Click to remove it.',
  icon: 'M3.5 7.5v-3h3m3.5 0h4m3.5 0h3v3m0 3v3m0 3v3h-3m-3.5 0h-4m-3.5 0h-3v-3m0-3v-3M9 15l3-5.5 3 5.5z',
  available: () => true,
  press: (bench, start) =>
    boxGesture(bench, start, (groundRegion) => {
      if (groundRegion || bench.choices.value.groundRegion) bench.edit({ choices: { groundRegion } });
    }),
  over: () => ({ cursor: 'crosshair' }),
};

export const zoneTool: Tool = {
  id: 'zone',
  title: 'Keep-out zone',
  key: 'X',
  hint: 'Drag a box that no link may enter.',
  icon: 'M4 5h16v14H4zM4 12l7-7M4 19L18 5M11 19l9-9',
  isRare: true,
  available: () => true,
  press: (bench, start) =>
    boxGesture(bench, start, (zone) => {
      if (zone) bench.edit({ choices: { keepOut: [...(bench.choices.value.keepOut ?? []), zone] } });
    }),
  over: () => ({ cursor: 'crosshair' }),
};
