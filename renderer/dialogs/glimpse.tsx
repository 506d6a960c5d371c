import type { JSX } from 'preact';
import type { Draft } from '../../core/draft/draft.ts';
import { bounds } from '../../core/numbers/vector.ts';

const MOST_DRAWN_POINTS = 600;

export function rowsOf(draft: Draft): readonly (readonly number[])[] {
  if (draft.kind === 'poses') return draft.poses;
  return 'points' in draft ? draft.points : [];
}

/** The first two coordinates, as a line for an outline and as dots otherwise. */
export function Glimpse({ draft }: { draft: Draft }): JSX.Element {
  const places = rowsOf(draft);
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
