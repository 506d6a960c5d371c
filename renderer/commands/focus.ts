import { workspace } from '../state/layout.ts';

const TEXT_FIELDS = 'textarea, input[type="text"]';
const KEYS_OF_TEXT = /^Mod\+([ACVX]|Backspace|Delete|(Shift\+)?(Arrow.*|Home|End))$/;
const KEYS_OF_HISTORY = /^Mod\+(Shift\+)?[YZ]$/;
const KEYS_OF_SLIDERS = /^(Home|End|Page.*)$/;

/** After a click, Space still means play or pan. After Tab, it presses the control that has the focus. */
let focusedByKeyboard = false;

/** Whether the focused element, or selected text, has its own use for these keys. */
export function isTaken(keys: string, target: Element): boolean {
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

export function followFocus(): void {
  addEventListener('focusin', ({ target }) => {
    focusedByKeyboard = (target as Element).matches(':focus-visible');
  });
}
