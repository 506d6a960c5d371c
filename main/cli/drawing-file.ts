import { Failure } from '../../core/failure.ts';
import { readDrawing } from '../../core/files/drawing.ts';
import type { Geometry } from '../../core/geometry/geometry.ts';
import type { Vector } from '../../core/numbers/vector.ts';
import { note } from './output.ts';

export interface DrawingFlags {
  open?: boolean;
  outline?: number;
}

/** The points of the outline that the flags choose from a drawing. */
export function drawnOutline(bytes: Uint8Array, file: string, flags: DrawingFlags, geometry: Geometry): Vector[] {
  const { outline = 1, open } = flags;
  const outlines = readDrawing(bytes, file, geometry);
  const chosen = outlines[outline - 1];
  if (!chosen)
    throw new Failure('input', `There is no outline ${outline}.`, `Choose 1 to ${outlines.length}.`, { file });
  if (outlines.length > 1 && !flags.outline) {
    const names = outlines.slice(0, 9).map(({ name }, n) => `${n + 1}: ${name}`);
    note(
      `${file} holds ${outlines.length} outlines (${names.join('; ')}). Taking the first; --outline N takes another.`,
    );
  }
  if (chosen.closed === false && !open)
    note('The outline is open in its file, and is closed here. --open keeps it open.');
  return chosen.points;
}
