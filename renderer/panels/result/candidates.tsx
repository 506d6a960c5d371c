import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Candidate } from '../../../core/design/design.ts';
import { candidate, failure, finished, opened, solution } from '../../state/design.ts';
import { offersMachines, ready } from '../../state/ready.ts';
import { worded } from '../../state/wording.ts';
import { draftKind } from '../../tools/draft-kinds.ts';
import { Card, usePlays } from './card.tsx';
import { Summary } from './summary.tsx';

/** Candidates whose figures agree within this share are one. */
const SAME_FIGURE = 1e-3;
const MOST_SHOWN = 6;
const NONE: readonly Candidate[] = [];

const looksAlike = ({ figures: a }: Candidate, { figures: b }: Candidate): boolean =>
  a.links === b.links &&
  (['shortest', 'longest', 'sweep'] as const).every((n) => Math.abs(a[n] - b[n]) <= SAME_FIGURE * b[n]);

/** The search's candidates, with the chosen one in its twin's place or else in front. */
const listed = computed((): readonly Candidate[] | undefined => {
  const chosen = finished.value?.chosen;
  const found = solution.value?.candidates;
  if (!chosen || !found) return undefined;
  const isMachine = ready.value?.candidates.some((other) => looksAlike(other, chosen));
  if (found.includes(chosen) || isMachine) return found.slice(0, MOST_SHOWN);
  const twin = found.findIndex((other) => looksAlike(other, chosen));
  return (twin < 0 ? [chosen, ...found] : found.with(twin, chosen)).slice(0, MOST_SHOWN);
});

const hasCandidate = computed(() => candidate.value !== undefined);

function Cards(): JSX.Element {
  // While a search runs the last pictures stay, dimmed, so that the panel does not jump.
  const last = useRef<readonly Candidate[] | undefined>(undefined);
  const [first] = useState(candidate.peek());
  last.current = listed.value ?? last.current;
  const [awaited] = useState(Array.from({ length: MOST_SHOWN }, (_, n) => (n ? undefined : first)));
  const entries = last.current ?? awaited;
  const plays = usePlays(entries);
  const stale = !listed.value;
  return (
    <div class={`candidates ${stale ? 'stale' : ''}`} role="radiogroup" aria-label="Candidates">
      {entries.map((entry, n) =>
        entry ? (
          <Card key={n} entry={entry} name={`Candidate ${n + 1}`} play={plays[n]} stale={stale} />
        ) : (
          <span key={n} class="awaited" />
        ),
      )}
    </div>
  );
}

function ReadyRow(): JSX.Element | null {
  const { candidates = NONE, busy = true, obstacle } = ready.value ?? {};
  const plays = usePlays(candidates);
  if (!offersMachines.value || failure.value) return null;
  const chosen = candidate.value;
  return (
    <section class="ready" aria-label="Ready to build" aria-busy={busy}>
      <div class="section-head">
        <h3>Ready to build</h3>
        {busy && <span class="hint">Searching…</span>}
      </div>
      {candidates.length === 0 && !busy ? (
        <p class="hint">No machine for this draft passes the verdict. {obstacle && worded(obstacle)}</p>
      ) : (
        <div class="candidates" role="radiogroup" aria-label="Machines">
          {candidates.map((entry, n) => (
            <Card
              key={n}
              entry={chosen && looksAlike(entry, chosen) ? chosen : entry}
              name={`Machine ${n + 1}`}
              play={plays[n]}
            />
          ))}
          {busy && candidates.length < 3 && <span class="awaited" />}
        </div>
      )}
    </section>
  );
}

export function Candidates(): JSX.Element {
  return (
    <div class="section">
      <h2 class="side-title">Result</h2>
      {!hasCandidate.value && <p class="no-result hint">The linkages for your draft will appear here.</p>}
      {hasCandidate.value && draftKind.value !== 'mechanism' && <Cards key={opened.value} />}
      {hasCandidate.value && <ReadyRow />}
      <Summary />
    </div>
  );
}
