import { signal } from '@preact/signals';
import type { Draft } from '../../core/draft/draft.ts';
import type { TableChoice } from '../../core/files/tables/question.ts';
import type { TableOptions } from '../../core/files/tables/reading.ts';
import type { OpenedFile } from '../platform/index.ts';
import { notify, notifyError } from '../state/notices.ts';
import { jobsOf } from '../worker/jobs.ts';
import type { TableRequest } from './table-drafts.ts';
import type { TablePreview } from './table-preview.jobs.ts';
import { takeDraft } from './take-draft.ts';

const jobs = jobsOf<typeof import('./table-preview.jobs.ts')>('table-preview');

/** A question stays in view once it is answered, so that its answers can be compared. */
export interface Asked {
  reason: string;
  choices: readonly TableChoice[];
  /** The options under which it arose. */
  options: TableOptions;
  answer?: number;
}

export interface Previewed extends TablePreview {
  file: OpenedFile;
  request: TableRequest;
  questions: readonly Asked[];
}

/** The table in the preview dialog. */
export const previewed = signal<Previewed | undefined>(undefined);
/** The table that was last imported, whose reading can still be changed. */
export const lastTable = signal<{ file: OpenedFile; request: TableRequest } | undefined>(undefined);
let latest: Promise<void> | undefined;
let turn = 0;

/** Shows the table as the request reads it. A late answer never replaces a newer one. */
export function previewTable(file: OpenedFile, request: TableRequest, answered: readonly Asked[] = []): Promise<void> {
  const own = ++turn;
  latest = jobs.preview([file.bytes, file.name, request]).then((preview) => {
    if (own !== turn) return;
    const { reason = '', choices } = preview.problem ?? {};
    const questions = choices ? [...answered, { reason, choices, options: request.options }] : answered;
    previewed.value = { ...preview, file, request, questions };
  }, notifyError);
  return latest;
}

export function closePreview(): void {
  turn++;
  previewed.value = undefined;
}

export function changeLastTable(): void {
  notify(undefined);
  if (lastTable.value) void previewTable(lastTable.value.file, lastTable.value.request);
}

/** Takes the draft, says how it was read, and offers to change that. */
export function takeTable(file: OpenedFile, request: TableRequest, draft: Draft, description: string): void {
  takeDraft(request.geometry, draft);
  lastTable.value = { file, request };
  notify({ text: `${file.name}: ${description}`, action: { label: 'Change…', run: changeLastTable } });
}

/** A click on the button also commits a field that was being typed in, so that reading is waited for. */
export async function takePreviewed(): Promise<void> {
  await latest;
  const shown = previewed.value;
  if (!shown?.read) return;
  closePreview();
  takeTable(shown.file, shown.request, shown.read.draft, shown.read.description);
}
