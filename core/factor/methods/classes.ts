import type { Element } from '../../algebra/ring.ts';
import { isExact, type Real } from '../../numbers/extended.ts';
import { seededRandom } from '../../numbers/random.ts';
import { parseRational, type Rational, rational } from '../../numbers/rational.ts';
import type { RealRing } from '../arithmetic/exact-polynomials.ts';
import { isDual, isQuaternionLike } from '../arithmetic/kernel.ts';
import type { Norm } from '../arithmetic/norms.ts';
import { threeSquares } from '../arithmetic/three-squares.ts';

/** One element, or a family of them. A value that is left out counts as zero. */
export interface ElementFamily {
  dimension: number;
  at(values: readonly Rational[]): Element<Real> | undefined;
}

export const only = (h: Element<Real>): ElementFamily => ({ dimension: 0, at: () => h });

/** The member whose parameters are all zero, as a list for `flatMap`. */
export const firstOf = (choice: ElementFamily): Element<Real>[] => [choice.at([])].filter((h) => h !== undefined);

/** Parameter values for a family's `sample`-th member: zeros first, then small fractions. */
export function sampleValues(dimension: number, sample: number): Rational[] {
  const random = seededRandom(sample);
  const value = (): Rational =>
    rational((1 + Math.floor(random() * (2 + sample))) * (random() < 0.5 ? -1 : 1), 1 + (sample % 3));
  return Array.from({ length: dimension }, () => (sample === 0 ? rational(0) : value()));
}

/** A positive number rounded to one digit, which keeps exact results short. */
export const roundFigure = (value: number): Rational =>
  (value > 0 && parseRational(value.toPrecision(1))) || rational(1);

/** A vector of norm `square`: rational if there is one, and along a single unit if it can be. */
function vectorOfNorm(ring: RealRing, square: Real): Element<Real> | undefined {
  const { field, algebra } = ring;
  const units = [...algebra.units.keys()].filter((n) => algebra.conjugation[n] < 0).reverse();
  const withNorm = (sign: number): number | undefined =>
    units.find((n) => sign !== 0 && algebra.products[n][n][0] === -sign);
  const along = withNorm(field.sign(square));
  const length = field.squareRoot(field.sign(square) < 0 ? field.negate(square) : square);
  const straight = along === undefined ? undefined : ring.zero.with(along, length);
  if (straight && (isExact(length) || !isExact(square))) return straight;
  if (!isQuaternionLike(algebra) && !isDual(algebra)) return straight;
  const [positive, negative] = [withNorm(1), withNorm(-1)];
  if (positive !== undefined && negative !== undefined) {
    // x² − z² = (x + z)(x − z)
    const sum = roundFigure(field.toNumber(length));
    const difference = field.divide(square, sum);
    const [x, z] = [field.add(sum, difference), field.subtract(sum, difference)].map((twice) =>
      field.divide(twice, rational(2)),
    );
    return ring.zero.with(positive, x).with(negative, z);
  }
  if (!straight || !isExact(square)) return straight;
  const roots = threeSquares(square.n * square.d);
  return roots ? ring.zero.map((zero, n) => (n > 0 && n < 4 ? rational(roots[n - 1], square.d) : zero)) : straight;
}

/** All `h` with this norm: a sphere, a hyperboloid, or a cone and its tip. In other Clifford algebras, just one. */
export function classOf(ring: RealRing, { centre, square }: Norm): ElementFamily[] {
  const { field, algebra } = ring;
  const tip = field.sign(square) === 0 ? [only(ring.scalar(centre))] : [];
  const vector = vectorOfNorm(ring, square);
  if (!vector) return tip;
  if (!isQuaternionLike(algebra) && !isDual(algebra)) return [only(vector.with(0, centre))];
  const size = (n: number): number => Math.abs(field.toNumber(vector[n]));
  const [first, second] = [1, 2, 3].sort((m, n) => size(m) - size(n));
  function at([a = rational(0), b = rational(0)]: readonly Rational[]): Element<Real> | undefined {
    const turn = ring.one.with(first, a).with(second, b);
    const back = ring.inverse(turn);
    return back && ring.multiply(ring.multiply(turn, vector ?? ring.zero), back).with(0, centre);
  }
  return [...tip, { dimension: 2, at }];
}

/** The rotation with this norm about a direction through the origin. */
export function about(ring: RealRing, { centre, square }: Norm, direction: readonly Real[]): Element<Real> {
  const { field } = ring;
  const axis = ring.zero.map((zero, n) => direction[n - 1] ?? zero);
  return ring.scale(axis, field.squareRoot(field.divide(square, ring.norm(axis)[0]))).with(0, centre);
}
