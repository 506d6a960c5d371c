import './factors.css';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { MotionDraft } from '../../../core/draft/draft.ts';
import { hasFactors } from '../../../core/linkage/linkage.ts';
import { draft, geometry, linkage } from '../../state/design.ts';
import { Section } from '../../ui/controls.tsx';
import { jobsOf } from '../../worker/jobs.ts';
import { useJob } from '../../worker/use-job.ts';
import { FreeParameters } from '../draft/wishes.tsx';
import { ChainFactors } from './chain.tsx';
import { Formula } from './formula.tsx';
import { Factorizations } from './listing.tsx';

const PAGE_SIZE = 4;
const TYPING_PAUSE_MS = 100;
const jobs = jobsOf<typeof import('./factors.jobs.ts')>('factors');

function TypedFactors({ typed }: { typed: MotionDraft }): JSX.Element | null {
  const { formula, range, cofactor, factorization } = typed;
  const { name } = geometry.value;
  // Choosing a factorization changes the draft, but neither the list nor the page.
  const subject = useMemo(
    (): MotionDraft => ({ kind: 'motion', formula, range, cofactor }),
    [formula, range?.[0], range?.[1], cofactor, name],
  );
  const [turned, setTurned] = useState({ subject, page: Math.floor((factorization ?? 0) / PAGE_SIZE) });
  const page = turned.subject === subject ? turned.page : 0;
  const { value, failure } = useJob(
    jobs.listFactorizations,
    formula.trim() ? [subject, name, page * PAGE_SIZE, PAGE_SIZE] : undefined,
    TYPING_PAUSE_MS,
  );
  if (!value) return null;
  return (
    <div class={`typed-factors ${failure ? 'stale' : ''}`} inert={failure !== undefined}>
      {value.page.length > 0 && (
        <Factorizations
          listing={value}
          chosen={factorization}
          onTurn={(pages) => setTurned({ subject, page: Math.max(0, value.page[0].index / PAGE_SIZE + pages) })}
        />
      )}
      <FreeParameters open />
      <Section title="Norm polynomial">
        <Formula label="The norm polynomial" tex={`C\\bar{C} = ${value.norm}`} />
        {value.normFactors && (
          <Formula label="The norm’s factorization" tex={value.normFactors.replaceAll(')(', ')\\allowbreak(')} />
        )}
        {value.sentences.map((sentence) => (
          <p key={sentence}>{sentence}</p>
        ))}
      </Section>
    </div>
  );
}

export function FactorsPanel(): JSX.Element {
  const typed = draft.value.kind === 'motion' ? draft.value : undefined;
  const shown = linkage.value;
  return (
    <>
      {geometry.value.algebra === 'split' && (
        <p class="section hint">In split quaternions here, i² = j² = 1, k² = −1 and ij = −k.</p>
      )}
      {typed && <TypedFactors typed={typed} />}
      {shown && hasFactors(shown) ? (
        <ChainFactors linkage={shown} withProduct={!typed} />
      ) : (
        <p class="section hint">
          {shown
            ? `This linkage is ${shown.kind === 'dyads' ? 'a crank with dyads' : 'given by its joints'}. It was not made from factors, so it has none to show.`
            : 'The factors of your linkage will appear here.'}
        </p>
      )}
    </>
  );
}
