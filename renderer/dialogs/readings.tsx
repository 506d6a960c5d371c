import type { JSX } from 'preact';
import { GEOMETRIES } from '../../core/geometry/index.ts';
import { bounds } from '../../core/numbers/vector.ts';
import type { Reading } from '../files/imports.jobs.ts';
import { takeReading, undecided } from '../files/imports.ts';
import { Dialog } from '../ui/dialog.tsx';
import { plural } from '../ui/format.ts';

const MOST_SHOWN = 60;
const MOST_DRAWN_POINTS = 600;

function placesOf({ draft }: Reading): readonly (readonly number[])[] {
  if (draft.kind === 'poses') return draft.poses;
  return 'points' in draft ? draft.points : [];
}

/** The first two coordinates, as a line for an outline and as dots otherwise. */
function Glimpse({ reading }: { reading: Reading }): JSX.Element {
  const { draft } = reading;
  const places = placesOf(reading);
  const stride = Math.ceil(places.length / MOST_DRAWN_POINTS);
  const { min, max } = bounds(places);
  const size = Math.max(max[0] - min[0], max[1] - min[1]) || 1;
  const drawn = places
    .filter((_, n) => n % stride === 0)
    .map(([x, y]) => `${(100 * (x - (min[0] + max[0]) / 2)) / size} ${(100 * ((min[1] + max[1]) / 2 - y)) / size}`);
  const line = draft.kind === 'trace';
  const path = line ? `M${drawn.join('L')}${draft.closed ? 'Z' : ''}` : drawn.map((at) => `M${at}h0`).join('');
  return (
    <svg class={`glimpse ${line ? '' : 'dots'}`} viewBox="-80 -62 160 124" aria-hidden="true">
      <path d={path} />
    </svg>
  );
}

/** The choice among a file's outlines, or among the things that a table could be. */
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
            <Glimpse reading={reading} />
            <strong>{reading.title}</strong>
            <span class="hint">
              {plural(placesOf(reading).length, reading.draft.kind === 'poses' ? 'pose' : 'point')}{' '}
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
