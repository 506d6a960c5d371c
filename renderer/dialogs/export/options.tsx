import type { JSX } from 'preact';
import { DRIVING_LAWS, type LawName } from '../../../core/analysis/driving-laws.ts';
import type { ExportOptions } from '../../../core/files/exporter.ts';
import { LIMITS } from '../../../core/limits.ts';
import { Checkbox, Select } from '../../ui/controls.tsx';
import { LoadingFields } from '../../ui/loading-fields.tsx';
import { NumberField } from '../../ui/number-field.tsx';

const SMALLEST_PICTURE = 64;
const PICTURE_SIDE = { suffix: 'px', whole: true, min: SMALLEST_PICTURE, max: LIMITS.pictureSize.most, step: 10 };

const NUMBERS = {
  width: { label: 'Width', ...PICTURE_SIDE },
  height: { label: 'Height', ...PICTURE_SIDE },
  duration: { label: 'Duration', suffix: 's', min: 0.1, max: 600 },
  angle: { label: 'Driving angle', quantity: 'angle' },
  frames: { label: 'Steps', whole: true, min: 1, max: LIMITS.frames.most, placeholder: 'Usual' },
} as const;

interface Props {
  name: keyof ExportOptions;
  options: ExportOptions;
  onChange(change: ExportOptions): void;
}

/** The field for one of a format's options. A list of parameters (`at`) is for the command line alone. */
export function OptionField({ name, options, onChange }: Props): JSX.Element | null {
  switch (name) {
    case 'at':
      return null;
    case 'load':
      return <LoadingFields loading={options} onChange={onChange} />;
    case 'drag':
    case 'upright':
    case 'density':
      return null;
    case 'assembled':
      return (
        <Checkbox
          label="Assembled"
          checked={options.assembled ?? false}
          onChange={(assembled) => onChange({ assembled })}
        />
      );
    case 'theme':
      return (
        <Select
          label="Theme"
          value={options.theme ?? 'light'}
          options={[
            { value: 'light', label: 'Light' },
            { value: 'dark', label: 'Dark' },
          ]}
          onChange={(theme) => onChange({ theme })}
        />
      );
    case 'law':
      return (
        <Select
          label="Driving law"
          value={options.law ?? 'constant-motor'}
          options={Object.entries(DRIVING_LAWS).map(([value, { title }]) => ({
            value: value as LawName,
            label: title,
          }))}
          onChange={(law) => onChange({ law })}
        />
      );
    case 'between': {
      const { law, between: [from, to] = [] } = options;
      if (law !== 'rest-to-rest' || from === undefined || to === undefined) return null;
      return (
        <>
          <NumberField
            label="From"
            quantity="angle"
            value={from}
            onChange={(next) => onChange({ between: [next, to] })}
          />
          <NumberField
            label="To"
            quantity="angle"
            value={to}
            onChange={(next) => onChange({ between: [from, next] })}
          />
        </>
      );
    }
    default:
      return (
        <NumberField
          {...NUMBERS[name]}
          value={options[name]}
          onChange={(value) => onChange({ [name]: value })}
          onClear={name === 'frames' ? () => onChange({ frames: undefined }) : undefined}
        />
      );
  }
}
