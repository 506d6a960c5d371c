import { effect, signal } from '@preact/signals';
import type { Design } from '../../core/design/design.ts';
import { readDesign, writeDesign } from '../../core/files/design-file.ts';
import { platform, type Recovery } from '../platform/index.ts';
import { design, opened } from '../state/design.ts';
import { workspace } from '../state/layout.ts';
import { notify, notifyError } from '../state/notices.ts';
import { file, mayDiscard, show, unsaved } from './document.ts';

/** Unsaved work from windows that are gone, newest first. */
export const recoverable = signal<readonly Recovery[]>([]);

let warned = false;
function warnOnce(): void {
  if (!warned) notify({ tone: 'problem', text: 'Autosave cannot store your work here. Save it to a file.' });
  warned = true;
}

function autosave(): void {
  const work = { design: design.value, file: file.value, unsaved: unsaved.value };
  platform.autosave(() => ({ text: writeDesign(work.design), file: work.file, unsaved: work.unsaved }), warnOnce);
}

export async function forget(work: Recovery): Promise<void> {
  recoverable.value = recoverable.value.filter((other) => other !== work);
  await platform.forgetRecovery(work.id);
}

function take(work: Recovery, recovered: Design): void {
  show(recovered, work);
  autosave();
  void forget(work);
}

export async function recover(work: Recovery): Promise<void> {
  const recovered = readDesign(work.text);
  if (await mayDiscard()) take(work, recovered);
}

/** Shows what this window held before a reload, or else `opening`; offers other unsaved work; starts autosaving. */
export async function resume(opening: Design): Promise<void> {
  const found = await platform.recoveries().catch((): Recovery[] => []);
  const own = found.find(({ reloaded }) => reloaded);
  recoverable.value = found.filter((work) => work.unsaved && work !== own);
  const shown = workspace.value;
  show(opening);
  let untouched = true;
  const first = opened.value;
  effect(() => {
    untouched &&= !unsaved.value && !file.value && opened.value === first;
    if (!untouched) autosave();
  });
  try {
    if (own) take(own, readDesign(own.text));
  } catch (error) {
    notifyError(error);
  }
  workspace.value = shown;
}
