import type { Polynomial } from '../algebra/polynomial.ts';
import type { Element } from '../algebra/ring.ts';
import { ALGEBRAS } from '../algebra/tables.ts';
import { factorDoubles } from '../factor/doubles.ts';
import { quickFactors } from '../factor/quick.ts';
import { carry, normOf, rescaled, reverse } from '../geometry/displacement.ts';
import type { Chart, Geometry } from '../geometry/geometry.ts';
import { add, type Complex, complex, conjugate, multiply, subtract } from '../numbers/complex.ts';
import type { Motion } from './motion.ts';

/** A search drops a motion whose factors multiply back worse than this, and does not wait for more digits. */
const QUICK_ERROR = 1e-11;
const ZERO = complex(0);

/** The curve `w = arms[0] + Σ arms[k] · Π (s − ζ)/(s − ζ̄)`, each product over the first k poles ζ. */
export interface ComplexChain {
  poles: readonly Complex[];
  /** One more than there are poles. */
  arms: readonly Complex[];
}

/** The motion `(s − h₁)···(s − hₙ) · home` of a chain whose joints are given in the ground's coordinates. */
export function fromGround(geometry: Geometry, factors: readonly Element[], home: Element): Motion {
  return { leading: home, factors: factors.map((h) => carry(geometry, reverse(home), h)) };
}

/** A motion polynomial in factors, quickly; undefined unless every joint turns fully about an axis within reach. */
export function boundedMotion(geometry: Geometry, polynomial: Polynomial): Motion | undefined {
  const found = quickFactors(ALGEBRAS[geometry.algebra], polynomial);
  if (!found || !(found.error <= QUICK_ERROR)) return undefined;
  const { leading, factors } = found;
  return factors.every((h) => normOf(geometry, h).square > 0) ? { leading: rescaled(leading), factors } : undefined;
}

function chartOf({ chart, place }: Geometry): Chart {
  if (!chart) throw new TypeError(`A curve ${place} has no complex form`);
  return chart;
}

/** The motion `(ḡ, f)`, which takes the origin along `f/g` in the geometry's chart, and then `placement`. */
export function liftCurve(
  geometry: Geometry,
  f: readonly Complex[],
  g: readonly Complex[],
  placement = geometry.identity,
): Motion | undefined {
  const chart = chartOf(geometry);
  const length = Math.max(f.length, g.length);
  const polynomial = Array.from({ length }, (_, n) => chart.element(conjugate(g[n] ?? ZERO), f[n] ?? ZERO));
  const found = factorDoubles(ALGEBRAS[geometry.algebra], polynomial);
  return found && { leading: rescaled(geometry.multiply(placement, found.leading)), factors: found.factors };
}

/** `p · (s − zero)` */
const withZero = (p: readonly Complex[], zero: Complex): Complex[] =>
  [...p, ZERO].map((c, n) => subtract(p[n - 1] ?? ZERO, multiply(c, zero)));

/** The same for a curve written as a chain. In the plane its arms are the links, so nothing is left to factorize. */
export function liftChain(
  geometry: Geometry,
  { poles, arms }: ComplexChain,
  placement = geometry.identity,
): Motion | undefined {
  const chart = chartOf(geometry);
  if (chart.curvature === 0) {
    const factors: Element[] = [];
    let joint = ZERO;
    for (let n = poles.length - 1; n >= 0; n--) {
      joint = subtract(joint, arms[n + 1]);
      factors.unshift(geometry.factorAbout(chart.fromComplex(joint), poles[n].re, poles[n].im));
    }
    return { leading: geometry.multiply(placement, chart.element(complex(1), subtract(arms[0], joint))), factors };
  }
  let [f, g, term] = [[arms[0]], [complex(1)], [complex(1)]];
  for (const [n, pole] of poles.entries()) {
    term = withZero(term, pole);
    g = withZero(g, conjugate(pole));
    f = withZero(f, conjugate(pole)).map((c, k) => add(c, multiply(arms[n + 1], term[k])));
  }
  return liftCurve(geometry, f, g, placement);
}
