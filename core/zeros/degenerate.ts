import { evaluate, type Polynomial } from '../algebra/polynomial.ts';
import { type Element, ringOf } from '../algebra/ring.ts';
import { rationals } from '../numbers/field.ts';
import { type Rational, rational } from '../numbers/rational.ts';
import { nullVector, withEigenvalues } from './kernels.ts';
import type { Found, Precision } from './precision.ts';
import type { PreciseRoot } from './roots.ts';

const ONE_IN_EACH_CLASS = 'One zero in nearly every class: any two real or conjugate numbers can be its eigenvalues.';
const LINE_IN_EACH_CLASS = 'A line of zeros in every class that has this number as an eigenvalue.';

/**
 * The zeros outside whole classes where the companion vanishes, so that `reduced` is a zero divisor at every number.
 * If its kernel turns with the number, any two numbers make a zero. If not, only the content's real roots give any.
 */
export function zerosWithoutCompanion(
  precision: Precision,
  reduced: Polynomial<Rational>,
  roots: readonly PreciseRoot[],
): Found[] {
  const ring = ringOf(precision.ring.algebra, rationals);
  const precise = (a: Element<Rational>): Found['member'] => a.map(precision.ring.field.fromRational);
  const kernelAt = (t: number): Element<Rational> =>
    nullVector(ring, { re: evaluate(ring, reduced, ring.scalar(rational(t))), im: ring.zero }).re;
  const first = kernelAt(0);
  // A kernel that is the same at more numbers than the degree is the same at all.
  const turned = [...reduced.keys()].find((t) => !ring.isZero(ring.multiply(first, kernelAt(t))));
  // The plane is the right ideal of the null vector: itself, and any multiple that is not a null vector.
  const ideal = [1, 2, 3].map((unit) => ring.multiply(first, ring.unit(unit))).filter(([real]) => real.n !== 0n);
  const families = roots.flatMap(({ re, isReal }, n): Found[] => {
    if (!isReal) return [];
    const spread = turned ? { description: LINE_IN_EACH_CLASS } : { directions: [first, ideal[0]].map(precise) };
    return [{ kind: 'family', member: precision.ring.scalar(re), roots: [n], ...spread }];
  });
  if (!turned) return families;
  const member = withEigenvalues(ring, rational(0), rational(turned), ring.multiply(first, kernelAt(turned)));
  return [{ kind: 'family', member: precise(member), roots: [], description: ONE_IN_EACH_CLASS }, ...families];
}
