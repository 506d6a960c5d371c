import { handlesOf } from '../../core/scene/editing/handles.ts';
import { angleTowards, holdAt, partAt } from '../../core/scene/editing/pick.ts';
import { handleGesture, overHandle } from './handles.ts';
import { orbitGesture } from './navigate.ts';
import { overPivot, pivotGesture } from './pivots.ts';
import type { Bench, Gesture, Pointer, Tool } from './tool.ts';

/** Turns the mechanism by the link under the pointer. */
function turnGesture(bench: Bench, start: Pointer): Gesture | undefined {
  const [figure, before] = [bench.figure.value, bench.angle.value];
  const hold = figure && holdAt(bench.view.value, figure, before, start, bench.attention.value);
  if (!hold) return undefined;
  bench.held.value = true;
  return {
    cursor: 'grabbing',
    move: (pointer) => bench.seek(angleTowards(bench.view.value, figure, hold, bench.angle.value, pointer)),
    release() {
      bench.held.value = false;
    },
    cancel() {
      bench.seek(before);
      bench.held.value = false;
    },
  };
}

function boxGesture(bench: Bench, start: Pointer): Gesture {
  const before = bench.selection.value;
  const kept = start.shift ? before : [];
  const between = (value: number, a: number, b: number): boolean => (value - a) * (value - b) <= 0;
  return {
    move(pointer) {
      const inside = handlesOf(bench.view.value, bench.draft.value)
        .filter(({ spot }) => between(spot.x, start.x, pointer.x) && between(spot.y, start.y, pointer.y))
        .map(({ index }) => index);
      bench.selection.value = [...new Set([...kept, ...inside])];
      bench.feedback.value = { box: [start, pointer] };
    },
    cancel() {
      bench.selection.value = before;
    },
  };
}

/** On the background a drag selects where there is something to select, unless the view turns and Shift is up. */
function backgroundGesture(bench: Bench, start: Pointer): Gesture {
  const view = bench.view.value;
  const selects = handlesOf(view, bench.draft.value).length > 0 && (start.shift || !view.model.orbit);
  return {
    ...(selects ? boxGesture(bench, start) : orbitGesture(bench, start)),
    release(moved) {
      if (!moved && !start.shift) bench.selection.value = [];
    },
  };
}

export const selectTool: Tool = {
  id: 'select',
  title: 'Select',
  key: 'V',
  hint: 'Drag a link to turn the mechanism, or a handle to change the draft.',
  icon: 'M6 3.5l12.6 8.7-5.6 1.2 2.9 5.8-2.4 1.2-2.9-5.8L6 18.6z',
  available: () => true,
  press: (bench, pointer) =>
    handleGesture(bench, pointer) ??
    pivotGesture(bench, pointer) ??
    turnGesture(bench, pointer) ??
    backgroundGesture(bench, pointer),
  over(bench, pointer) {
    const figure = bench.figure.value;
    const part = figure && partAt(bench.view.value, figure, bench.angle.value, pointer, bench.attention.value);
    return overHandle(bench, pointer) ?? overPivot(bench, pointer) ?? { cursor: part ? 'grab' : 'default', part };
  },
};
