import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { menus, runCommand } from '../commands/registry.ts';
import { MenuList } from './menu-list.tsx';

/** The menus of the browser version, which has no native ones. */
export function MenuBar(): JSX.Element {
  const [open, setOpen] = useState<number>();
  const bar = useRef<HTMLElement>(null);
  const buttons = (): HTMLElement[] => [...(bar.current?.querySelectorAll<HTMLElement>('[aria-haspopup]') ?? [])];

  function close(refocus: boolean): void {
    if (refocus && open !== undefined) buttons()[open].focus();
    setOpen(undefined);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const count = menus.value.length;
    const at = open ?? buttons().indexOf(event.target as HTMLElement);
    const turn = { ArrowLeft: count - 1, ArrowRight: 1 }[event.key];
    if (turn && open === undefined) buttons()[(at + turn) % count].focus();
    else if (turn) setOpen((at + turn) % count);
    else if (event.key === 'ArrowDown' && open === undefined) setOpen(at);
  }

  return (
    <nav ref={bar} class="menu-bar" aria-label="Menus" onKeyDown={onKeyDown}>
      {menus.value.map((menu, n) => (
        <div key={menu.label} class="menu-holder">
          <button
            type="button"
            class="button quiet"
            aria-haspopup="menu"
            aria-expanded={open === n}
            onClick={() => setOpen(open === n ? undefined : n)}
            onPointerEnter={() => open !== undefined && setOpen(n)}
          >
            {menu.label}
          </button>
          {open === n && (
            <MenuList
              menu={menu}
              onClose={close}
              onPick={(id) => {
                close(true);
                runCommand(id);
              }}
            />
          )}
        </div>
      ))}
    </nav>
  );
}
