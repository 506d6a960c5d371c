import type { Polynomial } from '../algebra/polynomial.ts';
import type { Element } from '../algebra/ring.ts';
import { hasSummands } from '../algebra/summands.ts';
import type { Algebra } from '../algebra/tables.ts';
import { Failure } from '../failure.ts';
import type { Real } from '../numbers/extended.ts';
import { bitLength, type Rational } from '../numbers/rational.ts';
import { type ExactPolynomial, primalPart, type RealRing, realRing } from './arithmetic/exact-polynomials.ts';
import { isDual } from './arithmetic/kernel.ts';
import { type Checked, checker, rounded, roundedUnlessExact } from './check.ts';
import { planDual } from './dual/plan-dual.ts';
import { planCommutative } from './methods/commutative.ts';
import { hasOneNullGenerator, planDegenerate } from './methods/degenerate.ts';
import { planRealNorm } from './methods/real-norm.ts';
import type { Branch, FactorOptions, FactorSequence, Plan } from './plan.ts';
import { type Problem, problemOf } from './problem.ts';

export interface Family {
  /** The parameters of the member that it was reached from. Values between −3 and 3 give members of a like size. */
  values: readonly Rational[];
  /** Undefined at the few values that give no member. */
  member(values: readonly Rational[]): Checked | undefined;
}

export interface Factorization extends Checked {
  /** Present where this is one of infinitely many. */
  family?(): Family;
}

/** `polynomial · cofactor = leading · (t − h₁)···(t − hₙ)`, after the substitution if there is one. */
export interface Factorizations extends Pick<Problem, 'substitution'> {
  /** Prints the numbers, and turns them into doubles. */
  ring: RealRing;
  leading: Element<Rational>;
  /** Then `leading` too only stands for an irrational element. */
  irrational?: boolean;
  cofactor?: Polynomial<Real>;
  /** Absent where only going through `all` can tell. */
  count?: bigint | 'infinite';
  /** `all` may leave factorizations out. Only Clifford algebras beyond the named ones have such lists. */
  partial?: boolean;
  first: Factorization;
  /** Each distinct factorization, or one member of each family. Lazy, and good for one pass. */
  all: Iterable<Factorization>;
}

const LEAST_BITS = 192;
const MOST_FIRST_BITS = 2048;
/** Each retry has this many times the precision. */
const GROWTH = 3;
const RETRIES = 2;

/** Enough that two numbers made of the coefficients are not mistaken for one. */
function firstPrecision({ monic }: Problem, { roundedMotion, irrational }: FactorOptions): number {
  if (irrational) return LEAST_BITS + 4 * monic.length;
  let height = 0;
  for (const c of roundedMotion ? primalPart(monic) : monic) {
    for (const { n, d } of c) height = Math.max(height, bitLength(n), bitLength(d));
  }
  return Math.min(MOST_FIRST_BITS, LEAST_BITS + 2 * height + 4 * monic.length);
}

function planFor(ring: RealRing, problem: Problem, options: FactorOptions): Plan {
  if (hasSummands(problem.algebra)) return planCommutative(ring, problem);
  if (isDual(problem.algebra)) return planDual(ring, problem, options);
  return hasOneNullGenerator(problem.algebra)
    ? planDegenerate(ring, problem, options)
    : planRealNorm(ring, problem, options);
}

function verified(
  { factors, family }: Branch,
  check: (sequence: FactorSequence) => Checked | undefined,
): Factorization {
  const checked = check(factors);
  if (!checked) {
    throw new Failure('undecided', 'The factors found do not multiply back.', 'Use numbers of a more even size.');
  }
  if (!family) return checked;
  return {
    ...checked,
    family() {
      const { values, at } = family();
      function member(others: readonly Rational[]): Checked | undefined {
        const sequence = at(others);
        return sequence && check(sequence);
      }
      return { values, member };
    },
  };
}

/** The leading coefficient as it is to be printed. */
export const leadingOf = ({ ring, leading, irrational }: Factorizations): Element<Real> =>
  irrational ? rounded(ring, [leading])[0] : leading;

/** The plan's branches, multiplied back. Where one fails, the listing goes on from there in higher precision. */
function* listing(
  problem: Problem,
  options: FactorOptions,
): Generator<[Factorization, Omit<Factorizations, 'first' | 'all'>]> {
  const { algebra, leading, substitution } = problem;
  let listed = 0;
  for (let [bits, retry] = [firstPrecision(problem, options), 0]; ; bits *= GROWTH, retry++) {
    try {
      const ring = realRing(algebra, bits);
      const plan = planFor(ring, problem, options);
      const cofactor = plan.cofactor && roundedUnlessExact(ring, plan.cofactor);
      const check = checker(ring, problem, cofactor, options.irrational);
      let index = 0;
      for (const branch of plan.branches) {
        if (index++ < listed) continue;
        yield [
          verified(branch, check),
          {
            ring,
            leading,
            substitution,
            irrational: options.irrational,
            cofactor,
            count: plan.count,
            partial: plan.partial,
          },
        ];
        listed++;
      }
      return;
    } catch (error) {
      if (error instanceof Failure && error.kind === 'impossible' && options.irrational) {
        throw new Failure('undecided', `${error.reason} That is proved only with roots and π rounded.`, error.remedy);
      }
      if (!(error instanceof Failure) || error.kind !== 'undecided' || retry === RETRIES) throw error;
    }
  }
}

/**
 * Factorizes a polynomial into linear factors, exactly where the norm polynomial allows it. Every result has been
 * multiplied back. Throws an `impossible` failure only with a proof, and otherwise an `undecided` one.
 */
export function factorize(algebra: Algebra, p: ExactPolynomial, options: FactorOptions = {}): Factorizations {
  const entries = listing(problemOf(algebra, p), options);
  const [first, common]: [Factorization, Omit<Factorizations, 'first' | 'all'>] = entries.next().value;
  function* all(): Generator<Factorization> {
    yield first;
    for (const [factorization] of entries) yield factorization;
  }
  return Object.assign(common, { first, all: all() });
}
