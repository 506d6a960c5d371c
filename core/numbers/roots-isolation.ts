import { Failure } from '../failure.ts';
import * as complex from './complex.ts';
import { bitLength, rationalToNumber } from './rational.ts';
import { approximateRoots, startingCircles } from './roots-doubles.ts';

/** Roots in fixed point: each coordinate is a whole multiple of `2^−places`. Real roots have `im` exactly zero. */
export interface FixedRoots {
  places: number;
  roots: { re: bigint; im: bigint }[];
}

interface Estimate {
  re: bigint;
  im: bigint;
  /** The binary logarithm, in units of the last place, of a radius within which a true root lies. */
  radius: number;
}

const FIRST_PLACES = 128;
const MOST_PLACES = 2 ** 17;
/** Coefficients that span more binary orders than this do not fit doubles. */
const DOUBLE_RANGE = 900;

/** The binary logarithm of the absolute value. */
function log2(value: bigint): number {
  const rough = Math.abs(Number(value));
  if (rough < Infinity) return Math.log2(rough);
  const excess = bitLength(value) - 64;
  return excess + log2(value >> BigInt(excess));
}

const size = (re: bigint, im: bigint): number => Math.max(log2(re), log2(im));

/** `value · 2^exponent`, rounded. */
function fixed(value: number, exponent: number): bigint {
  if (value === 0) return 0n;
  const own = Math.max(-900, Math.floor(Math.log2(Math.abs(value)))) - 60;
  return BigInt(Math.round(value * 2 ** -own)) << BigInt(own + exponent);
}

function firstEstimates(p: readonly bigint[], logarithms: readonly number[], places: number): Estimate[] {
  const top = Math.max(...logarithms);
  if (top - Math.min(logarithms[0], logarithms[p.length - 1]) < DOUBLE_RANGE) {
    const roots = approximateRoots(p.map((n) => rationalToNumber({ n, d: 1n << BigInt(Math.floor(top)) })));
    // The nudge lets a pair that landed on the real axis, or on one point, come apart.
    const nudged = roots.map((z, n) => complex.add(z, complex.polar(complex.abs(z) * 2 ** -50, n + 1)));
    if (nudged.every((z) => Number.isFinite(complex.abs(z)))) {
      return nudged.map(({ re, im }) => ({ re: fixed(re, places), im: fixed(im, places), radius: Infinity }));
    }
  }
  return startingCircles(logarithms).map(({ logarithm, angle }) => ({
    re: fixed(Math.cos(angle), places + Math.round(logarithm)),
    im: fixed(Math.sin(angle), places + Math.round(logarithm)),
    radius: Infinity,
  }));
}

/** The value and the derivative at `z`, by dividing twice by its real quadratic: half the work of Horner's rule. */
function evaluate(p: readonly bigint[], { re, im }: Estimate, places: bigint): bigint[] {
  const trace = re << (places + 1n);
  const norm = re * re + im * im;
  const twice = 2n * places;
  // biome-ignore format: the last two terms of each quotient
  let b = 0n, bBefore = 0n, c = 0n, cBefore = 0n;
  for (let n = p.length - 1; n >= 0; n--) {
    const next = p[n] + ((trace * b - norm * bBefore) >> twice);
    bBefore = b;
    b = next;
    if (n < 2) continue;
    const inner = next + ((trace * c - norm * cBefore) >> twice);
    cBefore = c;
    c = inner;
  }
  const [qx, qy] = [c - ((cBefore * re) >> places), (cBefore * im) >> places];
  return [
    b - ((bBefore * re) >> places),
    (bBefore * im) >> places,
    bBefore - ((2n * im * qy) >> places),
    (2n * im * qx) >> places,
  ];
}

