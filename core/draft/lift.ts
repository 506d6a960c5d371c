import type { Polynomial } from '../algebra/polynomial.ts';
import type { Element } from '../algebra/ring.ts';
import { ALGEBRAS } from '../algebra/tables.ts';
import { quickFactors } from '../factor/methods/quick.ts';
import { conjugated, rescaled, reverse } from '../geometry/displacement.ts';
import type { Geometry } from '../geometry/geometry.ts';
import { planar } from '../geometry/planar.ts';
import { type Complex, complex, subtract } from '../numbers/complex.ts';

import type { Motion } from './motion.ts';

/** The curve `w = arms[0] + Σ arms[k] · Π (s − ζ)/(s − ζ̄)`, each product over the first k poles ζ. */
export interface ComplexChain {
  poles: readonly Complex[];
  /** One more than there are poles. */
  arms: readonly Complex[];
}

/** The motion `(s − h₁)···(s − hₙ) · home` of a chain whose joints are given in the ground's coordinates. */
export function fromGround(geometry: Geometry, factors: readonly Element[], home: Element): Motion {
  return { leading: home, factors: factors.map((h) => conjugated(geometry, reverse(home), h)) };
}

/** A generic motion polynomial in factors, quickly; undefined where doubles do not suffice. */
export function liftPolynomial(geometry: Geometry, polynomial: Polynomial): Motion | undefined {
  const found = quickFactors(ALGEBRAS[geometry.algebra], polynomial);
  return found && { leading: rescaled(found.leading), factors: found.factors };
}

/** The planar motion whose origin runs along a complex chain. Its arms are the links, so it is born in factors. */
export function liftChain({ poles, arms }: ComplexChain): Motion {
  const factors: Element[] = [];
  let joint = complex(0);
  for (let n = poles.length - 1; n >= 0; n--) {
    joint = subtract(joint, arms[n + 1]);
    factors.unshift(planar.factorAbout([joint.re, joint.im, 1], poles[n].re, poles[n].im));
  }
  const home = subtract(arms[0], joint);
  return { leading: planar.poseFrom([home.re, home.im, 0]), factors };
}
