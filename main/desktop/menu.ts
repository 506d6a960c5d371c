import type { ContextMenuParams, MenuItemConstructorOptions as Item } from 'electron';
import type { Menu, MenuItem, Notices, TextEdit } from './bridge.ts';

type RunCommand = (command: Notices['command']) => void;

const SEPARATOR: Item = { type: 'separator' };
/** On macOS a text field gets these keys only by way of the menu. */
const TEXT_EDITS: Record<string, TextEdit> = {
  'Mod+Z': 'undo',
  'Mod+Shift+Z': 'redo',
  'Mod+X': 'cut',
  'Mod+C': 'copy',
  'Mod+V': 'paste',
  'Mod+A': 'selectAll',
};

/** `&` would mark an access key. */
const plain = (label: string): string => label.replaceAll('&', '&&');

function acceleratorOf(keys: string | undefined, mac: boolean): string | undefined {
  // macOS registers every key that it shows, and would take a bare letter from a text field.
  if (!keys || (mac && !keys.includes('Mod+')) || !/^[ -~]+$/.test(keys)) return undefined;
  return keys
    .replace('Mod+', 'CommandOrControl+')
    .replace('Arrow', '')
    .replace(/(^|\+)\+$/, '$1Plus')
    .replace(/ $/, 'Space');
}

function commandItem({ id, label, keys, enabled, checked }: MenuItem, mac: boolean, run: RunCommand): Item {
  const edit: TextEdit | undefined = TEXT_EDITS[keys ?? ''];
  return {
    label: plain(label),
    type: checked === undefined ? 'normal' : 'checkbox',
    checked,
    enabled: enabled || edit !== undefined,
    accelerator: acceleratorOf(keys, mac),
    registerAccelerator: false,
    click(item) {
      // Electron flips the mark by itself, but the page decides.
      item.checked = checked ?? false;
      run({ id, edit });
    },
  };
}

function itemsOf({ items }: Menu, mac: boolean, run: RunCommand): Item[] {
  return items.map((item) => {
    if (item === 'separator') return SEPARATOR;
    if (!('items' in item)) return commandItem(item, mac, run);
    return { label: plain(item.label), enabled: item.items.length > 0, submenu: itemsOf(item, mac, run) };
  });
}

/** What the system expects in a menu of this name, beyond the app's own commands. */
function systemItems({ label, items }: Menu, mac: boolean): Item[] {
  if (label === 'File') return [{ role: mac ? 'close' : 'quit' }];
  if (label === 'View') return [{ role: 'togglefullscreen' }];
  if (label !== 'Edit') return [];
  const taken = items.map((item) => (item as MenuItem).keys);
  return Object.entries(TEXT_EDITS).flatMap(([keys, role]) => (taken.includes(keys) ? [] : [{ role }]));
}

export function menuTemplate(menus: readonly Menu[], mac: boolean, run: RunCommand): Item[] {
  const template = menus.map((menu): Item => {
    const added = systemItems(menu, mac);
    return {
      label: mac ? plain(menu.label) : `&${plain(menu.label)}`,
      role: menu.label === 'Help' ? 'help' : undefined,
      submenu: [...itemsOf(menu, mac, run), ...(added.length > 0 ? [SEPARATOR, ...added] : [])],
    };
  });
  if (!mac) return template;
  const help = template.filter(({ role }) => role === 'help');
  return [{ role: 'appMenu' }, ...template.filter((menu) => !help.includes(menu)), { role: 'windowMenu' }, ...help];
}

/** Electron gives text no context menu of its own. Empty where there is nothing to do. */
export function textMenuTemplate({ isEditable, selectionText, editFlags: can }: ContextMenuParams): Item[] {
  if (!isEditable) return selectionText ? [{ role: 'copy' }] : [];
  return [
    { role: 'undo', enabled: can.canUndo },
    { role: 'redo', enabled: can.canRedo },
    SEPARATOR,
    { role: 'cut', enabled: can.canCut },
    { role: 'copy', enabled: can.canCopy },
    { role: 'paste', enabled: can.canPaste },
    SEPARATOR,
    { role: 'selectAll', enabled: can.canSelectAll },
  ];
}
