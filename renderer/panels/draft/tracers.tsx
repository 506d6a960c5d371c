import type { JSX } from 'preact';
import { sparePlace } from '../../../core/design/transfer.ts';
import type { Vector } from '../../../core/numbers/vector.ts';
import { candidate, choices, geometry } from '../../state/design.ts';
import { edit } from '../../state/edit.ts';
import { Button, Section } from '../../ui/controls.tsx';
import { Rows } from './rows.tsx';

const change = (tracers: readonly Vector[]): void =>
  edit({ choices: { tracers: tracers.length ? tracers : undefined } });

export function Tracers(): JSX.Element | null {
  if (!candidate.value) return null;
  const { coordinatesOf, origin, pointColumns } = geometry.value;
  const own = choices.value.tracers;
  const tracers = own ?? [coordinatesOf(origin)];
  const add = (): void => change([...tracers, sparePlace(geometry.value, tracers.length).point]);
  return (
    <Section title="Traced points" actions={<Button icon="plus" label="Trace another point" onClick={add} />}>
      <Rows
        thing="Traced point"
        columns={pointColumns}
        rows={tracers}
        onChange={(index, row) => change(tracers.with(index, row))}
        onRemove={own && ((index) => change(tracers.toSpliced(index, 1)))}
      />
    </Section>
  );
}
