import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, extname, join } from 'node:path';
import { app, type BrowserWindow, dialog } from 'electron';
import type { FileKind } from './bridge.ts';

let lastFolder: string | undefined;

/** The next dialog starts beside this file. */
export function startBeside(path: string): void {
  lastFolder = dirname(path);
}

function folder(): string {
  try {
    return lastFolder ?? app.getPath('documents');
  } catch {
    // As on Windows, when that folder was moved to a disk or a share that is now absent.
    return homedir();
  }
}

/** A design has one ending. An export may get another from the user, such as `.stp`, but `v1.2` has none. */
function hasEnding(path: string, ending: string): boolean {
  const own = extname(path).toLowerCase();
  return own === ending || (ending !== '.linkwright' && /^\.[a-z][a-z\d]{1,3}$/.test(own));
}

export async function askToOpen(window: BrowserWindow, { title, extensions }: FileKind): Promise<string | undefined> {
  const { filePaths } = await dialog.showOpenDialog(window, {
    defaultPath: folder(),
    filters: [
      { name: title, extensions: [...extensions] },
      { name: 'All files', extensions: ['*'] },
    ],
    properties: ['openFile'],
  });
  const path: string | undefined = filePaths[0];
  if (path) startBeside(path);
  return path;
}

export async function askWhereToSave(window: BrowserWindow, name: string): Promise<string | undefined> {
  const ending = extname(name);
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(folder(), name.replace(/[\\/:*?"<>|]/g, '-')),
    filters: ending ? [{ name: `${ending} files`, extensions: [ending.slice(1)] }] : [],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  if (canceled) return undefined;
  startBeside(filePath);
  if (hasEnding(filePath, ending)) return filePath;
  // On Linux the dialog adds no ending. It has not asked about replacing the name with one, so it must ask again.
  const path = filePath + ending;
  return path !== filePath && existsSync(path) ? askWhereToSave(window, basename(path)) : path;
}

export async function askAboutUnsaved(window: BrowserWindow, name: string): Promise<'save' | 'discard' | 'cancel'> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    message: `Save the changes to “${name}”?`,
    detail: 'They will be lost if you close without saving.',
    buttons: ['Save', 'Don’t Save', 'Cancel'],
    defaultId: 0,
    cancelId: 2,
    noLink: true,
  });
  return (['save', 'discard', 'cancel'] as const)[response];
}
