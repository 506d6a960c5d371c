import { type Drawing, type DrawingOptions, isDrawing, readDrawing } from '../../core/files/drawing.ts';
import type { GeometryName } from '../../core/geometry/geometry.ts';
import { GEOMETRIES } from '../../core/geometry/index.ts';

/** Undefined for a file that neither is a drawing nor is named as one. */
export function drawingIn(
  bytes: Uint8Array,
  name: string,
  geometry: GeometryName,
  options: DrawingOptions,
): Drawing | undefined {
  if (/\.(svg|dxf)$/i.test(name) || isDrawing(bytes, name))
    return readDrawing(bytes, name, GEOMETRIES[geometry], options);
}
