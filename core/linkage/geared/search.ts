import { anneal, cooling } from '../../numbers/anneal.ts';
import { minimize } from '../../numbers/minimize.ts';
import { seededRandom } from '../../numbers/random.ts';
import type { Vector } from '../../numbers/vector.ts';
import { permutations } from '../factors/chains.ts';
import { byRoundedCost } from '../factors/search.ts';
import type { Arrangement, Arranger, Trial } from './arrange.ts';
import { hasSpare, type Series } from './series.ts';

/** Counts, never the clock, so that every machine finds the same linkage. */
const EFFORT = { starts: 12, refined: 3, valueCalls: 50, reorderings: 40, seriesSteps: 120 };
/** Up to this many joints or arms, all orders are tried. */
const EXHAUSTIVE = 4;
const TEMPERATURE = 0.6;
const SEED = 5;
/** The lengths that are tried for a free arm, in pitch radii that take full teeth. */
const SPARES = [3, 4.5, 6.5, 9];

const byCost = (a: Arrangement, b: Arrangement): number => byRoundedCost(a.cost, b.cost);
const ranked = (found: readonly (Arrangement | undefined)[]): Arrangement[] =>
  found.filter((one) => one !== undefined).sort(byCost);

const movedIn = (list: readonly number[], from: number, to: number): number[] =>
  list.toSpliced(from, 1).toSpliced(to, 0, list[from]);

/** The best order of the norms that flips give. */
function reorder({ family, arrange }: Arranger, start: Arrangement): Arrangement {
  const count = start.trial.order.length;
  const tryOrder = (order: Vector): Arrangement | undefined => arrange({ ...start.trial, order });
  if (family.ordered) return start;
  if (count <= EXHAUSTIVE) return ranked([start, ...[...permutations(count)].map(tryOrder)])[0];
  const random = seededRandom(SEED);
  const place = (): number => Math.floor(random() * count);
  return anneal({
    start,
    neighbour: ({ trial }) => tryOrder(movedIn(trial.order, place(), place())),
    temperature: cooling(TEMPERATURE, EFFORT.reorderings * Math.min(count, 8)),
    random,
  });
}

/** The best values of the family's free parameters nearby. */
function slide({ family, arrange }: Arranger, start: Arrangement, stride: number): Arrangement {
  const steps = family.parameters.map(
    ({ min, max, step = 0.15 * (max - min) }, n) => (start.trial.values[n] > (min + max) / 2 ? -1 : 1) * stride * step,
  );
  let best = start;
  const cost = (values: Vector): number => {
    const found = arrange({ ...start.trial, values });
    if (found && byCost(found, best) < 0) best = found;
    return found?.cost ?? Number.POSITIVE_INFINITY;
  };
  if (steps.length > 0) minimize(cost, start.trial.values, steps, EFFORT.valueCalls * Math.min(steps.length, 8));
  return best;
}

/** Every order of a short series, also with one free arm more; and from the best of them, a walk among longer chains. */
function arrangeSeries({ rule, isPath, arrange }: Arranger, own: Trial, { terms, output }: Series): Arrangement[] {
  const needed = [...terms.keys()].filter((harmonic) => isPath || harmonic !== output).sort((a, b) => a - b);
  const extras = [0, ...terms.keys()];
  const tryArms = (free: readonly number[], spare: number): Arrangement | undefined =>
    arrange({ ...own, series: { harmonics: isPath ? free : [...free, output], spare: spare * rule.fullRadius } });
  const bestSpare = (free: readonly number[]): Arrangement | undefined =>
    ranked((hasSpare(isPath ? free : [...free, output]) ? SPARES : [0]).map((spare) => tryArms(free, spare)))[0];
  const ordersOf = (arms: readonly number[]): number[][] =>
    arms.length <= EXHAUSTIVE
      ? [...permutations(arms.length)].map((order) => order.map((n) => arms[n]))
      : [[...arms], arms.toReversed()];
  const choices = [needed, ...(needed.length < EXHAUSTIVE ? extras.map((extra) => [...needed, extra]) : [])];
  const found = ranked(choices.flatMap(ordersOf).map(bestSpare));
  if (found.length === 0 || found[0].standing().isSound) return found;
  const random = seededRandom(SEED);
  const pick = (count: number): number => Math.floor(random() * count);
  const walked = anneal({
    start: found[0],
    neighbour({ trial: { series } }) {
      const free = series?.harmonics.slice(0, isPath ? undefined : -1) ?? [];
      const changes = [
        () => movedIn(free, pick(free.length), pick(free.length)),
        () => movedIn(free, pick(free.length), pick(free.length)),
        () => free.toSpliced(pick(free.length + 1), 0, extras[pick(extras.length)]),
        () => free.toSpliced(pick(free.length), 1),
      ];
      const next = changes[free.length ? pick(changes.length) : 2]();
      return next.length > needed.length + EXHAUSTIVE ? undefined : tryArms(next, SPARES[pick(SPARES.length)]);
    },
    temperature: cooling(TEMPERATURE, EFFORT.seriesSteps * Math.min(needed.length + 1, 6)),
    random,
  });
  return ranked([walked, ...found]);
}

/** Good ways to gear the motions of one family, best first. */
export function searchFamily(arranger: Arranger): Arrangement[] {
  const { family, ground, seriesAt, arrange } = arranger;
  const trials = family.starts.slice(0, EFFORT.starts).flatMap((values) => {
    const sources = ground(values)?.sources.slice(0, family.ordered ? 1 : undefined) ?? [];
    return sources.map((factors, source): Trial => ({ values, source, order: [...factors.keys()] }));
  });
  const series = trials.length > 0 && !family.ordered ? seriesAt(trials[0].values) : undefined;
  const isFixedSeries = series && trials.every(({ values }) => seriesAt(values));
  if (isFixedSeries) return arrangeSeries(arranger, trials[0], series);
  const own = ranked(trials.map(arrange));
  const refined = ranked(own.map((seed) => reorder(arranger, seed)))
    .slice(0, EFFORT.refined)
    .map((seed) => slide(arranger, reorder(arranger, slide(arranger, seed, 1)), 0.4));
  const [best] = ranked(refined);
  const others =
    best && !family.ordered && best.trial.order.length <= EXHAUSTIVE ? permutations(best.trial.order.length) : [];
  // The unflipped orders stay in line: flips cost digits, and the others may fail verification.
  return ranked([...refined, ...[...others].map((order) => arrange({ ...best.trial, order })), ...own.slice(0, 1)]);
}
