import { linear, multiply, type Polynomial } from '../../algebra/polynomial.ts';
import { Failure } from '../../failure.ts';
import type { Real } from '../../numbers/extended.ts';
import { rationals } from '../../numbers/field.ts';
import { type Rational, rational } from '../../numbers/rational.ts';
import * as real from '../../numbers/real-polynomial.ts';
import { type RealFactor, realFactors } from '../../numbers/roots.ts';
import { largestRealFactor, primalPart, type RealRing, withoutRealFactor } from '../arithmetic/exact-polynomials.ts';
import { coefficientsOf, divideOut, type Norm, quadraticDivisors } from '../arithmetic/norms.ts';
import { type Addition, completed, type Side } from '../cofactors/cofactor.ts';
import { checkPoles, needsCofactor } from '../cofactors/obstacles.ts';
import { orders } from '../flips/orders.ts';
import { equalNorms, flipOver, grouped, reordered } from '../flips/reorder.ts';
import { about, classOf, type ElementFamily, only } from '../methods/classes.ts';
import { projectedFactors } from '../methods/projection.ts';
import { rightFactors } from '../methods/right-factors.ts';
import { branchesOf, type Search } from '../methods/search.ts';
import { type Branch, countOrders, type FactorOptions, type FactorSequence, type Plan } from '../plan.ts';
import { type Problem, rootsOf, workingCopy } from '../problem.ts';
import { peel } from './peel.ts';
import { axisToKeep, costsExactness } from './planarity.ts';
import { shifted, shiftsOf } from './shifts.ts';

/** What surrounds the factors of the generic core. */
interface OuterFactors {
  left: FactorSequence;
  /** The zeros of the polynomial's own real factor: each gives `t − h`, and `t − h̄` too unless it is real. */
  spare: ElementFamily[];
  right: FactorSequence;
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

/** Every order of the core and its outer factors, each with the family that its free axes and dual parts span. */
function* withOuterFactors(
  ring: RealRing,
  cores: Iterable<Branch>,
  { left, spare, right, axis }: OuterFactors,
): Generator<Branch> {
  function assemble(core: FactorSequence, values: Rational[]): FactorSequence {
    const zeros = spare.map((choice) => choice.at(values.splice(0, choice.dimension)) ?? ring.zero);
    return [...left, ...core, ...zeros.flatMap((h) => (ring.isReal(h) ? [h] : [h, ring.conjugate(h)])), ...right];
  }
  for (const core of cores) {
    const base = assemble(core.factors, []);
    const inner = core.family?.() ?? { values: [], at: () => core.factors };
    const axes = spare.reduce((sum, { dimension }) => sum + dimension, 0);
    let sorted: FactorSequence | undefined;
    for (const factors of orders(base, flipOver(ring))) {
      function at(given: readonly Rational[]): FactorSequence | undefined {
        const values = [...given];
        const middle = inner.at(values.splice(0, inner.values.length));
        const sequence = inner.values.length + axes > 0 ? middle && grouped(ring, assemble(middle, values)) : sorted;
        return sequence && reordered(ring, shifted(ring, sequence, shiftsOf(ring, sequence, axis), values), factors);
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

/** The cofactor for the additions that are `owed`, and what stays of `tail`, the conjugates of all on the right. */
function cofactorFor(
  ring: RealRing,
  owed: readonly Addition[],
  tail: FactorSequence,
  kind: FactorOptions['cofactor'],
): { cofactor: Polynomial<Real>; tail: FactorSequence } {
  let [cofactor, rest]: [Polynomial<Real>, FactorSequence] = [[ring.one], tail];
  for (const { norm, zero, side } of owed) {
    if (kind === 'real' || side === 'left') {
      cofactor = multiply(ring, cofactor, coefficientsOf(ring.field, norm).map(ring.scalar));
      continue;
    }
    // A quaternion cofactor is the real one without the product's last factor.
    const moved = reordered(
      ring,
      rest,
      rest.toSpliced(
        rest.findLastIndex((h) => equalNorms(ring, h, zero)),
        1,
      ),
    );
    rest = moved.slice(0, -1);
    cofactor = multiply(ring, cofactor, linear(ring, ring.conjugate(moved[moved.length - 1])));
  }
  return { cofactor, tail: rest };
}

/** A polynomial whose primal part has a real factor that leaves some freedom: a complex root, or a repeated one. */
function planFlexible(
  search: Search,
  { monic }: Problem,
  roots: readonly RealFactor[],
  realFactor: real.RealPolynomial,
  options: FactorOptions,
): Plan {
  const { ring, norms } = search;
  const { field } = ring;
  const reduced = withoutRealFactor(rationals, monic, realFactor);
  const squared = real.multiply(rationals, realFactor, realFactor).map((c) => [c]);
  const own = norms.map((norm): [Norm, number] => [
    norm,
    (divideOut(field, squared, norm).depth * norm.parts.length) / 2,
  ]);
  const turning = new Map(own.filter(([{ square }]) => field.sign(square) > 0));
  const inPrimal = [...turning.keys()].filter((norm) => divideOut(field, primalPart(reduced), norm).depth > 0);
  const axis = options.axis ?? axisToKeep(ring, reduced, inPrimal);
  const { product, added } = completed(ring, workingCopy(ring, reduced, roots, options.approximate), turning, {
    ...options,
    axis,
  });

  // The polynomial's own real factor pays for the additions as far as it goes; the rest of it is spare.
  const owed = own.flatMap(([norm, free]) => added.filter((addition) => addition.norm === norm).slice(free));
  if (owed.length > 0 && !options.cofactor) throw needsCofactor(reduced, realFactor, options.anyFactors === true);
  const { left, core, right, removed } = peel(ring, product, [...turning.keys()]);
  const spare: ElementFamily[] = [];
  const multiplicities = roots.map((root) => root.multiplicity);
  for (const [norm, free] of own) {
    const gained = added.filter((addition) => addition.norm === norm).length;
    const lost = removed.filter((other) => other === norm).length;
    multiplicities[norm.parts[0]] += gained - 2 * free - lost;
    const planar = axis !== undefined && (options.axis !== undefined || !costsExactness(ring, norm, axis));
    for (let n = gained; n < free; n++) spare.push(planar ? only(about(ring, norm, axis)) : classOf(ring, norm)[0]);
  }
  const undoing = (side: Side): FactorSequence =>
    added.filter((addition) => addition.side === side).map(({ zero }) => ring.conjugate(zero));
  const { cofactor, tail } = cofactorFor(ring, owed, undoing('right').toReversed(), options.cofactor);
  const cores = atLeastOne(branchesOf({ ...search, oneOrder: true }, core, multiplicities));
  const outer = { left: [...undoing('left'), ...left], spare, right: [...right, ...tail], axis };
  return {
    cofactor: owed.length > 0 ? cofactor : undefined,
    count: 'infinite',
    branches: withOuterFactors(ring, cores, outer),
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
