import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { Bridge, Notices, Requests } from './bridge.ts';

const NOTICES: readonly (keyof Notices)[] = ['command', 'opened', 'closing'];

function request<K extends keyof Requests>(name: K): Bridge['requests'][K] {
  return ((...args: unknown[]) => ipcRenderer.invoke(name, ...args)) as Bridge['requests'][K];
}

const bridge: Bridge = {
  requests: {
    open: request('open'),
    read: request('read'),
    save: request('save'),
    saveAs: request('saveAs'),
    exportFile: request('exportFile'),
    recentFiles: request('recentFiles'),
    addRecent: request('addRecent'),
    showDocument: request('showDocument'),
    setMenu: request('setMenu'),
    editText: request('editText'),
    ready: request('ready'),
    close: request('close'),
  },
  dropped: (file) => ipcRenderer.invoke('dropped', webUtils.getPathForFile(file)),
  listen(notice, listener) {
    // The event stays here: through its sender the page could reach every channel.
    if (NOTICES.includes(notice)) ipcRenderer.on(notice, (_event, message) => listener(message));
  },
};

contextBridge.exposeInMainWorld('linkwright', bridge);
