import { expand, type Polynomial } from '../algebra/polynomial.ts';
import type { Element } from '../algebra/ring.ts';
import { Failure } from '../failure.ts';
import type { Real } from '../numbers/extended.ts';
import { rationals } from '../numbers/field.ts';
import { type Rational, rational } from '../numbers/rational.ts';
import * as real from '../numbers/real-polynomial.ts';
import { type RealFactor, realFactors } from '../numbers/roots.ts';
import { largestRealFactor, primalPart, type RealRing, withoutRealFactor } from './arithmetic.ts';
import { about, type Choice, classOf, only } from './classes.ts';
import { coefficientsOf, divideOut, type Norm, quadraticDivisors } from './norms.ts';
import { checkPoles, needsCofactor } from './obstacles.ts';
import { orders } from './orders.ts';
import { peel } from './peel.ts';
import { type Branch, type Chain, countOrders, type FactorOptions, type Plan } from './plan.ts';
import { planarAxis } from './planarity.ts';
import { type Problem, rootsOf, workingCopy } from './problem.ts';
import { projectedFactors } from './projection.ts';
import { equalNorms, flipOver, grouped, reordered } from './reorder.ts';
import { rightFactors } from './right-factors.ts';
import { branchesOf, type Search } from './search.ts';
import { shifted, shiftsOf } from './shifts.ts';

/** What surrounds the factors of the generic core. */
interface Frame {
  left: Chain;
  /** The zeros of the polynomial's own real factor: each gives `t − h`, and `t − h̄` too unless it is real. */
  spare: Choice[];
  right: Chain;
  axis?: readonly Rational[];
}

function* atLeastOne(branches: Iterable<Branch>): Generator<Branch> {
  let found = false;
  for (const branch of branches) {
    found = true;
    yield branch;
  }
  if (!found)
    throw new Failure(
      'undecided',
      'No factorization was found, but that is no proof that none exists.',
      'Change a coefficient slightly.',
    );
}

/** Every order of the framed core, each with the family that its free axes and dual parts span. */
function* framed(ring: RealRing, cores: Iterable<Branch>, { left, spare, right, axis }: Frame): Generator<Branch> {
  function assemble(core: Chain, values: Rational[]): Chain {
    const zeros = spare.map((choice) => choice.at(values.splice(0, choice.dimension)) ?? ring.zero);
    return [...left, ...core, ...zeros.flatMap((h) => (ring.isReal(h) ? [h] : [h, ring.conjugate(h)])), ...right];
  }
  for (const core of cores) {
    const base = assemble(core.factors, []);
    const inner = core.family?.() ?? { values: [], at: () => core.factors };
    const axes = spare.reduce((sum, { dimension }) => sum + dimension, 0);
    let sorted: Chain | undefined;
    for (const factors of orders(base, flipOver(ring))) {
      function at(given: readonly Rational[]): Chain | undefined {
        const values = [...given];
        const middle = inner.at(values.splice(0, inner.values.length));
        const chain = inner.values.length + axes > 0 ? middle && grouped(ring, assemble(middle, values)) : sorted;
        return chain && reordered(ring, shifted(ring, chain, shiftsOf(ring, chain, axis), values), factors);
      }
      yield {
        factors,
        family() {
          sorted ??= grouped(ring, base);
          return {
            values: [...inner.values, ...Array(axes + shiftsOf(ring, sorted, axis).length).fill(rational(0))],
            at,
          };
        },
      };
    }
  }
}

/** Each of `norms` comes off the end of the plain factors on the right; their conjugates are the cofactor. */
function quaternionCofactor(
  ring: RealRing,
  right: Chain,
  norms: readonly Norm[],
): { right: Chain; cofactor: Polynomial<Real> } {
  let rest = right;
  const zeros = norms.map((norm): Element<Real> => {
    const model = about(ring, norm, [rational(1)]);
    const last = rest.findLastIndex((h) => equalNorms(ring, h, model));
    const moved = reordered(ring, rest, rest.toSpliced(last, 1));
    rest = moved.slice(0, -1);
    return ring.conjugate(moved[moved.length - 1]);
  });
  return { right: rest, cofactor: expand(ring, zeros) };
}

