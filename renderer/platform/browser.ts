import { Failure } from '../../core/failure.ts';
import { canWriteFiles, download, type FileHandle, pickToOpen, pickToSave, upload } from './browser-dialogs.ts';
import {
  addRecent,
  handleOf,
  openRecent,
  readFile,
  readHandle,
  recentFiles,
  refer,
  writeHandle,
} from './browser-files.ts';
import { DESIGN_FILES, type FileKind, type FileRef, type Host, type OpenedFile, titleOf } from './platform.ts';

type DroppedItem = DataTransferItem & { getAsFileSystemHandle?(): Promise<FileHandle | null> };

async function open(kind: FileKind): Promise<OpenedFile | undefined> {
  if (canWriteFiles()) {
    const handle = await pickToOpen(kind);
    return handle && readHandle(handle);
  }
  const file = await upload(kind);
  return file && readFile(file);
}

async function openDropped(transfer: DataTransfer): Promise<OpenedFile | undefined> {
  const item: DroppedItem | undefined = [...transfer.items].find(({ kind }) => kind === 'file');
  const file = item?.getAsFile();
  if (!item || !file) return undefined;
  const handle = canWriteFiles() ? await item.getAsFileSystemHandle?.() : undefined;
  return readFile(file, handle ?? undefined);
}

async function write(name: string, text: string, handle?: FileHandle): Promise<FileRef> {
  if (handle) await writeHandle(handle, text);
  else download(name, text, 'application/x-linkwright');
  const file = await refer(name, handle);
  await addRecent({ ...file, bytes: new TextEncoder().encode(text) });
  return file;
}

async function saveAs(name: string, text: string): Promise<FileRef | undefined> {
  if (!canWriteFiles()) return write(name, text);
  const handle = await pickToSave(DESIGN_FILES, name);
  return handle && write(handle.name, text, handle);
}

async function save(file: FileRef, text: string): Promise<FileRef | undefined> {
  const handle = await handleOf(file);
  return handle ? write(file.name, text, handle) : saveAs(file.name, text);
}

async function fetchOpened(path: string): Promise<OpenedFile> {
  const name = decodeURIComponent(path.slice(path.lastIndexOf('/') + 1));
  const response = await fetch(path).catch(() => undefined);
  if (response?.ok) return readFile(new File([await response.blob()], name));
  throw new Failure('input', 'The command that offered this file has ended.', 'Find it with Open.', { file: name });
}

/** The launcher names the file of its command line in the address. */
function onOpenFile(listener: (file: Promise<OpenedFile>) => void): void {
  const look = (): void => {
    const path = location.hash.slice(1);
    if (!path.startsWith('/opened/')) return;
    // A reload must bring back the user's edits, not the file as it was.
    history.replaceState(null, '', location.pathname);
    listener(fetchOpened(path));
  };
  addEventListener('hashchange', look);
  look();
}

const askBeforeLeaving = (event: Event): void => event.preventDefault();

export function browserHost(): Host {
  return {
    nativeMenu: false,
    open,
    openDropped,
    save,
    saveAs,
    async exportFile(name, data, mediaType) {
      download(name, data, mediaType);
      return true;
    },
    recentFiles,
    addRecent,
    openRecent,
    showDocument(name, unsaved) {
      document.title = titleOf(name, unsaved);
      if (unsaved) addEventListener('beforeunload', askBeforeLeaving);
      else removeEventListener('beforeunload', askBeforeLeaving);
    },
    // A browser's own prompt has no Save button, and it has no menu bar to fill.
    guardClose() {},
    setMenu() {},
    onOpenFile,
  };
}
