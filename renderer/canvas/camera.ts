import { batch, computed, effect, signal, untracked } from '@preact/signals';
import type { Draft } from '../../core/draft/draft.ts';
import type { Vector } from '../../core/numbers/vector.ts';
import { blend, type Camera, FROM_ABOVE, zoomAt } from '../../core/scene/camera.ts';
import { coverage, extentOf } from '../../core/scene/scene.ts';
import type { Size } from '../../core/scene/shapes.ts';
import { viewOf } from '../../core/scene/view.ts';
import { draft, geometry, opened, preview } from '../state/design.ts';
import { dragging } from '../state/edit.ts';
import { MILLIMETRES, reducedMotion, unit } from '../state/preferences.ts';
import { figure, model } from './display.ts';

const GLIDE_MS = 320;
/** A new linkage that spans less of the stage than this is brought closer. */
const LEAST_SPAN = 0.4;

export const size = signal<Size>({ width: 800, height: 600 });
const camera = signal<Camera>(FROM_ABOVE);
export const view = computed(() =>
  viewOf(model.value, camera.value, size.value, { name: unit.value, millimetres: MILLIMETRES[unit.value] }),
);

/** The camera is where fitting put it, so it may follow the window's size. */
let fitted = true;
let gliding = 0;
/** The draft as it was last edited by its handles. The camera keeps still for it, so that they stay under the hand. */
let handled: Draft | undefined;

export function look(next: Camera): void {
  cancelAnimationFrame(gliding);
  fitted = false;
  camera.value = next;
}

/** Makes an edit whose linkage does not move the camera. */
export function steady(change: () => void): void {
  batch(() => {
    change();
    handled = draft.value;
    fitted = false;
  });
}

function glideTo(goal: Camera): void {
  const [from, start] = [camera.value, performance.now()];
  const step = (): void => {
    const share = reducedMotion.value ? 1 : (performance.now() - start) / GLIDE_MS;
    camera.value = share < 1 ? blend(from, goal, 1 - (1 - share) ** 3) : goal;
    if (share < 1) gliding = requestAnimationFrame(step);
  };
  cancelAnimationFrame(gliding);
  step();
}

const extent = (): Vector[] => extentOf(model.value, { figure: figure.value, draft: draft.value });

const framing = (current?: Camera): Camera => model.value.fit(extent(), size.value, current);

function jumpTo(goal: Camera): void {
  look(goal);
  fitted = true;
}

/** Shows the whole motion: from the present direction, or with `afresh` from the usual one. */
export function fit(afresh = false): void {
  glideTo(framing(afresh ? undefined : camera.value));
  fitted = true;
}

export function zoomBy(factor: number): void {
  const { width, height } = size.value;
  look(zoomAt(camera.value, size.value, { x: width / 2, y: height / 2 }, factor));
}

/** Keeps the design in sight, without taking the camera from a user who has aimed it. Returns the way to stop. */
export function keepInSight(): () => void {
  let last: { subject?: string; size?: Size; shown?: unknown } = {};
  return effect(() => {
    const now = { subject: `${opened.value} ${geometry.value.name}`, size: size.value, shown: figure.value };
    const [before, present] = [last, draft.value];
    const settled = !dragging.value && !preview.value && model.value;
    last = now;
    untracked(() => {
      if (now.subject !== before.subject) return jumpTo(framing());
      if (now.size !== before.size && fitted) return jumpTo(framing(camera.value));
      if (present === handled || dragging.value) return;
      // The first linkage of a design is framed as the design would have been.
      if (now.shown && !before.shown && fitted) return jumpTo(framing());
      const places = extent();
      if (!settled || places.length < 2) return;
      const { inside, span } = coverage(view.value, places);
      const small = span < LEAST_SPAN && framing(camera.value).reach < camera.value.reach / 2;
      if (inside < (fitted || present.kind === 'trace' ? 1 : 0.3) || small) fit();
    });
  });
}
