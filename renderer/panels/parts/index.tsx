import { draft } from '../../state/design.ts';
import { shownLayer, spotlight } from '../../state/view.ts';
import { OnStage } from './on-stage.tsx';
import './parts.css';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { choices, finished, geometry, linkage } from '../../state/design.ts';
import { dragging } from '../../state/edit.ts';
import { built } from '../../state/view.ts';
import { Message, Section } from '../../ui/controls.tsx';
import { jobsOf } from '../../worker/jobs.ts';
import { useJob } from '../../worker/use-job.ts';
import { Collisions } from './collisions.tsx';
import { Layers } from './layers.tsx';
import { Settings } from './settings.tsx';
import { FixButton, VerdictList } from './verdict.tsx';

const jobs = jobsOf<typeof import('./parts.jobs.ts')>('parts');
const PAUSE_MS = 150;

function Parts(): JSX.Element {
  const chosen = dragging.value ? undefined : finished.value?.chosen.linkage;
  const { value, failure, busy } = useJob(jobs.plan, chosen && [chosen, draft.value, choices.value], PAUSE_MS);
  const plan = failure ? undefined : value;

  useEffect(() => {
    if (busy || plan?.sheets === undefined) return;
    const planned = linkage.peek();
    // The canvas must never draw these collisions on another linkage.
    const stop = linkage.subscribe((shown) => {
      built.value = shown === planned ? plan.build : undefined;
    });
    return () => {
      stop();
      built.value = shownLayer.value = spotlight.value = undefined;
    };
  }, [plan, busy]);

  useEffect(() => {
    spotlight.value = undefined;
  }, [plan]);

  return (
    <div class="parts" aria-busy={busy}>
      <Section title="Will it run?" actions={busy && <span class="hint">Checking…</span>}>
        {failure && (
          <Message tone="problem">
            <p>
              {failure.reason} {failure.remedy}
            </p>
            <FixButton fix={failure.fix} />
          </Message>
        )}
        {plan && <VerdictList plan={plan} />}
        {!plan && !failure && (
          <p class="hint">{busy ? 'Looking for a build that moves.' : 'Parts follow once there is a linkage.'}</p>
        )}
      </Section>
      {plan?.sheets !== undefined && <OnStage machine={plan.build} />}
      <Settings size={plan?.build.size} />
      {plan?.sheets !== undefined && <Layers linkage={plan.linkage} machine={plan.build} />}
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
