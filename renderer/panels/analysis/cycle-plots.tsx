import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { CycleAnalysis, Series } from '../../../core/analysis/cycle.ts';
import { GEOMETRIES } from '../../../core/geometry/index.ts';
import type { Linkage } from '../../../core/linkage/linkage.ts';
import { unit } from '../../state/preferences.ts';
import { Section, Segmented, Select } from '../../ui/controls.tsx';
import { type Curve, shown } from './curves.ts';
import { Plot } from './plot.tsx';

/** More curves than this are shown a cell at a time. */
const MOST_CURVES = 6;

const jointQuantity = signal<'position' | 'ratio'>('position');
const tracerQuantity = signal<'position' | 'speed' | 'acceleration'>('speed');
const group = signal('chain');
const tracerIndex = signal(0);

interface Props {
  linkage: Linkage;
  cycle: CycleAnalysis;
}

/** `make` runs again only for a new analysis, a new unit or a change of `choice`. */
function CyclePlot(props: { title: string; cycle: CycleAnalysis; choice: string; make(): Curve[] }): JSX.Element {
  const { title, cycle, choice, make } = props;
  const x = useMemo(() => shown({ ...cycle.angle, label: '', wraps: true }), [cycle]);
  const curves = useMemo(() => make().map(shown), [cycle, choice, unit.value]);
  // A slider's travel and a joint's angle do not share a scale.
  const plots = useMemo(
    () => [...new Set(curves.map((c) => c.unit))].map((u) => curves.filter((c) => c.unit === u)),
    [curves],
  );
  return (
    <>
      {plots.map((alike) => (
        <Plot key={alike[0].unit} title={title} x={x} angles={x.values} curves={alike} />
      ))}
    </>
  );
}

export function JointPlots({ linkage, cycle }: Props): JSX.Element {
  const { joints, chain, cells } = linkage;
  const few = joints.length <= MOST_CURVES || cells.length === 0;
  const groups = [{ value: 'chain', label: 'Main chain', joints: chain }].concat(
    cells.map((cell, n) => ({ value: String(n), label: `Cell ${n + 1}`, joints: cell })),
  );
  const chosen = groups.find(({ value }) => value === group.value) ?? groups[0];
  const quantity = jointQuantity.value;
  const make = (): Curve[] =>
    (few ? [...joints.keys()] : chosen.joints).map((index) => ({
      ...cycle.joints[index][quantity],
      label: joints[index].name,
      subject: { kind: 'joint', index },
    }));
  const picker = (
    <Select
      bare
      label="Joints shown"
      value={chosen.value}
      options={groups}
      onChange={(value) => (group.value = value)}
    />
  );
  return (
    <Section title="Joints" actions={few ? undefined : picker}>
      <Segmented
        label="Joint quantity"
        value={quantity}
        options={[
          { value: 'position', label: 'Angle' },
          { value: 'ratio', label: 'Speed ratio' },
        ]}
        onChange={(value) => (jointQuantity.value = value)}
      />
      <CyclePlot
        title={quantity === 'ratio' ? 'Speed ratios' : 'Joint angles'}
        cycle={cycle}
        choice={quantity + chosen.value}
        make={make}
      />
    </Section>
  );
}

export function TracerPlots({ cycle }: Props): JSX.Element {
  const index = tracerIndex.value < cycle.tracers.length ? tracerIndex.value : 0;
  const tracer = cycle.tracers[index];
  const quantity = tracerQuantity.value;
  const labelled = (series: Series): Curve => ({ ...series, label: series.name.replace(/.* /, '') });
  const make = (): Curve[] => (quantity === 'position' ? tracer.coordinates : [tracer[quantity]]).map(labelled);
  const options = cycle.tracers.map((_, n) => ({ value: String(n), label: n === 0 ? 'Tracer' : `Point ${n + 1}` }));
  const picker = (
    <Select
      bare
      label="Point shown"
      value={String(index)}
      options={options}
      onChange={(value) => (tracerIndex.value = Number(value))}
    />
  );
  return (
    <Section title="Tracer" actions={options.length > 1 ? picker : undefined}>
      <Segmented
        label="Tracer quantity"
        value={quantity}
        options={[
          { value: 'position', label: 'Position' },
          { value: 'speed', label: 'Speed' },
          { value: 'acceleration', label: 'Acceleration' },
        ]}
        onChange={(value) => (tracerQuantity.value = value)}
      />
      <CyclePlot title={`Tracer ${quantity}`} cycle={cycle} choice={quantity + index} make={make} />
    </Section>
  );
}

export function TransmissionPlots({ linkage, cycle }: Props): JSX.Element | null {
  if (linkage.cells.length === 0) return null;
  const all = cycle.transmissions;
  const meaning = GEOMETRIES[linkage.geometry].chart
    ? 'Between coupler and follower. 90° passes force best; at 0° and 180° the two lie in line.'
    : 'Between the common normals of coupler and follower. Skew axes keep a cell from lying flat at 0° and 180°.';
  const make = (): Curve[] =>
    all.map((series) => ({
      ...series,
      label: all.length > 1 ? `Cell ${series.cell + 1}` : `at ${linkage.joints[series.joint].name}`,
      subject: all.length > 1 ? { kind: 'cell', index: series.cell } : { kind: 'joint', index: series.joint },
    }));
  return (
    <Section title="Transmission angle">
      <CyclePlot title="Transmission angles" cycle={cycle} choice="" make={make} />
      <p class="hint">{all.length > 0 ? meaning : 'Only a cell of four joints that turn has one.'}</p>
    </Section>
  );
}
