import { batch, computed, effect, signal } from '@preact/signals';
import type { Design } from '../../core/design/design.ts';
import { placed } from '../../core/failure.ts';
import { decodeText } from '../../core/files/decode.ts';
import { readDesign, writeDesign } from '../../core/files/design-file.ts';
import { DESIGN_FILES, type FileRef, type OpenedFile, platform } from '../platform/index.ts';
import { design } from '../state/design.ts';
import { blankDesign, UNTITLED } from '../state/drafts.ts';
import { edit, replaceDesign } from '../state/edit.ts';
import { question, workspace } from '../state/layout.ts';
import { notify, notifyError } from '../state/notices.ts';
import { chooseKind } from '../tools/draft-kinds.ts';

const DESIGN_EXTENSION = `.${DESIGN_FILES.extensions[0]}`;

export const file = signal<FileRef | undefined>(undefined);
export const recentFiles = signal<readonly FileRef[]>([]);
/** The design as it was opened or saved. Recovered work has none. */
const saved = signal<Design | undefined>(design.value);

export const unsaved = computed(() => {
  const [now, then] = [design.value, saved.value];
  if (!then || (then.chosen && then.chosen !== now.chosen)) return true;
  return (['name', 'geometry', 'draft', 'choices', 'picture'] as const).some((field) => now[field] !== then[field]);
});

/** The design's name as the stem of a file's, without what file systems refuse. */
export const fileStem = (): string =>
  design.value.name
    .replace(/[\\/:*?"<>|\p{Cc}]+/gu, ' ')
    .replace(/^[\s.]+/, '')
    .slice(0, 80)
    .trim() || UNTITLED;

async function listRecentFiles(): Promise<void> {
  recentFiles.value = await platform.recentFiles();
}

export function show(next: Design, source: { file?: FileRef; unsaved?: boolean } = {}): void {
  batch(() => {
    notify(undefined);
    file.value = source.file;
    saved.value = source.unsaved ? undefined : next;
    workspace.value = 'design';
    replaceDesign(next);
  });
}

/** Tells whether the design was written. */
export async function save(anew = false): Promise<boolean> {
  const written = design.value;
  try {
    const text = writeDesign(written);
    const target = await (file.value && !anew
      ? platform.save(file.value, text)
      : platform.saveAs(fileStem() + DESIGN_EXTENSION, text));
    if (!target) return false;
    batch(() => {
      file.value = target;
      saved.value = written;
    });
    notify({ text: `Saved ${target.name}.` });
    await listRecentFiles();
    return true;
  } catch (error) {
    notifyError(error);
    return false;
  }
}

/** Asks what to do with unsaved work, and tells whether it may now be replaced. */
export async function mayDiscard(): Promise<boolean> {
  if (!unsaved.value) return true;
  const choice = await new Promise<string>((answer) => {
    question.value = { name: design.value.name, answer };
  });
  question.value = undefined;
  return choice === 'save' ? save() : choice === 'discard';
}

export async function newDesign(): Promise<void> {
  if (!(await mayDiscard())) return;
  show(blankDesign(design.value.geometry));
  chooseKind(design.value.draft.kind, false);
}

/** The file is read before anything is asked or replaced, so a damaged one changes nothing. */
export async function openDesign(opened: OpenedFile): Promise<void> {
  const { id, name, bytes } = opened;
  const next = placed({ file: name }, () => readDesign(decodeText(bytes)));
  if (!(await mayDiscard())) return;
  show(next.name === UNTITLED ? { ...next, name: name.replace(/\.linkwright$/i, '') } : next, { file: { id, name } });
  await platform.addRecent(opened);
  await listRecentFiles();
}

export function rename(name: string): void {
  if (name.trim() && name !== design.value.name) edit({ name: name.trim() });
}

export function watchDocument(): void {
  const title = computed(() => file.value?.name ?? design.value.name);
  effect(() => platform.showDocument(title.value, unsaved.value, file.value));
  platform.guardClose(save);
  void listRecentFiles();
}
