import type { FailureReport } from '../../core/failure.ts';

/** A file that the user chose. Its `id` means something to the platform alone; the page never names a path. */
export interface FileRef {
  id: string;
  name: string;
}

export interface OpenedFile extends FileRef {
  bytes: Uint8Array;
}

/** What a file dialog offers. Extensions have no dot. */
export interface FileKind {
  title: string;
  extensions: readonly string[];
}

export interface MenuItem {
  id: string;
  label: string;
  /** Shown beside the label, such as `Mod+Shift+S` or `F`. The page itself listens for the keys. */
  keys?: string;
  enabled: boolean;
  /** Present on a switch. */
  checked?: boolean;
}

export interface Menu {
  label: string;
  items: readonly (MenuItem | Menu | 'separator')[];
}

export type TextEdit = 'undo' | 'redo' | 'cut' | 'copy' | 'paste' | 'selectAll';

/** All that the page may ask of the main process. A cancelled dialog answers undefined. */
export interface Requests {
  open(kind: FileKind): OpenedFile | undefined;
  read(file: FileRef): OpenedFile;
  save(file: FileRef, text: string): FileRef | undefined;
  saveAs(name: string, text: string): FileRef | undefined;
  exportFile(name: string, data: string | Uint8Array): boolean;
  recentFiles(): FileRef[];
  addRecent(id: string): void;
  showDocument(name: string, unsaved: boolean, id: string | undefined): void;
  setMenu(menus: readonly Menu[]): void;
  editText(edit: TextEdit): void;
  /** The page now listens for `opened`. */
  ready(): void;
  /** The answer to `closing`: whether the window may close. */
  close(agreed: boolean): void;
}

/** All that the main process may tell the page. */
export interface Notices {
  command: { id: string; edit?: TextEdit };
  opened: FileRef;
  closing: 'save' | 'discard';
}

/** Errors lose their fields between processes, so a failure travels as data. */
export type Answer<T> = { value: T } | { failure: FailureReport };

/** What the preload script gives the page, as `window.linkwright`. */
export interface Bridge {
  requests: { [K in keyof Requests]: (...args: Parameters<Requests[K]>) => Promise<Answer<ReturnType<Requests[K]>>> };
  /** Only a file that the user really dropped has a path, which the preload script alone can see. */
  dropped(file: File): Promise<Answer<OpenedFile | undefined>>;
  listen<K extends keyof Notices>(notice: K, listener: (message: Notices[K]) => void): void;
}
