import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import icon from '../../assets/icon.svg';
import { CommandButton } from '../commands/command-button.tsx';
import { rename, unsaved } from '../files/document.ts';
import { platform } from '../platform/index.ts';
import { design } from '../state/design.ts';
import { workspace } from '../state/layout.ts';
import { Segmented } from '../ui/controls.tsx';
import { MenuBar } from './menu-bar.tsx';

const LONGEST_NAME = 120;
const name = computed(() => design.value.name);

function DesignName(): JSX.Element {
  const [typed, setTyped] = useState<string>();
  function commit(): void {
    if (typed !== undefined) rename(typed);
    setTyped(undefined);
  }
  function onKeyDown({ key, ctrlKey, metaKey }: KeyboardEvent): void {
    if (key === 'Escape') setTyped(undefined);
    else if (key === 'Enter' || ((ctrlKey || metaKey) && key === 's')) commit();
  }
  return (
    <div class="design-name">
      <input
        type="text"
        aria-label="Name of the design"
        spellcheck={false}
        maxLength={LONGEST_NAME}
        value={typed ?? name.value}
        onInput={(event) => setTyped(event.currentTarget.value)}
        onBlur={commit}
        onKeyDown={onKeyDown}
      />
      {unsaved.value && <span class="unsaved">Unsaved</span>}
    </div>
  );
}

export function Header(): JSX.Element {
  return (
    <header class="header">
      <img src={icon} alt="" width={24} height={24} />
      <h1 class={platform.nativeMenu ? '' : 'beside-menus'}>Linkwright</h1>
      {!platform.nativeMenu && <MenuBar />}
      <DesignName />
      <div class="header-group">
        <CommandButton id="undo" icon="undo" />
        <CommandButton id="redo" icon="redo" />
        <CommandButton id="palette" icon="search" />
      </div>
      <Segmented
        label="View"
        value={workspace.value}
        options={[
          { value: 'design', label: 'Design' },
          { value: 'algebra', label: 'Algebra' },
        ]}
        onChange={(value) => {
          workspace.value = value;
        }}
      />
      <CommandButton id="examples" icon="gallery">
        Examples
      </CommandButton>
      <CommandButton id="export" icon="download" variant="primary">
        Export
      </CommandButton>
    </header>
  );
}
