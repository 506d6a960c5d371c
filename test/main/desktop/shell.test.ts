import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { setImmediate as settle } from 'node:timers/promises';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { emptyFolder } from '../folder.ts';
import { fakeElectron, isPrevented } from './fake-electron.ts';

const DESIGNS = { title: 'Designs', extensions: ['linkwright'] };
const real = { platform: process.platform, argv: process.argv };
afterEach(() => {
  Object.defineProperty(process, 'platform', { value: real.platform });
  Object.assign(process, { argv: real.argv, defaultApp: undefined });
  vi.unstubAllGlobals();
});

/** The main process, the preload script and the page's side of the platform, joined through the stand-in. */
async function launch({
  platform = 'linux',
  folder = emptyFolder(),
  words = [],
  early = (_app) => {},
  primary = true,
} = {}) {
  const fake = fakeElectron(folder, { primary });
  vi.resetModules();
  vi.doMock('electron', () => fake.electron);
  vi.stubGlobal('document', {});
  Object.defineProperty(process, 'platform', { value: platform });
  Object.assign(process, { argv: ['electron', '--switch', folder, ...words], defaultApp: true });
  await import('../../../main/desktop/index.ts');
  early(fake.electron.app);
  fake.becomeReady();
  await settle();
  await import('../../../main/desktop/preload.ts');
  const { electronHost } = await import('../../../renderer/platform/electron.ts');
  const discard = vi.fn(async () => {});
  const file = (name, content) => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
  return { ...fake, ...fake.electron, folder, file, discard, host: electronHost(fake.state.bridge, discard) };
}

async function openedBy(host) {
  const files = [];
  host.onOpenFile((file) => files.push(file));
  await settle();
  return async () => {
    await settle();
    return (await Promise.all(files)).map(({ bytes }) => Buffer.from(bytes).toString());
  };
}

describe('confinement', () => {
  test('the page is isolated, sandboxed, and stays where it is', async () => {
    const { windows, app } = await launch();
    const [{ options, webContents }] = windows;
    expect(app.enableSandbox).toHaveBeenCalled();
    expect(options.webPreferences).toMatchObject({ contextIsolation: true, sandbox: true, nodeIntegration: false });
    expect(webContents.setWindowOpenHandler.mock.calls[0][0]()).toEqual({ action: 'deny' });
    const goes = (url) => !isPrevented(webContents, 'will-frame-navigate', { url, isMainFrame: true });
    expect(['file:///dropped.svg', 'https://other.invalid/', 'linkwright://app/'].map(goes)).toEqual([
      false,
      false,
      true,
    ]);
    expect(isPrevented(webContents, 'will-attach-webview')).toBe(true);
  });

  test('only the clipboard is permitted, and only to the app', async () => {
    const { defaultSession } = (await launch()).session;
    const [[check]] = defaultSession.setPermissionCheckHandler.mock.calls;
    const [[request]] = defaultSession.setPermissionRequestHandler.mock.calls;
    for (const [name, requestingUrl, granted] of [
      ['clipboard-read', 'linkwright://app/', true],
      ['clipboard-read', 'https://other.invalid/', false],
      ['media', 'linkwright://app/', false],
    ]) {
      expect(check(null, name, requestingUrl)).toBe(granted);
      expect(await new Promise((answer) => request(null, name, answer, { requestingUrl }))).toBe(granted);
    }
  });

  test('the protocol gives the app’s files with its policy, and no others', async () => {
    const { protocol, folder, file } = await launch();
    mkdirSync(join(folder, 'out', 'renderer'), { recursive: true });
    file('out/renderer/index.html', 'page');
    file('out/beside.json', 'private');
    const [[, handle]] = protocol.handle.mock.calls;
    const page = await handle({ url: 'linkwright://app/' });
    expect([await page.text(), page.headers.get('content-security-policy')]).toEqual([
      'page',
      expect.stringContaining("script-src 'self'"),
    ]);
    for (const url of ['linkwright://app/..%2fbeside.json', 'linkwright://other/'])
      expect((await handle({ url })).status).toBe(404);
  });

  test('messages from another frame, or of another shape, are refused', async () => {
    const { send, fromPage } = await launch();
    expect(await send(fromPage(), 'recentFiles')).toEqual({ value: [] });
    for (const senderFrame of [null, { url: 'linkwright://app/' }]) {
      await expect(send({ ...fromPage(), senderFrame }, 'recentFiles')).rejects.toThrow('did not come from');
    }
    await expect(send(fromPage(), 'saveAs', 'a', 7)).rejects.toThrow();
    await expect(send(fromPage(), 'editText', 'openDevTools')).rejects.toThrow();
    fromPage().senderFrame.url = 'https://other.invalid/';
    await expect(send(fromPage(), 'recentFiles')).rejects.toThrow('did not come from');
  });

  test('the page reaches no file that the user did not choose', async () => {
    const { host, file, dialog } = await launch();
    const path = file('other.txt', 'private');
    await expect(host.openRecent({ id: path, name: path })).rejects.toThrow('Find it with Open');
    dialog.showSaveDialog.mockResolvedValue({ canceled: true, filePath: '' });
    expect(await host.save({ id: path, name: path }, 'new')).toBeUndefined();
    expect(readFileSync(path, 'utf8')).toBe('private');
  });
});

