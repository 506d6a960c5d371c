import { anneal, cooling } from '../../numbers/anneal.ts';
import { minimize } from '../../numbers/minimize.ts';
import { seededRandom } from '../../numbers/random.ts';
import type { Vector } from '../../numbers/vector.ts';
import type { FactorKind } from '../linkage.ts';
import type { Assembler, Assembly, Trial } from './assemble.ts';
import { permutations } from './chains.ts';
import { KINDS } from './kinds.ts';

/** At an effort of 1. Counts, never the clock, so that every machine finds the same linkage. */
const EFFORT = { starts: 12, sources: 8, refined: 3, shapeCalls: 40, valueCalls: 36, reorderings: 30 };
/** Chains up to this length have all their orders tried. */
const EXHAUSTIVE = 4;

/** Below this effort the seeds are not refined. */
const LEAST_REFINING = 0.1;
const FIRST_TEMPERATURE = 0.3;
/** Costs nearer than this tie, and a smaller gain than the other is none. */
const SAME_COST = 1e-7;
const LEAST_GAIN = 1e-9;

/** Costs that differ only by rounding keep their order, so that a moved draft makes the same choices. */
export const byRoundedCost = (a: number, b: number): number => Math.round((a - b) / SAME_COST);
const byCost = (a: Assembly, b: Assembly): number => byRoundedCost(a.cost, b.cost);
const better = (best: Assembly, other?: Assembly): Assembly =>
  other && other.cost < best.cost - LEAST_GAIN ? other : best;

function seedOrders(count: number, wanted: number, random: () => number): number[][] {
  if (count <= EXHAUSTIVE && wanted > 1) return [...permutations(count)];
  const own = [...Array(count).keys()];
  const shuffled = (): number[] => {
    const keys = own.map(random);
    return own.toSorted((a, b) => keys[a] - keys[b]);
  };
  return [own, ...Array.from({ length: wanted - 1 }, shuffled)];
}

/** The best first trial for each start, source and order. */
function seeds(assembler: Assembler, kind: FactorKind, starts: readonly Vector[], effort: number): Assembly[] {
  const random = seededRandom(7);
  const fixed = assembler.family.ordered || kind === 'legs';
  const found: Assembly[] = [];
  for (const values of starts) {
    const grounded = assembler.ground(values);
    if (!grounded) continue;
    const shapes = KINDS[kind].starts(grounded);
    const sources = grounded.sources.slice(0, fixed ? 1 : EFFORT.sources);
    const wanted = fixed ? 1 : Math.ceil((24 * effort) / starts.length / sources.length);
    for (const [source, { length }] of sources.entries()) {
      for (const [n, order] of seedOrders(length, wanted, random).entries()) {
        const share = KINDS[kind].continuous?.(grounded) && n > 0 ? 1 / starts.length : 1;
        const tried = shapes
          .filter(() => random() < share)
          .map((shape) => assembler.assemble({ values, kind, source, order, shape }));
        found.push(
          ...tried
            .filter((assembly) => assembly !== undefined)
            .sort(byCost)
            .slice(0, 2),
        );
      }
    }
  }
  return found.sort(byCost);
}

/** Moves one factor at a time to another place in the chain, and now and then accepts a worse order. */
function reorder(assembler: Assembler, start: Assembly, steps: number): Assembly {
  const count = start.trial.order.length;
  const tryOrder = (order: Vector): Assembly | undefined => assembler.assemble({ ...start.trial, order });
  if (assembler.family.ordered || start.trial.kind === 'legs') return start;
  if (count <= EXHAUSTIVE) return [...permutations(count)].map(tryOrder).reduce<Assembly>(better, start);
  const random = seededRandom(11);
  return anneal({
    start,
    neighbour({ trial: { order } }) {
      const [from, to] = [random(), random()].map((share) => Math.floor(share * count));
      return from === to ? undefined : tryOrder(order.toSpliced(from, 1).toSpliced(to, 0, order[from]));
    },
    temperature: cooling(FIRST_TEMPERATURE, steps),
    leastGain: LEAST_GAIN,
    random,
  });
}

function slide(
  assembler: Assembler,
  start: Assembly,
  part: 'values' | 'shape',
  steps: Vector,
  calls: number,
): Assembly {
  let best = start;
  const cost = (at: Vector): number => {
    const trial: Trial = { ...start.trial, [part]: at };
    const assembly = assembler.assemble(trial);
    best = better(best, assembly);
    return assembly?.cost ?? Number.POSITIVE_INFINITY;
  };
  if (steps.length > 0) minimize(cost, start.trial[part], steps, calls);
  return best;
}

function refine(assembler: Assembler, start: Assembly, effort: number, stride: number): Assembly {
  const { kind, order, shape } = start.trial;
  const { parameters } = assembler.family;
  const valueSteps = parameters.map(({ min, max, step = 0.15 * (max - min) }, n) => {
    const inwards = start.trial.values[n] > (min + max) / 2 ? -1 : 1;
    return inwards * stride * step;
  });
  const shapeSteps = KINDS[kind].continuous?.(start.grounded) ? shape.map(() => 0.5 * stride) : [];
  let best = slide(assembler, start, 'shape', shapeSteps, EFFORT.shapeCalls * effort * shapeSteps.length);
  best = reorder(assembler, best, EFFORT.reorderings * effort * Math.min(order.length, 12));
  return slide(assembler, best, 'values', valueSteps, EFFORT.valueCalls * effort * Math.min(valueSteps.length, 5));
}

/** Good linkages of one kind within one family, best first. `leads` are values that served another kind well. */
export function searchKind(assembler: Assembler, kind: FactorKind, effort: number, leads: Vector[] = []): Assembly[] {
  const own = assembler.family.starts.slice(0, Math.ceil((EFFORT.starts * effort) / (leads.length > 0 ? 4 : 1)));
  const found = seeds(assembler, kind, [...leads, ...own], effort);
  if (effort < LEAST_REFINING) return found;
  const refined = found
    .slice(0, Math.ceil(EFFORT.refined * effort))
    .map((seed) => refine(assembler, seed, effort, 1))
    .sort(byCost);
  // The unrefined first order stays last in line: flips cost digits, and the others may fail verification.
  const plain = found.find(({ trial }) => trial.order.every((norm, n) => norm === n));
  return [
    ...refined.slice(0, 1).map((best) => refine(assembler, best, effort, 0.4)),
    ...refined.slice(1),
    ...(plain ? [plain] : []),
  ];
}
