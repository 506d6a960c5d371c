import type { JSX } from 'preact';
import { notify, notifyError } from '../state/notices.ts';
import { Button } from '../ui/controls.tsx';
import { Latex } from '../ui/latex.tsx';
import type { Row } from './results.ts';

const SHOWN_CHARACTERS = 600;

function copy(text: string): void {
  navigator.clipboard.writeText(text).then(() => notify({ text: 'Copied.' }), notifyError);
}

export function Rows({ rows }: { rows: readonly Row[] }): JSX.Element {
  return (
    <div class="algebra-rows">
      {rows.map(({ label, tex, text, words }, n) => (
        <div key={n} class="algebra-row">
          <div class="algebra-formula">
            {(label || tex) && <Latex tex={`${label ?? ''} ${tex ?? ''}`} />}
            {text && !tex && (
              <code>{text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS)} …` : text}</code>
            )}
            {words && <p class={label || text || tex ? 'hint' : ''}>{words}</p>}
          </div>
          {text && <Button icon="copy" label="Copy as text" onClick={() => copy(text)} />}
        </div>
      ))}
    </div>
  );
}
