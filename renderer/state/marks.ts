import { computed } from '@preact/signals';
import { changePoints } from '../../core/linkage/change-points.ts';
import { angleAt } from '../../core/linkage/timing.ts';
import { draft, linkage, preview } from './design.ts';
import { angle, nearestInStroke, playing, seek } from './playback.ts';
import type { Hovered } from './view.ts';

/** An angle lies in the stroke if the cosine of its distance from it is within this of 1. */
const WITHIN_STROKE = 1e-12;
/** Within this many radians the linkage stands on a mark already. */
const AT_MARK = 1e-6;
const MOST_TARGETS = 24;

interface Mark extends Hovered {
  angle: number;
  title: string;
}

const targetName = computed(() => (draft.value.kind === 'poses' ? 'Pose' : 'Point'));

/** The targets and change points within the stroke. */
export const marks = computed((): Mark[] => {
  const shown = linkage.value;
  if (!shown || preview.value) return [];
  const { targets = [] } = shown;
  const flat = changePoints(shown).filter(
    (point) => Math.cos(nearestInStroke(point.angle) - point.angle) > 1 - WITHIN_STROKE,
  );
  return [
    ...flat.map(({ angle, cell }): Mark => {
      const title = `Change point: cell ${cell + 1} lies flat`;
      return { kind: 'cell', index: cell, angle: nearestInStroke(angle), title };
    }),
    ...(targets.length > MOST_TARGETS ? [] : targets).map((s, index): Mark => {
      return {
        kind: 'item',
        index,
        angle: nearestInStroke(angleAt(shown, s)),
        title: `${targetName.value} ${index + 1}`,
      };
    }),
  ];
});

export function stopAt(radians: number): void {
  playing.value = false;
  seek(radians);
}

/** Stops at the next mark in the given direction, or at the first one after the end. */
export function goToMark(direction: 1 | -1): void {
  const angles = marks.value.map((mark) => mark.angle).sort((a, b) => direction * (a - b));
  stopAt(angles.find((next) => direction * (next - angle.value) > AT_MARK) ?? angles[0]);
}
