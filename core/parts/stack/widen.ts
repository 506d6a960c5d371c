import { anneal } from '../../numbers/anneal.ts';
import { CELLS, maskOf, type Run } from '../motion/sweep.ts';
import { type Arrangement, conflictsOf, freeRunOf, plainArrangement, sandwich } from './arrangement.ts';
import type { Catalogue, Style } from './catalogue.ts';
import { changed, pick, type Search } from './moves.ts';
import { orderedArrangement } from './ordered.ts';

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
const CRANK_ATTEMPTS = 8;
/** With more links than this the search has no real chance of finding a whole turn on crankshafts. */
const MOST_CRANKED_LINKS = 16;

export interface Widest {
  arrangement: Arrangement;
  run: Run;
  style: Style;
  /** No other order of single plates has plainer shapes and shorter pins. */
  isCheapest?: boolean;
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
  const judged = (arrangement: Arrangement) => {
    const conflicts = conflictsOf(catalogue, arrangement, window);
    return { arrangement, conflicts, cost: conflicts.length + SHAPE_WEIGHT * shapeCost(arrangement) };
  };
  const { arrangement, conflicts } = anneal({
    start: judged(start),
    neighbour: (current) =>
      judged(changed(search, current.arrangement, random() < 0.85 ? pick(search, current.conflicts) : undefined)),
    temperature: (step) => (step < changes && catalogue.work < until ? TEMPERATURE : 0),
    isSolution: (state) => state.conflicts.length === 0,
    random,
  });
  return conflicts.length ? undefined : arrangement;
}

/** A longer run to try for: mostly the best one with more at an end, at times one somewhere else. */
function nextRun(search: Search, best: Run, gain: number): Run {
  const length = Math.min(CELLS, best.length + gain + pick(search, [0, 0, 2, 6, 16]));
  const anywhere = Math.floor(search.random() * CELLS);
  const start = best.length ? pick(search, [best.start, best.start + best.length - length, anywhere]) : anywhere;
  return { start: search.catalogue.mechanism.closed ? start : Math.max(0, Math.min(CELLS - length, start)), length };
}

const WHOLE: Run = { start: 0, length: CELLS };

/** A crankshaft is harder to build than any other link, and is used only where it gives the whole motion. */
function cranked(search: Search, start: Arrangement, changes: number, until: number): Arrangement | undefined {
  for (let n = 0; n < CRANK_ATTEMPTS && search.catalogue.work < until; n++) {
    const whole = cleared(search, n % 2 ? start : sandwich(search.catalogue), WHOLE, 40 * changes, until);
    if (whole) return whole;
  }
  return undefined;
}

/** The arrangement with the longest free run that `budget` units of work for each style can find, in the simplest. */
export function widest(catalogue: Catalogue, random: () => number, budget: number): Widest {
  const judged = (arrangement: Arrangement, style: Style): Widest => ({
    arrangement,
    style,
    run: freeRunOf(catalogue, arrangement),
  });
  const { singlePlates } = catalogue.settings;
  // A pen that may be covered is still better uncovered.
  const { clearPen } = catalogue.settings;
  const ordered = orderedArrangement(catalogue, true) ?? (clearPen ? undefined : orderedArrangement(catalogue, false));
  if (ordered) return { arrangement: ordered, style: 'bent', run: WHOLE, isCheapest: true };
  let best = judged(plainArrangement(catalogue), 'straight');
  const changes = CHANGES * best.arrangement.order.length;
  for (const [style, gain] of STYLES) {
    if (best.run.length === CELLS || (singlePlates && style === 'posted')) return best;
    const search = { catalogue, style, random };
    const until = catalogue.work + budget;
    const start = style === 'posted' ? sandwich(catalogue) : best.arrangement;
    const whole = cleared(search, start, WHOLE, 12 * changes, until - 0.85 * budget);
    if (whole) return judged(whole, style);
    for (let n = 0; n < ATTEMPTS && best.run.length < CELLS && catalogue.work < until; n++) {
      const wider = cleared(search, best.arrangement, nextRun(search, best.run, gain), changes, until);
      if (wider) best = judged(wider, style);
    }
  }
  if (best.run.length === CELLS || best.arrangement.shapes.length > MOST_CRANKED_LINKS) return best;
  const whole = cranked(
    { catalogue, style: 'cranked', random },
    best.arrangement,
    changes,
    catalogue.work + 2 * budget,
  );
  return whole ? judged(whole, 'cranked') : best;
}
