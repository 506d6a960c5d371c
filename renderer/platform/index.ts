import type { Bridge } from '../../main/desktop/bridge.ts';
import { autosave, discardAutosave, forgetRecovery, recoveries } from './autosave.ts';
import { browserHost } from './browser.ts';
import { electronHost } from './electron.ts';
import type { Platform } from './platform.ts';

export type { FileKind, FileRef, Menu, MenuItem, OpenedFile, Recovery, Work } from './platform.ts';
export { DESIGN_FILES } from './platform.ts';

const bridge = (globalThis as { linkwright?: Bridge }).linkwright;

export const platform: Platform = {
  ...(bridge ? electronHost(bridge, discardAutosave) : browserHost()),
  autosave,
  recoveries,
  forgetRecovery,
};
