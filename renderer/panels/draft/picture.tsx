import type { JSX } from 'preact';
import { SMALLEST_SIZE } from '../../../core/draft/scale.ts';
import { LIMITS } from '../../../core/limits.ts';
import { distance } from '../../../core/numbers/vector.ts';
import { edit } from '../../state/edit.ts';
import { picture, rulerEnds, setRulerLength } from '../../state/picture.ts';
import { activeTool } from '../../tools/index.ts';
import { Button, Section, Slider } from '../../ui/controls.tsx';
import { formatPercent } from '../../ui/format.ts';
import { NumberField } from '../../ui/number-field.tsx';
import { Rows } from './rows.tsx';

export function PictureSection(): JSX.Element | null {
  const [shown, ends] = [picture.value, rulerEnds.value];
  if (!shown) return null;
  return (
    <Section
      title="Picture"
      actions={<Button icon="close" label="Remove the picture" onClick={() => edit({ picture: null })} />}
    >
      <Button pressed={activeTool.value === 'ruler'} onClick={() => (activeTool.value = 'ruler')}>
        Scale by two points
      </Button>
      {ends && (
        <NumberField
          label="Their distance"
          quantity="length"
          min={SMALLEST_SIZE}
          max={LIMITS.coordinate.most}
          value={distance(ends[0], ends[1])}
          onChange={(length) => {
            setRulerLength(length);
            activeTool.value = 'select';
          }}
        />
      )}
      <Rows
        thing="Picture’s"
        names={['Centre']}
        columns={['x', 'y']}
        rows={[shown.centre]}
        onChange={(_, centre) => edit({ picture: { ...shown, centre } })}
      />
      <Slider
        label="Strength"
        min={0.05}
        max={1}
        step={0.05}
        value={shown.opacity}
        text={formatPercent(shown.opacity)}
        onInput={(opacity) => edit({ picture: { ...shown, opacity } }, 'picture opacity')}
      />
    </Section>
  );
}
