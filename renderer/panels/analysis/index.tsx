import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { DEFAULT_SECONDS } from '../../../core/analysis/cycle.ts';
import { hasStatics } from '../../../core/analysis/statics.ts';
import type { Linkage } from '../../../core/linkage/linkage.ts';
import { candidate } from '../../state/design.ts';
import { edit } from '../../state/edit.ts';
import { draftKind } from '../../tools/draft-kinds.ts';
import { Message, Section, Select } from '../../ui/controls.tsx';
import { NumberField } from '../../ui/number-field.tsx';
import { useJob } from '../../worker/use-job.ts';
import { ForcesSection } from './forces.tsx';
import './analysis.css';
import { JointPlots, TracerPlots, TransmissionPlots } from './cycle-plots.tsx';
import { DhSection } from './dh-table.tsx';
import { DrivingLaw } from './driving-law.tsx';
import { ExportButton } from './export-button.tsx';
import { DELAY_MS, jobs } from './jobs.ts';

const seconds = signal(DEFAULT_SECONDS);

function Motor({ linkage }: { linkage: Linkage }): JSX.Element {
  const options = linkage.joints.map(({ name, links }, n) => ({
    value: String(n),
    label: links.includes(0) ? `${name} (ground)` : name,
  }));
  const save = <ExportButton format="analysis" label="Export the analysis" options={{ duration: seconds.value }} />;
  return (
    <Section title="Motor" actions={save}>
      {draftKind.value !== 'mechanism' && (
        <Select
          label="Driver"
          value={String(linkage.driver)}
          options={options}
          onChange={(joint) => edit({ choices: { driver: Number(joint) } })}
        />
      )}
      <NumberField
        label={linkage.stroke ? 'Time for the stroke' : 'Time for a turn'}
        suffix="s"
        min={0.001}
        max={1e6}
        value={seconds.value}
        onChange={(value) => (seconds.value = value)}
      />
    </Section>
  );
}

export function AnalysisPanel(): JSX.Element {
  const linkage = candidate.value?.linkage;
  const { value, failure } = useJob(jobs.analyse, linkage && [linkage, seconds.value], DELAY_MS);
  if (!linkage) {
    return (
      <Section title="Analysis">
        <p class="hint">Angles, speeds and driving laws appear here once there is a linkage.</p>
      </Section>
    );
  }
  return (
    <>
      <Motor linkage={linkage} />
      {failure && (
        <Section title="Plots">
          <Message tone="problem">
            {failure.reason} {failure.remedy}
          </Message>
        </Section>
      )}
      {value && !failure && (
        <>
          <JointPlots {...value} />
          <TracerPlots {...value} />
          <TransmissionPlots {...value} />
        </>
      )}
      {hasStatics(linkage) && linkage.mobility === 1 && <ForcesSection linkage={linkage} />}
      <DrivingLaw linkage={linkage} seconds={seconds.value} />
      <DhSection linkage={linkage} />
    </>
  );
}
