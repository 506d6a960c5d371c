import { computed } from '@preact/signals';
import { lociOf } from '../../core/design/dyads/targets/loci.ts';
import { type Grip, gripsOf } from '../../core/linkage/dyads/burmester/grips.ts';
import { choices, draft, geometry, linkage, preview } from './design.ts';
import { overlays } from './display.ts';

const isWanted = computed(
  () => overlays.value.burmester && (linkage.value ? linkage.value.kind : choices.value.linkage) === 'dyads',
);

/** Burmester's curves or points for the draft's poses, while dyads are on the stage. */
export const loci = computed(() =>
  isWanted.value ? lociOf({ geometry: geometry.value.name, draft: draft.value, choices: choices.value }) : undefined,
);

/** The pivots and pins of the four-bar that can be dragged. */
export const grips = computed((): readonly Grip[] =>
  loci.value && linkage.value?.kind === 'dyads' && !preview.value ? gripsOf(loci.value, linkage.value) : [],
);
