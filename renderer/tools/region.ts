import { regionUnder } from '../../core/scene/editing/snapping.ts';
import type { Tool } from './tool.ts';

export const regionTool: Tool = {
  id: 'region',
  title: 'Ground region',
  key: 'G',
  hint: 'Drag a box that must hold the ground pivots. Click to remove it.',
  icon: 'M3.5 7.5v-3h3m3.5 0h4m3.5 0h3v3m0 3v3m0 3v3h-3m-3.5 0h-4m-3.5 0h-3v-3m0-3v-3M9 15l3-5.5 3 5.5z',
  available: () => true,
  press(bench, start) {
    let end = start;
    return {
      move(pointer) {
        end = pointer;
        bench.feedback.value = { box: [start, end] };
      },
      release(moved) {
        const groundRegion = moved ? regionUnder(bench.view.value, start, end) : undefined;
        if (moved ? groundRegion : bench.choices.value.groundRegion) bench.edit({ choices: { groundRegion } });
      },
      cancel() {},
    };
  },
  over: () => ({ cursor: 'crosshair' }),
};
