import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { hasStatics } from '../../../core/analysis/statics.ts';
import type { Candidate } from '../../../core/design/design.ts';
import { changePoints } from '../../../core/linkage/change-points.ts';
import { Thumbnail } from '../../pictures/index.tsx';
import { candidate, choices } from '../../state/design.ts';
import { choose } from '../../state/edit.ts';
import { unit } from '../../state/preferences.ts';
import { formatLength, formatNumber, formatPercent, plural } from '../../ui/format.ts';
import { jobsOf } from '../../worker/jobs.ts';
import { useJob } from '../../worker/use-job.ts';
import { titleOf } from './names.ts';
import { figureRows } from './summary.tsx';

const jobs = jobsOf<typeof import('../../worker/design.jobs.ts')>('design');

/** For each candidate, its play in words. A linkage with a change point has no bound on it. */
export function usePlays(entries: readonly (Candidate | undefined)[]): (string | undefined)[] {
  const linkages = useMemo(
    () =>
      entries.flatMap((entry) =>
        entry && hasStatics(entry.linkage) && changePoints(entry.linkage).length === 0 ? entry.linkage : [],
      ),
    [entries],
  );
  const { value, busy } = useJob(jobs.plays, linkages.length ? [linkages, choices.value.parts] : undefined);
  return entries.map((entry) => {
    if (!entry || !hasStatics(entry.linkage)) return undefined;
    if (!linkages.includes(entry.linkage)) return 'change points';
    const play = value?.[linkages.indexOf(entry.linkage)];
    if (busy) return '…';
    return play === undefined ? undefined : `${formatLength(play, 'mm', 2)} ${unit.value} play`;
  });
}

interface Props {
  entry: Candidate;
  name: string;
  play?: string;
  stale?: boolean;
}

export function Card({ entry, name, play, stale }: Props): JSX.Element {
  const { links, ratio, error, freeStroke } = entry.figures;
  const fit = error === undefined ? `ratio ${formatNumber(ratio, 2)}` : `${formatPercent(error)} off`;
  const facts = [fit, freeStroke === undefined ? play : `${formatPercent(freeStroke)} free`].filter(Boolean);
  const details = figureRows(entry.figures).map(([label, value]) => `${label} ${value}`);
  return (
    <label class="candidate" title={[titleOf(entry.linkage), ...details].join('\n')}>
      <input
        type="radio"
        name="candidate"
        aria-label={`${name}: ${[titleOf(entry.linkage), plural(links, 'link'), ...facts].join(', ')}`}
        checked={entry === candidate.value}
        disabled={stale}
        onChange={() => choose(entry)}
      />
      <Thumbnail linkage={entry.linkage} width={120} height={80} />
      <strong>{plural(links, 'link')}</strong>
      {facts.map((fact) => (
        <span key={fact}>{fact}</span>
      ))}
    </label>
  );
}
