import { app, Menu } from 'electron';
import { Failure } from '../../core/failure.ts';
import { writeAtomically } from '../atomic-write.ts';
import { readBounded } from '../read-file.ts';
import type { FileRef, OpenedFile } from './bridge.ts';
import { askToOpen, askWhereToSave, startBeside } from './dialogs.ts';
import type { KnownFiles } from './known-files.ts';
import { menuTemplate } from './menu.ts';
import type { Handlers } from './messages.ts';
import type { AppWindow } from './window.ts';

export function handlersFor({ window, tell, ready, close, showDocument }: AppWindow, files: KnownFiles): Handlers {
  const read = (path: string): OpenedFile => ({ ...files.admit(path), bytes: readBounded(path) });

  function addRecent(path: string | undefined): void {
    if (!path) return;
    files.addRecent(path);
    startBeside(path);
    if (process.platform !== 'linux') app.addRecentDocument(path);
  }

  function save(path: string | undefined, text: string): FileRef | undefined {
    if (!path) return undefined;
    writeAtomically(path, text);
    addRecent(path);
    return files.admit(path);
  }

  return {
    async open(kind) {
      const path = await askToOpen(window, kind);
      return path ? read(path) : undefined;
    },
    dropped: (path) => (path ? read(path) : undefined),
    read({ id, name }) {
      const path = files.pathOf(id);
      if (path) return read(path);
      throw new Failure('input', 'This file is no longer among the recent ones.', 'Find it with Open.', { file: name });
    },
    save: async ({ id, name }, text) => save(files.pathOf(id) ?? (await askWhereToSave(window, name)), text),
    saveAs: async (name, text) => save(await askWhereToSave(window, name), text),
    async exportFile(name, data) {
      const path = await askWhereToSave(window, name);
      if (path) writeAtomically(path, data);
      return path !== undefined;
    },
    recentFiles: files.recent,
    addRecent: (id) => addRecent(files.pathOf(id)),
    showDocument: (name, unsaved, id) => showDocument(name, unsaved, id && files.pathOf(id)),
    setMenu(menus) {
      const template = menuTemplate(menus, process.platform === 'darwin', (command) => tell('command', command));
      Menu.setApplicationMenu(Menu.buildFromTemplate(template));
    },
    editText: (edit) => window.webContents[edit](),
    ready,
    close,
  };
}
