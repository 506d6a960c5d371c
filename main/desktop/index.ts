import { join, resolve } from 'node:path';
import { app, Menu } from 'electron';
import { z } from 'zod';
import { handlersFor } from './handlers.ts';
import { knownFiles } from './known-files.ts';
import { answerMessages } from './messages.ts';
import { confinePages, serveOwnFiles } from './security.ts';
import { type AppWindow, createWindow } from './window.ts';

const MAC = process.platform === 'darwin';
const OUT = join(app.getAppPath(), 'out');
const ICON = join(app.getAppPath(), 'assets', 'icon.png');

/** Run as `electron FOLDER FILE`, the first word that is no switch names the app. */
function fileOnCommandLine(): string | undefined {
  const words = process.argv.slice(1).filter((word) => !word.startsWith('-'));
  const file = words[process.defaultApp ? 1 : 0];
  return file && resolve(file);
}

/** Stands in until the page sends its own menus, and on macOS while there is no window. */
function showBareMenu(newWindow: () => void): void {
  const file = { label: 'File', submenu: [{ label: 'New Window', accelerator: 'Command+N', click: newWindow }] };
  Menu.setApplicationMenu(Menu.buildFromTemplate(MAC ? [{ role: 'appMenu' }, file] : [{ role: 'fileMenu' }]));
}

function start(firstFile: string | undefined): void {
  const files = knownFiles(join(app.getPath('userData'), 'recent-files.json'));
  let current: AppWindow | undefined;
  let quitting = false;

  function openWindow(): AppWindow {
    const onStay = (): void => {
      quitting = false;
    };
    const opened = createWindow({ preload: join(OUT, 'preload', 'index.cjs'), icon: ICON, onStay });
    opened.window.on('closed', () => {
      current = undefined;
      showBareMenu(() => show());
    });
    return opened;
  }

  const prepared = app.whenReady().then(() => {
    serveOwnFiles(join(OUT, 'renderer'));
    answerMessages(() => current && handlersFor(current, files));
    showBareMenu(() => show());
    app.dock?.setIcon(ICON);
  });

  async function show(path?: string): Promise<void> {
    await prepared;
    current ??= openWindow();
    if (current.window.isMinimized()) current.window.restore();
    current.window.focus();
    if (path) current.open(files.admit(path));
  }

  // macOS may send this before the app is ready.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    show(path);
  });
  // Chromium reorders a second instance's arguments, so its file comes as data.
  app.on('second-instance', (_event, _arguments, _folder, data) => {
    show(z.object({ file: z.string() }).safeParse(data).data?.file);
  });
  app.on('activate', () => show());
  // The prompt about unsaved work interrupts a quit, which has to be taken up again once the window has gone.
  app.on('before-quit', () => {
    quitting = true;
  });
  app.on('window-all-closed', () => {
    if (!MAC || quitting) app.quit();
  });
  show(firstFile);
}

const file = fileOnCommandLine();
if (app.requestSingleInstanceLock({ file: file ?? '' })) {
  confinePages();
  start(file);
} else {
  app.quit();
}
