import { spaceWasUsed } from '../tools/index.ts';
import { followFocus, isTaken } from './focus.ts';
import { nameOf } from './key-names.ts';
import { commands, isEnabled, runCommand } from './registry.ts';

/** On Windows and Linux, letting go of Alt moves the focus to the menu bar unless the page claims that key. */
function keepAltForDrags(): void {
  let [dragging, altWasUsed] = [false, false];
  for (const name of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const) {
    const watch = ({ buttons, altKey }: PointerEvent): void => {
      dragging = buttons !== 0;
      altWasUsed ||= dragging && altKey;
    };
    addEventListener(name, watch, { capture: true });
  }
  addEventListener('keydown', (event) => {
    if (event.key !== 'Alt') return;
    if (!event.repeat) altWasUsed = dragging;
    if (altWasUsed) event.preventDefault();
  });
  addEventListener('keyup', (event) => event.key === 'Alt' && altWasUsed && event.preventDefault());
}

export function listenForKeys(): void {
  let spaceIsOurs = false;
  followFocus();
  keepAltForDrags();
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
