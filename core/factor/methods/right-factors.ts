import { evaluate, type Polynomial } from '../../algebra/polynomial.ts';
import type { Element } from '../../algebra/ring.ts';
import type { Real } from '../../numbers/extended.ts';
import { rational } from '../../numbers/rational.ts';
import { type RealRing, solveExactly } from '../arithmetic/exact-polynomials.ts';
import { isQuaternionLike } from '../arithmetic/kernel.ts';
import { type Norm, type Remainder, remainderBy, vanishes } from '../arithmetic/norms.ts';
import { classOf, type ElementFamily, only, roundFigure } from './classes.ts';

/** The `h` with a given norm for which `t − h` is a right factor of `p`. */
export type RightFactors = (p: Polynomial<Real>, norm: Norm) => ElementFamily[];

/** The sum of `start` and the weighted `directions`, as a family. */
export function span(ring: RealRing, start: Element<Real>, directions: readonly Element<Real>[]): ElementFamily {
  const scaled = directions.map((direction) =>
    ring.scale(direction, roundFigure(1 / Math.max(...direction.map((value) => Math.abs(ring.field.toNumber(value)))))),
  );
  return {
    dimension: directions.length,
    at: (values) =>
      scaled.reduce((h, direction, n) => ring.add(h, ring.scale(direction, values[n] ?? rational(0))), start),
  };
}

/**
 * LSS theorem 5, at any degree. The vectors that a null remainder takes to zero form a null line, if there are any.
 * Along it the norm is linear, so it has the right value once, never or everywhere.
 */
function zerosOfNullRemainder(ring: RealRing, { slope, offset }: Remainder, { centre, square }: Norm): ElementFamily[] {
  const { field } = ring;
  const matrix = ring.matrix(slope, 'left').map((row) => row.slice(1));
  const line = solveExactly(field, matrix, ring.negate(offset));
  if (line?.kernel.length !== 1) return [];
  const [start, direction] = [line.particular, line.kernel[0]].map((vector) => [field.zero, ...vector]);
  const lacking = field.subtract(square, ring.norm(start)[0]);
  const halfRate = ring.multiply(start, ring.conjugate(direction))[0];
  if (field.sign(halfRate) === 0)
    return field.sign(lacking) === 0 ? [span(ring, start.with(0, centre), [direction])] : [];
  const step = field.divide(lacking, field.add(halfRate, halfRate));
  return [only(ring.add(start, ring.scale(direction, step)).with(0, centre))];
}

/** The step of LSS algorithm 2, and what remains of it where the remainder is zero or null. */
export function rightFactors(ring: RealRing): RightFactors {
  return (p, norm) => {
    const remainder = remainderBy(ring.field, p, norm);
    if (vanishes(ring.field, remainder)) return classOf(ring, norm);
    const inverse = ring.inverse(remainder.slope);
    if (inverse) return [only(ring.subtract(ring.scalar(norm.centre), ring.multiply(inverse, remainder.offset)))];
    return isQuaternionLike(ring.algebra) ? zerosOfNullRemainder(ring, remainder, norm) : [];
  };
}

/** LSS 6.5, one factor at a time: the dual parts that make a zero of the primal part a zero of `p`. */
export function liftedZero(ring: RealRing, p: Polynomial<Real>, primal: Element<Real>): ElementFamily[] {
  const { field } = ring;
  const value = evaluate(ring, p, primal);
  const bare = p.map((c) => c.map((part, unit) => (unit < 4 ? part : field.zero)));
  const columns = [4, 5, 6, 7].map((unit) => evaluate(ring, bare, primal.with(unit, field.one)));
  const matrix = [4, 5, 6, 7].map((row) => columns.map((column) => column[row]));
  const duals = solveExactly(field, matrix, ring.negate(value).slice(4));
  if (!duals) return [];
  const directions = duals.kernel.map((dual) => [...ring.zero.slice(4), ...dual]);
  return [span(ring, [...primal.slice(0, 4), ...duals.particular], directions)];
}
