// The zeros in an algebra that does not commute, class by class: one class for each real quadratic divisor of the
// companion polynomial. The polynomial is `content·reduced`, with all real factors in the content, so that at each
// root it is known exactly whether the value is 0 (a root of the content) or a zero divisor (any other root).
import { evaluate, type Polynomial } from '../algebra/polynomial.ts';
import type { Element } from '../algebra/ring.ts';
import { squareOf } from '../algebra/summands.ts';
import type { Real } from '../numbers/extended.ts';
import { type Complexified, nullVector, sizeOf, transpose, withEigenvalues } from './kernels.ts';
import { type Found, type Precision, termSizes, valueAt } from './precision.ts';
import type { PreciseRoot } from './roots.ts';

/** A root at which the reduced polynomial is a zero divisor. */
interface Kernel extends Complexified<Real> {
  /** By how much cancellation in the polynomial's value has magnified rounding. */
  noise: Real;
}

function kernelAt(precision: Precision, reduced: Polynomial<Real>, root: PreciseRoot): Kernel {
  const { ring } = precision;
  const value = valueAt(ring, reduced, root);
  const [entries, terms] = [[...value.re, ...value.im], termSizes(ring, reduced, [root.re, root.im])];
  precision.requireNonZero(entries, terms);
  return { ...nullVector(ring, value), noise: ring.field.divide(terms, sizeOf(ring, entries)) };
}

/** Whole classes of zeros: those whose quadratic divides the content. */
export function wholeClasses({ ring }: Precision, roots: readonly PreciseRoot[]): Found[] {
  const { algebra, field } = ring;
  const [elliptic, hyperbolic] = [-1, 1].map(
    (square) => [1, 2, 3].find((unit) => squareOf(algebra, unit) === square) ?? 0,
  );
  const member = (real: Real, unit: number, radius: Real): Element<Real> => ring.scalar(real).with(unit, radius);
  const half = (value: Real): Real => field.multiply(value, field.fromNumber(0.5));
  const classes: Found[] = [];
  for (const [m, { re, im, inContent, isReal }] of roots.entries()) {
    if (inContent === 0 || field.sign(im) < 0) continue;
    if (!isReal) {
      const shape = hyperbolic ? 'hyperboloid of two sheets' : 'sphere';
      classes.push({ kind: 'class', shape, member: member(re, elliptic, im), roots: [m - 1, m] });
    }
    if (!isReal || !hyperbolic) continue;
    if (inContent > 1) {
      classes.push({
        kind: 'class',
        shape: 'cone',
        member: member(re, elliptic, field.one).with(hyperbolic, field.one),
        roots: [m, m],
      });
    }
    for (const [n, other] of roots.entries()) {
      if (n <= m || !other.isReal || other.inContent === 0) continue;
      const between = member(half(field.add(re, other.re)), hyperbolic, half(field.subtract(other.re, re)));
      classes.push({ kind: 'class', shape: 'hyperboloid of one sheet', member: between, roots: [m, n] });
    }
  }
  return classes;
}

/** The zero with the eigenvalues `re ± I·im`. There is none where the kernel is real, and so serves both. */
function ofConjugates(precision: Precision, root: PreciseRoot, kernel: Kernel): Element<Real> | undefined {
  const { ring } = precision;
  const [square] = ring.multiply(kernel.re, kernel.re);
  if (precision.vanishes([square], kernel.noise)) return undefined;
  return ring.scale(ring.multiply(kernel.re, kernel.im), ring.field.divide(root.im, square)).with(0, root.re);
}

/** The zero `λ + s·n` at a double root, where `p(λ) + s·p′(λ)·n = 0`. There is none where `p′(λ)·n` vanishes. */
function ofDoubleRoot(
  precision: Precision,
  reduced: Polynomial<Real>,
  lambda: Real,
  kernel: Kernel,
): Element<Real> | undefined {
  const { ring } = precision;
  const { add, multiply, divide, fromNumber, zero } = ring.field;
  const derivative = reduced.slice(1).map((c, n) => ring.scale(c, fromNumber(n + 1)));
  const slope = ring.multiply(evaluate(ring, derivative, ring.scalar(lambda)), kernel.re);
  if (precision.vanishes(slope, multiply(kernel.noise, termSizes(ring, derivative, [lambda])))) return undefined;
  const along = (a: Element<Real>): Real => a.reduce((sum, value, n) => add(sum, multiply(value, slope[n])), zero);
  const amount = divide(along(evaluate(ring, reduced, ring.scalar(lambda))), along(slope));
  return ring.subtract(ring.scalar(lambda), ring.scale(kernel.re, amount));
}

/** Every zero outside the whole classes, where the companion does not vanish. */
export function zerosInClasses(
  precision: Precision,
  reduced: Polynomial<Real>,
  roots: readonly PreciseRoot[],
): Found[] {
  const { ring } = precision;
  const { field } = ring;
  const isSplit = [1, 2, 3].some((unit) => squareOf(ring.algebra, unit) > 0);
  const kernels = roots.map((root) =>
    root.inRest && field.sign(root.im) >= 0 ? kernelAt(precision, reduced, root) : undefined,
  );
  const found: Found[] = [];
  const isolated = (member: Element<Real> | undefined, shape: Found['shape'], m: number, n: number): void => {
    if (member) found.push({ kind: 'isolated', shape, member, roots: [m, n] });
  };
  const line = (member: Element<Real>, direction: Element<Real>, m: number, n: number): void => {
    const shape = m === n ? 'cone' : 'hyperboloid of one sheet';
    found.push({ kind: 'line', shape, member, directions: [direction], roots: [m, n] });
  };
  for (const [m, root] of roots.entries()) {
    const { re: lambda, isReal, inContent, inRest } = root;
    const kernel = kernels[m];
    if (!isReal) {
      const shape = isSplit ? 'hyperboloid of two sheets' : 'sphere';
      if (kernel && inContent === 0) isolated(ofConjugates(precision, root, kernel), shape, m - 1, m);
    } else if (!kernel) {
      if (inContent === 1 || !isSplit) isolated(ring.scalar(lambda), isSplit ? 'cone' : 'point', m, m);
    } else if (inContent === 1) line(ring.scalar(lambda), kernel.re, m, m);
    else if (inContent === 0 && inRest > 1) isolated(ofDoubleRoot(precision, reduced, lambda, kernel), 'cone', m, m);
    if (!isReal || !kernel || inContent > 0) continue;
    for (const [n, { re: mu, ...other }] of roots.entries()) {
      const second = kernels[n];
      if (other.isReal && other.inContent > 0) {
        // At μ the value is 0, so the second eigenvector is free.
        line(withEigenvalues(ring, lambda, mu, ring.multiply(kernel.re, transpose(ring, kernel.re))), kernel.re, m, n);
      } else if (other.isReal && second && n > m) {
        const product = ring.multiply(kernel.re, second.re);
        if (precision.vanishes([product[0]], field.add(kernel.noise, second.noise))) continue;
        isolated(withEigenvalues(ring, lambda, mu, product), 'hyperboloid of one sheet', m, n);
      }
    }
  }
  return found;
}
