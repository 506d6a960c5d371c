import type { JSX } from 'preact';
import { type Accuracy, accuracyOf } from '../../../core/design/tolerance.ts';
import type { Figures } from '../../../core/linkage/figures.ts';
import { grashofText } from '../../../core/linkage/grashof.ts';
import { candidate, finished, geometry, preview, solution } from '../../state/design.ts';
import { notifyError } from '../../state/notices.ts';
import { canCopy, editCopy } from '../../state/workbench.ts';
import { Button, Message } from '../../ui/controls.tsx';
import { formatNumber, formatPercent, formatSpans, plural } from '../../ui/format.ts';
import { titleOf } from './names.ts';

export function figureRows({ ratio, shortest, longest, sweep, speed, error, freeStroke }: Figures): string[][] {
  const rows = [
    [
      'Spans',
      formatSpans([shortest, longest], geometry.value),
      'The shortest and the longest distance between two pins of one link. The longest may be the tracer’s arm',
    ],
    ['Ratio', formatNumber(ratio, 3), 'The longest span over the shortest'],
    ['Sweep', `${formatNumber(sweep, 2)}×`, 'The room that the pins sweep, against the size of the path'],
    [
      'Speed',
      `${formatNumber(speed, 2)}×`,
      'The top speed of any joint, against the motor’s, over the cycle or stroke',
    ],
  ];
  if (error !== undefined)
    rows.push(['Error', formatPercent(error), 'The largest miss, against the size of the draft']);
  if (freeStroke !== undefined)
    rows.push(['Free', formatPercent(freeStroke), 'The share of the cycle without a collision']);
  return rows;
}

function Tolerance({ tolerance, missed, text }: Accuracy): JSX.Element | null {
  if (tolerance === undefined && !missed) return null;
  if (tolerance !== undefined && !missed)
    return <p class="hint">The error is within the tolerance of {formatPercent(tolerance)}.</p>;
  return (
    <Message tone="warning">
      <p>{text.replaceAll('%', '\u00a0%')}</p>
    </Message>
  );
}

export function Summary(): JSX.Element | null {
  if (!candidate.value) return null;
  const { figures, notes } = candidate.value;
  // While a changed draft is solved, the last linkage is on show, and it was not made for this tolerance.
  const accuracy =
    finished.value && !preview.value ? accuracyOf(finished.value.draft, finished.value.chosen.figures) : undefined;
  // A fit's preview is on the stage and in the table, but has no figures yet.
  const linkage = preview.value ?? candidate.value.linkage;
  const stops = solution.value?.stops;
  const grashof = grashofText(linkage);
  return (
    <>
      <div class="summary-head">
        <p class="summary" role="status" aria-label="Linkage">
          <strong>{titleOf(linkage)}</strong>{' '}
          <span class="muted">
            {plural(linkage.links.length, 'link')}, {plural(linkage.joints.length, 'joint')},{' '}
            {plural(linkage.mobility, 'motor')}
          </span>
        </p>
        {canCopy.value && <Button onClick={() => editCopy().catch(notifyError)}>Edit a copy</Button>}
      </div>
      {grashof && <p class="hint">{grashof}</p>}
      <dl class="figures">
        {figureRows(figures).map(([name, value, meaning]) => (
          <div key={name} title={meaning}>
            <dt>{name}</dt>
            <dd>{preview.value ? '…' : value}</dd>
          </div>
        ))}
      </dl>
      {stops && (
        <Message tone="warning">
          <p>
            <strong>No machine was found that passes the verdict.</strong> This one is the nearest.
          </p>
          {stops.map(({ cause }) => (
            <p key={cause}>{cause}</p>
          ))}
        </Message>
      )}
      {accuracy && <Tolerance {...accuracy} />}
      {notes.length > 0 && !preview.value && (
        <Message tone="plain">
          {notes.map((note) => (
            <p key={note}>{note}</p>
          ))}
        </Message>
      )}
    </>
  );
}
