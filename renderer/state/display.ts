import { computed, signal } from '@preact/signals';
import type { Point } from '../../core/geometry/geometry.ts';
import type { Attention } from '../../core/scene/figure/emphasis.ts';
import { figureOf } from '../../core/scene/figure/figure.ts';
import type { Pixel } from '../../core/scene/paint/shapes.ts';
import { modelFor } from '../../core/scene/views/index.ts';
import { draft, finished, geometry, linkage, opened } from './design.ts';

/** What a gesture shows while it lasts. */
export type Feedback =
  | { box: readonly [Pixel, Pixel] }
  | { stroke: readonly Point[] }
  | { bar: readonly [Pixel, Pixel] }
  | { remark: string; at: Pixel };

export const overlays = signal({
  grid: true,
  ghosts: false,
  labels: false,
  dimensions: false,
  centrodes: false,
  burmester: true,
  collisions: true,
});
/** The main chain or a cell, picked out with the rest dimmed. */
export const focus = signal<Attention['focus']>(undefined);
/** An index into `buildSteps`, during the step-through. */
export const buildStep = signal<number | undefined>(undefined);
export const snapping = signal(true);
export const discModel = signal<'poincare' | 'klein'>('poincare');
export const feedback = signal<Feedback | undefined>(undefined);

export const sketching = computed(() => feedback.value !== undefined && 'stroke' in feedback.value);
export const attention = computed<Attention>(() => ({ focus: focus.value, step: buildStep.value }));
/** A drawn linkage is shown as it was drawn until it is known to move, never as an earlier one. */
const isUnsettled = computed(() => draft.value.kind === 'mechanism' && !finished.value);
export const figure = computed(() => (linkage.value && !isUnsettled.value ? figureOf(linkage.value) : undefined));
export const model = computed(() => modelFor(geometry.value.name, figure.value, discModel.value === 'klein'));

/** A focus or a step belongs to one arrangement of links, and ends with it. Returns the way to stop. */
export function forgetAttention(): () => void {
  const arrangement = computed(() => `${opened.value} ${linkage.value?.kind} ${linkage.value?.joints.length}`);
  return arrangement.subscribe(() => {
    focus.value = buildStep.value = undefined;
  });
}
