import { placed } from '../failure.ts';
import type { Geometry } from '../geometry/geometry.ts';
import { complex } from '../numbers/complex.ts';
import { bounds, distance, mean } from '../numbers/vector.ts';
import { decodeText } from './decode.ts';
import { type FileOutline, readSvg } from './svg/index.ts';

export type { FileOutline };

/** On the sphere and in the disc a drawing has no size of its own: its corners are put this far out in the chart. */
const CHART_RADIUS = 0.6;
const SNIFFED_BYTES = 2048;

function laidOn({ chart, coordinatesOf }: Geometry, outline: FileOutline): FileOutline {
  if (!chart?.curvature) return outline;
  const { min, max } = bounds(outline.points);
  const [[cx, cy], zoom] = [mean([min, max]), (2 * CHART_RADIUS) / distance(min, max)];
  const points = outline.points.map(([x, y]) =>
    coordinatesOf(chart.fromComplex(complex(zoom * (x - cx), zoom * (y - cy)))),
  );
  return { ...outline, points };
}

/** The content tells a drawing from a table. */
export const isDrawing = (bytes: Uint8Array, file: string): boolean =>
  placed({ file }, () => /^\s*</.test(decodeText(bytes.subarray(0, SNIFFED_BYTES))));

/** The outlines in a drawing, best first and never none. */
export const readDrawing = (bytes: Uint8Array, file: string, geometry: Geometry): FileOutline[] =>
  placed({ file }, () => readSvg(decodeText(bytes)).map((outline) => laidOn(geometry, outline)));
