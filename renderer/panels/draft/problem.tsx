import type { JSX } from 'preact';
import { failure } from '../../state/design.ts';
import { applyFix } from '../../state/edit.ts';
import { Button, Message } from '../../ui/controls.tsx';

/** Why the draft has no linkage, with the remedy as a button where there is one to press. */
export function Problem(): JSX.Element | null {
  if (!failure.value) return null;
  const { reason, remedy, fix, culprit } = failure.value;
  return (
    <Message tone="problem">
      <p>
        {culprit?.column && <span class="unseen">Column {culprit.column}: </span>}
        <strong>{reason}</strong> {remedy}
      </p>
      {fix && <Button onClick={() => applyFix(fix)}>{fix.label}</Button>}
    </Message>
  );
}
