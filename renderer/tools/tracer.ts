import { onOutputLink } from '../../core/scene/editing/items.ts';
import { tracerAt } from '../../core/scene/editing/pick.ts';
import { postureAt } from '../../core/scene/figure/figure.ts';
import { aimedPoint } from './handles.ts';
import type { Bench, Gesture, Pointer, Tool } from './tool.ts';

/** The traced point under the pointer. A curve, points or a chain fix the first one, so it cannot be taken then. */
function tracerUnder(bench: Bench, pointer: Pointer): number | undefined {
  const figure = bench.figure.value;
  const index = figure && tracerAt(bench.view.value, figure, bench.angle.value, pointer);
  return index === 0 && !['motion', 'poses'].includes(bench.draft.value.kind) ? undefined : index;
}

function tracerGesture(bench: Bench, start: Pointer): Gesture | undefined {
  const [view, figure, angle] = [bench.view.value, bench.figure.value, bench.angle.value];
  if (!figure || !view.unproject(start)) return undefined;
  const posture = postureAt(figure, angle);
  const tracers = bench.choices.value.tracers ?? [onOutputLink(figure, angle, posture.tracers[0])];
  const taken = tracerUnder(bench, start);
  const index = taken ?? tracers.length;
  const depth = view.project(posture.tracers[taken ?? 0])?.depth ?? 0;
  const move = (pointer: Pointer): void => {
    const point = aimedPoint(bench, pointer, depth, posture.centres);
    if (point) bench.drag({ choices: { tracers: tracers.toSpliced(index, 1, onOutputLink(figure, angle, point)) } });
  };
  bench.held.value = true;
  if (taken === undefined) move(start);
  return {
    cursor: 'move',
    move,
    release(moved) {
      if (taken && !moved) bench.edit({ choices: { tracers: tracers.toSpliced(taken, 1) } });
      bench.endDrag();
      bench.held.value = false;
    },
    cancel() {
      bench.cancelDrag();
      bench.held.value = false;
    },
  };
}

export const tracerTool: Tool = {
  id: 'tracer',
  title: 'Tracer',
  key: 'R',
  hint: 'Click to trace another point of the output link. Drag one to move it; click it to remove it.',
  icon: 'M6.5 12a5.5 5.5 0 1 0 11 0a5.5 5.5 0 1 0-11 0M12 3v5.5m0 7V21M3 12h5.5m7 0H21',
  available: () => true,
  press: tracerGesture,
  over: (bench, pointer) => ({ cursor: tracerUnder(bench, pointer) === undefined ? 'crosshair' : 'move' }),
};
