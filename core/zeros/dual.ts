import { evaluate, type Polynomial } from '../algebra/polynomial.ts';
import type { Element } from '../algebra/ring.ts';
import { Failure } from '../failure.ts';
import type { Real } from '../numbers/extended.ts';
import { solveLinear } from '../numbers/linear.ts';
import { jacobian } from './newton.ts';
import { type Found, kindOfFlat, type Precision, termSizes } from './precision.ts';

/** Pivots below this, against the largest entry, are rounding: the precision is never lower than its square. */
const RANK_TOLERANCE = 2 ** -70;

export function refuseDual(): never {
  throw new Failure(
    'undecided',
    'The primal part has whole spheres of zeros, and which of them extend to dual quaternions is not decided.',
    'Factorize the polynomial instead: the last factor t − h of each factorization gives a zero h.',
  );
}

/** The zeros `a + εb` of `P + εQ` over one zero `a` of `P`. They solve the linear system `P′(a)·b = −Q(a)`. */
export function extendToDual(
  precision: Precision,
  primal: Polynomial<Real>,
  dual: Polynomial<Real>,
  zero: Found,
): Found[] {
  if (zero.kind !== 'isolated') refuseDual();
  const { ring } = precision;
  const a = zero.member;
  const cleaned = (entries: Element<Real>, terms: Polynomial<Real>): Element<Real> =>
    precision.vanishes(entries, termSizes(ring, terms, a)) ? ring.zero : entries;
  const matrix = jacobian(ring, primal, a).map((row) => cleaned(row, primal.slice(1)));
  const solutions = solveLinear(
    ring.field,
    matrix,
    ring.negate(cleaned(evaluate(ring, dual, a), dual)),
    RANK_TOLERANCE,
  );
  if (!solutions) return [];
  const directions = solutions.kernel.map((b) => [...ring.zero, ...b]);
  return [
    { kind: kindOfFlat(directions.length), member: [...a, ...solutions.particular], directions, roots: zero.roots },
  ];
}
