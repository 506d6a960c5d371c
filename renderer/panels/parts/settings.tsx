import type { JSX } from 'preact';
import type { GearSettings } from '../../../core/parts/gears/settings.ts';
import { DEFAULT_GEARS, GEAR_RANGES } from '../../../core/parts/gears/settings.ts';
import {
  DEFAULT_PARTS,
  DRIVES,
  type Drive,
  PART_RANGES,
  PART_SWITCHES,
  type PartLength,
  type PartSettings,
  type PartSwitch,
} from '../../../core/parts/settings.ts';
import { choices, geometry, linkage } from '../../state/design.ts';
import { edit } from '../../state/edit.ts';
import { Button, Checkbox, Section, Select } from '../../ui/controls.tsx';
import { formatLength } from '../../ui/format.ts';
import { NumberField } from '../../ui/number-field.tsx';

const FINE: readonly PartLength[] = ['clearance', 'kerf', 'washer'];
/** Links with hubs are printed, not cut, and take their other sizes from the width. */
const FOR_HUBS: Partial<Record<PartLength, string>> = {
  size: PART_RANGES.size.label,
  width: 'Hub diameter',
  pin: PART_RANGES.pin.label,
  clearance: PART_RANGES.clearance.label,
  washer: PART_RANGES.washer.label,
  play: PART_RANGES.play.label,
};
/** What stands in for a length that is left out. */
const UNSET: Partial<Record<PartLength, string>> = { pen: 'As the pins', penLength: 'Shortest', play: 'By its size' };

/** A setting that is undefined goes back to its default. */
export function changeSettings(change: Partial<PartSettings>): void {
  const entries = Object.entries({ ...choices.value.parts, ...change }).filter(([, value]) => value !== undefined);
  edit({ choices: { parts: Object.fromEntries(entries) } }, `parts ${Object.keys(change)}`);
}

/** `size` is the longest span as it is built now. */
export function Settings({ size }: { size?: number }): JSX.Element {
  const chosen = choices.value.parts ?? {};
  const flat = geometry.value.hasParallelAxes;
  const keys = Object.keys(flat ? PART_RANGES : FOR_HUBS) as PartLength[];
  const reset = Object.keys(chosen).length > 0 && (
    <Button variant="quiet" onClick={() => edit({ choices: { parts: undefined } })}>
      Reset
    </Button>
  );
  return (
    <Section title="Settings" actions={reset}>
      <div class="parts-settings">
        {keys.map((key) => (
          <NumberField
            key={key}
            label={(!flat && FOR_HUBS[key]) || PART_RANGES[key].label}
            quantity="length"
            value={chosen[key] ?? DEFAULT_PARTS[key]}
            placeholder={key === 'size' && size !== undefined ? formatLength(size, 'mm') : UNSET[key]}
            min={PART_RANGES[key].least}
            max={PART_RANGES[key].most}
            step={FINE.includes(key) ? 0.05 : 1}
            onChange={(value) => changeSettings({ [key]: value })}
            onClear={() => changeSettings({ [key]: undefined })}
          />
        ))}
        {chosen.size !== undefined && flat && (
          <p class="hint">A longest span of its own scales the whole machine, and its drawing with it.</p>
        )}
        {linkage.value?.meshes &&
          (Object.keys(GEAR_RANGES) as (keyof GearSettings)[]).map((key) => (
            <NumberField
              key={key}
              label={GEAR_RANGES[key].label}
              quantity={GEAR_RANGES[key].unit === 'mm' ? 'length' : 'angle'}
              value={chosen[key] ?? DEFAULT_GEARS[key]}
              placeholder="To suit"
              min={GEAR_RANGES[key].least}
              max={GEAR_RANGES[key].most}
              step={key === 'pressureAngle' ? 1 : 0.05}
              onChange={(value) => changeSettings({ [key]: value })}
              onClear={() => changeSettings({ [key]: undefined })}
            />
          ))}
        {flat && (
          <Select
            label="Drive"
            value={chosen.drive ?? 'hand'}
            options={(Object.keys(DRIVES) as Drive[]).map((value) => ({ value, label: DRIVES[value] }))}
            onChange={(drive) => changeSettings({ drive: drive === 'hand' ? undefined : drive })}
          />
        )}
        {flat &&
          (Object.keys(PART_SWITCHES) as PartSwitch[]).map((key) => (
            <Checkbox
              key={key}
              label={PART_SWITCHES[key]}
              checked={chosen[key] ?? DEFAULT_PARTS[key] ?? false}
              onChange={(on) => changeSettings({ [key]: on === (DEFAULT_PARTS[key] ?? false) ? undefined : on })}
            />
          ))}
      </div>
    </Section>
  );
}
