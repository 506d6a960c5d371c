import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { sizeOfDesign } from '../../../core/design/scaled.ts';
import { SMALLEST_SIZE } from '../../../core/draft/scale.ts';
import { LIMITS } from '../../../core/limits.ts';
import { fit } from '../../state/camera.ts';
import { candidate, design, draft, failure, geometry } from '../../state/design.ts';
import { scaleBy } from '../../state/edit.ts';
import { NumberField } from '../../ui/number-field.tsx';

// While a changed formula is solved, the last linkage stands in, so that the field does not come and go.
const size = computed(() =>
  sizeOfDesign(
    { geometry: geometry.value.name, draft: draft.value },
    failure.value ? undefined : candidate.value?.linkage,
  ),
);

/** The longest side of the box round a draft's points, poses or path. Typing another scales the whole design. */
export function Size(): JSX.Element | null {
  const present = size.value;
  if (present === undefined) return null;
  function resize(factor: number): void {
    scaleBy(factor);
    if (design.value.chosen) fit();
  }
  return (
    <NumberField
      label="Size"
      quantity="length"
      value={present}
      min={SMALLEST_SIZE}
      max={LIMITS.coordinate.most}
      onChange={(next) => resize(next / present)}
    />
  );
}
