type Press = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

const IS_APPLE = /Mac|iPhone|iPad/.test(globalThis.navigator?.platform ?? '');
const SHOWN: Record<string, string> = {
  ...(IS_APPLE ? { Mod: '⌘', Shift: '⇧', Alt: '⌥' } : { Mod: 'Ctrl' }),
  Escape: 'Esc',
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
};

/** The press as commands spell it. Shift is left out where it only serves to reach a sign or a digit. */
export function nameOf({ key, code, ctrlKey, metaKey, altKey, shiftKey }: Press): string {
  // On a layout with other letters, or under Alt on a Mac, the key's place stands for its letter.
  const foreign = key === 'Dead' || (key.length === 1 && key > '~');
  const typed = foreign && code.startsWith('Key') ? code.slice(3) : key;
  const name = typed === ' ' ? 'Space' : typed.length === 1 ? typed.toUpperCase() : typed;
  const shifted = shiftKey && /^[A-Z]/.test(name);
  return [(ctrlKey || metaKey) && 'Mod', altKey && 'Alt', shifted && 'Shift', name].filter(Boolean).join('+');
}

/** Keys as this system writes them. */
export const showKeys = (keys: string): string =>
  keys
    .split(/\+(?!$)/)
    .map((part) => SHOWN[part] ?? part)
    .join(IS_APPLE ? '' : '+');
