import type { JSX } from 'preact';
import { GEOMETRIES } from '../../core/geometry/index.ts';
import { takeReading, undecided } from '../files/imports.ts';
import { Dialog } from '../ui/dialog.tsx';
import { plural } from '../ui/format.ts';
import { Glimpse, rowsOf } from './glimpse.tsx';

const MOST_SHOWN = 60;

/** The choice among the things that a table could be. */
export function Readings(): JSX.Element | null {
  if (!undecided.value) return null;
  const { name, readings } = undecided.value;
  const close = (): void => {
    undecided.value = undefined;
  };
  return (
    <Dialog class="readings" title={`What should be taken from ${name}?`} onClose={close}>
      <div class="dialog-body cards">
        {readings.slice(0, MOST_SHOWN).map((reading, n) => (
          <button
            key={n}
            type="button"
            class="card"
            data-first={n === 0 || undefined}
            onClick={() => takeReading(reading)}
          >
            <Glimpse draft={reading.draft} />
            <strong>{reading.title}</strong>
            <span class="hint">
              {plural(rowsOf(reading.draft).length, reading.draft.kind === 'poses' ? 'pose' : 'point')}{' '}
              {GEOMETRIES[reading.geometry].place}
            </span>
          </button>
        ))}
      </div>
      {readings.length > MOST_SHOWN && (
        <p class="dialog-foot hint">
          These are the first {MOST_SHOWN} of {readings.length}. For another, save it in a file of its own.
        </p>
      )}
    </Dialog>
  );
}
