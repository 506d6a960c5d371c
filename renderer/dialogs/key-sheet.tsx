import type { JSX } from 'preact';
import { showKeys } from '../commands/key-names.ts';
import { commands, MENU_NAMES } from '../commands/registry.ts';
import { closeDialog } from '../state/layout.ts';
import { Dialog } from '../ui/dialog.tsx';

const GESTURES = [
  ['Zoom at the cursor', 'Wheel', 'Pinch'],
  ['Pan', 'Space+drag', 'Middle drag'],
  ['Turn the linkage by hand', 'Drag a link'],
  ['Lock angles to 15°', 'Shift+drag'],
  ['Nudge the selection', 'Arrows'],
  ['Cancel a drag', 'Esc'],
];

export function KeySheet(): JSX.Element {
  const rowsOf = (name: string): string[][] =>
    commands.value.flatMap(({ menu, title, keys }) =>
      menu === name && keys?.length ? [[title.replace('…', ''), showKeys(keys[0])]] : [],
    );
  const sections = [
    ...MENU_NAMES.map((name) => ({ name, rows: rowsOf(name) })),
    { name: 'On the stage', rows: GESTURES },
  ];
  return (
    <Dialog class="key-sheet" title="Keys and gestures" onClose={closeDialog}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, which the keyboard must be able to do. */}
      <div class="dialog-body" tabIndex={0} data-first>
        <div class="key-columns">
          {sections.map(({ name, rows }) => (
            <section key={name}>
              <h3>{name}</h3>
              <dl>
                {rows.map(([title, ...keys]) => (
                  <div key={title}>
                    <dt>{title}</dt>
                    <dd>
                      {keys.map((key) => (
                        <kbd key={key}>{key}</kbd>
                      ))}
                    </dd>
                  </div>
                ))}
              </dl>
            </section>
          ))}
        </div>
      </div>
    </Dialog>
  );
}
