import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Command } from '../commands/command.ts';
import { showKeys } from '../commands/key-names.ts';
import { commands, isEnabled, MENU_NAMES, runCommand } from '../commands/registry.ts';
import { closeDialog } from '../state/layout.ts';
import { Dialog } from '../ui/dialog.tsx';
import { Icon } from '../ui/icons.tsx';

/** Commands that hold every word, those whose title starts with the query first. */
function matching(query: string): Command[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const rank = ({ title, menu }: Command): number =>
    (title.toLowerCase().startsWith(words.join(' ')) ? 0 : MENU_NAMES.length) + MENU_NAMES.indexOf(menu);
  return commands.value
    .filter((command) => command.id !== 'palette' && isEnabled(command))
    .filter(({ title, menu, group }) => words.every((word) => `${title} ${menu} ${group}`.toLowerCase().includes(word)))
    .sort((a, b) => rank(a) - rank(b));
}

export function Palette(): JSX.Element {
  const [query, setQuery] = useState('');
  const [place, setPlace] = useState(0);
  const found = matching(query);
  const current = found[place] && `command-${found[place].id}`;
  useEffect(() => document.getElementById(current)?.scrollIntoView({ block: 'nearest' }), [current]);

  function onKeyDown(event: KeyboardEvent): void {
    const move = { ArrowDown: 1, ArrowUp: found.length - 1 }[event.key];
    if (found.length === 0 || (move === undefined && event.key !== 'Enter')) return;
    event.preventDefault();
    if (move === undefined) runCommand(found[place].id);
    else setPlace((place + move) % found.length);
  }

  return (
    <Dialog plain class="palette" title="Find a command" onClose={closeDialog}>
      <div class="palette-search">
        <Icon name="search" />
        <input
          type="text"
          role="combobox"
          aria-label="Command"
          aria-expanded={found.length > 0}
          aria-controls="command-list"
          aria-activedescendant={current}
          placeholder="Find a command…"
          value={query}
          onKeyDown={onKeyDown}
          onInput={(event) => {
            setQuery(event.currentTarget.value);
            setPlace(0);
          }}
        />
      </div>
      <div id="command-list" role="listbox" aria-label="Commands" hidden={found.length === 0}>
        {found.map(({ id, title, menu, keys, checked }, n) => (
          <button
            key={id}
            id={`command-${id}`}
            type="button"
            role="option"
            tabIndex={-1}
            aria-selected={n === place}
            onPointerMove={() => setPlace(n)}
            onClick={() => runCommand(id)}
          >
            <span class="palette-menu">{menu}</span>
            {title}
            {checked?.() && <Icon name="check" />}
            {keys && <kbd>{showKeys(keys[0])}</kbd>}
          </button>
        ))}
      </div>
      {found.length === 0 && <p class="dialog-body muted">No command has these words.</p>}
    </Dialog>
  );
}
