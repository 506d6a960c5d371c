import type { BlaschkeChain } from '../../../draft/trace/chain.ts';
import { angleOf } from '../../../draft/trace/descent/objective.ts';
import { fromHome, moved, toHome } from '../../../draft/trace/search/moves.ts';
import type { Target } from '../../../draft/trace/target.ts';
import { abs, add, type Complex, complex, multiply, polar } from '../../../numbers/complex.ts';
import { TURN } from '../../../numbers/vector.ts';
import { permutations } from '../../factors/chains.ts';
import { chainOfSeries } from '../series.ts';
import { linkCount } from '../train.ts';

const HIGHEST_HARMONIC = 12;
const LONGEST_SERIES = 5;
/** Against the largest: a smaller term is not worth an arm. */
const LEAST_TERM = 0.004;
const REORDERINGS = 3;

export const hasMultiples = ({ senses }: BlaschkeChain): boolean => senses.some((sense) => Math.abs(sense) > 1);

type Cost = (chain: BlaschkeChain) => number;

const costWithin =
  (links: number, cost: Cost): Cost =>
  (chain) =>
    linkCount(chain.senses) <= links ? cost(chain) : Number.POSITIVE_INFINITY;

/** The same path by the cheapest chain of at most so many links that flips reach, one joint at a time. */
export function reordered(start: BlaschkeChain, links: number, cost: Cost): BlaschkeChain {
  if (hasMultiples(start)) return start;
  const costOf = costWithin(links, cost);
  const { joints, tracer } = toHome(start);
  let best = { chain: start, joints, cost: costOf(start) };
  for (let round = 0; round < REORDERINGS; round++) {
    const before = best;
    for (const from of joints.keys()) {
      for (const to of joints.keys()) {
        if (to === from || to === from - 1) continue;
        const order = moved(before.joints, from, to);
        const chain = fromHome({ joints: order, tracer });
        const trial = { chain, joints: order, cost: costOf(chain) };
        if (trial.cost < best.cost) best = trial;
      }
    }
    if (best === before) break;
  }
  return best.chain;
}

/** The Fourier coefficient of a closed target that is passed at these angles. */
function termOf({ x, y }: Target, angles: Float64Array, harmonic: number): Complex {
  let sum = complex(0);
  for (let n = 0; n < x.length; n++) {
    const width = angleOf(angles, Math.min(n + 1, x.length - 1)) - angleOf(angles, Math.max(n - 1, 0));
    sum = add(sum, multiply(complex(x[n], y[n]), polar(width / (2 * TURN), -harmonic * angleOf(angles, n))));
  }
  return sum;
}

/**
 * Chains of circular gears with so many links, from the largest terms of a closed target's Fourier series. They suit
 * polygons and stars, whose symmetry leaves few terms. For each choice of terms, its cheapest orders.
 */
export function seriesStarts(target: Target, angles: Float64Array, links: number, cost: Cost): BlaschkeChain[] {
  const ranked = Array.from({ length: 2 * HIGHEST_HARMONIC + 1 }, (_, n) => n - HIGHEST_HARMONIC)
    .filter(Boolean)
    .map((harmonic) => [harmonic, termOf(target, angles, harmonic)] as const)
    .sort((a, b) => abs(b[1]) - abs(a[1]))
    .filter(([, term], _, all) => abs(term) > LEAST_TERM * abs(all[0][1]));
  const counts = [links - 3, links - 2, links - 1].filter((count) => count >= 2 && count <= LONGEST_SERIES);
  const choices = counts.flatMap((count) =>
    [count - 1, count]
      .filter((last) => last < ranked.length)
      .map((last) => [...ranked.slice(0, count - 1), ranked[last]]),
  );
  return choices.flatMap((terms) => {
    const tracer = terms.reduce((sum, [, term]) => add(sum, term), termOf(target, angles, 0));
    const series = { pole: complex(0, 1), tracer, terms: new Map(terms), output: 0 };
    return [...permutations(terms.length)]
      .map((order) => order.map((n) => terms[n][0]))
      .filter((harmonics) => linkCount(harmonics.map((own, n) => own - (harmonics[n - 1] ?? 0))) === links)
      .map((harmonics) => fromHome(chainOfSeries(series, harmonics, 0)))
      .map((chain) => ({ chain, cost: cost(chain) }))
      .sort((a, b) => a.cost - b.cost)
      .slice(0, 2)
      .map(({ chain }) => chain);
  });
}
