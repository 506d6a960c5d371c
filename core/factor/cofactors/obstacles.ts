import { conjugate, trim } from '../../algebra/polynomial.ts';
import { ringOf } from '../../algebra/ring.ts';
import { ALGEBRAS } from '../../algebra/tables.ts';
import { Failure } from '../../failure.ts';
import { rationals } from '../../numbers/field.ts';
import { derivative, divide, multiply, type RealPolynomial } from '../../numbers/real-polynomial.ts';
import { polynomialGcd } from '../../numbers/real-polynomial-gcd.ts';
import { realFactors, realRoots } from '../../numbers/roots.ts';
import {
  component,
  dualPart,
  type ExactPolynomial,
  exactProduct,
  largestRealFactor,
  primalPart,
  withoutRealFactor,
} from '../arithmetic/exact-polynomials.ts';
import { normPolynomial } from '../problem.ts';

const quaternions = ringOf(ALGEBRAS.quaternion, rationals);

/** The denominator of `top / bottom` in lowest terms. */
const denominatorOf = (top: RealPolynomial, bottom: RealPolynomial): RealPolynomial =>
  divide(rationals, bottom, polynomialGcd(top, bottom)).quotient;
const repeatedPart = (p: RealPolynomial): RealPolynomial => polynomialGcd(p, derivative(rationals, p));
const hasComplexRoot = (p: RealPolynomial): boolean => realFactors(p).some(({ im }) => im.n !== 0n);
const normOf = (p: ExactPolynomial): RealPolynomial =>
  component(normPolynomial(ALGEBRAS.quaternion, trim(quaternions, p)), 0);

/** Throws where no cofactor can help. `norm` is the polynomial's own, real or not. */
export function checkPoles(reduced: ExactPolynomial, norm: ExactPolynomial, anyFactors: boolean): void {
  const steep = realRoots(largestRealFactor(primalPart(reduced))).find(({ multiplicity }) => multiplicity > 1);
  if (steep) {
    throw new Failure(
      'impossible',
      `No factorization exists, with any cofactor: the motion runs off to infinity with a pole of order ${steep.multiplicity}, and the real poles of a product of linear factors are simple.`,
      'Choose a range of t that leaves the pole out: that part of the motion can be made.',
    );
  }
  const slide = component(norm, 4);
  if (slide.length === 0) return;
  if (!anyFactors) {
    throw new Failure(
      'impossible',
      'No factorization into rotations and translations exists: the norm polynomial is not real, so this is no motion polynomial (it breaks the Study condition).',
      'Check the dual part, or allow any factors.',
    );
  }
  if (repeatedPart(denominatorOf(slide, component(norm, 0))).length > 1) {
    throw new Failure(
      'impossible',
      'No factorization exists: the norm polynomial is no product of quadratics with dual coefficients, as the norm of a product would be.',
      'Change the dual part.',
    );
  }
}

/**
 * With primal part `c·T` and dual part `Q`, and `g` the real factor common to `c`, `T̄Q` and `QT̄`: a reduced motion
 * factorizes just when `c·g` divides the norm of `Q` (Li, Schröcker, Skopenkov and Scharler). This is what is lacking;
 * only its complex roots matter.
 */
export function leastCofactor(reduced: ExactPolynomial): RealPolynomial {
  const [primal, dual] = [primalPart(reduced), dualPart(reduced)];
  const c = largestRealFactor(primal);
  const turned = conjugate(quaternions, withoutRealFactor(rationals, primal, c));
  const products = [exactProduct(ALGEBRAS.quaternion, turned, dual), exactProduct(ALGEBRAS.quaternion, dual, turned)];
  const g = polynomialGcd(c, ...products.filter((p) => p.length > 0).map(largestRealFactor));
  return denominatorOf(normOf(dual), multiply(rationals, c, g));
}

/** Why `realFactor · reduced` gave no factorization without a cofactor: proved where that is possible. */
export function needsCofactor(reduced: ExactPolynomial, realFactor: RealPolynomial, anyFactors: boolean): Failure {
  const [primal, dualNorm] = [primalPart(reduced), normOf(dualPart(reduced))];
  // Each pair of factors that turn and turn back raises the order of the poles of ν(Q)/ν(P) by one at most.
  const uncovered = denominatorOf(multiply(rationals, realFactor, dualNorm), largestRealFactor(primal));
  const proved = anyFactors
    ? hasComplexRoot(polynomialGcd(uncovered, repeatedPart(repeatedPart(denominatorOf(dualNorm, normOf(primal))))))
    : hasComplexRoot(uncovered) || hasComplexRoot(coprimePart(leastCofactor(reduced), realFactor));
  const kind = anyFactors ? '' : ' into rotations and translations';
  return new Failure(
    proved ? 'impossible' : 'undecided',
    proved
      ? `No factorization${kind} exists: the primal part has a real factor that does not divide the dual part’s norm often enough.`
      : `No factorization${kind} was found, but that is no proof that none exists.`,
    'Allow a cofactor: a real one keeps the whole motion, a quaternion one the path of the origin.',
  );
}

/** `p` without the roots of `other`. */
function coprimePart(p: RealPolynomial, other: RealPolynomial): RealPolynomial {
  const rest = denominatorOf(other, p);
  return rest.length < p.length ? coprimePart(rest, other) : p;
}
