import { type OpenedFile, platform } from '../platform/index.ts';
import { workspace } from '../state/layout.ts';

/** Drawing programs put SVG on the clipboard under its own type, as plain text, or both. */
const TEXT_TYPES = ['image/svg+xml', 'text/plain'];

/** What a paste brings, as a file; undefined where it is empty, or meant for a field or a dialog. */
export function pastedFile({ clipboardData, target }: ClipboardEvent): Promise<OpenedFile | undefined> | undefined {
  const isTaken =
    (target as Element).closest?.('input[type="text"], textarea') || document.querySelector('dialog[open]');
  if (!clipboardData || isTaken || workspace.value !== 'design') return undefined;
  // A spreadsheet adds a picture of the copied cells, and a file manager the copied file's name.
  const [file] = clipboardData.files;
  if (file && !/^image\/(png|jpeg|tiff)$/.test(file.type)) return platform.openDropped(clipboardData);
  const text = TEXT_TYPES.map((type) => clipboardData.getData(type)).find((content) => content.trim());
  return text ? Promise.resolve({ id: '', name: 'the clipboard', bytes: new TextEncoder().encode(text) }) : undefined;
}
