import { expect, test } from 'vitest';
import { nameOf, showKeys } from '../../../renderer/commands/key-names.ts';

test.each([
  [{ key: 'Z', code: 'KeyZ', ctrlKey: true, shiftKey: true }, 'Mod+Shift+Z'],
  [{ key: 'z', code: 'KeyY', metaKey: true }, 'Mod+Z'],
  [{ key: 'я', code: 'KeyZ', ctrlKey: true }, 'Mod+Z'],
  [{ key: '?', code: 'Slash', shiftKey: true }, '?'],
  [{ key: '1', code: 'Digit1', shiftKey: true }, '1'],
  [{ key: 'Dead', code: 'KeyN', altKey: true }, 'Alt+N'],
  [{ key: ' ', code: 'Space' }, 'Space'],
])('%o is %s', (press, name) => {
  expect(nameOf(press)).toBe(name);
});

test('the plus key is not taken for a separator', () => {
  expect(showKeys('+')).toBe('+');
});
