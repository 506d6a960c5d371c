import type { JSX } from 'preact';
import type { TraceDraft } from '../../../core/draft/draft.ts';
import { importFile } from '../../files/imports.ts';
import { editDraft } from '../../state/edit.ts';
import { activeTool } from '../../tools/index.ts';
import { Button, Checkbox, Section } from '../../ui/controls.tsx';
import { NumberField } from '../../ui/number-field.tsx';
import { Problem } from './problem.tsx';
import { Size } from './size.tsx';
import { Tolerance } from './tolerance.tsx';

const FEWEST_LINKS = 4;

export function SketchEditor({ draft }: { draft: TraceDraft }): JSX.Element {
  const { points, closed, smooth = false, tolerance, maxLinks } = draft;
  const takePen = (): void => {
    activeTool.value = 'pen';
  };
  return (
    <Section title="Sketch">
      <div class="row even">
        <Button icon="pen" pressed={activeTool.value === 'pen'} onClick={takePen}>
          Draw
        </Button>
        <Button icon="file" onClick={() => importFile('trace')}>
          From a file…
        </Button>
      </div>
      <Problem />
      {points.length === 0 ? (
        <p class="hint">End where you began for a closed shape. A stroke that starts at an end goes on from there.</p>
      ) : (
        <>
          <Tolerance tolerance={tolerance} />
          <NumberField
            label="Most links"
            value={maxLinks}
            placeholder="Any"
            whole
            min={FEWEST_LINKS}
            step={2}
            onChange={(most) => editDraft<TraceDraft>({ maxLinks: most })}
            onClear={() => editDraft<TraceDraft>({ maxLinks: undefined })}
          />
          <Size />
          <div class="row even">
            <Checkbox label="Closed" checked={closed} onChange={(on) => editDraft<TraceDraft>({ closed: on })} />
            <Checkbox label="Smooth" checked={smooth} onChange={(on) => editDraft<TraceDraft>({ smooth: on })} />
          </div>
        </>
      )}
    </Section>
  );
}
