import type { Complex } from './complex.ts';

const MOST_SWEEPS = 120;
/** Turns the starting circles, so that no start lies on an axis of symmetry. */
const START_ANGLE = 0.7;

/**
 * Where to start looking: on circles read from the upper hull of the coefficients' binary logarithms.
 * The constant term must not be zero. Gives each start's logarithmic radius and its angle.
 */
export function startingCircles(logarithms: readonly number[]): { logarithm: number; angle: number }[] {
  const starts: { logarithm: number; angle: number }[] = [];
  for (let from = 0; from < logarithms.length - 1; ) {
    let to = from + 1;
    const slope = (end: number): number => (logarithms[end] - logarithms[from]) / (end - from);
    for (let n = to + 1; n < logarithms.length; n++) if (slope(n) >= slope(to)) to = n;
    for (let n = from; n < to; n++) {
      starts.push({
        logarithm: -slope(to),
        angle: (2 * Math.PI * (n - from)) / (to - from) + START_ANGLE + 2.4 * from,
      });
    }
    from = to;
  }
  return starts;
}

/**
 * All complex roots by Aberth's iteration in doubles, each as good as its conditioning allows, in no set order.
 * Coefficients ascend, and the last is not zero.
 */
export function approximateRoots(polynomial: readonly number[]): Complex[] {
  const zeros = polynomial.findIndex((c) => c !== 0);
  const p = polynomial.slice(zeros);
  const degree = p.length - 1;
  const roots = startingCircles(p.map((c) => Math.log2(Math.abs(c)))).map(({ logarithm, angle }) => ({
    re: 2 ** logarithm * Math.cos(angle),
    im: 2 ** logarithm * Math.sin(angle),
  }));
  const settled = roots.map(() => false);
  for (let sweep = 0, left = degree; left > 0 && sweep < MOST_SWEEPS; sweep++) {
    for (let m = 0; m < degree; m++) {
      if (settled[m]) continue;
      const { re, im } = roots[m];
      const radius = Math.sqrt(re * re + im * im);
      // Outside the unit circle the reversed polynomial is evaluated at 1/z, which cannot overflow.
      const outside = radius > 1;
      const x = outside ? re / radius / radius : re;
      const y = outside ? -im / radius / radius : im;
      const reach = outside ? 1 / radius : radius;
      // biome-ignore format: value, derivative and the bound on the value's rounding error
      let vx = 0, vy = 0, dx = 0, dy = 0, bound = 0;
      for (let n = 0; n <= degree; n++) {
        const c = p[outside ? n : degree - n];
        const slope = dx * x - dy * y + vx;
        dy = dx * y + dy * x + vy;
        dx = slope;
        const value = vx * x - vy * y + c;
        vy = vx * y + vy * x;
        vx = value;
        bound = bound * reach + Math.abs(c);
      }
      if (Math.abs(vx) + Math.abs(vy) <= 4 * Number.EPSILON * bound) {
        settled[m] = true;
        left--;
      }
      const size = Math.abs(vx) + Math.abs(vy);
      const square = (vx / size) * vx + (vy / size) * vy;
      let sx = (dx * (vx / size) + dy * (vy / size)) / square;
      let sy = (dy * (vx / size) - dx * (vy / size)) / square;
      if (outside) {
        const ux = degree - (sx * x - sy * y);
        const uy = -(sx * y + sy * x);
        sx = ux * x - uy * y;
        sy = ux * y + uy * x;
      }
      for (let n = 0; n < degree; n++) {
        if (n === m) continue;
        const gx = re - roots[n].re;
        const gy = im - roots[n].im;
        const weight = 1 / (gx * gx + gy * gy);
        sx -= gx * weight;
        sy += gy * weight;
      }
      const step = 1 / (sx * sx + sy * sy);
      if (!(step > 0 && step < Infinity)) continue;
      roots[m].re -= sx * step;
      roots[m].im += sy * step;
    }
  }
  for (let n = 0; n < zeros; n++) roots.push({ re: 0, im: 0 });
  return roots;
}
