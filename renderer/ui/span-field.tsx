import type { ComponentProps, JSX } from 'preact';
import { toDegrees, toRadians } from '../../core/numbers/vector.ts';
import { geometry } from '../state/design.ts';
import { NumberField } from './number-field.tsx';

type Props = Omit<ComponentProps<typeof NumberField>, 'quantity' | 'suffix' | 'step' | 'min' | 'max'>;

/** A distance between two pins, given and returned in the geometry's `spanUnit`. On the sphere it is typed in degrees. */
export function SpanField(props: Props): JSX.Element {
  const { lengthUnit, spanUnit } = geometry.value;
  if (lengthUnit) return <NumberField {...props} min={0} quantity="length" />;
  if (spanUnit !== 'rad') return <NumberField {...props} min={0} step={0.01} />;
  const { value, onChange } = props;
  return (
    <NumberField
      {...props}
      min={0}
      max={180}
      quantity="angle"
      value={value && toDegrees(value)}
      onChange={(degrees) => onChange(toRadians(degrees))}
    />
  );
}