describe('files', () => {
  test('open, save, and find it among the recent files of the next run', async () => {
    const { host, file, dialog, folder } = await launch();
    const path = file('lid.linkwright', 'first');
    dialog.showOpenDialog.mockResolvedValueOnce({ filePaths: [] }).mockResolvedValueOnce({ filePaths: [path] });
    expect(await host.open(DESIGNS)).toBeUndefined();
    const saved = await host.save(await host.open(DESIGNS), 'second');
    const next = (await launch({ folder })).host;
    expect(await next.recentFiles()).toEqual([saved]);
    expect(Buffer.from((await next.openRecent(saved)).bytes).toString()).toBe('second');
  });

  test('a missing ending is added, but never over another file unasked', async () => {
    const { host, file, dialog, folder } = await launch();
    const taken = file('taken.linkwright', 'earlier');
    for (const name of ['taken', 'free']) dialog.showSaveDialog.mockResolvedValueOnce({ filePath: join(folder, name) });
    expect((await host.saveAs('new.linkwright', 'text')).name).toBe('free.linkwright');
    expect(readFileSync(taken, 'utf8')).toBe('earlier');
  });

  test.each([
    ['new.linkwright', 'arm v1.2', 'arm v1.2.linkwright'],
    ['new.linkwright', 'arm.old', 'arm.old.linkwright'],
    ['new.linkwright', 'ARM.LINKWRIGHT', 'ARM.LINKWRIGHT'],
    ['new.dxf', 'arm v1.2', 'arm v1.2.dxf'],
    ['new.step', 'arm.stp', 'arm.stp'],
  ])('%s, saved as “%s”, is %s', async (offered, typed, written) => {
    const { host, dialog, folder } = await launch();
    dialog.showSaveDialog.mockResolvedValueOnce({ filePath: join(folder, typed) });
    await host.exportFile(offered, 'text', 'text/plain');
    expect(readFileSync(join(folder, written), 'utf8')).toBe('text');
  });

  test('dialogs start at home where the system has no folder for documents', async () => {
    const { host, dialog, app } = await launch();
    app.getPath.mockImplementation(() => {
      throw new Error("Failed to get 'documents' path");
    });
    dialog.showOpenDialog.mockResolvedValue({ filePaths: [] });
    await host.open(DESIGNS);
    expect(dialog.showOpenDialog.mock.calls[0][1].defaultPath).toBe(homedir());
  });

  test('an export keeps its bytes, and a refusal arrives as a failure', async () => {
    const { host, dialog, folder } = await launch();
    dialog.showSaveDialog.mockResolvedValueOnce({ filePath: join(folder, 'a.stl') });
    expect(await host.exportFile('a.stl', new Blob([new Uint8Array([0, 255])]), 'model/stl')).toBe(true);
    expect([...readFileSync(join(folder, 'a.stl'))]).toEqual([0, 255]);
    dialog.showSaveDialog.mockResolvedValueOnce({ filePath: join(folder, 'gone', 'a.csv') });
    await expect(host.exportFile('a.csv', '', 'text/csv')).rejects.toMatchObject({ name: 'Failure', kind: 'input' });
  });

  test('a dropped file is read by its path, and one made up by the page is not', async () => {
    const { host, file } = await launch();
    expect((await host.openDropped({ files: [{ path: file('a.csv', '1,2') }] })).name).toBe('a.csv');
    expect(await host.openDropped({ files: [{}] })).toBeUndefined();
  });

  test('files from the command line, the Finder and a second instance wait for the page', async () => {
    const folder = emptyFolder();
    const [a, b, c] = ['a', 'b', 'c'].map((name) => join(folder, name));
    for (const path of [a, b, c]) writeFileSync(path, path);
    const early = (app) => expect(isPrevented(app, 'open-file', {}, b)).toBe(true);
    const { host, app, windows } = await launch({ platform: 'darwin', words: [a], early });
    const opened = await openedBy(host);
    app.emit('second-instance', {}, [], folder, { file: c });
    expect(await opened()).toEqual([a, b, c]);
    expect(windows).toHaveLength(1);
  });

  test('a second instance hands over its file and quits', async () => {
    const { app, windows, state } = await launch({ primary: false, words: ['lid.linkwright'] });
    expect(app.requestSingleInstanceLock).toHaveBeenCalledWith({ file: join(process.cwd(), 'lid.linkwright') });
    expect([windows.length, state.quit]).toEqual([0, true]);
  });
});

