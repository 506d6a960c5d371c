import { useComputed } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { hoverHandlers, isHovered } from '../../state/view.ts';
import { rove } from '../../ui/roving.ts';

interface Props {
  kind: 'joint' | 'link' | 'mesh';
  index: number;
  title?: string;
  children: ComponentChildren;
}

/** A table's row that lights up with its joint, link or mesh. Tab reaches the first row, and the arrow keys the others. */
export function HoverRow({ kind, index, title, children }: Props): JSX.Element {
  const look = useComputed(() => (isHovered(kind, index) ? 'lit' : ''));
  return (
    <tr class={look} title={title} tabIndex={index ? -1 : 0} {...hoverHandlers(kind, index)}>
      {children}
    </tr>
  );
}

export const roveRows = (event: KeyboardEvent): unknown => rove(event, 'tbody tr', 'ArrowUp', 'ArrowDown');
