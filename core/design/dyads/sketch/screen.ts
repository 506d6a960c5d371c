import { solveCholesky } from '../../../numbers/normal-equations.ts';
import type { Linearization } from './descent.ts';

/** The best values of two more unknowns, and what they gain. */
export interface Promising {
  gain: number;
  x: number;
  y: number;
}

/**
 * Tells to first order what two more unknowns z would gain, while the present ones follow. With C the Jacobian's new
 * columns and `H = JᵀJ + λ`, they solve `(CᵀC − CᵀJH⁻¹JᵀC + μ) z = −Cᵀ(r − JH⁻¹Jᵀr)`. The function takes the
 * derivatives of the tracer's x and y by the first unknown and then by the second, for each frame.
 */
export function screenOf(
  { pairing, columns, roots, matrix, gradient }: Linearization,
  damping: { present: number; added: number },
): (shifts: Float64Array) => Promising {
  const { count, errors, gradients, times } = pairing;
  const unknowns = gradient.length;
  const [factor, step] = [matrix.slice(), gradient.slice()];
  for (let at = 0; at < factor.length; at += unknowns + 1) factor[at] += damping.present;
  solveCholesky(factor, unknowns, step);
  // L⁻¹Jᵀ, for H = LLᵀ.
  const whitened = columns.slice();
  const rest = errors.map((error, pair) => roots[pair] * error);
  for (let row = 0; row < unknowns; row++) {
    for (let pair = 0; pair < count; pair++) {
      let sum = whitened[row * count + pair];
      for (let n = 0; n < row; n++) sum -= factor[row * unknowns + n] * whitened[n * count + pair];
      whitened[row * count + pair] = sum / factor[row * unknowns + row];
      rest[pair] -= columns[row * count + pair] * step[row];
    }
  }
  const [near, weights] = [new Int32Array(4 * count), new Float64Array(4 * count)];
  for (let pair = 0; pair < count; pair++) {
    pairing.stencil(times[pair]);
    near.set(pairing.near, 4 * pair);
    weights.set(pairing.weights, 4 * pair);
  }
  const [first, second] = [new Float64Array(count), new Float64Array(count)];

  return (shifts) => {
    let [xx, xy, yy, bx, by] = [damping.added, 0, damping.added, 0, 0];
    for (let pair = 0; pair < count; pair++) {
      const gx = roots[pair] * gradients[2 * pair];
      const gy = roots[pair] * gradients[2 * pair + 1];
      let u = 0;
      let v = 0;
      for (let n = 4 * pair; n < 4 * pair + 4; n++) {
        const at = 4 * near[n];
        u += weights[n] * (gx * shifts[at] + gy * shifts[at + 1]);
        v += weights[n] * (gx * shifts[at + 2] + gy * shifts[at + 3]);
      }
      first[pair] = u;
      second[pair] = v;
      xx += u * u;
      xy += u * v;
      yy += v * v;
      bx += u * rest[pair];
      by += v * rest[pair];
    }
    for (let row = 0; row < unknowns; row++) {
      let u = 0;
      let v = 0;
      for (let pair = 0, at = row * count; pair < count; pair++, at++) {
        u += whitened[at] * first[pair];
        v += whitened[at] * second[pair];
      }
      xx -= u * u;
      xy -= u * v;
      yy -= v * v;
    }
    const size = 1 / (xx * yy - xy * xy);
    const [x, y] = [size * (xy * by - yy * bx), size * (xy * bx - xx * by)];
    return { gain: -(bx * x + by * y), x, y };
  };
}
