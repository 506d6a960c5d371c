import { signal } from '@preact/signals';
import { isDesignFile } from '../../core/files/design-file.ts';
import { DESIGN_FILES, type FileKind, type OpenedFile, platform } from '../platform/index.ts';
import { design } from '../state/design.ts';
import { notice, notify, notifyError } from '../state/notices.ts';
import { offerPicture } from '../state/picture.ts';
import { reportOf } from '../worker/failures.ts';
import { jobsOf } from '../worker/jobs.ts';
import { openDesign } from './document.ts';
import { offerDrawing } from './drawings.ts';
import type { Reading } from './imports.jobs.ts';
import { pastedFile } from './paste.ts';
import type { ImportKind } from './table-drafts.ts';
import { previewTable, takeTable } from './table-preview.ts';
import { takeDraft } from './take-draft.ts';

const jobs = jobsOf<typeof import('./imports.jobs.ts')>('imports');

const TABLES = ['csv', 'tsv', 'txt', 'dat', 'json', 'trc', 'tum'];
const DRAFT_FILES: FileKind = {
  title: 'Outlines, tables and motions',
  extensions: ['svg', 'dxf', ...TABLES, 'study'],
};
const FILES_OF: Record<ImportKind, FileKind> = {
  trace: { title: 'Outlines', extensions: ['svg', 'dxf', ...TABLES] },
  poses: { title: 'Tables of poses', extensions: TABLES },
  points: { title: 'Tables of points', extensions: TABLES },
};

/** A file that can be read in several ways, until the user picks one. */
export const undecided = signal<{ file: OpenedFile; readings: readonly Reading[] } | undefined>(undefined);
/** A file is being dragged over the window. */
export const dropping = signal(false);

export function takeReading(file: OpenedFile, { geometry, draft, table, remark }: Reading): void {
  undecided.value = undefined;
  const request = table && { kind: table.kind, geometry, options: {} };
  if (!request) takeDraft(geometry, draft, remark);
  else if (table.asks) void previewTable(file, request);
  else takeTable(file, request, draft, table.description);
}

/** Where no reading is found, the preview may still make one. */
async function offerTable(file: OpenedFile, only?: ImportKind): Promise<void> {
  const { geometry } = design.value;
  try {
    const readings = await jobs.readings([file.bytes, file.name, geometry, only]);
    if (readings.length === 1) takeReading(file, readings[0]);
    else undecided.value = { file, readings };
  } catch (error) {
    notifyError(error);
    const run = (): void => {
      notify(undefined);
      void previewTable(file, { kind: only ?? 'points', geometry, options: {} });
    };
    if (notice.value && reportOf(error).culprit?.line)
      notify({ ...notice.value, action: { label: 'Show the table…', run } });
  }
}

/** A design is opened. Any other file becomes the present design's draft, as one undoable step. */
export async function receive(arriving: Promise<OpenedFile | undefined>, only?: ImportKind): Promise<void> {
  try {
    const file = await arriving;
    if (!file) return;
    if (isDesignFile(file.bytes, file.name)) return await openDesign(file);
    if (await offerPicture(file)) return;
    if (!(await offerDrawing(file))) await offerTable(file, only);
  } catch (error) {
    notifyError(error);
  }
}

export const openFile = (): Promise<void> => receive(platform.open(DESIGN_FILES));
export const importFile = (only?: ImportKind): Promise<void> =>
  receive(platform.open(only ? FILES_OF[only] : DRAFT_FILES), only);

export const importPicture = (): Promise<void> =>
  receive(platform.open({ title: 'Pictures', extensions: ['png', 'jpg', 'jpeg', 'webp', 'gif'] }));

export function acceptFiles(): void {
  const holdsFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;
  platform.onOpenFile(receive);
  addEventListener('dragover', (event) => {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    dropping.value = true;
  });
  addEventListener('paste', (event) => {
    const file = pastedFile(event);
    if (file) void receive(file);
  });
  addEventListener('dragleave', (event) => {
    if (!event.relatedTarget) dropping.value = false;
  });
  addEventListener('drop', (event) => {
    dropping.value = false;
    if (!event.dataTransfer || !holdsFiles(event)) return;
    event.preventDefault();
    void receive(platform.openDropped(event.dataTransfer));
  });
}
