import { type Arrangement, conflictsOf, freeRunOf, plainArrangement, sandwich } from './arrangement.ts';
import type { Catalogue, Style } from './catalogue.ts';
import { changed, pick, type Search } from './moves.ts';
import { CELLS, maskOf, type Run } from './sweep.ts';

/** Simplest first, each with the least number of cells by which it has to widen the stroke to be worth building. */
const STYLES: readonly [Style, number][] = [
  ['straight', 1],
  ['bent', 3],
  ['posted', 6],
];
const TEMPERATURE = 0.25;
/** What a shape's cost weighs against one conflict. */
const SHAPE_WEIGHT = 0.12;
/** Changes tried for each link in one attempt, and attempts for each style. */
const CHANGES = 40;
const ATTEMPTS = 90;

export interface Widest {
  arrangement: Arrangement;
  run: Run;
  style: Style;
}

export const shapeCost = ({ shapes }: Arrangement): number => shapes.reduce((sum, { cost }) => sum + cost, 0);

/** Anneals away the conflicts within a run, or gives up. */
function cleared(
  search: Search,
  start: Arrangement,
  run: Run,
  changes: number,
  until: number,
): Arrangement | undefined {
  const { catalogue, random } = search;
  const window = maskOf(run);
  let [arrangement, conflicts] = [start, conflictsOf(catalogue, start, window)];
  for (let n = 0; n < changes && conflicts.length && catalogue.work < until; n++) {
    const next = changed(search, arrangement, random() < 0.85 ? pick(search, conflicts) : undefined);
    const left = conflictsOf(catalogue, next, window);
    const rise = left.length - conflicts.length + SHAPE_WEIGHT * (shapeCost(next) - shapeCost(arrangement));
    if (!left.length || random() < Math.exp(-rise / TEMPERATURE)) [arrangement, conflicts] = [next, left];
  }
  return conflicts.length ? undefined : arrangement;
}

/** A longer run to try for: mostly the best one with more at an end, at times one somewhere else. */
function nextRun(search: Search, best: Run, gain: number): Run {
  const length = Math.min(CELLS, best.length + gain + pick(search, [0, 0, 2, 6, 16]));
  const anywhere = Math.floor(search.random() * CELLS);
  const start = best.length ? pick(search, [best.start, best.start + best.length - length, anywhere]) : anywhere;
  return { start: search.catalogue.mechanism.closed ? start : Math.max(0, Math.min(CELLS - length, start)), length };
}

/** The arrangement with the longest free run that about `budget` units of work can find, in the simplest style. */
export function widest(catalogue: Catalogue, random: () => number, budget: number): Widest {
  const judged = (arrangement: Arrangement, style: Style): Widest => ({
    arrangement,
    style,
    run: freeRunOf(catalogue, arrangement),
  });
  let best = judged(plainArrangement(catalogue), 'straight');
  const changes = CHANGES * best.arrangement.order.length;
  for (const [style, gain] of STYLES) {
    if (best.run.length === CELLS) break;
    const search = { catalogue, style, random };
    const share = budget / STYLES.length;
    const until = catalogue.work + share;
    const start = style === 'posted' ? sandwich(catalogue) : best.arrangement;
    const whole = cleared(search, start, { start: 0, length: CELLS }, 12 * changes, until - 0.85 * share);
    if (whole) return judged(whole, style);
    for (let n = 0; n < ATTEMPTS && best.run.length < CELLS && catalogue.work < until; n++) {
      const wider = cleared(search, best.arrangement, nextRun(search, best.run, gain), changes, until);
      if (wider) best = judged(wider, style);
    }
  }
  return best;
}
