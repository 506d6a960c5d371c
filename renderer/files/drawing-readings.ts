import { readDrawing } from '../../core/files/drawing.ts';
import type { GeometryName } from '../../core/geometry/geometry.ts';
import { GEOMETRIES } from '../../core/geometry/index.ts';
import { DEFAULT_TOLERANCE } from '../state/drafts.ts';
import type { Reading } from './imports.jobs.ts';

/** Each outline of a drawing as a draft. A drawing is flat, so from space it goes to the plane. */
export function drawingReadings(bytes: Uint8Array, name: string, here: GeometryName): Reading[] {
  const geometry = GEOMETRIES[here].chart ? here : 'planar';
  return readDrawing(bytes, name, GEOMETRIES[geometry]).outlines.map((outline) => ({
    title: outline.name === name ? 'Outline' : outline.name,
    geometry,
    draft: { kind: 'trace', points: outline.points, closed: outline.closed ?? true, tolerance: DEFAULT_TOLERANCE },
  }));
}
