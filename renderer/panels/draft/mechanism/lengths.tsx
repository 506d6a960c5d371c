import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { MechanismDraft } from '../../../../core/draft/draft.ts';
import { spansOf } from '../../../../core/linkage/mechanism/editing/lengths.ts';
import { tiesOf } from '../../../../core/linkage/mechanism/editing/places.ts';
import { design, geometry } from '../../../state/design.ts';
import { mechanismJobs, rememberPath } from '../../../state/workbench.ts';
import { selection } from '../../../tools/index.ts';
import { Checkbox, Message, Section } from '../../../ui/controls.tsx';
import { SpanField } from '../../../ui/span-field.tsx';
import { reportOf } from '../../../worker/failures.ts';
import type { MechanismProps } from './pin.tsx';

/** With more spans than this, only those of the selected joints are listed. */
const FEW_SPANS = 12;

export function Lengths({ draft, onChange }: MechanismProps): JSX.Element | null {
  const [problem, setProblem] = useState<{ draft: MechanismDraft; text: string }>();
  const spans = spansOf(geometry.value, draft);
  if (spans.length === 0) return null;
  const isListed = (pins: readonly number[]): boolean =>
    spans.length <= FEW_SPANS || pins.some((pin) => selection.value.includes(pin));
  function setLength(span: number, length: number): void {
    mechanismJobs.setLength([geometry.value.name, draft, span, length]).then(
      (next) => {
        if (design.value.draft !== draft) return;
        rememberPath();
        onChange(next);
      },
      (error) => setProblem({ draft, text: `${reportOf(error).reason} ${reportOf(error).remedy}` }),
    );
  }
  return (
    <Section title="Lengths">
      {problem?.draft === draft && <Message tone="problem">{problem.text}</Message>}
      {spans.map(
        ({ pins, length }, n) =>
          isListed(pins) && (
            <SpanField
              key={n}
              label={pins.map((pin) => draft.pins[pin].name).join(' to ')}
              value={length}
              onChange={(next) => setLength(n, next)}
            />
          ),
      )}
      {spans.length > FEW_SPANS && selection.value.length === 0 && (
        <p class="hint">Select a joint to see its lengths.</p>
      )}
      {(draft.untied || tiesOf(geometry.value, draft).length > 0) && (
        <Checkbox
          label="Keep opposite sides equal"
          checked={!draft.untied}
          onChange={(on) => onChange({ ...draft, untied: on ? undefined : true })}
        />
      )}
    </Section>
  );
}
