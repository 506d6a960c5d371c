import { computed, signal } from '@preact/signals';
import type { Point } from '../../core/geometry/geometry.ts';
import type { Machine } from '../../core/parts/machine/machine.ts';
import type { Showing } from '../../core/scene/layers/machine.ts';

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

/** The machine of the planar linkage on screen, while the parts are being looked at. */
export const built = signal<Machine | undefined>(undefined);

export const partsView = signal<'links' | 'parts' | 'exploded'>('links');
/** The one layer of real parts that is shown in full. */
export const shownLayer = signal<number | undefined>(undefined);

export const showing = computed((): Showing | undefined =>
  built.value && partsView.value !== 'links'
    ? { machine: built.value, exploded: partsView.value === 'exploded', layer: shownLayer.value }
    : undefined,
);

/** Where a check of the verdict fails. */
export const spotlight = signal<{ place: Point; angle: number } | undefined>(undefined);
