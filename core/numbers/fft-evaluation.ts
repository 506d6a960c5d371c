// Real polynomials at many complex points, in time proportional to n·log n and stably: remainder trees are not.
// Points are sorted into thin rings about the origin. On each ring the polynomial is a Fourier series in a complex
// angle, which one transform tabulates and a Gaussian window interpolates. Inner rings need fewer and fewer terms.
import { fourier, transformSize } from './fft.ts';
import { TURN } from './vector.ts';

/** Inside the unit circle, terms whose power of the point is below exp(−DECAY) are dropped. */
const DECAY = 32;
/** The window is exp(−x²/(4·SPREAD)) for x grid steps up to REACH. With a ring two steps wide, both err by 1e-13. */
const SPREAD = 1.92;
const REACH = 17;
const WINDOW = Float64Array.from({ length: 2 * REACH + 1 }, (_, n) => Math.exp(-((n - REACH) ** 2) / (4 * SPREAD)));
/** Costs in steps of Horner's scheme: of one point's window, and of a transform per entry and doubling of its size. */
const WINDOW_COST = 60;
const TRANSFORM_COST = 1;
/** Rings outside the unit circle are tabulated only while the logarithm of their highest power stays below this. */
const LARGEST_EXPONENT = 600;

/** Points whose log-radius is within a grid step of `logRadius`, on a grid of `size` angles. */
interface Annulus {
  size: number;
  logRadius: number;
  members: number[];
}

/** Writes the polynomial's values at a ring's points, as `re, im` at twice their index. */
type Evaluator = (coefficients: Float64Array, values: Float64Array) => void;

function ringsOf(length: number, logRadii: Float64Array): Annulus[] {
  const rings = new Map<number, Annulus>();
  for (let n = 0; n < logRadii.length; n++) {
    const logRadius = Math.max(logRadii[n], -DECAY);
    const size = transformSize(2 * (logRadius < 0 ? Math.min(length, DECAY / -logRadius) : length));
    const index = Math.round((logRadius * size) / (2 * TURN));
    const key = 32 * index + Math.log2(size);
    const ring = rings.get(key);
    if (ring) ring.members.push(n);
    else rings.set(key, { size, logRadius: (2 * TURN * index) / size, members: [n] });
  }
  return [...rings.values()];
}

function byHorner({ members }: Annulus, terms: number, logRadii: Float64Array, angles: Float64Array): Evaluator {
  const xs = Float64Array.from(members, (n) => Math.exp(logRadii[n]) * Math.cos(angles[n]));
  const ys = Float64Array.from(members, (n) => Math.exp(logRadii[n]) * Math.sin(angles[n]));
  return (coefficients, values) => {
    for (let m = 0; m < members.length; m++) {
      const x = xs[m];
      const y = ys[m];
      let re = 0;
      let im = 0;
      for (let k = terms - 1; k >= 0; k--) {
        const next = re * x - im * y + coefficients[k];
        im = re * y + im * x;
        re = next;
      }
      values[2 * members[m]] = re;
      values[2 * members[m] + 1] = im;
      // Once a value has overflowed the caller refuses them all.
      if (!Number.isFinite(re)) return;
    }
  };
}

function byWindow(ring: Annulus, terms: number, logRadii: Float64Array, angles: Float64Array): Evaluator {
  const { size, logRadius, members } = ring;
  const [step, middle, mask] = [TURN / size, terms >> 1, size - 1];
  const weights = new Float64Array(terms);
  for (let k = 0; k < terms; k++) {
    weights[k] = Math.exp(k * logRadius + SPREAD * ((k - middle) * step) ** 2) / Math.sqrt(2 * TURN * SPREAD);
  }
  // For each point: its nearest grid angle, the complex factor of its first tap, and the ratio from tap to tap.
  const seeds = new Float64Array(5 * members.length);
  for (const [m, n] of members.entries()) {
    const nearest = Math.round(angles[n] / step);
    const u = angles[n] / step - nearest;
    const v = (logRadius - logRadii[n]) / step;
    const growth = Math.exp((v * v - u * u - 2 * u * REACH) / (4 * SPREAD) - middle * v * step);
    const phase = (-v * (u + REACH)) / (2 * SPREAD) + (((middle * nearest) & mask) + middle * u) * step;
    const ratio = Math.exp(u / (2 * SPREAD));
    seeds[5 * m] = nearest;
    seeds[5 * m + 1] = growth * Math.cos(phase);
    seeds[5 * m + 2] = growth * Math.sin(phase);
    seeds[5 * m + 3] = ratio * Math.cos(v / (2 * SPREAD));
    seeds[5 * m + 4] = ratio * Math.sin(v / (2 * SPREAD));
  }
  const [transform, series, grid] = [fourier(size), new Float64Array(2 * size), new Float64Array(2 * size)];
  return (coefficients, values) => {
    for (let k = 0; k < terms; k++) series[2 * ((middle - k) & mask)] = coefficients[k] * weights[k];
    transform.forward(grid, series);
    for (let m = 0; m < members.length; m++) {
      const first = seeds[5 * m] - REACH;
      const x = seeds[5 * m + 3];
      const y = seeds[5 * m + 4];
      let re = 0;
      let im = 0;
      for (let tap = 2 * REACH; tap >= 0; tap--) {
        const at = 2 * ((first + tap) & mask);
        const next = re * x - im * y + WINDOW[tap] * grid[at];
        im = re * y + im * x + WINDOW[tap] * grid[at + 1];
        re = next;
      }
      values[2 * members[m]] = re * seeds[5 * m + 1] - im * seeds[5 * m + 2];
      values[2 * members[m] + 1] = re * seeds[5 * m + 2] + im * seeds[5 * m + 1];
    }
  };
}

/**
 * Evaluates real polynomials of one length at the points `exp(logRadii[n] + i·angles[n])`, each to `re, im, re, im, …`.
 * The error is below 1e-9·Σ|aₖ|·max(1, |point|)ᵏ, most of it from rounding the points themselves.
 */
export function evaluateAtComplexPoints(
  polynomials: readonly Float64Array[],
  logRadii: Float64Array,
  angles: Float64Array,
): Float64Array[] {
  const { length } = polynomials[0];
  const values = polynomials.map(() => new Float64Array(2 * angles.length));
  for (const ring of ringsOf(length, logRadii)) {
    const terms = Math.min(length, ring.size / 2);
    const tabulate =
      ring.members.length * (terms - WINDOW_COST) > TRANSFORM_COST * ring.size * Math.log2(ring.size) &&
      ring.logRadius * terms < LARGEST_EXPONENT;
    const evaluate = (tabulate ? byWindow : byHorner)(ring, terms, logRadii, angles);
    for (const [n, coefficients] of polynomials.entries()) evaluate(coefficients, values[n]);
    if (!ring.members.every((n) => values.every((column) => Number.isFinite(column[2 * n])))) break;
  }
  return values;
}
