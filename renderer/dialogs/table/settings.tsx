import type { JSX } from 'preact';
import type { TableOptions } from '../../../core/files/tables/reading.ts';
import { type Quantity, unitNames } from '../../../core/files/tables/units.ts';
import { GEOMETRIES } from '../../../core/geometry/index.ts';
import type { TableRequest } from '../../files/table-drafts.ts';
import type { Previewed } from '../../files/table-preview.ts';
import { Select } from '../../ui/controls.tsx';
import { NumberField } from '../../ui/number-field.tsx';

const KINDS = [
  { value: 'trace', label: 'An outline' },
  { value: 'points', label: 'Points to pass' },
  { value: 'poses', label: 'Poses' },
] as const;
const MARKS = [
  { value: '.', label: 'Point: 1.5' },
  { value: ',', label: 'Comma: 1,5' },
] as const;

export const capitalized = (text: string): string => text[0].toUpperCase() + text.slice(1);

interface Props {
  shown: Previewed;
  onRequest(request: TableRequest): void;
  onOptions(options: TableOptions): void;
}

/** Each control shows what was found until the user chooses otherwise. */
export function Settings({ shown: { request, read, poseForms }, onRequest, onOptions }: Props): JSX.Element {
  const { kind, geometry, options } = request;
  const reading = read?.reading;
  const [first, last] = options.lines ?? [];
  const unitChoice = (quantity: Quantity, label: string): JSX.Element => {
    const found = reading?.units.filter((unit) => unit.quantity === quantity).map(({ unit }) => unit);
    return (
      <Select
        label={label}
        value={options[`${quantity}Unit`] ?? ''}
        options={[
          {
            value: '',
            label:
              found?.length && !options[`${quantity}Unit`] ? `As found: ${[...new Set(found)].join(', ')}` : 'As found',
          },
          ...unitNames(quantity).map((name) => ({ value: name, label: name })),
        ]}
        onChange={(unit) => onOptions({ [`${quantity}Unit`]: unit || undefined })}
      />
    );
  };
  return (
    <div class="table-settings">
      <Select
        label="Take as"
        value={kind}
        options={KINDS}
        onChange={(chosen) =>
          onRequest({
            kind: chosen,
            geometry: chosen === 'trace' && !GEOMETRIES[geometry].isSurface ? 'planar' : geometry,
            options: { ...options, columns: undefined, poseForm: undefined },
          })
        }
      />
      <Select
        label="Geometry"
        value={geometry}
        options={Object.values(GEOMETRIES).map(({ name, place, isSurface }) => ({
          value: name,
          label: capitalized(place),
          disabled: kind === 'trace' && !isSurface,
        }))}
        onChange={(chosen) => onRequest({ ...request, geometry: chosen })}
      />
      {unitChoice('length', 'Lengths')}
      {unitChoice('angle', 'Angles')}
      <NumberField
        label="First line"
        value={first}
        min={1}
        whole
        placeholder="As found"
        onChange={(line) => onOptions({ lines: [line, last] })}
        onClear={() => onOptions({ lines: last ? [1, last] : undefined })}
      />
      <NumberField
        label="Last line"
        value={last}
        min={1}
        whole
        placeholder="As found"
        onChange={(line) => onOptions({ lines: [first ?? 1, line] })}
        onClear={() => onOptions({ lines: first ? [first] : undefined })}
      />
      <Select
        label="Decimal mark"
        value={options.decimalMark ?? reading?.decimalMark ?? '.'}
        options={MARKS}
        onChange={(decimalMark) => onOptions({ decimalMark })}
      />
      {kind === 'poses' && (
        <Select
          label="Pose form"
          value={options.poseForm ?? ''}
          options={[
            { value: '', label: reading && !options.poseForm ? `As found: ${reading.form.title}` : 'As found' },
            ...poseForms.map(([value, title]) => ({ value, label: capitalized(title) })),
          ]}
          onChange={(form) => onOptions({ poseForm: form || undefined, columns: undefined })}
        />
      )}
    </div>
  );
}
