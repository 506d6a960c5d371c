import { computed, effect } from '@preact/signals';
import { type Menu, type MenuItem, platform } from '../platform/index.ts';
import { dialog, question } from '../state/layout.ts';
import { APP_COMMANDS, recentCommands, SETTING_COMMANDS } from './app-commands.ts';
import type { Command } from './command.ts';
import { isTaken } from './focus.ts';
import { STAGE_COMMANDS } from './stage-commands.ts';

export const MENU_NAMES: readonly Command['menu'][] = ['File', 'Edit', 'Draft', 'View', 'Motion', 'Help'];

export const commands = computed((): readonly Command[] => [
  ...APP_COMMANDS,
  ...STAGE_COMMANDS,
  ...SETTING_COMMANDS,
  ...recentCommands(),
]);

export const isEnabled = (command: Command): boolean => command.enabled?.() ?? true;
export const commandNamed = (id: string): Command | undefined => commands.value.find((command) => command.id === id);

export function runCommand(id: string): void {
  const command = commandNamed(id);
  if (!command || !isEnabled(command) || question.value) return;
  dialog.value = undefined;
  command.run();
}

export function itemOf(command: Command): MenuItem {
  const { id, title, keys } = command;
  return { id, label: title, keys: keys?.[0], enabled: isEnabled(command), checked: command.checked?.() };
}

function menuOf(label: Command['menu']): Menu {
  const listed = commands.value.filter(({ menu }) => menu === label);
  const groups = [...new Set(listed.map(({ group }) => group))].map((name) => {
    const items = listed.filter(({ group }) => group === name).map(itemOf);
    return name === 'recent' ? [{ label: 'Recent files', items }] : items;
  });
  return { label, items: groups.flatMap((items, n): Menu['items'] => (n ? ['separator', ...items] : items)) };
}

/** As text, so that it changes only when a label or a state does, and not at every step of a drag. */
const menuText = computed(() => JSON.stringify(MENU_NAMES.map(menuOf)));
export const menus = computed((): readonly Menu[] => JSON.parse(menuText.value));

/** The menu does what its key does in a browser, whatever has the focus. So Paste can still bring in a table or a drawing. */
function leavesToText(id: string): boolean {
  const command = commandNamed(id);
  return !command || !isEnabled(command) || isTaken(command.keys?.[0] ?? '', document.activeElement ?? document.body);
}

export function feedNativeMenu(): void {
  if (platform.nativeMenu) effect(() => platform.setMenu(menus.value, { run: runCommand, leavesToText }));
}
