// Factorization by projection in Cl(p, q, 1) and its even part (LSS 6.5). The units that hold the null generator span
// the dual parts, and any two of those multiply to 0. The other units span the primal algebra, Cl(p, q, 0).
import { expand, multiply, type Polynomial, subtract } from '../../algebra/polynomial.ts';
import type { Element } from '../../algebra/ring.ts';
import { squareOf } from '../../algebra/summands.ts';
import type { Algebra } from '../../algebra/tables.ts';
import { Failure } from '../../failure.ts';
import type { Real } from '../../numbers/extended.ts';
import { type Rational, rational } from '../../numbers/rational.ts';
import { type RealRing, realRing, solveExactly } from '../arithmetic/exact-polynomials.ts';
import type { Branch, FactorOptions, FactorSequence, Plan } from '../plan.ts';
import { type Problem, problemOf } from '../problem.ts';
import { sampleValues } from './classes.ts';
import { planRealNorm } from './real-norm.ts';
import { span } from './right-factors.ts';
import { MEMBERS_TRIED } from './search.ts';

/** Primal factorizations in a row without a dual part, after which the search stops. */
const MOST_FRUITLESS = 200;

const nullUnits = (algebra: Algebra): number[] => [...algebra.units.keys()].filter((n) => squareOf(algebra, n) === 0);

export function hasOneNullGenerator(algebra: Algebra): boolean {
  const dual = nullUnits(algebra);
  return dual.length > 0 && dual.every((m) => dual.every((n) => algebra.products[m][n][0] === 0));
}

/** The algebra that the `kept` units span. */
function subalgebra(algebra: Algebra, kept: readonly number[]): Algebra {
  const products = kept.map((m) =>
    kept.map((n) => [algebra.products[m][n][0], kept.indexOf(algebra.products[m][n][1])] as const),
  );
  return {
    name: `the primal part of ${algebra.name}`,
    units: kept.map((n) => algebra.units[n]),
    products,
    conjugation: kept.map((n) => algebra.conjugation[n]),
    commutative: products.every((row, m) => row.every(([sign], n) => sign === products[n][m][0])),
  };
}

/**
 * The dual parts `bₖ` with `C = Π (t − aₖ − bₖ)`, for given primal parts `aₖ`. They solve the linear system
 * `Σₖ (t − a₁)···(t − aₖ₋₁)·bₖ·(t − aₖ₊₁)···(t − aₙ) = Π (t − aₖ) − C`.
 */
function lifted(ring: RealRing, monic: Polynomial<Real>, primal: FactorSequence): Branch | undefined {
  const dual = nullUnits(ring.algebra);
  const coordinates = (p: Polynomial<Real>): Real[] =>
    primal.flatMap((_, n) => dual.map((unit) => (p[n] ?? ring.zero)[unit]));
  const columns = primal.flatMap((_, k) => {
    const [before, after] = [primal.slice(0, k), primal.slice(k + 1)].map((factors) => expand(ring, factors));
    return dual.map((unit) => coordinates(multiply(ring, multiply(ring, before, [ring.unit(unit)]), after)));
  });
  const target = coordinates(subtract(ring, expand(ring, primal), monic));
  const matrix = target.map((_, row) => columns.map((column) => column[row]));
  const solutions = solveExactly(ring.field, matrix, target);
  if (!solutions) return undefined;
  const { dimension, at: dualParts } = span(ring, solutions.particular, solutions.kernel);
  function at(values: readonly Rational[]): FactorSequence {
    const b = dualParts(values) ?? [];
    return primal.map((a, k) =>
      a.map((part, unit) => (dual.includes(unit) ? b[k * dual.length + dual.indexOf(unit)] : part)),
    );
  }
  const values = Array<Rational>(dimension).fill(rational(0));
  return { factors: at(values), ...(dimension > 0 && { family: () => ({ values, at }) }) };
}

/** A primal factorization, then other members of its family. */
function* membersOf({ factors, family }: Branch): Generator<FactorSequence> {
  yield factors;
  const others = family?.();
  for (let sample = 1; others && sample < MEMBERS_TRIED; sample++) {
    const member = others.at(sampleValues(others.values.length, sample));
    if (member) yield member;
  }
}

function* projected(ring: RealRing, { algebra, monic }: Problem, options: FactorOptions): Generator<Branch> {
  if (monic.length === 1) return yield { factors: [] };
  const kept = [...algebra.units.keys()].filter((n) => squareOf(algebra, n) !== 0);
  const primalRing = realRing(subalgebra(algebra, kept), ring.field.bits);
  const primal = problemOf(
    primalRing.algebra,
    monic.map((c) => kept.map((unit) => c[unit])),
  );
  const embedded = (a: Element<Real>): Element<Real> => ring.zero.map((zero, unit) => a[kept.indexOf(unit)] ?? zero);
  let [found, fruitless] = [false, 0];
  for (const branch of planRealNorm(primalRing, primal, { ...options, cofactor: undefined }).branches) {
    if (++fruitless > MOST_FRUITLESS) break;
    for (const member of membersOf(branch)) {
      const whole = lifted(ring, monic, member.map(embedded));
      if (!whole) continue;
      [found, fruitless] = [true, 0];
      yield whole;
      break;
    }
  }
  if (found) return;
  throw new Failure(
    'undecided',
    'No factorization of the primal part was found that extends to the whole, but that is no proof that none exists.',
    'Change a coefficient slightly.',
  );
}

/** Algorithm 2 where the norm is real and it gets through, since it is quicker; else projection. */
export function planDegenerate(ring: RealRing, problem: Problem, options: FactorOptions): Plan {
  const succeeds = (plan: () => Plan): boolean => {
    try {
      return !plan().branches[Symbol.iterator]().next().done;
    } catch (error) {
      if (error instanceof Failure) return false;
      throw error;
    }
  };
  const direct = (cofactor?: FactorOptions['cofactor']): Plan => planRealNorm(ring, problem, { ...options, cofactor });
  const projection = (): Plan => ({ partial: true, branches: projected(ring, problem, options) });
  if (!problem.norm.every(ring.isReal)) return projection();
  if (succeeds(direct)) return direct();
  return options.cofactor && !succeeds(projection) ? direct(options.cofactor) : projection();
}
