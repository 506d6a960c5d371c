import './table.css';
import type { JSX } from 'preact';
import type { TableOptions } from '../../../core/files/tables/reading.ts';
import {
  type Asked,
  closePreview,
  type Previewed,
  previewed,
  previewTable,
  takePreviewed,
} from '../../files/table-preview.ts';
import { Button, Message } from '../../ui/controls.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Glimpse } from '../glimpse.tsx';
import { Grid } from './grid.tsx';
import { capitalized, Settings } from './settings.tsx';

function Question({ shown, asked }: { shown: Previewed; asked: Asked }): JSX.Element {
  const { file, request, questions } = shown;
  const at = questions.indexOf(asked);
  const answer = (n: number): Promise<void> =>
    previewTable(file, { ...request, options: { ...asked.options, ...asked.choices[n].options } }, [
      ...questions.slice(0, at),
      { ...asked, answer: n },
    ]);
  return (
    <fieldset class={`table-question ${asked.answer === undefined ? 'open' : ''}`}>
      <legend>{asked.reason}</legend>
      {asked.choices.map(({ title }, n) => (
        <label key={n}>
          <input
            type="radio"
            name={`answer-${at}`}
            checked={asked.answer === n}
            data-first={(n === 0 && at === 0) || undefined}
            onChange={() => answer(n)}
          />
          {/^[xy], /.test(title) ? title : capitalized(title)}
        </label>
      ))}
    </fieldset>
  );
}

function Outcome({ read, problem }: Previewed): JSX.Element | null {
  if (read) return <Message>{read.description}</Message>;
  if (!problem || problem.choices) return null;
  const { line } = problem.culprit ?? {};
  return <Message tone="problem">{`${line ? `Line ${line}: ` : ''}${problem.reason} ${problem.remedy}`}</Message>;
}

/** A table as it will be read, with every part of that reading open to change. */
export function TableDialog(): JSX.Element | null {
  const shown = previewed.value;
  if (!shown) return null;
  const { file, request, questions, grid, read, problem } = shown;
  const change = (options: TableOptions): Promise<void> => {
    // An answer stays in view while it still holds, and changing it keeps this change.
    const holds = ({ choices, answer }: Asked): boolean =>
      answer !== undefined && Object.keys(options).every((key) => !(key in choices[answer].options));
    const kept = questions.filter(holds).map((asked) => ({ ...asked, options: { ...asked.options, ...options } }));
    return previewTable(file, { ...request, options: { ...request.options, ...options } }, kept);
  };
  return (
    <Dialog class="table-preview" title={`How should ${file.name} be read?`} onClose={closePreview}>
      <div class="dialog-body">
        {questions.map((asked, n) => (
          <Question key={n} shown={shown} asked={asked} />
        ))}
        {grid && <Grid grid={grid} culprit={problem?.culprit} onChange={(columns) => change({ columns })} />}
        <div class="table-result">
          <Settings shown={shown} onRequest={(next) => previewTable(file, next)} onOptions={change} />
          <div class="table-picture">{read && <Glimpse draft={read.draft} />}</div>
        </div>
        <div aria-live="polite">
          <Outcome {...shown} />
        </div>
      </div>
      <div class="dialog-foot">
        <span class="spacer" />
        <Button onClick={closePreview}>Cancel</Button>
        <Button variant="primary" first={Boolean(read)} disabled={!read} onClick={takePreviewed}>
          Import
        </Button>
      </div>
    </Dialog>
  );
}
