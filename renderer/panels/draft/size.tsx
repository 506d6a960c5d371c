import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { placesOf, SMALLEST_SIZE, scaledDraft, sizeOf } from '../../../core/draft/scale.ts';
import { draft, geometry } from '../../state/design.ts';
import { edit } from '../../state/edit.ts';
import { NumberField } from '../../ui/number-field.tsx';

/** The longest side of the box round a draft's points or poses. Typing another scales the draft. */
export function Size(): JSX.Element | null {
  const [present, place] = [draft.value, geometry.value];
  const size = useMemo(() => sizeOf(placesOf(present, place) ?? []), [present, place]);
  if (!place.lengthUnit || !(size > 0)) return null;
  const resize = (next: number): void => edit({ draft: scaledDraft(present, place, next / size) });
  return <NumberField label="Size" quantity="length" value={size} min={SMALLEST_SIZE} onChange={resize} />;
}
