import { batch, type ReadonlySignal, signal } from '@preact/signals';
import { gap, type Pixel } from '../../core/scene/paint/shapes.ts';
import { pan, zoomAt } from '../../core/scene/views/camera.ts';
import { nudge } from './editing.ts';
import { orbitGesture, panGesture } from './navigate.ts';
import type { Bench, Gesture, Pointer, Tool } from './tool.ts';

/** A press that strays no further than this many pixels is a click. */
const CLICK_SLOP = 3;
/** Pixels for one press of an arrow key. With Shift an item goes ten times as far. */
const KEY_STEP = { item: 1, camera: 24 };

export interface Press extends Pointer {
  /** Tells fingers apart. */
  id: number;
  button?: 'primary' | 'middle' | 'secondary';
}

type State =
  | { name: 'idle' }
  | { name: 'pressed' | 'dragging'; gesture: Gesture; start: Press; last: Press }
  | { name: 'pinching'; fingers: readonly Press[] };

export interface Machine {
  cursor: ReadonlySignal<string>;
  busy: ReadonlySignal<boolean>;
  down(press: Press): void;
  move(press: Press): void;
  up(press: Press): void;
  leave(): void;
  /** Rolls back the gesture under way. False if there was none. */
  cancel(): boolean;
  zoom(pixel: Pixel, factor: number): void;
  /** Nudges the selection; without one, turns or moves the view. */
  arrow(dx: number, dy: number, shift: boolean): void;
  space(isDown: boolean): void;
  /** Space was last held to pan, so its release means nothing more. */
  spaceWasUsed(): boolean;
}

/** Turns pointer events into the gestures of the active tool, or of the camera. */
export function createMachine(bench: Bench, tool: ReadonlySignal<Tool>): Machine {
  const [cursor, busy] = [signal('default'), signal(false)];
  const space = { down: false, used: false };
  let state: State = { name: 'idle' };

  function enter(next: State): void {
    state = next;
    busy.value = next.name !== 'idle';
    if (!('gesture' in next)) bench.feedback.value = undefined;
  }

  function rest(pointer: Pointer): void {
    const { cursor: shape, part } = tool.value.over(bench, pointer);
    cursor.value = space.down ? 'grab' : shape;
    const before = bench.hover.value;
    if (part?.kind !== before?.kind || part?.index !== before?.index) bench.hover.value = part;
  }

  function begin(press: Press): Gesture {
    space.used ||= space.down;
    if (space.down || press.button === 'middle') return panGesture(bench, press);
    return (press.button === 'secondary' ? undefined : tool.value.press(bench, press)) ?? orbitGesture(bench, press);
  }

  function pinch(before: readonly Press[], after: readonly Press[]): void {
    const [from, to] = [before, after].map(([a, b]) => ({
      x: (a.x + b.x) / 2,
      y: (a.y + b.y) / 2,
      span: gap(a, b) || 1,
    }));
    const { camera, size } = bench.view.value;
    bench.look(zoomAt(pan(camera, size, to.x - from.x, to.y - from.y), size, to, to.span / from.span));
  }

  function cancel(): boolean {
    const before = state;
    batch(() => {
      if ('gesture' in before) before.gesture.cancel();
      enter({ name: 'idle' });
      cursor.value = 'default';
    });
    return before.name !== 'idle';
  }

  return {
    cursor,
    busy,
    cancel,
    down(press) {
      if (state.name === 'idle') {
        const gesture = batch(() => begin(press));
        enter({ name: 'pressed', gesture, start: press, last: press });
      } else if (state.name !== 'pinching' && press.id !== state.start.id) {
        const fingers = [state.last, press];
        cancel();
        enter({ name: 'pinching', fingers });
      }
    },
    move(press) {
      if (state.name === 'idle') return rest(press);
      if (state.name === 'pinching') {
        const fingers = state.fingers.map((finger) => (finger.id === press.id ? press : finger));
        pinch(state.fingers, fingers);
        return enter({ name: 'pinching', fingers });
      }
      if (press.id !== state.start.id || (state.name === 'pressed' && gap(press, state.start) <= CLICK_SLOP)) return;
      const { gesture } = state;
      enter({ ...state, name: 'dragging', last: press });
      cursor.value = gesture.cursor ?? cursor.value;
      batch(() => gesture.move(press));
    },
    up(press) {
      const before = state;
      if ('gesture' in before && press.id !== before.start.id) return;
      batch(() => {
        enter({ name: 'idle' });
        if ('gesture' in before) before.gesture.release?.(before.name === 'dragging');
      });
      rest(press);
    },
    leave() {
      if (state.name === 'idle') bench.hover.value = undefined;
    },
    zoom(pixel, factor) {
      // A gesture remembers pixels, which zooming would put out of place.
      if (state.name === 'idle') bench.look(zoomAt(bench.view.value.camera, bench.view.value.size, pixel, factor));
    },
    arrow(dx, dy, shift) {
      if (state.name !== 'idle') return;
      const view = bench.view.value;
      const step = KEY_STEP.item * (shift ? 10 : 1);
      if (bench.selection.value.length > 0) return nudge(bench, dx * step, dy * step);
      const [x, y] = [dx * KEY_STEP.camera, dy * KEY_STEP.camera];
      bench.look(view.model.orbit && !shift ? view.model.orbit(view, x, y) : pan(view.camera, view.size, -x, -y));
    },
    space(isDown) {
      if (isDown === space.down) return;
      space.down = isDown;
      if (isDown) space.used = false;
      if (state.name === 'idle') cursor.value = isDown ? 'grab' : 'default';
    },
    spaceWasUsed: () => space.used,
  };
}
