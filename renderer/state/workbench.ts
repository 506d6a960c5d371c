import { computed, effect, signal } from '@preact/signals';
import type { Point } from '../../core/geometry/geometry.ts';
import { figureOf } from '../../core/scene/figure/figure.ts';
import { jobsOf } from '../worker/jobs.ts';
import { steady } from './camera.ts';
import { candidate, choices, design, draft, failure, finished, geometry, opened } from './design.ts';
import { dragging, edit } from './edit.ts';
import { notify } from './notices.ts';
import { angle, seek } from './playback.ts';
import { requestOf } from './solver.ts';

export const mechanismJobs = jobsOf<typeof import('../worker/mechanism.jobs.ts')>('mechanism');

/** While a joint is dragged: the path as it is now. From the start of a drag or a refinement: the path as it was. */
export const editedPaths = signal<{ present?: readonly Point[]; former?: readonly Point[] }>({});

export function rememberPath(): void {
  const linkage = candidate.peek()?.linkage;
  editedPaths.value = { former: linkage && figureOf(linkage).paths[0].points };
}

/** Keeps `editedPaths` true to the draft. One path is worked out at a time, always for the newest. Returns the way to stop. */
export function followJoints(): () => void {
  const identity = computed(() => `${opened.value} ${design.value.geometry} ${draft.value.kind}`);
  let isBusy = false;
  async function trace(): Promise<void> {
    const { geometry, draft: asked } = design.peek();
    if (isBusy || asked.kind !== 'mechanism') return;
    isBusy = true;
    const present = await mechanismJobs.pathOf([geometry, asked]).catch(() => undefined);
    isBusy = false;
    if (!dragging.peek()) return;
    editedPaths.value = { ...editedPaths.peek(), present };
    if (draft.peek() !== asked) await trace();
  }
  const stops = [
    identity.subscribe(() => {
      editedPaths.value = {};
    }),
    dragging.subscribe((isDragging) => {
      if (isDragging && draft.peek().kind === 'mechanism') rememberPath();
    }),
    effect(() => {
      if (dragging.value && draft.value.kind === 'mechanism') void trace();
      else if (finished.value || failure.value) editedPaths.value = { former: editedPaths.peek().former };
    }),
  ];
  return () => {
    for (const stop of stops) stop();
  };
}

export const canCopy = computed(() => {
  const { linkage } = finished.value?.chosen ?? {};
  return linkage !== undefined && draft.value.kind !== 'mechanism' && !linkage.meshes && geometry.value.isSurface;
});

/** Turns the linkage on screen into a draft of its own, as one undoable step. */
export async function editCopy(): Promise<void> {
  const source = finished.value;
  if (!source) return;
  const copy = await mechanismJobs.copyOf([requestOf(source), source.chosen.linkage, angle.value]);
  if (finished.value !== source) return;
  steady(() => edit({ draft: copy, choices: { keepOut: choices.value.keepOut } }));
  seek(0);
  notify({ text: 'This is a copy: drag its joints, or type its lengths. Undo leads back to the draft.' });
}
