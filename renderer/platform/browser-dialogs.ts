import type { FileKind } from './platform.ts';

/** The parts of the File System Access API that TypeScript's DOM types lack. */
export interface FileHandle extends FileSystemFileHandle {
  requestPermission(options: { mode: 'read' | 'readwrite' }): Promise<PermissionState>;
}

interface PickerOptions {
  suggestedName?: string;
  types: { description: string; accept: Record<string, string[]> }[];
}

interface Pickers {
  showOpenFilePicker(options: PickerOptions): Promise<FileHandle[]>;
  showSaveFilePicker(options: PickerOptions): Promise<FileHandle>;
}

const DOWNLOAD_LIFE_MS = 60_000;
const pickers = globalThis as unknown as Pickers;

/** Chrome and Edge can write to a chosen file, unless a program drives them: it could not answer their dialogs. */
export const canWriteFiles = (): boolean => 'showSaveFilePicker' in globalThis && !navigator.webdriver;

const dotted = (kind: FileKind): string[] => kind.extensions.map((extension) => `.${extension}`);

function typesOf(kind: FileKind): PickerOptions['types'] {
  return [{ description: kind.title, accept: { 'application/x-linkwright': dotted(kind) } }];
}

function ignoreCancel(error: unknown): undefined {
  if ((error as DOMException).name !== 'AbortError') throw error;
}

export async function pickToOpen(kind: FileKind): Promise<FileHandle | undefined> {
  return (await pickers.showOpenFilePicker({ types: typesOf(kind) }).catch(ignoreCancel))?.[0];
}

export function pickToSave(kind: FileKind, suggestedName: string): Promise<FileHandle | undefined> {
  return pickers.showSaveFilePicker({ suggestedName, types: typesOf(kind) }).catch(ignoreCancel);
}

export function upload(kind: FileKind): Promise<File | undefined> {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept: dotted(kind).join(',') });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve(input.files?.[0]);
    input.click();
  });
}

export function download(name: string, data: string | Uint8Array | Blob, type: string): void {
  const href = URL.createObjectURL(new Blob([data as BlobPart], { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFE_MS);
}
