import type { Polynomial } from '../../algebra/polynomial.ts';
import type { Element } from '../../algebra/ring.ts';
import { Failure } from '../../failure.ts';
import { isExact, type Real } from '../../numbers/extended.ts';
import type { Rational } from '../../numbers/rational.ts';
import { overCommonDenominator } from '../../numbers/real-polynomial.ts';
import type { RealRing } from '../arithmetic/exact-polynomials.ts';
import { type Norm, quotientBy } from '../arithmetic/norms.ts';
import type { Branch, FactorSequence } from '../plan.ts';
import { type ElementFamily, sampleValues } from './classes.ts';
import type { RightFactors } from './right-factors.ts';

/** Members of a family that are tried before it is given up. */
export const MEMBERS_TRIED = 5;
/** Norms tried since the last success, after which the search stops undecided. */
const MOST_FRUITLESS_STEPS = 20_000;
/** Exact norms among which the one with the shortest factor is sought. */
const NORMS_COMPARED = 200;

export interface Search {
  ring: RealRing;
  norms: readonly Norm[];
  rightFactors: RightFactors;
  /** Stop at the first order of the norms that works. */
  oneOrder?: boolean;
  /** Set once an empty result would prove nothing: a number was approximated, or a family only sampled. */
  incomplete?: boolean;
}

interface Step {
  norm: Norm;
  choice: number;
  values: readonly Rational[];
  h: Element<Real>;
}

/**
 * The norms that are left, each with its right factors. In exact arithmetic the one with the least denominator comes
 * first: that finds the factors that a product was typed from, and keeps the fractions from growing.
 */
function* candidates(search: Search, p: Polynomial<Real>, left: readonly number[]): Generator<[Norm, ElementFamily[]]> {
  const waiting = search.norms.filter(
    ({ parts: [a, b = a], parts }) => left[b] > 0 && left[a] >= (a === b ? parts.length : 1),
  );
  const compared: { norm: Norm; choices: ElementFamily[]; height: bigint }[] = [];
  const second = p[p.length - 2];
  const modest = second.every(isExact) && overCommonDenominator(second).denominator;
  while (modest && p.length > 3 && waiting[0]?.exact && compared.length < NORMS_COMPARED) {
    const [norm] = waiting.splice(0, 1);
    const choices = search.rightFactors(p, norm);
    const h = choices[0]?.at([]);
    if (!h) continue;
    compared.push({ norm, choices, height: h.every(isExact) ? overCommonDenominator(h).denominator : 1n << 4096n });
    if (modest % compared[compared.length - 1].height === 0n) break;
  }
  compared.sort((a, b) => (a.height < b.height ? -1 : a.height > b.height ? 1 : 0));
  for (const { norm, choices } of compared) yield [norm, choices];
  for (const norm of waiting) yield [norm, search.rightFactors(p, norm)];
}

/** The same steps from `p`, with other values for their parameters. */
function replay(
  { ring, rightFactors }: Search,
  p: Polynomial<Real>,
  steps: readonly Step[],
  values: readonly Rational[],
): FactorSequence | undefined {
  const [factors, unused] = [[] as Element<Real>[], [...values]];
  let rest = p;
  for (const step of steps) {
    const h = rightFactors(rest, step.norm)[step.choice]?.at(unused.splice(0, step.values.length));
    if (!h) return undefined;
    factors.unshift(h);
    rest = quotientBy(ring, rest, h, 'right');
  }
  return [ring.negate(rest[0]), ...factors];
}

/**
 * LSS algorithm 2 with backtracking: every factorization of a monic polynomial, lazily, and one member of each family.
 * `multiplicities` says how often each real factor divides its norm.
 */
export function* branchesOf(
  search: Search,
  monic: Polynomial<Real>,
  multiplicities: readonly number[],
): Generator<Branch> {
  const { ring } = search;
  const deadEnds = new Set<string>();
  let [found, fruitless] = [0, 0];

  function finished(last: Element<Real>, steps: readonly Step[]): Branch {
    [found, fruitless] = [found + 1, 0];
    const values = steps.flatMap((step) => step.values);
    const factors = [last, ...steps.map(({ h }) => h).reverse()];
    if (values.length === 0) return { factors };
    return { factors, family: () => ({ values, at: (others) => replay(search, monic, steps, others) }) };
  }

  function* descend(p: Polynomial<Real>, left: readonly number[], steps: readonly Step[]): Generator<Branch> {
    if (p.length === 2) return yield finished(ring.negate(p[0]), steps);
    const key = (): string => p.map((c) => c.map(ring.field.format)).join();
    if (deadEnds.size > 0 && deadEnds.has(key())) return;
    const before = found;
    for (const [norm, choices] of candidates(search, p, left)) {
      if (++fruitless > MOST_FRUITLESS_STEPS) {
        throw new Failure('undecided', 'Too many orders of the norm’s factors led nowhere.', 'Try a lower degree.');
      }
      search.incomplete ||= !norm.exact || choices.some(({ dimension }) => dimension > 0);
      const rest = left.map((count, index) => count - norm.parts.filter((part) => part === index).length);
      for (const [choice, { dimension, at }] of choices.entries()) {
        for (let [sample, known] = [0, found]; sample < (dimension ? MEMBERS_TRIED : 1) && found === known; sample++) {
          const values = sampleValues(dimension, sample && sample + MEMBERS_TRIED * steps.length);
          const h = at(values);
          if (h) yield* descend(quotientBy(ring, p, h, 'right'), rest, [...steps, { norm, choice, values, h }]);
        }
      }
      if (search.oneOrder && found > before) return;
    }
    if (found === before) deadEnds.add(key());
  }

  if (monic.length === 1) yield { factors: [] };
  else yield* descend(monic, multiplicities, []);
}
