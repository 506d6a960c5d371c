import type { Tool } from './tool.ts';

export const rulerTool: Tool = {
  id: 'ruler',
  title: 'Picture ruler',
  key: 'Q',
  hint: 'Drag between two points of the picture whose distance you know, then type it on the left.',
  icon: 'M3 15.5L15.5 3 21 8.5 8.5 21zM7 11.5l2.2 2.2M11.5 7l2.2 2.2',
  isRare: true,
  available: (geometry) => geometry.hasParallelAxes,
  press: (bench, start) => ({
    move(pointer) {
      const [from, to] = [start, pointer].map((pixel) => bench.view.value.unproject(pixel));
      if (from && to) bench.measure(from, to);
    },
    cancel() {},
  }),
  over: () => ({ cursor: 'crosshair' }),
};
