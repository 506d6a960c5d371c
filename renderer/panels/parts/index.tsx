import './parts.css';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { choices, finished, geometry, linkage } from '../../state/design.ts';
import { dragging } from '../../state/edit.ts';
import { stack } from '../../state/view.ts';
import { Message, Section } from '../../ui/controls.tsx';
import { jobsOf } from '../../worker/jobs.ts';
import { useJob } from '../../worker/use-job.ts';
import { Collisions } from './collisions.tsx';
import { Layers } from './layers.tsx';
import { Settings } from './settings.tsx';
import { FixButton, Verdict } from './verdict.tsx';

const jobs = jobsOf<typeof import('./parts.jobs.ts')>('parts');
const PAUSE_MS = 150;

function Parts(): JSX.Element {
  const chosen = dragging.value ? undefined : finished.value?.chosen.linkage;
  const { parts } = choices.value;
  const { value, failure, busy } = useJob(jobs.plan, chosen && [chosen, parts], PAUSE_MS);
  const plan = failure ? undefined : value;

  useEffect(() => {
    if (busy || plan?.sheets === undefined) return;
    const planned = linkage.peek();
    // The canvas must never draw these collisions on another linkage.
    const stop = linkage.subscribe((shown) => {
      stack.value = shown === planned ? plan.build : undefined;
    });
    return () => {
      stop();
      stack.value = undefined;
    };
  }, [plan, busy]);

  return (
    <div class="parts" aria-busy={busy}>
      <Section title="Will it move?" actions={busy && <span class="hint">Checking…</span>}>
        {failure && (
          <Message tone="problem">
            <p>
              {failure.reason} {failure.remedy}
            </p>
            <FixButton fix={failure.fix} />
          </Message>
        )}
        {plan && <Verdict plan={plan} />}
        {!plan && !failure && (
          <p class="hint">{busy ? 'Looking for a build that moves.' : 'Parts follow once there is a linkage.'}</p>
        )}
      </Section>
      <Settings size={plan?.build.size} />
      {plan?.sheets !== undefined && <Layers linkage={plan.linkage} stack={plan.build} />}
      {plan && <Collisions collisions={plan.build.collisions} />}
    </div>
  );
}

export function PartsPanel(): JSX.Element {
  if (geometry.value.liesInSpace) return <Parts />;
  return (
    <p class="section hint">
      A hyperbolic linkage cannot be built of rigid parts. Choose the plane, the sphere or space to get some.
    </p>
  );
}
