import { useComputed } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { Button } from '../ui/controls.tsx';
import type { IconName } from '../ui/icons.tsx';
import { showKeys } from './key-names.ts';
import { commandNamed, isEnabled, runCommand } from './registry.ts';

interface Props {
  id: string;
  icon: IconName;
  variant?: 'primary' | 'quiet';
  children?: ComponentChildren;
}

/** A button that takes its name, keys and state from the registry. */
export function CommandButton({ id, children, ...look }: Props): JSX.Element {
  const command = commandNamed(id);
  if (!command) throw new Error(`there is no command ${id}`);
  const enabled = useComputed(() => isEnabled(command));
  return (
    <Button
      {...look}
      label={command.title.replace('…', '')}
      keys={command.keys && showKeys(command.keys[0])}
      disabled={!enabled.value}
      onClick={() => runCommand(id)}
    >
      {children}
    </Button>
  );
}
