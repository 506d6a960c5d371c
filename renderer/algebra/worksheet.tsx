import type { JSX } from 'preact';
import { jobsOf } from '../worker/jobs.ts';
import { useJob } from '../worker/use-job.ts';
import { InputPanel } from './inputs.tsx';
import { Rows } from './rows.tsx';
import type { SheetName } from './sheets.ts';
import { inputs } from './state.ts';

const jobs = jobsOf<typeof import('./worksheets.jobs.ts')>('worksheets');
export const TYPING_PAUSE_MS = 120;

export function Worksheet({ name }: { name: Exclude<SheetName, 'zeros'> }): JSX.Element {
  const { value: blocks, failure, busy } = useJob(jobs[name], [inputs.value], TYPING_PAUSE_MS);
  return (
    <>
      <InputPanel failure={failure} />
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, also when it holds no button */}
      <section class={`algebra-blocks ${failure ? 'stale' : ''}`} aria-label="Results" aria-busy={busy} tabIndex={0}>
        <div>
          {blocks?.map(({ title, rows }) => (
            <section key={title} class="algebra-block">
              <h3>{title}</h3>
              <Rows rows={rows} />
            </section>
          ))}
        </div>
      </section>
    </>
  );
}
