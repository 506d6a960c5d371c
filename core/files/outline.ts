import type { Geometry } from '../geometry/geometry.ts';
import { type FileOutline, isDrawing, readDrawing } from './drawing.ts';
import { readPath } from './tables/points.ts';

export type { FileOutline };

/** The outlines in a drawing or a table of points, best first and never none. */
export function readOutlines(bytes: Uint8Array, file: string, geometry: Geometry): FileOutline[] {
  if (isDrawing(bytes, file)) return readDrawing(bytes, file, geometry);
  return [{ name: file, points: readPath(bytes, file, geometry), closed: undefined }];
}
