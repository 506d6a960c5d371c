import { pan } from '../../core/scene/views/camera.ts';
import type { Bench, Gesture, Pointer } from './tool.ts';

export function panGesture(bench: Bench, start: Pointer): Gesture {
  const { camera, size } = bench.view.value;
  let last = start;
  return {
    cursor: 'grabbing',
    move(pointer) {
      bench.look(pan(bench.view.value.camera, size, pointer.x - last.x, pointer.y - last.y));
      last = pointer;
    },
    cancel: () => bench.look(camera),
  };
}

/** Turns the sphere or the camera in space; a flat view is moved instead. */
export function orbitGesture(bench: Bench, start: Pointer): Gesture {
  const { camera, model } = bench.view.value;
  const { orbit } = model;
  if (!orbit) return panGesture(bench, start);
  let last = start;
  return {
    cursor: 'grabbing',
    move(pointer) {
      bench.look(orbit(bench.view.value, pointer.x - last.x, pointer.y - last.y));
      last = pointer;
    },
    cancel: () => bench.look(camera),
  };
}
