import { Failure } from '../../core/failure.ts';
import { checkLimit } from '../../core/limits.ts';
import type { FileHandle } from './browser-dialogs.ts';
import type { FileRef, OpenedFile } from './platform.ts';
import { newestFirst, put, remove, type Stored } from './storage.ts';

const MOST_RECENT_FILES = 10;

/** Where the browser gives no handle to the file, a copy stands for it. */
interface Recent extends FileRef, Stored {
  handle?: FileHandle;
  copy?: Uint8Array;
}

const handles = new Map<string, FileHandle>();
const recent = (): Promise<Recent[]> => newestFirst<Recent>('recent');

/** The same file gets the same id on every visit. */
export async function refer(name: string, handle?: FileHandle): Promise<FileRef> {
  if (!handle) return { id: `copy:${name}`, name };
  let id: string = crypto.randomUUID();
  for (const file of await recent()) if (await file.handle?.isSameEntry(handle)) id = file.id;
  handles.set(id, handle);
  return { id, name };
}

export async function handleOf({ id }: FileRef): Promise<FileHandle | undefined> {
  return handles.get(id) ?? (await recent()).find((file) => file.id === id)?.handle;
}

function refusal(action: 'read' | 'written', file: string, remedy: string): (error: unknown) => never {
  return (error) => {
    if (!(error instanceof DOMException)) throw error;
    throw new Failure('input', `The file cannot be ${action}. ${error.message}`, remedy, { file });
  };
}

export async function readFile(file: File, handle?: FileHandle): Promise<OpenedFile> {
  checkLimit('fileBytes', file.size, 'Choose a smaller file.', { file: file.name });
  const buffer = await file.arrayBuffer().catch(refusal('read', file.name, 'Choose a file that is still there.'));
  return { ...(await refer(file.name, handle)), bytes: new Uint8Array(buffer) };
}

export async function readHandle(handle: FileHandle): Promise<OpenedFile> {
  const file = await handle
    .requestPermission({ mode: 'read' })
    .then(() => handle.getFile())
    .catch(refusal('read', handle.name, 'Find it again with Open.'));
  return readFile(file, handle);
}

/** The browser writes to a temporary file, and renames it on `close`. */
export async function writeHandle(handle: FileHandle, text: string): Promise<void> {
  try {
    await handle.requestPermission({ mode: 'readwrite' });
    const stream = await handle.createWritable();
    await stream.write(text);
    await stream.close();
  } catch (error) {
    refusal('written', handle.name, 'Choose another place with Save As.')(error);
  }
}

export async function addRecent({ id, name, bytes }: OpenedFile): Promise<void> {
  const handle = await handleOf({ id, name });
  // The list is a convenience: a full or forbidden store must not fail the save that led here.
  await put<Recent>('recent', { id, name, time: Date.now(), ...(handle ? { handle } : { copy: bytes }) }).catch(
    () => {},
  );
  await Promise.all((await recent()).slice(MOST_RECENT_FILES).map((file) => remove('recent', file.id)));
}

export async function recentFiles(): Promise<FileRef[]> {
  return (await recent()).map(({ id, name }) => ({ id, name }));
}

export async function openRecent({ id, name }: FileRef): Promise<OpenedFile> {
  const file = (await recent()).find((entry) => entry.id === id);
  if (file?.handle) return readHandle(file.handle);
  if (file?.copy) return { id, name, bytes: file.copy };
  throw new Failure('input', 'The browser no longer remembers this file.', 'Find it again with Open.', { file: name });
}