describe('life cycle', () => {
  test.each(['linux', 'win32', 'darwin'])('closing the window on %s', async (platform) => {
    const { windows, state, app } = await launch({ platform });
    windows[0].close();
    expect(state.quit).toBe(platform !== 'darwin');
    if (state.quit) return;
    app.emit('activate');
    await settle();
    expect(windows).toHaveLength(1);
  });

  test.each([
    { answer: 'Save', saves: true, closes: true },
    { answer: 'Save', saves: false, closes: false },
    { answer: 'Don’t Save', saves: false, closes: true },
    { answer: 'Cancel', saves: true, closes: false },
  ])('quitting with unsaved work: %o', async ({ answer, saves, closes }) => {
    const { host, app, dialog, windows, state, discard } = await launch({ platform: 'darwin' });
    host.guardClose(async () => saves);
    host.showDocument('lid', true);
    dialog.showMessageBox.mockImplementation(async (_, { buttons }) => ({ response: buttons.indexOf(answer) }));
    app.quit();
    await settle();
    expect([windows.length === 0, state.quit, discard.mock.calls.length === 1]).toEqual([closes, closes, closes]);
    if (closes) return;
    host.showDocument('lid', false);
    windows[0].close();
    expect(state.quit, 'a quit that was called off stays off').toBe(false);
  });

  test('a crashed page is loaded again, but not for ever', async () => {
    const { windows, dialog } = await launch();
    const [window] = windows;
    for (let n = 0; n < 4; n++) window.webContents.emit('render-process-gone', {}, { reason: 'crashed' });
    expect(window.loadURL).toHaveBeenCalledTimes(4);
    expect([windows.length, dialog.showErrorBox.mock.calls.length]).toEqual([0, 1]);
  });
});

describe('menu', () => {
  const item = (id, keys, enabled = true) => ({ id, label: id, keys, enabled });
  const MENUS = [
    { label: 'File', items: [item('save', 'Mod+S'), 'separator', { label: 'Recent', items: [item('R&D')] }] },
    { label: 'Edit', items: [item('paste', 'Mod+V', false), item('fit', 'F'), item('zoom', 'Mod++')] },
    { label: 'Help', items: [] },
  ];

  test('runs the page’s commands, except for the edits that the page leaves to text', async () => {
    const { host, state, windows } = await launch();
    const run = vi.fn();
    const leavesToText = vi.fn(() => false);
    host.setMenu(MENUS, { run, leavesToText });
    const [file, edit] = state.menu.map(({ submenu }) => submenu);
    expect(file[2].submenu[0].label).toBe('R&&D');
    file[0].click({});
    edit[0].click({});
    leavesToText.mockReturnValue(true);
    edit[0].click({});
    expect(run.mock.calls).toEqual([['save'], ['paste']]);
    expect(windows[0].webContents.paste).toHaveBeenCalledTimes(1);
  });

  test('text has a context menu, and nothing else has', async () => {
    const { windows, state } = await launch();
    const editFlags = {
      canUndo: false,
      canRedo: false,
      canCut: true,
      canCopy: true,
      canPaste: true,
      canSelectAll: true,
    };
    for (const place of [{ selectionText: '' }, { selectionText: '12.5' }, { isEditable: true }]) {
      windows[0].webContents.emit('context-menu', {}, { editFlags, ...place });
    }
    const offered = state.popups.map((items) => items.flatMap(({ role, enabled = true }) => (enabled && role) || []));
    expect(offered).toEqual([['copy'], ['cut', 'copy', 'paste', 'selectAll']]);
  });

  test('on macOS has the system’s menus, and leaves bare letters to text fields', async () => {
    const { host, state } = await launch({ platform: 'darwin' });
    host.setMenu(MENUS, {});
    expect(state.menu.map(({ role, label }) => role ?? label)).toEqual([
      'appMenu',
      'File',
      'Edit',
      'windowMenu',
      'help',
    ]);
    const edit = state.menu[2].submenu;
    expect(edit.slice(0, 3).map(({ accelerator }) => accelerator)).toEqual([
      'CommandOrControl+V',
      undefined,
      'CommandOrControl+Plus',
    ]);
    expect(edit[0].enabled).toBe(true);
    expect(edit.flatMap(({ role }) => role ?? [])).toEqual(['undo', 'redo', 'cut', 'copy', 'selectAll']);
  });
});
