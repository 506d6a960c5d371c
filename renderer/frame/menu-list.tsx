import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { showKeys } from '../commands/key-names.ts';
import type { Menu } from '../platform/index.ts';
import { Icon } from '../ui/icons.tsx';
import { rove } from '../ui/roving.ts';

interface Props {
  menu: Menu;
  onPick(id: string): void;
  /** `refocus`: it was closed by a key, so its button should have the focus again. */
  onClose(refocus: boolean): void;
}

function Items({ menu, onPick }: Omit<Props, 'onClose'>): JSX.Element[] {
  return menu.items.map((item, n) => {
    if (item === 'separator') return <hr key={n} />;
    if ('items' in item) {
      return (
        <fieldset key={item.label}>
          <legend>{item.label}</legend>
          <Items menu={item} onPick={onPick} />
        </fieldset>
      );
    }
    const role = item.checked === undefined ? 'menuitem' : 'menuitemcheckbox';
    return (
      <button
        key={item.id}
        type="button"
        {...({ role, 'aria-checked': item.checked } as object)}
        tabIndex={-1}
        disabled={!item.enabled}
        onClick={() => onPick(item.id)}
        onPointerMove={(event) => event.currentTarget.focus()}
      >
        <span class="menu-mark">{item.checked && <Icon name="check" />}</span>
        <span class="menu-label">{item.label}</span>
        {item.keys && (
          <span class="menu-keys" aria-hidden="true">
            {showKeys(item.keys)}
          </span>
        )}
      </button>
    );
  });
}

/** An open menu. It closes on Escape, on Tab, and on a press outside the element that holds it and its button. */
export function MenuList({ menu, onPick, onClose }: Props): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    element.current?.querySelector<HTMLElement>('button:enabled')?.focus();
    const away = ({ target }: Event): void => {
      if (!element.current?.parentElement?.contains(target as Node)) onClose(false);
    };
    addEventListener('pointerdown', away, true);
    return () => removeEventListener('pointerdown', away, true);
  }, []);

  function onKeyDown(event: KeyboardEvent): void {
    rove(event, 'button:enabled', 'ArrowUp', 'ArrowDown');
    if (event.key === 'Escape' || event.key === 'Tab') onClose(true);
  }

  return (
    <div ref={element} class="menu" role="menu" aria-label={menu.label} tabIndex={0} onKeyDown={onKeyDown}>
      <Items menu={menu} onPick={onPick} />
    </div>
  );
}
