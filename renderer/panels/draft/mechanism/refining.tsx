import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { design, finished, geometry } from '../../../state/design.ts';
import { notify, notifyError } from '../../../state/notices.ts';
import { draftSetAside } from '../../../state/switches.ts';
import { mechanismJobs, rememberPath } from '../../../state/workbench.ts';
import { Button, Section } from '../../../ui/controls.tsx';
import { formatPercent } from '../../../ui/format.ts';
import type { MechanismProps } from './pin.tsx';

/** The target outline, and the fit of the free joints to it. */
export function Refining({ draft, onChange }: MechanismProps): JSX.Element | null {
  const [running, setRunning] = useState<AbortController>();
  const [chosen, sketch] = [finished.value?.chosen, draftSetAside('trace')];
  const { target } = draft;
  if (!chosen && !target) return null;

  async function refine(): Promise<void> {
    const controller = new AbortController();
    setRunning(controller);
    try {
      const {
        draft: next,
        before,
        after,
      } = await mechanismJobs.refine([geometry.value.name, draft], { signal: controller.signal });
      if (design.value.draft !== draft) return;
      if (after >= before) return notify({ text: `From here the path gets no nearer than ${formatPercent(before)}.` });
      rememberPath();
      onChange(next);
      notify({ text: `Refined from ${formatPercent(before)} to ${formatPercent(after)} off the target.` });
    } catch (error) {
      if (!controller.signal.aborted) notifyError(error);
    } finally {
      setRunning(undefined);
    }
  }
  async function keepPath(): Promise<void> {
    if (chosen) onChange({ ...draft, target: await mechanismJobs.targetOf([chosen.linkage]) });
  }

  const remove = target && (
    <Button icon="close" label="Remove the target" onClick={() => onChange({ ...draft, target: undefined })} />
  );
  return (
    <Section title="Target" actions={remove}>
      {target && (
        <>
          <p class="hint">
            Refining moves the joints that are not held, until the path is as near to the pale outline as it gets.
          </p>
          {running ? (
            <Button onClick={() => running.abort()}>Cancel refining</Button>
          ) : (
            <Button variant="primary" disabled={!chosen} onClick={refine}>
              Refine
            </Button>
          )}
        </>
      )}
      <div class="row even">
        <Button disabled={!chosen} onClick={() => keepPath().catch(notifyError)}>
          Use this path
        </Button>
        {sketch?.kind === 'trace' && sketch.points.length > 0 && (
          <Button onClick={() => onChange({ ...draft, target: { points: sketch.points, closed: sketch.closed } })}>
            Use the sketch
          </Button>
        )}
      </div>
    </Section>
  );
}
