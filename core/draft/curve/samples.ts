import {
  add,
  type Complex,
  complex,
  conjugate,
  divide,
  multiply,
  polar,
  scale,
  subtract,
} from '../../numbers/complex.ts';
import { TURN, type Vector } from '../../numbers/vector.ts';

const BISECTIONS = 52;

/** A pair of complex poles of a curve. */
export interface Pole {
  /** The one above the real axis. */
  at: Complex;
  /** Of the curve itself. */
  order: number;
  /** Of the curve or of its squared distance from a point, whichever is higher. They are equal on a circular curve. */
  squareOrder: number;
}

/** Values of the parameter that determine a curve, and keep doing so while joints are taken off it. */
export interface Sampling {
  poles: readonly Pole[];
  parameters: number[];
  /** For each pole and parameter, the angle that a joint of that pole has turned from home. */
  angles: number[][];
  /** For each pole, the weights that give a function's value there from its samples. */
  weights: Complex[][];
}

const angleAt = ({ re, im }: Complex, s: number): number => 2 * Math.atan2(im, re - s);

/** Equal steps of all joints' angles together: as even for these poles as equal steps of one angle are for one. */
function evenParameters(poles: readonly Pole[], degree: number): number[] {
  const count = 2 * degree + 1;
  return Array.from({ length: count }, (_, n) => {
    const wanted = (TURN * (n + 0.5)) / count;
    const bounds = poles.map(({ at }) => at.re - at.im / Math.tan(wanted / 2));
    let [low, high] = [Math.min(...bounds), Math.max(...bounds)];
    for (let step = 0; step < BISECTIONS; step++) {
      const middle = (low + high) / 2;
      const angle = poles.reduce((sum, { at, squareOrder }) => sum + squareOrder * angleAt(at, middle), 0);
      if (angle < wanted * degree) low = middle;
      else high = middle;
    }
    return low;
  });
}

/** The weights that give a value above the real axis from the samples of a function with poles only below it. */
export function weightsAt({ poles, parameters }: Pick<Sampling, 'poles' | 'parameters'>, at: Complex): Complex[] {
  const below = poles.flatMap((pole) => Array<Complex>(2 * pole.squareOrder).fill(conjugate(pole.at)));
  // Lagrange's weights, a zero and a pole at a time to stay in range.
  return parameters.map((s, n) =>
    parameters.toSpliced(n, 1).reduce((weight, other, k) => {
      const ofZero = scale(subtract(at, complex(other)), 1 / (s - other));
      return multiply(multiply(weight, ofZero), divide(subtract(complex(s), below[k]), subtract(at, below[k])));
    }, complex(1)),
  );
}

export function samplingOf(poles: readonly Pole[]): Sampling {
  const degree = poles.reduce((sum, { squareOrder }) => sum + squareOrder, 0);
  const parameters = evenParameters(poles, degree);
  return {
    poles,
    parameters,
    angles: poles.map(({ at }) => parameters.map((s) => angleAt(at, s))),
    weights: poles.map(({ at }) => weightsAt({ poles, parameters }, at)),
  };
}

/**
 * Each sampled coordinate's value where the `weights` belong, up to a common factor: at a pole, its leading
 * coefficient. `orders` holds the order that the coordinates have at each pole, at most.
 */
export function leadingTerms(
  { angles }: Sampling,
  weights: readonly Complex[],
  orders: Vector,
  samples: readonly Vector[],
): Complex[] {
  const terms = samples[0].map(() => complex(0));
  for (const [n, sample] of samples.entries()) {
    let angle = 0;
    for (let k = 0; k < orders.length; k++) angle += orders[k] * angles[k][n];
    const weight = multiply(weights[n], polar(1, angle));
    for (let k = 0; k < terms.length; k++) terms[k] = add(terms[k], scale(weight, sample[k]));
  }
  return terms;
}
