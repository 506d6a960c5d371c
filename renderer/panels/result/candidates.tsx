import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Candidate } from '../../../core/design/design.ts';
import { type Accuracy, accuracyOf } from '../../../core/design/tolerance.ts';
import type { Figures } from '../../../core/linkage/figures.ts';
import { grashofText } from '../../../core/linkage/grashof.ts';
import { Thumbnail } from '../../pictures/index.tsx';
import { candidate, finished, geometry, opened, preview, solution } from '../../state/design.ts';
import { choose } from '../../state/edit.ts';
import { Message } from '../../ui/controls.tsx';
import { formatNumber, formatPercent, formatSpans, plural } from '../../ui/format.ts';
import { titleOf } from './names.ts';

/** Candidates whose figures agree within this share are one. */
const SAME_FIGURE = 1e-3;
const MOST_SHOWN = 6;

const looksAlike = ({ figures: a }: Candidate, { figures: b }: Candidate): boolean =>
  a.links === b.links &&
  (['shortest', 'longest', 'sweep'] as const).every((n) => Math.abs(a[n] - b[n]) <= SAME_FIGURE * b[n]);

/** The search's candidates, with the chosen one in its twin's place or else in front. */
const listed = computed((): readonly Candidate[] | undefined => {
  const chosen = finished.value?.chosen;
  const found = solution.value?.candidates;
  if (!chosen || !found) return undefined;
  if (found.includes(chosen)) return found.slice(0, MOST_SHOWN);
  const twin = found.findIndex((other) => looksAlike(other, chosen));
  return (twin < 0 ? [chosen, ...found] : found.with(twin, chosen)).slice(0, MOST_SHOWN);
});

function figureRows({ ratio, shortest, longest, sweep, speed, error, freeStroke }: Figures): string[][] {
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

function Card({ entry, place, stale }: { entry: Candidate; place: number; stale: boolean }): JSX.Element {
  const { links, ratio, freeStroke } = entry.figures;
  const second = freeStroke === undefined ? `ratio ${formatNumber(ratio, 2)}` : `${formatPercent(freeStroke)} free`;
  const details = figureRows(entry.figures).map(([name, value]) => `${name} ${value}`);
  return (
    <label class="candidate" title={[titleOf(entry.linkage), ...details].join('\n')}>
      <input
        type="radio"
        name="candidate"
        aria-label={`Candidate ${place}: ${titleOf(entry.linkage)}, ${plural(links, 'link')}, ${second}`}
        checked={entry === candidate.value}
        disabled={stale}
        onChange={() => choose(entry)}
      />
      <Thumbnail linkage={entry.linkage} width={120} height={90} />
      <strong>{plural(links, 'link')}</strong>
      <span>{second}</span>
    </label>
  );
}

const hasCandidate = computed(() => candidate.value !== undefined);

function Cards(): JSX.Element {
  // While a search runs the last pictures stay, dimmed, so that the panel does not jump.
  const last = useRef<readonly Candidate[] | undefined>(undefined);
  const [first] = useState(candidate.peek());
  last.current = listed.value ?? last.current;
  const entries = last.current ?? Array.from({ length: MOST_SHOWN }, (_, n) => (n ? undefined : first));
  const stale = !listed.value;
  return (
    <div class={`candidates ${stale ? 'stale' : ''}`} role="radiogroup" aria-label="Candidates">
      {entries.map((entry, n) =>
        entry ? <Card key={n} entry={entry} place={n + 1} stale={stale} /> : <span key={n} class="awaited" />,
      )}
    </div>
  );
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

function Summary(): JSX.Element | null {
  if (!candidate.value) return null;
  const { figures, notes } = candidate.value;
  // While a changed draft is solved, the last linkage is on show, and it was not made for this tolerance.
  const accuracy =
    finished.value && !preview.value ? accuracyOf(finished.value.draft, finished.value.chosen.figures) : undefined;
  // A fit's preview is on the stage and in the table, but has no figures yet.
  const linkage = preview.value ?? candidate.value.linkage;
  const grashof = grashofText(linkage);
  return (
    <>
      <p class="summary" role="status" aria-label="Linkage">
        <strong>{titleOf(linkage)}</strong>{' '}
        <span class="muted">
          {plural(linkage.links.length, 'link')}, {plural(linkage.joints.length, 'joint')},{' '}
          {plural(linkage.mobility, 'motor')}
        </span>
      </p>
      {grashof && <p class="hint">{grashof}</p>}
      <dl class="figures">
        {figureRows(figures).map(([name, value, meaning]) => (
          <div key={name} title={meaning}>
            <dt>{name}</dt>
            <dd>{preview.value ? '…' : value}</dd>
          </div>
        ))}
      </dl>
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

export function Candidates(): JSX.Element {
  return (
    <div class="section">
      <h2 class="side-title">Result</h2>
      {hasCandidate.value ? (
        <Cards key={opened.value} />
      ) : (
        <p class="no-result hint">The linkages for your draft will appear here.</p>
      )}
      <Summary />
    </div>
  );
}
