import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Series } from '../../../core/analysis/cycle.ts';
import { changePoints } from '../../../core/linkage/change-points.ts';
import type { Linkage } from '../../../core/linkage/linkage.ts';
import type { Forces } from '../../../core/parts/forces.ts';
import type { Loading } from '../../../core/parts/loading.ts';
import { choices } from '../../state/design.ts';
import { Message, Section } from '../../ui/controls.tsx';
import { formatNumber } from '../../ui/format.ts';
import { LoadingFields } from '../../ui/loading-fields.tsx';
import { useJob } from '../../worker/use-job.ts';
import type { Curve } from './curves.ts';
import { shown } from './curves.ts';
import { ExportButton } from './export-button.tsx';
import { jobs } from './jobs.ts';
import { Plot } from './plot.tsx';

const PAUSE_MS = 150;
/** Of a larger linkage, only so many pins and meshes are plotted: those that bear most. */
const MOST_CURVES = 6;

const loading = signal<Loading>({});

const peakOf = ({ values }: Series): number => Math.max(0, ...values.filter(Number.isFinite).map(Math.abs));

function ForcePlots({ forces }: { forces: Forces }): JSX.Element {
  const { x, torque, bearing } = useMemo(() => {
    const curves = (all: readonly Series[], kind: 'joint' | 'mesh'): Curve[] =>
      all.map((series, index) => ({ ...series, label: series.name.replace(/ force$/, ''), subject: { kind, index } }));
    const all = [...curves(forces.joints, 'joint'), ...curves(forces.meshes, 'mesh')];
    return {
      x: shown({ ...forces.angle, label: '', wraps: true }),
      torque: [{ ...forces.torque, label: 'Motor' }],
      bearing: all.sort((a, b) => peakOf(b) - peakOf(a)).slice(0, MOST_CURVES),
    };
  }, [forces]);
  return (
    <>
      <Plot title="Motor torque" x={x} angles={x.values} curves={torque} />
      <Plot title="Pin forces" x={x} angles={x.values} curves={bearing} />
      <p class="hint">
        {forces.loading} The motor needs up to {formatNumber(peakOf(forces.torque), 3)} N·mm, and {bearing[0].label}{' '}
        bears most.
      </p>
    </>
  );
}

export function ForcesSection({ linkage }: { linkage: Linkage }): JSX.Element {
  const { value, failure } = useJob(jobs.forces, [linkage, choices.value.parts, loading.value], PAUSE_MS);
  return (
    <Section
      title="Forces"
      actions={<ExportButton format="forces" label="Export the forces" options={loading.value} />}
    >
      <LoadingFields loading={loading.value} onChange={(next) => (loading.value = next)} />
      {failure && (
        <Message tone="problem">
          {failure.reason} {failure.remedy}
        </Message>
      )}
      {value && !failure && <ForcePlots forces={value} />}
      {changePoints(linkage).length > 0 && <p class="hint">Near a change point the pin forces grow without bound.</p>}
    </Section>
  );
}
