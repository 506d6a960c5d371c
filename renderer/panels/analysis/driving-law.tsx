import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { DRIVING_LAWS, type Drive, type LawName, usualMove } from '../../../core/analysis/driving-laws.ts';
import type { Linkage } from '../../../core/linkage/linkage.ts';
import { toDegrees, toRadians } from '../../../core/numbers/vector.ts';
import { Message, Section, Select } from '../../ui/controls.tsx';
import { NumberField } from '../../ui/number-field.tsx';
import { useJob } from '../../worker/use-job.ts';
import { shown } from './curves.ts';
import { ExportButton } from './export-button.tsx';
import { DELAY_MS, jobs } from './jobs.ts';
import { Plot } from './plot.tsx';

const LAWS = Object.entries(DRIVING_LAWS).map(([value, { title }]) => ({ value: value as LawName, label: title }));
const law = signal<LawName>('constant-tracer');

function DrivePlot({ table }: { table: Drive }): JSX.Element {
  const x = useMemo(() => ({ ...table.time, label: '' }), [table]);
  const curves = useMemo(() => [shown({ ...table.angle, label: 'motor angle', wraps: true })], [table]);
  return <Plot title="Motor angle" x={x} angles={table.angle.values} curves={curves} />;
}

export function DrivingLaw({ linkage, seconds }: { linkage: Linkage; seconds: number }): JSX.Element {
  // Angles typed for one linkage mean nothing on the next.
  const [typed, setTyped] = useState<{ linkage: Linkage; move: [number, number] }>();
  const move = useMemo(() => (typed?.linkage === linkage ? typed.move : usualMove(linkage)), [typed, linkage]);
  const options = useMemo(() => ({ law: law.value, seconds, between: move }), [law.value, seconds, move]);
  const { value, failure } = useJob(jobs.drive, [linkage, options], DELAY_MS);
  const [from, to] = move.map(toDegrees);
  const setMove = (start: number, end: number): void => setTyped({ linkage, move: [toRadians(start), toRadians(end)] });
  const exported = { law: law.value, duration: seconds, between: [from, to] as const };
  return (
    <Section
      title="Driving law"
      actions={<ExportButton format="drive" label="Export the driving table" options={exported} />}
    >
      <Select bare label="Law" value={law.value} options={LAWS} onChange={(name) => (law.value = name)} />
      {law.value === 'rest-to-rest' && (
        <>
          <NumberField label="From" quantity="angle" value={from} onChange={(start) => setMove(start, to)} />
          <NumberField label="To" quantity="angle" value={to} onChange={(end) => setMove(from, end)} />
        </>
      )}
      {failure && (
        <Message tone="warning">
          {failure.reason} {failure.remedy}
        </Message>
      )}
      {value && !failure && <DrivePlot table={value} />}
      {!failure &&
        value?.notes.map((note) => (
          <Message key={note} tone="warning">
            {note}
          </Message>
        ))}
    </Section>
  );
}
