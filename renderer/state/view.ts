import { signal } from '@preact/signals';
import type { Stack } from '../../core/parts/model.ts';

/** A joint, link or cell of the linkage on screen, or an item (pose, point or joint) of the draft. */
export interface Hovered {
  kind: 'joint' | 'link' | 'cell' | 'mesh' | 'item';
  index: number;
}
export const hover = signal<Hovered | undefined>(undefined);
export const isHovered = (kind: Hovered['kind'], index: number): boolean =>
  hover.value?.kind === kind && hover.value.index === index;

/** Spread on an element, these light its subject up everywhere while it has the pointer or the keyboard. */
export function hoverHandlers(
  kind: Hovered['kind'],
  index: number,
): Record<'onPointerEnter' | 'onPointerLeave' | 'onFocusIn' | 'onFocusOut', () => void> {
  const enter = (): void => {
    hover.value = { kind, index };
  };
  const leave = (): void => {
    hover.value = undefined;
  };
  return { onPointerEnter: enter, onPointerLeave: leave, onFocusIn: enter, onFocusOut: leave };
}

/** The planned stack of plates for the linkage on screen, while the parts are being looked at. */
export const stack = signal<Stack | undefined>(undefined);
