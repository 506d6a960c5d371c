import { conjugate } from '../../algebra/polynomial.ts';
import { ringOf } from '../../algebra/ring.ts';
import { Failure } from '../../failure.ts';
import { rationals } from '../../numbers/field.ts';
import type { RealFactor } from '../../numbers/roots.ts';
import { component, exactProduct, largestRealFactor, type RealRing } from '../arithmetic/exact-polynomials.ts';
import { isQuaternionLike, kernelOf } from '../arithmetic/kernel.ts';
import { quadraticDivisors } from '../arithmetic/norms.ts';
import { allExact } from '../check.ts';
import { realCofactors } from '../cofactors/split.ts';
import { type Branch, countOrders, type FactorOptions, type Plan } from '../plan.ts';
import { type Problem, problemOf, rootsOf, workingCopy } from '../problem.ts';
import { rightFactors } from './right-factors.ts';
import { branchesOf, type Search } from './search.ts';

const TRY_COFACTOR = 'A multiple by a real polynomial makes the same motion and may factorize: allow a real cofactor.';

function searchOf(ring: RealRing, roots: readonly RealFactor[], indefinite: boolean): Search {
  return { ring, norms: quadraticDivisors(ring.field, roots, indefinite), rightFactors: rightFactors(ring) };
}

/**
 * Take a polynomial without a real factor whose coefficients lie in the span of 1 and one vector v with v² ≥ 0.
 * As a matrix it is triangular, its kernels lie on v's eigenlines, and so each of its factors has real eigenvalues.
 */
function lacksRealEigenvalues({ algebra, monic }: Problem, roots: readonly RealFactor[]): boolean {
  const ring = ringOf(algebra, rationals);
  const vectors = monic.map((c) => c.with(0, rationals.zero));
  const v = vectors.find((vector) => !ring.isZero(vector));
  if (!v || ring.norm(v)[0].n > 0n || !vectors.every((vector) => ring.isReal(ring.multiply(vector, v)))) return false;
  return largestRealFactor(monic).length === 1 && roots.some(({ im }) => im.n !== 0n);
}

/** Whether a complete search from the other side, in exact arithmetic, ends with nothing. */
function failsFromTheLeft(ring: RealRing, { algebra, monic }: Problem, roots: readonly RealFactor[]): boolean {
  const search = searchOf(ring, roots, true);
  const mirrored = conjugate(ringOf(algebra, rationals), monic);
  return (
    branchesOf(
      search,
      mirrored,
      roots.map((root) => root.multiplicity),
    ).next().done === true && !search.incomplete
  );
}

function* branches(
  ring: RealRing,
  problem: Problem,
  roots: readonly RealFactor[],
  indefinite: boolean,
  approximate?: boolean,
): Generator<Branch> {
  const splitKin = indefinite && isQuaternionLike(problem.algebra);
  if (splitKin && lacksRealEigenvalues(problem, roots)) {
    throw new Failure(
      'impossible',
      'No factorization exists: the coefficients commute, so the norm of every factor would have real roots, but the norm polynomial has roots that are not real.',
      TRY_COFACTOR,
    );
  }
  const search = searchOf(ring, roots, indefinite);
  const monic = workingCopy(ring, problem.monic, roots, approximate);
  const multiplicities = roots.map((root) => root.multiplicity);
  const exactNorms = search.norms.filter(({ exact }) => exact);
  // Where only some pairings of the real roots are rational, the exact factorizations come first.
  const mixed = allExact(monic) && exactNorms.length < search.norms.length;
  let found = false;
  for (const pass of mixed ? [{ ...search, norms: exactNorms }, search] : [search]) {
    for (const branch of branchesOf(pass, monic, multiplicities)) {
      if (mixed && pass === search && allExact(branch.factors)) continue;
      found = true;
      yield branch;
    }
  }
  if (found) return;
  if (splitKin && ((!search.incomplete && !approximate) || failsFromTheLeft(ring, problem, roots))) {
    throw new Failure(
      'impossible',
      'No factorization exists: every order of the norm polynomial’s factors was tried exactly, and each ends in a null remainder that has no zero of that norm.',
      TRY_COFACTOR,
    );
  }
  throw new Failure('undecided', 'No factorization was found, but that is no proof that none exists.', TRY_COFACTOR);
}

/** Split quaternions: the first of the real cofactors, by rising degree, with which the product factorizes. */
function withRealCofactor(ring: RealRing, problem: Problem, options: FactorOptions): Plan {
  const { algebra, monic, norm } = problem;
  for (const candidate of realCofactors(component(norm, 0), options.positiveCofactor === true)) {
    const cofactor = candidate.map(ringOf(algebra, rationals).scalar);
    const product = problemOf(algebra, exactProduct(algebra, monic, cofactor));
    const attempt = (): Plan => planRealNorm(ring, product, { ...options, cofactor: undefined });
    try {
      attempt().branches[Symbol.iterator]().next();
      return { ...attempt(), cofactor: cofactor.length > 1 ? cofactor : undefined };
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
    }
  }
  throw new Failure(
    'undecided',
    'No real cofactor was found that gives a factorization.',
    'Change a coefficient slightly.',
  );
}

/** Quaternions, their split kin, and polynomials with a real norm over any other Clifford algebra. */
export function planRealNorm(ring: RealRing, problem: Problem, options: FactorOptions): Plan {
  const { algebra, monic, norm } = problem;
  if (!norm.every(ring.isReal)) {
    throw new Failure(
      'input',
      'The norm polynomial is not real.',
      'Factorization needs a real norm, or in Cl(p,q,1) a primal part with a real norm.',
    );
  }
  const definite = isQuaternionLike(algebra) && kernelOf(algebra).form.every((sign) => sign > 0);
  if (options.cofactor && !definite) return withRealCofactor(ring, problem, options);
  const roots = rootsOf(problem, ring.field.bits);
  const plan = { branches: branches(ring, problem, roots, !definite, options.approximate) };
  if (!definite) return { ...plan, partial: !isQuaternionLike(algebra) };
  // Over the quaternions the norm's real roots are the real factor's, twice each; any other root of it is a whole sphere.
  const realZeros = roots.reduce((sum, { im, multiplicity }) => sum + (im.n === 0n ? multiplicity / 2 : 0), 0);
  return { ...plan, count: largestRealFactor(monic).length - 1 > realZeros ? 'infinite' : countOrders(roots) };
}
