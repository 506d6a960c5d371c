import './stage-area.css';
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { Stage } from '../canvas/index.tsx';
import { CommandButton } from '../commands/command-button.tsx';
import { commands, itemOf, runCommand } from '../commands/registry.ts';
import { geometry } from '../state/design.ts';
import { switchGeometry } from '../state/switches.ts';
import { GEOMETRY_CHOICES } from '../tools/draft-kinds.ts';
import { activeTool, TOOLS } from '../tools/index.ts';
import { Segmented } from '../ui/controls.tsx';
import { Guarded } from '../ui/deferred.tsx';
import { Icon } from '../ui/icons.tsx';
import { rove } from '../ui/roving.ts';
import { Caption } from './caption.tsx';
import { MenuList } from './menu-list.tsx';

function GeometrySwitch(): JSX.Element {
  return (
    <Segmented
      class="geometries floating"
      label="Geometry"
      value={geometry.value.name}
      options={GEOMETRY_CHOICES}
      onChange={switchGeometry}
    />
  );
}

function Toolbar(): JSX.Element {
  return (
    <div
      class="tools floating"
      role="toolbar"
      aria-label="Tools"
      onKeyDown={(event) => rove(event, 'button:enabled', 'ArrowLeft', 'ArrowRight')}
    >
      {TOOLS.filter(({ id, isRare }) => !isRare || id === activeTool.value).map(
        ({ id, title, key, icon, available }) => (
          <button
            key={id}
            type="button"
            class="button quiet icon-only"
            aria-label={title}
            aria-keyshortcuts={key}
            title={`${title} (${key})`}
            aria-pressed={activeTool.value === id}
            tabIndex={activeTool.value === id ? 0 : -1}
            disabled={!available(geometry.value)}
            onClick={() => runCommand(`tool-${id}`)}
          >
            <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
              <path d={icon} />
            </svg>
            <span class="tool-key" data-key={key} />
          </button>
        ),
      )}
    </div>
  );
}

/** The overlays' switches. It stays open, so that several can be tried. */
function ShowMenu(): JSX.Element {
  const [open, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  function close(refocus: boolean): void {
    if (refocus) button.current?.focus();
    setOpen(false);
  }
  const items = open ? commands.value.filter(({ group }) => group === 'overlays').map(itemOf) : [];
  return (
    <div class="menu-holder upward">
      <button
        ref={button}
        type="button"
        class="button quiet icon-only"
        aria-label="Show"
        title="Show ghosts, labels, dimensions…"
        aria-haspopup="menu"
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        <Icon name="layers" />
      </button>
      {open && <MenuList menu={{ label: 'Show', items }} onPick={runCommand} onClose={close} />}
    </div>
  );
}

export function StageArea(): JSX.Element {
  return (
    <div class="stage-area">
      <div class="stage-bar top">
        <GeometrySwitch />
        <Toolbar />
      </div>
      <Guarded>
        <Stage />
      </Guarded>
      <div class="stage-bar bottom">
        <div class="floating">
          <ShowMenu />
          <CommandButton id="step-through" icon="steps" />
        </div>
        <Caption />
        <div class="floating">
          <CommandButton id="zoom-out" icon="minus" />
          <CommandButton id="zoom-in" icon="plus" />
          <CommandButton id="fit" icon="fit" />
        </div>
      </div>
    </div>
  );
}
