import type { FileKind, FileRef, Menu, MenuItem, OpenedFile } from '../../main/desktop/bridge.ts';

export type { FileKind, FileRef, Menu, MenuItem, OpenedFile };

/** The open design, as it is autosaved. */
export interface Work {
  text: string;
  file?: FileRef;
  unsaved: boolean;
}

/** Work left by a window that has since closed, reloaded or crashed. */
export interface Recovery extends Work {
  id: string;
  /** Milliseconds since 1970. */
  time: number;
  /** It was left by this very window, before a reload. */
  reloaded: boolean;
}

/** What a native menu needs of the page's commands. */
export interface MenuCommands {
  run(id: string): void;
  /** For Undo, Copy and their like: whether the system's own edit is meant now, and not the app's command. */
  leavesToText(id: string): boolean;
}

/** What differs between the desktop window and a browser. A cancelled dialog gives undefined; a refusal is a Failure. */
export interface Host {
  /** False in a browser, where the page draws the menus itself. */
  readonly nativeMenu: boolean;
  open(kind: FileKind): Promise<OpenedFile | undefined>;
  /** Call it within the drop event, before anything is awaited. */
  openDropped(transfer: DataTransfer): Promise<OpenedFile | undefined>;
  /** Writes a design over `file`. A browser that cannot do so downloads it. */
  save(file: FileRef, text: string): Promise<FileRef | undefined>;
  saveAs(name: string, text: string): Promise<FileRef | undefined>;
  /** False if the user cancelled. */
  exportFile(name: string, data: string | Uint8Array | Blob, mediaType: string): Promise<boolean>;
  /** Newest first. Saving adds a file by itself; add an opened one once it has proved to be a design. */
  recentFiles(): Promise<FileRef[]>;
  addRecent(file: OpenedFile): Promise<void>;
  openRecent(file: FileRef): Promise<OpenedFile>;
  /** Sets the title and its unsaved mark, and guards against closing while `unsaved` holds. */
  showDocument(name: string, unsaved: boolean, file?: FileRef): void;
  /** `save` runs when the user answers the desktop's closing prompt with Save, and tells whether it saved. */
  guardClose(save: () => Promise<boolean>): void;
  /** Call it again whenever a label or a state changes. */
  setMenu(menus: readonly Menu[], commands: MenuCommands): void;
  /** Files named on the command line or opened by the system, earlier ones included. Reading one may fail. */
  onOpenFile(listener: (file: Promise<OpenedFile>) => void): void;
}

export interface Autosaves {
  /** Call it after every edit and every save. `snapshot` is taken a few times a second at most, and on leaving. */
  autosave(snapshot: () => Work, onFailure?: (error: unknown) => void): void;
  /** Newest first: all unsaved work, and the last saved one. Each is offered until it is forgotten. */
  recoveries(): Promise<Recovery[]>;
  /** For work that the user declined, or that was restored and passed to `autosave`. */
  forgetRecovery(id: string): Promise<void>;
}

export type Platform = Host & Autosaves;

export const DESIGN_FILES: FileKind = { title: 'Linkwright designs', extensions: ['linkwright'] };

export const titleOf = (name: string, unsaved: boolean): string => `${unsaved ? '• ' : ''}${name} – Linkwright`;
