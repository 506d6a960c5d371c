import type { JSX } from 'preact';
import { GEOMETRIES } from '../../core/geometry/index.ts';
import { takeReading, undecided } from '../files/imports.ts';
import { Dialog } from '../ui/dialog.tsx';
import { plural } from '../ui/format.ts';
import { Glimpse, rowsOf } from './glimpse.tsx';

/** The choice among the things that a table could be. */
export function Readings(): JSX.Element | null {
  if (!undecided.value) return null;
  const { file, readings } = undecided.value;
  const close = (): void => {
    undecided.value = undefined;
  };
  return (
    <Dialog class="readings" title={`What should be taken from ${file.name}?`} onClose={close}>
      <div class="dialog-body cards">
        {readings.map((reading, n) => (
          <button
            key={n}
            type="button"
            class="card"
            data-first={n === 0 || undefined}
            onClick={() => takeReading(file, reading)}
          >
            <Glimpse draft={reading.draft} />
            <strong>{reading.title}</strong>
            <span class="hint">
              {plural(rowsOf(reading.draft).length, reading.draft.kind === 'poses' ? 'pose' : 'point')}{' '}
              {GEOMETRIES[reading.geometry].place}
              {reading.table?.asks && ', after a question'}
            </span>
          </button>
        ))}
      </div>
    </Dialog>
  );
}
