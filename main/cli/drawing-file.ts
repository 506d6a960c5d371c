import { Failure } from '../../core/failure.ts';
import { type Drawing, readDrawing } from '../../core/files/drawing.ts';
import type { Geometry } from '../../core/geometry/geometry.ts';
import type { Vector } from '../../core/numbers/vector.ts';
import { note } from './output.ts';
import { tableOptions } from './table-file.ts';

export interface DrawingFlags {
  dpi?: number;
  units?: string;
  open?: boolean;
  outline?: number;
  size?: number;
}

/** The flags that would change a scale that was not asked for. */
function scaleAdvice({ inDoubt, used, likely }: Drawing, flags: DrawingFlags): string {
  if (!inDoubt || flags.size) return '';
  if (used.dpi && !flags.dpi) return ` --dpi ${likely?.dpi ?? 'N'} or --size MM changes that.`;
  return used.lengthUnit && !flags.units ? ` --units ${likely?.lengthUnit ?? 'UNIT'} or --size MM changes that.` : '';
}

/** The points of the outline that the flags choose from a drawing. */
export function drawnOutline(bytes: Uint8Array, file: string, flags: DrawingFlags, geometry: Geometry): Vector[] {
  const { outline = 1, open, dpi, units } = flags;
  const drawing = readDrawing(bytes, file, geometry, { dpi, lengthUnit: tableOptions({ units }).lengthUnit });
  const { outlines, remarks } = drawing;
  const chosen = outlines[outline - 1];
  if (!chosen)
    throw new Failure('input', `There is no outline ${outline}.`, `Choose 1 to ${outlines.length}.`, { file });
  const [scale, ...others] = remarks;
  note([`${file} (${chosen.name}): ${scale}${scaleAdvice(drawing, flags)}`, ...others].join(' '));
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
