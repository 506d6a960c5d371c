// In a direct sum of fields, a zero is any choice of one root in each summand (Janovská and Opfer, section 12.1).
import { convert, type Polynomial } from '../algebra/polynomial.ts';
import { type Element, ringOf } from '../algebra/ring.ts';
import { summandsOf } from '../algebra/summands.ts';
import { checkLimit } from '../limits.ts';
import type { Complex } from '../numbers/complex.ts';
import type { Real } from '../numbers/extended.ts';
import { rationals } from '../numbers/field.ts';
import type { Rational } from '../numbers/rational.ts';
import { add, multiply, trim } from '../numbers/real-polynomial.ts';
import { sizeOf } from './kernels.ts';
import { type Found, kindOfFlat, type Precision, termSizes, valueAt } from './precision.ts';
import { type ComplexOver, imageOf } from './representations.ts';
import { preciseRoots, splitContent } from './roots.ts';

export interface SummandRoot extends ComplexOver<Real> {
  multiplicity: number;
  summand: number;
}

/** The distinct roots of a polynomial, not zero, whose coefficients are pairs `[re, im]`. */
function complexRootsOf(precision: Precision, p: Polynomial<Rational>): Omit<SummandRoot, 'summand'>[] {
  const { field, ring } = precision;
  const { content, reduced } = splitContent(p);
  const [re, im] = [0, 1].map((part) =>
    trim(
      rationals,
      reduced.map((c) => c[part]),
    ),
  );
  const roots = preciseRoots(field, content, add(rationals, multiply(rationals, re, re), multiply(rationals, im, im)));
  // The reduced polynomial has just one root of each conjugate pair: the one where it is smaller.
  const precise = convert<Rational, Real>(reduced, field.approximate);
  const sizes = roots.map((root) => {
    const value = valueAt(ring, precise, root);
    return sizeOf(ring, [field.subtract(value.re[0], value.im[1]), field.add(value.re[1], value.im[0])]);
  });
  return roots.flatMap((root, n) => {
    const partner = n - field.sign(root.im);
    const order = field.sign(field.subtract(sizes[partner], sizes[n])) || n - partner;
    if (root.inRest && order > 0)
      precision.requireNonZero([sizes[partner]], termSizes(ring, precise, [root.re, root.im]));
    const multiplicity = root.inContent + (order > 0 ? root.inRest : 0);
    return multiplicity ? [{ re: root.re, im: root.im, multiplicity }] : [];
  });
}

export function zerosBySummands(
  precision: Precision,
  p: Polynomial<Rational>,
): { found: Found[]; roots: SummandRoot[] } {
  const { ring, field } = precision;
  const exact = ringOf(ring.algebra, rationals);
  const summands = summandsOf(ring.algebra);
  const isReal = summands.length === ring.algebra.units.length;
  /** The element that is 1 (`re`) or the complex unit (`im`) in one summand, and 0 in the others. */
  const unitOf = (images: readonly Complex[], part: keyof Complex): Element<Real> =>
    images.map((image) => field.fromNumber(image[part] / summands.length));
  const roots: SummandRoot[] = [];
  const directions: Element<Real>[] = [];
  const choices: { part: Element<Real>; index: number }[][] = [];
  for (const [summand, images] of summands.entries()) {
    const [one, unit] = [unitOf(images, 're'), unitOf(images, 'im')];
    const image = p.map((c) => imageOf(exact, c, images)).map(({ re, im }) => [re, im]);
    if (image.every(exact.isZero)) {
      directions.push(...(isReal ? [one] : [one, unit]));
      continue;
    }
    const own = complexRootsOf(precision, image).filter(({ im }) => !isReal || field.sign(im) === 0);
    choices.push(
      own.map(({ re, im }, n) => ({
        part: ring.add(ring.scale(one, re), ring.scale(unit, im)),
        index: roots.length + n,
      })),
    );
    roots.push(...own.map((root) => ({ ...root, summand })));
  }
  const count = choices.reduce((product, { length }) => product * length, 1);
  checkLimit('zeros', count, 'Use a lower degree.');
  const none: Found = { kind: kindOfFlat(directions.length), member: ring.zero, directions, roots: [] };
  const found = choices.reduce<Found[]>(
    (partial, options) =>
      partial.flatMap((zero) =>
        options.map(({ part, index }) => ({
          ...zero,
          member: ring.add(zero.member, part),
          roots: [...zero.roots, index],
        })),
      ),
    count ? [none] : [],
  );
  return { found, roots };
}
