import type { JSX } from 'preact';
import type { Loading } from '../../core/parts/loading.ts';
import { DENSITIES, USUAL_DRAG } from '../../core/parts/loading.ts';
import { geometry } from '../state/design.ts';
import { Checkbox } from './controls.tsx';
import { NumberField } from './number-field.tsx';

/** What a machine works against. Each change gives the whole loading. */
export function LoadingFields({
  loading,
  onChange,
}: {
  loading: Loading;
  onChange(loading: Loading): void;
}): JSX.Element {
  const { load, upright, drag = load || upright ? 0 : USUAL_DRAG, density } = loading;
  const change = (fields: Loading): void => onChange({ load, upright, drag, density, ...fields });
  const [x, y] = load ?? [0, 0];
  const push = (fx: number, fy: number): void => change({ load: fx || fy ? [fx, fy] : undefined });
  return (
    <>
      <NumberField
        label="Drag at the pen"
        suffix="N"
        min={0}
        step={0.1}
        value={drag}
        onChange={(next) => change({ drag: next })}
      />
      <NumberField label="Load along x" suffix="N" value={x} onChange={(next) => push(next, y)} />
      <NumberField label="Load along y" suffix="N" value={y} onChange={(next) => push(x, next)} />
      {geometry.value.hasParallelAxes && (
        <Checkbox
          label="Upright: lift the parts’ weight"
          checked={upright ?? false}
          onChange={(on) => change({ upright: on })}
        />
      )}
      {upright && (
        <NumberField
          label="Density"
          suffix="g/cm³"
          min={0.01}
          max={25}
          step={0.1}
          value={density ?? DENSITIES.plywood}
          onChange={(next) => change({ density: next })}
        />
      )}
    </>
  );
}
