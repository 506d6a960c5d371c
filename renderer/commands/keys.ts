import { workspace } from '../state/layout.ts';
import { spaceWasUsed } from '../tools/index.ts';
import { nameOf } from './key-names.ts';
import { commands, isEnabled, runCommand } from './registry.ts';

const TEXT_FIELDS = 'textarea, input[type="text"]';
const KEYS_OF_TEXT = /^Mod\+([ACVX]|Backspace|Delete|(Shift\+)?(Arrow.*|Home|End))$/;
const KEYS_OF_HISTORY = /^Mod\+(Shift\+)?[YZ]$/;
const KEYS_OF_SLIDERS = /^(Home|End|Page.*)$/;

/** After a click, Space still means play or pan. After Tab, it presses the control that has the focus. */
let focusedByKeyboard = false;

/** Whether the focused element, or selected text, has its own use for these keys. */
function isTaken(keys: string, target: Element): boolean {
  if (target.closest('dialog, [role="menu"]')) return true;
  const plain = !keys.startsWith('Mod+') && keys !== 'Escape';
  if (workspace.value !== 'design' && (plain || KEYS_OF_HISTORY.test(keys) || KEYS_OF_TEXT.test(keys))) {
    return keys !== '?' || target.matches(TEXT_FIELDS);
  }
  if (target.matches(TEXT_FIELDS)) return plain || KEYS_OF_TEXT.test(keys);
  if (target.matches('select')) return plain;
  if (keys === 'Mod+C') return getSelection()?.isCollapsed === false;
  if (keys === 'Space')
    return focusedByKeyboard && target.matches('button, summary, [type="checkbox"], [type="radio"]');
  return KEYS_OF_SLIDERS.test(keys) && target.matches('[type="range"], figure');
}

export function listenForKeys(): void {
  let spaceIsOurs = false;
  addEventListener('focusin', ({ target }) => {
    focusedByKeyboard = (target as Element).matches(':focus-visible');
  });
  addEventListener('keydown', (event) => {
    const keys = nameOf(event);
    if (event.isComposing || isTaken(keys, event.target as Element)) return;
    if (keys === 'Space') {
      spaceIsOurs = true;
      event.preventDefault();
    }
    if (event.defaultPrevented) return;
    const command = commands.value.find((entry) => entry.keys?.includes(keys) && isEnabled(entry));
    if (!command) return;
    event.preventDefault();
    runCommand(command.id);
  });
  // Space also pans, so it plays only when let go without a drag.
  addEventListener('keyup', (event) => {
    if (event.key !== ' ' || !spaceIsOurs) return;
    spaceIsOurs = false;
    event.preventDefault();
    if (!spaceWasUsed()) runCommand('play');
  });
}