/** One step of Aberth's iteration for `z`. True once this precision can improve it no further. */
function improve(p: readonly bigint[], z: Estimate, all: readonly Estimate[], places: number): boolean {
  const shift = BigInt(places);
  const [vx, vy, dx, dy] = evaluate(p, z, shift);
  const degree = p.length - 1;
  // Each step of the division loses one unit, which later steps multiply by at most (n + 1)·|z|ⁿ.
  const reach = log2(z.re * z.re + z.im * z.im) / 2 - places;
  const noise = degree * Math.max(0, reach) + 2 * Math.log2(degree + 1) + 2;
  const [value, slope] = [size(vx, vy), size(dx, dy)];
  if (slope <= noise + 2 * Math.log2(degree + 1) + 2) {
    z.radius = Infinity;
    return true;
  }
  z.radius = Math.max(0, Math.max(value, noise) + places - slope) + Math.log2(degree) + 4;
  if (value <= noise) return true;
  const square = dx * dx + dy * dy;
  const [nx, ny] = [((vx * dx + vy * dy) << shift) / square, ((vy * dx - vx * dy) << shift) / square];
  if (size(nx, ny) < 3) return true;
  // The other roots' pull, in units of Newton's step, needs only doubles.
  const unit = BigInt(Math.max(0, Math.floor(size(nx, ny)) - 60));
  const rough = (x: bigint, y: bigint): complex.Complex => complex.complex(Number(x >> unit), Number(y >> unit));
  const newton = rough(nx, ny);
  let pull = complex.complex(0);
  for (const other of all) {
    const term = other === z ? undefined : complex.divide(newton, rough(z.re - other.re, z.im - other.im));
    if (term && Number.isFinite(term.re + term.im)) pull = complex.add(pull, term);
  }
  const extra = complex.multiply(newton, complex.divide(pull, complex.subtract(complex.complex(1), pull)));
  const usable = Number.isFinite(extra.re + extra.im);
  z.re -= nx + (usable ? fixed(extra.re, Number(unit)) : 0n);
  z.im -= ny + (usable ? fixed(extra.im, Number(unit)) : 0n);
  z.radius = Infinity;
  return false;
}

/** Discs this far apart hold one root each, and one that meets the real axis holds a real root. */
const isolated = (all: readonly Estimate[]): boolean =>
  all.every((z, m) => all.every((w, n) => n >= m || size(z.re - w.re, z.im - w.im) > Math.max(z.radius, w.radius) + 4));

/**
 * The roots of a polynomial with whole coefficients, simple roots and a non-zero constant term. Each is proved to lie
 * within `2^−bits` of a true root of its own, both absolutely and against its size and its distance from the real axis.
 */
export function isolateRoots(p: readonly bigint[], bits: number): FixedRoots {
  const logarithms = p.map(log2);
  const smallest = Math.min(0, ...startingCircles(logarithms).map(({ logarithm }) => logarithm));
  let places = FIRST_PLACES - Math.floor(smallest);
  const all = firstEstimates(p, logarithms, places);
  for (let raise = 0; places < MOST_PLACES; places += raise) {
    // Scaled so that the smaller end of the polynomial has all the places.
    const spare = Math.floor(Math.min(logarithms[0], logarithms[p.length - 1]));
    const scaled = p.map((c) => c << BigInt(Math.max(0, places - spare)));
    let moving = all;
    for (let sweep = 0; moving.length > 0 && sweep < places + p.length; sweep++) {
      moving = moving.filter((z) => !improve(scaled, z, all, places));
    }
    const isReal = (z: Estimate): boolean => log2(z.im) <= z.radius;
    const lacking = Math.max(...all.map((z) => z.radius + bits - Math.min(places, log2(isReal(z) ? z.re : z.im))));
    const apart = isolated(all);
    if (apart && lacking <= 0) return { places, roots: all.map((z) => ({ re: z.re, im: isReal(z) ? 0n : z.im })) };
    raise = apart ? Math.min(Math.ceil(lacking) + 8, 3 * places) : places;
    for (const [n, z] of all.entries()) {
      z.re = (z.re << BigInt(raise)) + (apart ? 0n : fixed(Math.cos(n + 1), raise + 8));
      z.im = (z.im << BigInt(raise)) + (apart ? 0n : fixed(Math.sin(n + 1), raise + 8));
    }
  }
  throw new Failure(
    'undecided',
    'Some roots lie too close together to be told apart.',
    'Use numbers with fewer digits.',
  );
}
