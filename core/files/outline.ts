import type { Geometry } from '../geometry/geometry.ts';
import { type DrawingOptions, type FileOutline, isDrawing, readDrawing } from './drawing.ts';
import { readPath } from './tables/points.ts';
import type { TableOptions } from './tables/reading.ts';

export type { FileOutline };

/** The outlines in a drawing or a table of points, best first and never none. */
export function readOutlines(
  bytes: Uint8Array,
  file: string,
  geometry: Geometry,
  options: DrawingOptions & TableOptions = {},
): FileOutline[] {
  if (isDrawing(bytes, file)) return readDrawing(bytes, file, geometry, options).outlines;
  return [{ name: file, points: readPath(bytes, file, geometry, options).points, closed: undefined }];
}
