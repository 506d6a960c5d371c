import { LIMITS } from '../../limits.ts';

/**
 * An open chain whose joints all follow one driving angle φ. With z = exp(iφ), joint k turns by the argument of
 * Bₖ = ((z − αₖ) / (1 − ᾱₖz))^±1, and in the plane the tracer is at d₀ + B₁(d₁ + B₂(d₂ + …)). With a curvature κ, each
 * sum d + v becomes the shift (d + v) / (1 − κ d̄ v).
 */
export interface Chain {
  /** For each joint, +1 or −1. */
  senses: readonly number[];
  /** The complex numbers d₀, α₁, d₁, …, αₙ, dₙ: arms, and poles within the unit circle. */
  values: Float64Array;
}

/** Where arm k (from 0) and the pole of joint k (from 1) start among a chain's values. */
export const armAt = (k: number): number => 4 * k;
export const poleAt = (k: number): number => 4 * k - 2;

/** The tracer's place at some driving angles, and its derivative by the angle. */
export interface Path {
  x: Float64Array;
  y: Float64Array;
  speedX: Float64Array;
  speedY: Float64Array;
}

export function emptyPath(samples: number): Path {
  const zeros = (): Float64Array => new Float64Array(samples);
  return { x: zeros(), y: zeros(), speedX: zeros(), speedY: zeros() };
}

/** What the pass from the tracer to the ground leaves for the pass back, `KEPT` numbers a joint. */
const KEPT = 10;
const kept = new Float64Array(KEPT * (LIMITS.chainJoints.most + 1));

/** Puts the tracer at `angle` into sample n of `path`. */
export function traceAt({ senses, values }: Chain, curvature: number, angle: number, path: Path, n: number): void {
  const zx = Math.cos(angle);
  const zy = Math.sin(angle);
  let x = values[4 * senses.length];
  let y = values[4 * senses.length + 1];
  let speedX = 0;
  let speedY = 0;
  for (let k = senses.length - 1; k >= 0; k--) {
    const ax = values[4 * k + 2];
    const ay = values[4 * k + 3];
    const sense = senses[k];
    // With e = z − α, the joint turns by e² z̄ / |e|².
    const ex = zx - ax;
    const ey = zy - ay;
    const inverse = 1 / (ex * ex + ey * ey);
    const qx = ex * zx + ey * zy;
    const qy = ey * zx - ex * zy;
    const bx = (qx * ex - qy * ey) * inverse;
    const by = (qx * ey + qy * ex) * inverse * sense;
    const rate = (1 - ax * ax - ay * ay) * inverse * sense;
    const vx = bx * x - by * y;
    const vy = bx * y + by * x;
    const sx = bx * speedX - by * speedY - rate * vy;
    const sy = bx * speedY + by * speedX + rate * vx;
    const dx = values[4 * k];
    const dy = values[4 * k + 1];
    const at = KEPT * k;
    kept[at] = bx;
    kept[at + 1] = by;
    kept[at + 2] = vx;
    kept[at + 3] = vy;
    kept[at + 4] = 2 * sense * ey * inverse;
    kept[at + 5] = -2 * sense * ex * inverse;
    x = vx + dx;
    y = vy + dy;
    speedX = sx;
    speedY = sy;
    if (curvature === 0) continue;
    const real = 1 - curvature * (dx * vx + dy * vy);
    const imaginary = curvature * (dx * vy - dy * vx);
    const rx = real / (real * real + imaginary * imaginary);
    const ry = imaginary / (real * real + imaginary * imaginary);
    const stretch = 1 + curvature * (dx * dx + dy * dy);
    const gx = stretch * (rx * rx - ry * ry);
    const gy = stretch * 2 * rx * ry;
    x = (vx + dx) * rx - (vy + dy) * ry;
    y = (vx + dx) * ry + (vy + dy) * rx;
    speedX = gx * sx - gy * sy;
    speedY = gx * sy + gy * sx;
    kept[at + 6] = rx;
    kept[at + 7] = ry;
    kept[at + 8] = x;
    kept[at + 9] = y;
  }
  path.x[n] = x;
  path.y[n] = y;
  path.speedX[n] = speedX;
  path.speedY[n] = speedY;
}

/**
 * The derivatives of the point last traced by each of the chain's values, as complex numbers times `gx + i·gy`.
 * The one by value p goes to `into[first + p·stride]` and the place after it.
 */
export function differentiate(
  { senses, values }: Chain,
  curvature: number,
  gx: number,
  gy: number,
  into: Float64Array,
  first: number,
  stride: number,
): void {
  let to = first;
  for (let k = 0; k <= senses.length; k++, to += 4 * stride) {
    const at = KEPT * k;
    const isLast = k === senses.length;
    const vx = kept[at + 2];
    const vy = kept[at + 3];
    let ux = gx;
    let uy = gy;
    let bentX = 0;
    let bentY = 0;
    if (curvature !== 0 && !isLast) {
      const rx = kept[at + 6];
      const ry = kept[at + 7];
      ux = gx * rx - gy * ry;
      uy = gx * ry + gy * rx;
      const px = curvature * (vx * kept[at + 8] - vy * kept[at + 9]);
      const py = curvature * (vx * kept[at + 9] + vy * kept[at + 8]);
      bentX = ux * px - uy * py;
      bentY = ux * py + uy * px;
      const stretch = 1 + curvature * (values[4 * k] ** 2 + values[4 * k + 1] ** 2);
      gx = stretch * (ux * rx - uy * ry);
      gy = stretch * (ux * ry + uy * rx);
    }
    into[to] = ux + bentX;
    into[to + 1] = uy + bentY;
    into[to + stride] = bentY - uy;
    into[to + stride + 1] = ux - bentX;
    if (isLast) break;
    const swingX = -(gx * vy + gy * vx);
    const swingY = gx * vx - gy * vy;
    into[to + 2 * stride] = swingX * kept[at + 4];
    into[to + 2 * stride + 1] = swingY * kept[at + 4];
    into[to + 3 * stride] = swingX * kept[at + 5];
    into[to + 3 * stride + 1] = swingY * kept[at + 5];
    const turned = gx * kept[at] - gy * kept[at + 1];
    gy = gx * kept[at + 1] + gy * kept[at];
    gx = turned;
  }
}
