import type { JSX } from 'preact';
import { SAMPLES } from '../../../assets/examples/samples.ts';
import type { CurveDraft, MotionDraft } from '../../../core/draft/draft.ts';
import { failure, geometry } from '../../state/design.ts';
import { edit, editDraft } from '../../state/edit.ts';
import { FORMULA_FIELD } from '../../tools/draft-kinds.ts';
import { Checkbox, Section, Select } from '../../ui/controls.tsx';
import { FormulaField } from '../../ui/formula-field.tsx';
import { Latex } from '../../ui/latex.tsx';
import { NumberField } from '../../ui/number-field.tsx';
import { jobsOf } from '../../worker/jobs.ts';
import { useJob } from '../../worker/use-job.ts';
import { Problem } from './problem.tsx';
import { Size } from './size.tsx';

const TYPESET_PAUSE_MS = 80;
const jobs = jobsOf<typeof import('./formula.jobs.ts')>('formula');

const UNITS: Record<string, string> = {
  quaternion: 'the quaternion units i, j and k',
  split: 'the split quaternion units i, j and k',
  dual: 'i, j, k and ε (or eps)',
};

function Typeset({ draft: { kind, formula } }: { draft: MotionDraft | CurveDraft }): JSX.Element | null {
  const motion = useJob(
    jobs.typesetMotion,
    kind === 'motion' ? [formula, geometry.value.algebra] : undefined,
    TYPESET_PAUSE_MS,
  );
  const curve = useJob(jobs.typesetCurve, kind === 'curve' ? [formula] : undefined, TYPESET_PAUSE_MS);
  const { value, failure: fault } = kind === 'motion' ? motion : curve;
  if (!value?.length || fault) return null;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it may scroll, which the keyboard must be able to do.
    <figure class="typeset" aria-label="The formula as it was read" tabIndex={0}>
      {value.map((tex, n) => (
        <Latex key={n} tex={tex} block />
      ))}
    </figure>
  );
}

function Range({ draft: { kind, formula, range } }: { draft: MotionDraft | CurveDraft }): JSX.Element {
  const byAngle = kind === 'curve' && /sin|cos|tan/.test(formula);
  return (
    <>
      <Checkbox
        label={`Only a range of ${byAngle ? 'a' : 't'}`}
        checked={range !== undefined}
        onChange={(limited) => editDraft({ range: limited ? (byAngle ? [0, 180] : [-1, 1]) : undefined })}
      />
      {range?.map((value, n) => (
        <NumberField
          key={n}
          label={n ? 'To' : 'From'}
          value={value}
          quantity={byAngle ? 'angle' : 'plain'}
          step={byAngle ? 5 : 0.1}
          onChange={(end) => editDraft({ range: n ? [range[0], end] : [end, range[1]] })}
        />
      ))}
    </>
  );
}

export function FormulaEditor({ draft }: { draft: MotionDraft | CurveDraft }): JSX.Element {
  const { kind, formula } = draft;
  const { name, algebra, pointColumns } = geometry.value;
  const samples = SAMPLES[kind][name];
  const title = kind === 'motion' ? 'Motion polynomial' : 'Curve formula';
  return (
    <Section title={title}>
      <FormulaField
        id={FORMULA_FIELD}
        label={title}
        value={formula}
        placeholder={samples[0].formula}
        column={failure.value?.culprit?.column}
        onInput={(text) =>
          edit(
            { draft: { ...draft, formula: text, ...(kind === 'motion' && { factorization: undefined }) } },
            'formula',
          )
        }
      />
      <Problem />
      {formula.trim() && <Typeset draft={draft} />}
      <p class="hint">
        {kind === 'motion'
          ? `A polynomial in t, with ${UNITS[algebra]}.`
          : `${pointColumns.join(', ')}: in sines and cosines of a, 2a, 3a…, or rational in t.`}
      </p>
      <div class="chips">
        <span class="muted">Try</span>
        {samples.map(({ title, formula }) => (
          <button key={title} type="button" title={formula} onClick={() => edit({ draft: { kind, formula } })}>
            {title}
          </button>
        ))}
      </div>
      <Size />
      <Range draft={draft} />
      {draft.kind === 'motion' && algebra === 'dual' && (
        <Select
          label="Cofactor keeps"
          value={draft.cofactor ?? 'real'}
          options={[
            { value: 'real', label: 'The motion' },
            { value: 'quaternion', label: 'The path only' },
          ]}
          onChange={(cofactor) => editDraft<MotionDraft>({ cofactor, factorization: undefined })}
        />
      )}
    </Section>
  );
}
