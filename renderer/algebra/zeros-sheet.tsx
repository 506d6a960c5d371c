import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { distance, length } from '../../core/numbers/vector.ts';
import type { Zero } from '../../core/zeros/zero.ts';
import { Section } from '../ui/controls.tsx';
import { FormulaField } from '../ui/formula-field.tsx';
import { jobsOf } from '../worker/jobs.ts';
import { useJob } from '../worker/use-job.ts';
import { InputPanel, Problem } from './inputs.tsx';
import { OpenLinkage } from './open-linkage.tsx';
import { SAME_ZERO } from './results.ts';
import { RootPlot } from './root-plot.tsx';
import { Rows } from './rows.tsx';
import { inputs, start } from './state.ts';
import { TYPING_PAUSE_MS } from './worksheet.tsx';
import { ZeroList } from './zero-list.tsx';
import type { Answer } from './zeros.jobs.ts';

const jobs = jobsOf<typeof import('./zeros.jobs.ts')>('zeros');

const CAPTIONS: Record<Answer['source'], string> = {
  companion: 'Roots of the companion polynomial. Each link joins the two roots that make a zero; click one.',
  summands: 'Roots in each summand, a colour for each. A zero takes one root from every summand.',
  content: 'The companion polynomial vanishes, so every real number is singular. Shown: the roots of real factors.',
};

function Newton({ answer, onPick }: { answer?: Answer; onPick(index: number): void }): JSX.Element {
  const text = start.value;
  const { value, failure } = useJob(
    jobs.newton,
    answer && text.trim() ? [answer.problem, text] : undefined,
    TYPING_PAUSE_MS,
  );
  useEffect(() => {
    const reached =
      value && answer?.zeros.findIndex((zero) => distance(zero.value, value.value) <= SAME_ZERO * length(zero.value));
    if (reached !== undefined && reached >= 0) onPick(reached);
  }, [value]);
  const onInput = (next: string): void => {
    start.value = next;
  };
  return (
    <Section title="Newton’s method">
      <div class="algebra-field optional">
        <FormulaField
          label="Start"
          placeholder="A start, such as 1 + k"
          value={text}
          onInput={onInput}
          column={failure?.culprit?.column}
        />
      </div>
      {failure ? <Problem failure={failure} /> : value && <Rows rows={[value.row]} />}
    </Section>
  );
}

function Picked({ answer, zero }: { answer: Answer; zero: Zero }): JSX.Element {
  const { value: blocks } = useJob(jobs.explain, [answer.problem, zero]);
  return (
    <div class="zero-detail">
      {blocks?.map(({ title, rows }) => (
        <Section key={title} title={title}>
          <Rows rows={rows} />
        </Section>
      ))}
    </div>
  );
}

export function ZerosSheet(): JSX.Element {
  const { value: answer, failure, busy } = useJob(jobs.solve, [inputs.value], TYPING_PAUSE_MS);
  const [choice, setChoice] = useState<{ answer?: Answer; index: number }>({ index: 0 });
  const picked = choice.answer === answer ? choice.index : 0;
  const onPick = (index: number): void => setChoice({ answer, index });
  const singular = answer?.singular ?? [];
  return (
    <>
      <InputPanel failure={failure}>
        <Newton answer={failure ? undefined : answer} onPick={onPick} />
      </InputPanel>
      <div class={`algebra-zeros ${failure ? 'stale' : ''}`} aria-busy={busy}>
        {answer && (
          <>
            <section class="algebra-roots" aria-label="Roots">
              <Rows rows={answer.rows} />
              <RootPlot roots={answer.roots} zeros={answer.zeros} picked={picked} onPick={onPick} />
              <div class="hint">
                <p>{CAPTIONS[answer.source]}</p>
                {singular.length > 0 && (
                  <p>
                    {answer.roots.some((root) => root.singular)
                      ? 'Hollow roots give singular points'
                      : 'There are singular points'}
                    , where the value is a zero divisor: {singular.join(', ')}.
                  </p>
                )}
              </div>
            </section>
            <section class="algebra-found" aria-label="Results">
              <h3 aria-live="polite">{answer.summary}</h3>
              {answer.zeros.length > 0 ? (
                <>
                  <ZeroList answer={answer} picked={picked} onPick={onPick} />
                  <Picked answer={answer} zero={answer.zeros[picked]} />
                  <OpenLinkage problem={answer.problem} zero={answer.zeros[picked]} />
                </>
              ) : (
                <p class="muted">
                  Every way to combine the roots was tried, so this polynomial has no linear right factor.
                </p>
              )}
            </section>
          </>
        )}
      </div>
    </>
  );
}
