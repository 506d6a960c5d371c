import { signal } from '@preact/signals';
import type { TraceDraft } from '../../core/draft/draft.ts';
import { scaledDraft, sizeOf } from '../../core/draft/scale.ts';
import type { Drawing, DrawingOptions, FileOutline } from '../../core/files/drawing.ts';
import type { GeometryName } from '../../core/geometry/geometry.ts';
import { GEOMETRIES } from '../../core/geometry/index.ts';
import type { OpenedFile } from '../platform/index.ts';
import { geometry } from '../state/design.ts';
import { DEFAULT_TOLERANCE } from '../state/drafts.ts';
import { notifyError } from '../state/notices.ts';
import { jobsOf } from '../worker/jobs.ts';
import { takeDraft } from './take-draft.ts';

const jobs = jobsOf<typeof import('./drawings.jobs.ts')>('drawings');

export interface OfferedDrawing extends Drawing {
  file: OpenedFile;
  geometry: GeometryName;
}

/** A drawing that leaves something to decide, until the user picks an outline. */
export const offered = signal<OfferedDrawing | undefined>(undefined);
let rereading: Promise<unknown> = Promise.resolve();

export const traceOf = ({ points, closed = true }: FileOutline): TraceDraft => ({
  kind: 'trace',
  points,
  closed,
  tolerance: DEFAULT_TOLERANCE,
});

/** Takes the file if it is a drawing: at once where nothing is in doubt, and otherwise by way of the dialog. */
export async function offerDrawing(file: OpenedFile): Promise<boolean> {
  // A drawing is flat, so from space it goes to the plane.
  const plane = geometry.value.isSurface ? geometry.value.name : 'planar';
  const drawing = await jobs.drawingIn([file.bytes, file.name, plane, {}]);
  if (!drawing) return false;
  const { outlines, remarks, inDoubt } = drawing;
  if (outlines.length > 1 || inDoubt) offered.value = { ...drawing, file, geometry: plane };
  else takeDraft(plane, traceOf(outlines[0]), `${file.name}: ${remarks.join(' ')}`);
  return true;
}

/** Reads the offered drawing again at another scale. Readings take their turns, so that the last one asked for stays. */
export function rescale(options: DrawingOptions): void {
  const asked = offered.value;
  if (!asked) return;
  const { file, geometry } = asked;
  rereading = rereading
    .then(() => jobs.drawingIn([file.bytes, file.name, geometry, options]))
    .then((drawing) => {
      if (drawing && offered.value?.file === file) offered.value = { ...drawing, file, geometry };
    })
    .catch(notifyError);
}

/** A click on an outline also commits a scale that was being typed, so that reading is waited for. */
export async function takeOutline(index: number, size?: number): Promise<void> {
  await rereading;
  if (!offered.value) return;
  const { outlines, geometry } = offered.value;
  const draft = traceOf(outlines[index]);
  offered.value = undefined;
  takeDraft(geometry, size ? scaledDraft(draft, GEOMETRIES[geometry], size / sizeOf(draft.points)) : draft);
}
