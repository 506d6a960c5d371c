import { TURN, withinPeriod } from '../../numbers/vector.ts';
import type { Stretch } from '../model.ts';

export const isDuring = (stretches: readonly Stretch[], angle: number, period = TURN): boolean =>
  stretches.some(([from, to]) => withinPeriod(angle - from, period) <= to - from);

/** In rising order, with those that meet made one. */
export function merged(stretches: readonly Stretch[]): Stretch[] {
  const joined: [number, number][] = [];
  for (const [from, to] of stretches.toSorted((a, b) => a[0] - b[0])) {
    const last = joined.at(-1);
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else joined.push([from, to]);
  }
  return joined;
}

/** Of the merged stretches of a closed cycle, joins the one that ends at home to the one that starts there. */
export function acrossHome(stretches: readonly Stretch[], period: number): Stretch[] {
  const [first, last] = [stretches[0], stretches[stretches.length - 1]];
  if (stretches.length < 2 || first[0] > 0 || last[1] < period) return [...stretches];
  return [...stretches.slice(1, -1), [last[0], first[1] + period]];
}

/** What the `blocked` stretches leave of `range`. */
export function gapsBetween(blocked: readonly Stretch[], range: Stretch): Stretch[] {
  const ends = [range[0], ...merged(blocked).flat(), range[1]];
  return ends.flatMap((from, n): Stretch[] => (n % 2 === 0 && from < ends[n + 1] ? [[from, ends[n + 1]]] : []));
}
