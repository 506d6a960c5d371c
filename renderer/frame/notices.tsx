import type { JSX } from 'preact';
import { forget, recover, recoverable } from '../files/recovery.ts';
import { notice, notify, notifyError } from '../state/notices.ts';
import { Button } from '../ui/controls.tsx';
import { Icon } from '../ui/icons.tsx';

function RecoveryOffer(): JSX.Element | null {
  const [work] = recoverable.value;
  if (!work) return null;
  const when = new Date(work.time).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });
  return (
    <div class="notice">
      <Icon name="file" />
      <p>
        Unsaved work{work.file && ` on ${work.file.name}`} was kept from {when}.
      </p>
      <Button variant="primary" onClick={() => recover(work).catch(notifyError)}>
        Restore
      </Button>
      <Button onClick={() => forget(work)}>Discard</Button>
    </div>
  );
}

export function Notices(): JSX.Element {
  const { text, tone = 'plain', action } = notice.value ?? {};
  return (
    <div class="notices" aria-live="polite">
      <RecoveryOffer />
      {text && (
        <div class={`notice ${tone}`} role={tone === 'problem' ? 'alert' : undefined}>
          <Icon name={tone === 'problem' ? 'warning' : 'info'} />
          <p>{text}</p>
          {action && <Button onClick={action.run}>{action.label}</Button>}
          <Button icon="close" label="Dismiss" onClick={() => notify(undefined)} />
        </div>
      )}
    </div>
  );
}
