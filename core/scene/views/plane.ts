import { GEOMETRIES } from '../../geometry/index.ts';
import { mix } from '../paint/palette.ts';
import { type Polyline, path } from '../paint/shapes.ts';
import { enclose, FROM_ABOVE, type Lens } from './camera.ts';
import { gridStep, roundTo, scaleBar } from './ruler.ts';
import type { Model } from './view.ts';

const CELL_PIXELS = 16;
const CELLS_IN_A_BLOCK = 5;
const START = { ...FROM_ABOVE, reach: 100 };

/** Lines at the multiples of `step` that `wanted` accepts, on whole pixels so that they are crisp. */
function gridLines({ camera, size, zoom }: Lens, step: number, wanted: (multiple: number) => boolean): Polyline[] {
  const offsets = (middle: number, side: number, sense: number): number[] => {
    const first = Math.ceil((middle - side / 2 / zoom) / step);
    return Array.from({ length: Math.ceil(side / zoom / step) }, (_, n) => first + n)
      .filter(wanted)
      .map((multiple) => Math.floor(side / 2 + sense * (multiple * step - middle) * zoom) + 0.5);
  };
  return [
    ...offsets(camera.shift[0], size.width, 1).map((x) => [x, 0, x, size.height]),
    ...offsets(camera.shift[1], size.height, -1).map((y) => [0, y, size.width, y]),
  ];
}

export const PLANE: Model = {
  geometry: GEOMETRIES.planar,
  start: START,
  embed: ([x, y, w]) => (w === 0 ? undefined : [x / w, y / w, 0]),
  pointAt: (lens, pixel) => lens.toWorld(pixel).with(2, 1),
  landmark: (lens, [x, y]) => [...[x, y].map((value) => roundTo(value, gridStep(lens, CELL_PIXELS))), 1],
  fit: (places, size) => enclose(START, size, places),
  backdrop(lens, palette, grid) {
    if (!grid) return [];
    const step = gridStep(lens, CELL_PIXELS);
    const lines = (stroke: string, wanted: (multiple: number) => boolean) =>
      path(gridLines(lens, step, wanted), { stroke, width: 1, flatEnds: true });
    return [
      lines(palette.grid, (multiple) => multiple % CELLS_IN_A_BLOCK !== 0),
      lines(mix(palette.grid, palette.gridStrong, 0.7), (multiple) => multiple % CELLS_IN_A_BLOCK === 0),
      lines(mix(palette.gridStrong, palette.muted, 0.2), (multiple) => multiple === 0),
      ...scaleBar(lens, palette, step * CELLS_IN_A_BLOCK),
    ];
  },
};
