import { EventEmitter } from 'node:events';
import { vi } from 'vitest';

/**
 * Stands in for Electron, with the order of events that its documentation gives. Messages are cloned on their way, as
 * between processes. It shows that the shell's parts fit each other, not that Electron runs them.
 */
export function fakeElectron(folder: string, { primary = true } = {}) {
  const windows = [];
  const handlers = new Map();
  const ipcRenderer = new EventEmitter();
  const { promise: ready, resolve: becomeReady } = withResolvers();
  const state = { quit: false, menu: undefined, bridge: undefined, popups: [] };
  let quitting = false;

  const app = Object.assign(new EventEmitter(), {
    getAppPath: () => folder,
    getPath: vi.fn(() => folder),
    whenReady: () => ready,
    requestSingleInstanceLock: vi.fn(() => primary),
    enableSandbox: vi.fn(),
    addRecentDocument: vi.fn(),
    quit() {
      app.emit('before-quit');
      quitting = true;
      state.quit = [...windows].every((window) => window.close());
      quitting = false;
    },
  });

  class BrowserWindow extends EventEmitter {
    webContents = Object.assign(new EventEmitter(), {
      mainFrame: { url: '' },
      send: (channel, message) => ipcRenderer.emit(channel, { sender: ipcRenderer }, structuredClone(message)),
      setWindowOpenHandler: vi.fn(),
      paste: vi.fn(),
    });
    loadURL = vi.fn((url) => {
      this.webContents.mainFrame.url = url;
    });
    focus = vi.fn();
    setDocumentEdited = vi.fn();
    setRepresentedFilename = vi.fn();
    isMinimized = () => false;
    isDestroyed = () => !windows.includes(this);

    constructor(readonly options) {
      super();
      windows.push(this);
      app.emit('web-contents-created', {}, this.webContents);
    }

    close() {
      const allowed = !isPrevented(this, 'close');
      if (allowed) this.destroy();
      return allowed;
    }

    destroy() {
      windows.splice(windows.indexOf(this), 1);
      this.emit('closed');
      if (!quitting) app.emit('window-all-closed');
    }
  }

  const send = async (event, channel, ...args) =>
    structuredClone(await handlers.get(channel)(event, ...structuredClone(args)));
  const fromPage = () => ({ sender: windows[0].webContents, senderFrame: windows[0].webContents.mainFrame });
  const electron = {
    app,
    BrowserWindow,
    contextBridge: {
      exposeInMainWorld(_name, bridge) {
        state.bridge = bridge;
      },
    },
    dialog: { showOpenDialog: vi.fn(), showSaveDialog: vi.fn(), showMessageBox: vi.fn(), showErrorBox: vi.fn() },
    ipcMain: { handle: (channel, handler) => handlers.set(channel, handler) },
    ipcRenderer: Object.assign(ipcRenderer, { invoke: (...message) => send(fromPage(), ...message) }),
    Menu: {
      buildFromTemplate: (template) => Object.assign(template, { popup: () => state.popups.push([...template]) }),
      setApplicationMenu(menu) {
        state.menu = menu;
      },
    },
    nativeTheme: {},
    protocol: { registerSchemesAsPrivileged: vi.fn(), handle: vi.fn() },
    session: {
      defaultSession: {
        setPermissionCheckHandler: vi.fn(),
        setPermissionRequestHandler: vi.fn(),
        setSpellCheckerEnabled: vi.fn(),
      },
    },
    webUtils: { getPathForFile: (file) => file.path ?? '' },
  };
  return { electron, windows, state, becomeReady, send, fromPage };
}

function withResolvers() {
  let resolve: () => void;
  const promise = new Promise<void>((settle) => {
    resolve = settle;
  });
  return { promise, resolve };
}

export function isPrevented(emitter: EventEmitter, name: string, details = {}, ...rest) {
  const preventDefault = vi.fn();
  emitter.emit(name, { ...details, preventDefault }, ...rest);
  return preventDefault.mock.calls.length > 0;
}
