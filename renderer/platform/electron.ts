import { Failure } from '../../core/failure.ts';
import type { Answer, Bridge, FileRef } from '../../main/desktop/bridge.ts';
import { type Host, type MenuCommands, titleOf } from './platform.ts';

async function unwrap<T>(pending: Promise<Answer<T>>): Promise<T> {
  const answer = await pending;
  if (!('failure' in answer)) return answer.value;
  const { kind, reason, remedy, culprit } = answer.failure;
  throw new Failure(kind, reason, remedy, culprit);
}

/** Leaves an opened file's bytes behind. */
const refOf = ({ id, name }: FileRef): FileRef => ({ id, name });

export function electronHost({ requests, dropped, listen }: Bridge, discardAutosave: () => Promise<void>): Host {
  let commands: MenuCommands | undefined;
  let saveBeforeClosing: (() => Promise<boolean>) | undefined;
  let shownMenu = '';

  listen('command', ({ id, edit }) => {
    if (edit && commands?.leavesToText(id)) requests.editText(edit);
    else commands?.run(id);
  });
  listen('closing', async (choice) => {
    let agreed = false;
    try {
      agreed = choice === 'discard' || Boolean(await saveBeforeClosing?.());
      if (agreed) await discardAutosave();
    } finally {
      requests.close(agreed);
    }
  });

  return {
    nativeMenu: true,
    open: (kind) => unwrap(requests.open(kind)),
    openDropped: async ({ files: [file] }) => file && unwrap(dropped(file)),
    save: (file, text) => unwrap(requests.save(refOf(file), text)),
    saveAs: (name, text) => unwrap(requests.saveAs(name, text)),
    async exportFile(name, data) {
      return unwrap(requests.exportFile(name, data instanceof Blob ? new Uint8Array(await data.arrayBuffer()) : data));
    },
    recentFiles: () => unwrap(requests.recentFiles()),
    addRecent: (file) => unwrap(requests.addRecent(file.id)),
    openRecent: (file) => unwrap(requests.read(refOf(file))),
    showDocument(name, unsaved, file) {
      document.title = titleOf(name, unsaved);
      requests.showDocument(name, unsaved, file?.id);
    },
    guardClose(save) {
      saveBeforeClosing = save;
    },
    setMenu(menus, given) {
      commands = given;
      // Building the menu anew would close it under the user's pointer.
      const wanted = JSON.stringify(menus);
      if (wanted !== shownMenu) requests.setMenu(JSON.parse(wanted));
      shownMenu = wanted;
    },
    onOpenFile(listener) {
      listen('opened', (file) => listener(unwrap(requests.read(file))));
      requests.ready();
    },
  };
}