/** A polynomial whose primal part has a real factor that leaves some freedom: a complex root, or a repeated one. */
function planFlexible(
  search: Search,
  problem: Problem,
  roots: readonly RealFactor[],
  realFactor: real.RealPolynomial,
  options: FactorOptions,
): Plan {
  const { ring, norms } = search;
  const { field } = ring;
  const reduced = withoutRealFactor(rationals, problem.monic, realFactor);
  const isReal = problem.monic.length === realFactor.length;
  const axis = options.axis ?? (isReal ? undefined : planarAxis(reduced));
  const turning = norms.filter(({ square }) => field.sign(square) > 0);
  const { left, core, right, removed, added } = peel(
    ring,
    workingCopy(ring, reduced, roots, options.approximate),
    turning,
    { ...options, axis },
  );

  // The polynomial's own real factor pays for what peeling added, as far as it goes; the rest of it is spare.
  const squared = real.multiply(rationals, realFactor, realFactor).map((c) => [c]);
  const [spare, owed] = [[] as Choice[], [] as Norm[]];
  const multiplicities = roots.map((root) => root.multiplicity);
  for (const norm of norms) {
    const own = (divideOut(field, squared, norm).depth * norm.parts.length) / 2;
    const [gained, lost] = [added, removed].map((list) => list.filter((other) => other === norm).length);
    multiplicities[norm.parts[0]] += 2 * (gained - own) - lost;
    for (let n = own; n < gained; n++) owed.push(norm);
    for (let n = gained; n < own; n++) spare.push(axis ? only(about(ring, norm, axis)) : classOf(ring, norm)[0]);
  }
  if (owed.length > 0 && !options.cofactor) throw needsCofactor(reduced, realFactor, options.anyFactors === true);
  const { right: tail, cofactor } =
    options.cofactor === 'quaternion'
      ? quaternionCofactor(ring, right, owed)
      : {
          right,
          cofactor: owed
            .reduce<real.RealPolynomial<Real>>(
              (p, norm) => real.multiply(field, p, coefficientsOf(field, norm)),
              [field.one],
            )
            .map(ring.scalar),
        };
  const cores = atLeastOne(branchesOf({ ...search, oneOrder: true }, core, multiplicities));
  return {
    cofactor: owed.length > 0 ? cofactor : undefined,
    count: 'infinite',
    branches: framed(ring, cores, { left, spare, right: tail, axis }),
  };
}

/** Dual quaternions: generic or not, bounded or not, and by projection where any factors are allowed. */
export function planDual(ring: RealRing, problem: Problem, options: FactorOptions): Plan {
  const { monic, norm } = problem;
  const realFactor = largestRealFactor(monic);
  checkPoles(
    withoutRealFactor(rationals, monic, realFactor),
    options.roundedMotion ? norm.map((c) => c.with(4, rationals.zero)) : norm,
    options.anyFactors === true,
  );
  const roots = rootsOf(problem, ring.field.bits);
  const search: Search = {
    ring,
    norms: quadraticDivisors(ring.field, roots, false),
    rightFactors: options.anyFactors ? projectedFactors(ring) : rightFactors(ring),
  };
  if (
    realFactors(largestRealFactor(primalPart(monic))).some(({ im, multiplicity }) => im.n !== 0n || multiplicity > 1)
  ) {
    return planFlexible(search, problem, roots, realFactor, options);
  }
  const repeated = roots.some(({ im, multiplicity }) => im.n !== 0n && multiplicity > 1);
  const working = workingCopy(ring, monic, roots, options.approximate);
  return {
    count: options.anyFactors && repeated ? 'infinite' : countOrders(roots),
    branches: atLeastOne(
      branchesOf(
        search,
        working,
        roots.map((root) => root.multiplicity),
      ),
    ),
  };
}
