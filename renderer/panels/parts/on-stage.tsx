import type { JSX } from 'preact';
import { isRing } from '../../../core/parts/kit/order.ts';
import type { Machine } from '../../../core/parts/machine/machine.ts';
import { fit } from '../../state/camera.ts';
import { partsView, shownLayer } from '../../state/view.ts';
import { Section, Segmented, Slider } from '../../ui/controls.tsx';

const VIEWS = [
  { value: 'links', label: 'Links' },
  { value: 'parts', label: 'Real parts' },
  { value: 'exploded', label: 'Exploded' },
] as const;

/** What the stage shows of the machine. The slider's last step is all layers at once. */
export function OnStage({ machine }: { machine: Machine }): JSX.Element {
  const cut = machine.parts.filter((part) => !isRing(part));
  const layers = [...new Set(cut.map(({ layer }) => layer))].sort((a, b) => a - b);
  const layer = shownLayer.value;
  const names = cut.filter((part) => part.layer === layer).map(({ name }) => name);
  return (
    <Section title="On the stage">
      <Segmented
        label="On the stage"
        value={partsView.value}
        options={VIEWS}
        onChange={(next) => {
          partsView.value = next;
          fit();
        }}
      />
      {partsView.value !== 'links' && (
        <Slider
          label="Layer"
          min={0}
          max={layers.length}
          step={1}
          value={layer === undefined ? layers.length : layers.indexOf(layer)}
          text={layer === undefined ? 'All' : `${layer}: ${names.join(', ')}`}
          onInput={(step) => (shownLayer.value = layers[step])}
        />
      )}
    </Section>
  );
}
