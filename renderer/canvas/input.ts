import { batch } from '@preact/signals';
import { clamp } from '../../core/numbers/vector.ts';
import type { Pixel } from '../../core/scene/paint/shapes.ts';
import { sketching } from '../state/display.ts';
import type { Machine, Press } from '../tools/machine.ts';

const BUTTONS = ['primary', 'middle', 'secondary'] as const;
const ARROWS: Record<string, [number, number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
/** The logarithm of the zoom for a pixel of scrolling. A touchpad's pinch arrives as small steps with Ctrl. */
const ZOOM = { wheel: 0.0016, pinch: 0.01, most: 0.35 };
const PIXELS_A_LINE = 32;

const isTyping = ({ target }: Event): boolean =>
  target instanceof Element && target.matches('input, textarea, select, [contenteditable]');

/** Feeds the browser's events to the machine. Returns the way to stop. */
export function listen(stage: HTMLElement, machine: Machine): () => void {
  const controller = new AbortController();
  const { signal } = controller;
  const on = <Name extends keyof HTMLElementEventMap>(
    name: Name,
    handle: (event: HTMLElementEventMap[Name]) => void,
  ): void => stage.addEventListener(name, handle, { signal, passive: false });

  function pixelOf({ clientX, clientY }: MouseEvent): Pixel {
    const { left, top } = stage.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  const pressOf = (event: PointerEvent): Press => ({
    ...pixelOf(event),
    id: event.pointerId,
    button: BUTTONS[event.button],
    shift: event.shiftKey,
    alt: event.altKey,
  });

  on('pointerdown', (event) => {
    if (event.button >= BUTTONS.length) return;
    stage.setPointerCapture(event.pointerId);
    // The focus ring is for those who came by keyboard, not for a hand that goes on to press a tool's key.
    stage.classList.add('pointed');
    stage.focus({ preventScroll: true });
    machine.down(pressOf(event));
  });
  on('pointermove', (event) => {
    // A quick stroke of the pen needs the points between two frames too.
    const between = sketching.value ? (event.getCoalescedEvents?.() ?? []) : [];
    batch(() => {
      for (const each of between.length > 0 ? between : [event]) machine.move(pressOf(each));
    });
  });
  on('pointerup', (event) => machine.up(pressOf(event)));
  on('blur', () => stage.classList.remove('pointed'));
  on('pointercancel', machine.cancel);
  on('pointerleave', machine.leave);
  on('contextmenu', (event) => event.preventDefault());
  // The middle button would start the browser's own scrolling.
  on('mousedown', (event) => event.button === 1 && event.preventDefault());
  on('wheel', (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_A_LINE);
    const change = -pixels * (event.ctrlKey ? ZOOM.pinch : ZOOM.wheel);
    machine.zoom(pixelOf(event), Math.exp(clamp(change, -ZOOM.most, ZOOM.most)));
  });
  on('keydown', (event) => {
    const arrow = ARROWS[event.key];
    if (!arrow || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    machine.arrow(...arrow, event.shiftKey);
  });

  const keyDown = (event: KeyboardEvent): void => {
    if (event.key === ' ' && !isTyping(event)) machine.space(true);
    if (event.key === 'Escape' && machine.cancel()) event.preventDefault();
    // Undo, Delete or another geometry would pull the draft from under the gesture.
    else if (machine.busy.value && !['Shift', 'Alt', ' '].includes(event.key)) event.preventDefault();
  };
  const letGo = (): void => {
    machine.space(false);
    machine.cancel();
  };
  addEventListener('keydown', keyDown, { signal, capture: true });
  addEventListener('keyup', (event) => event.key === ' ' && machine.space(false), { signal, capture: true });
  addEventListener('blur', letGo, { signal });
  return () => {
    letGo();
    controller.abort();
  };
}
