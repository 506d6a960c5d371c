import type { JSX } from 'preact';
import { sparePlace } from '../../../core/design/transfer.ts';
import type { ChainDraft, ChainJoint } from '../../../core/draft/draft.ts';
import { geometry } from '../../state/design.ts';
import { editDraft } from '../../state/edit.ts';
import { Button, Section } from '../../ui/controls.tsx';
import { NumberField } from '../../ui/number-field.tsx';
import { ItemButtons, withoutItem } from './items.tsx';
import { Problem } from './problem.tsx';
import { Rows } from './rows.tsx';
import { Size } from './size.tsx';

const LEAST_RATE = 1e-3;

function SpeedProfile(props: { name: string; joint: ChainJoint; onChange(joint: ChainJoint): void }): JSX.Element {
  const { name, joint, onChange } = props;
  const sense = joint.rate < 0 ? -1 : 1;
  return (
    <div class="speed-profile">
      <Button
        icon={sense > 0 ? 'counter' : 'loop'}
        label={`${name}: reverse its sense`}
        onClick={() => onChange({ ...joint, rate: -joint.rate })}
      />
      <span class="hint">rate</span>
      <NumberField
        bare
        label={`${name}, rate`}
        value={Math.abs(joint.rate)}
        min={LEAST_RATE}
        step={0.1}
        onChange={(rate) => onChange({ ...joint, rate: sense * rate })}
      />
      <span class="hint">centre</span>
      <NumberField
        bare
        label={`${name}, centre`}
        value={joint.centre}
        step={0.1}
        onChange={(centre) => onChange({ ...joint, centre })}
      />
    </div>
  );
}

export function ChainEditor({ draft: { joints, tracer } }: { draft: ChainDraft }): JSX.Element {
  const { jointColumns, pointColumns, rowOfAxis, axisFrom } = geometry.value;
  const change = (next: readonly ChainJoint[]): void => editDraft<ChainDraft>({ joints: next });
  const spare = (n: number): ChainJoint => ({
    axis: sparePlace(geometry.value, n).axis,
    centre: 0,
    rate: (n % 2 ? -1 : 1) * (1 + n / 2),
  });
  return (
    <Section title="Chain">
      <Problem />
      <p class="hint">
        Joints from the ground outwards. Each turns once, fastest at t = centre; a small rate makes that a burst.
      </p>
      <Rows
        linked
        thing="Joint"
        columns={jointColumns}
        rows={joints.map(({ axis }) => rowOfAxis(axis))}
        onChange={(index, row) => change(joints.with(index, { ...joints[index], axis: axisFrom(row) }))}
        onRemove={(index) => change(withoutItem(joints, index))}
        extra={(index) => (
          <SpeedProfile
            name={`Joint ${index + 1}`}
            joint={joints[index]}
            onChange={(joint) => change(joints.with(index, joint))}
          />
        )}
      />
      <ItemButtons thing="joint" items={joints} onChange={change} spare={spare} />
      <Rows
        thing="Chain’s"
        names={['Tracer']}
        columns={pointColumns}
        rows={[tracer]}
        onChange={(_, row) => editDraft<ChainDraft>({ tracer: row })}
      />
      <Size />
    </Section>
  );
}
