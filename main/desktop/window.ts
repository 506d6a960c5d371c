import { BrowserWindow, dialog, Menu, nativeTheme } from 'electron';
import type { FileRef, Notices } from './bridge.ts';
import { askAboutUnsaved } from './dialogs.ts';
import { textMenuTemplate } from './menu.ts';
import { APP_URL } from './security.ts';

/** A page that hangs must not keep open a window whose changes the user has given up. */
const DISCARD_WAIT_MS = 2_000;
const MOST_RELOADS = 3;

export interface AppWindow {
  window: BrowserWindow;
  tell<K extends keyof Notices>(notice: K, message: Notices[K]): void;
  /** Waits, if need be, until the page is ready. */
  open(file: FileRef): void;
  ready(): void;
  showDocument(name: string, unsaved: boolean, path?: string): void;
  close(agreed: boolean): void;
}

export interface WindowOptions {
  preload: string;
  icon: string;
  /** The user decided against closing. */
  onStay(): void;
}

export function createWindow({ preload, icon, onStay }: WindowOptions): AppWindow {
  const window = new BrowserWindow({
    width: 1440,
    height: 900,
    minWidth: 1024,
    minHeight: 640,
    title: 'Linkwright',
    icon,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#16181d' : '#fafaf8',
    webPreferences: { preload, contextIsolation: true, sandbox: true, nodeIntegration: false, spellcheck: false },
  });
  const waiting: FileRef[] = [];
  let listening = false;
  let unsavedName: string | undefined;
  let asking = false;
  let reloads = 0;

  const tell: AppWindow['tell'] = (notice, message) => window.webContents.send(notice, message);

  function deliver(): void {
    if (listening) for (const file of waiting.splice(0)) tell('opened', file);
  }

  function close(agreed: boolean): void {
    if (!agreed) onStay();
    else if (!window.isDestroyed()) window.destroy();
  }

  window.on('close', async (event) => {
    if (unsavedName === undefined) return;
    event.preventDefault();
    if (asking) return;
    asking = true;
    const choice = await askAboutUnsaved(window, unsavedName);
    asking = false;
    if (choice === 'cancel') return close(false);
    tell('closing', choice);
    if (choice === 'discard') setTimeout(close, DISCARD_WAIT_MS, true);
  });

  window.webContents.on('context-menu', (_event, place) => {
    const template = textMenuTemplate(place);
    if (template.length > 0) Menu.buildFromTemplate(template).popup({ window });
  });
  window.webContents.on('did-navigate', () => {
    listening = false;
  });
  // The page offers its autosave again once it is back.
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    listening = false;
    unsavedName = undefined;
    if (reason === 'clean-exit' || window.isDestroyed()) return;
    if (reloads++ < MOST_RELOADS) return void window.loadURL(APP_URL);
    dialog.showErrorBox('Linkwright keeps stopping', 'Start it again: it will offer the work that it had autosaved.');
    close(true);
  });

  window.loadURL(APP_URL);
  return {
    window,
    tell,
    close,
    open(file) {
      waiting.push(file);
      deliver();
    },
    ready() {
      listening = true;
      deliver();
    },
    showDocument(name, unsaved, path = '') {
      unsavedName = unsaved ? name : undefined;
      if (process.platform !== 'darwin') return;
      window.setDocumentEdited(unsaved);
      window.setRepresentedFilename(path);
    },
  };
}
