import { LIMITS } from '../../limits.ts';

/**
 * An open chain whose joints all follow one driving angle φ. With z = exp(iφ), joint k turns by the argument of
 * Bₖ = ((z − αₖ) / (1 − ᾱₖz))^±1, and in the plane the tracer is at d₀ + B₁(d₁ + B₂(d₂ + …)). With a curvature κ, each
 * sum d + v becomes the shift (d + v) / (1 − κ d̄ v).
 */
export interface BlaschkeChain {
  /** For each joint, +1 or −1. A geared joint may turn several times as far, and then has that multiple. */
  senses: readonly number[];
  /** The complex numbers d₀, α₁, d₁, …, αₙ, dₙ: arms, and poles within the unit circle. */
  values: Float64Array;
}

/** Where arm k (from 0) and the pole of joint k (from 1) start among a chain's values. */
export const armAt = (k: number): number => 4 * k;
export const poleAt = (k: number): number => 4 * k - 2;

/**
 * What `traceAt` records of each joint for `differentiate`, in pairs: its turn B; the turned point v; the derivatives
 * of its angle by the two parts of α; and with a curvature, r = 1 / (1 − κ d̄ v) and the shifted point (d + v) r.
 */
const TAPE_WIDTH = 10;

/** The tracer's place at some driving angles, and its derivative by the angle. */
export interface Path {
  x: Float64Array;
  y: Float64Array;
  speedX: Float64Array;
  speedY: Float64Array;
  tape: Float64Array;
}

/** Room for chains of up to `joints` joints. */
export function emptyPath(samples: number, joints: number = LIMITS.chainJoints.most): Path {
  const zeros = (width = 1): Float64Array => new Float64Array(samples * width);
  return { x: zeros(), y: zeros(), speedX: zeros(), speedY: zeros(), tape: zeros(TAPE_WIDTH * (joints + 1)) };
}

/** Puts the tracer at `angle` into sample n of `path`. */
export function traceAt(
  { senses, values }: BlaschkeChain,
  curvature: number,
  angle: number,
  path: Path,
  n: number,
): void {
  const { tape } = path;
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
    let bx = (qx * ex - qy * ey) * inverse;
    let by = (qx * ey + qy * ex) * inverse * sense;
    if (sense * sense > 1) {
      const turn = sense * Math.atan2(by / sense, bx);
      bx = Math.cos(turn);
      by = Math.sin(turn);
    }
    const rate = (1 - ax * ax - ay * ay) * inverse * sense;
    const vx = bx * x - by * y;
    const vy = bx * y + by * x;
    const sx = bx * speedX - by * speedY - rate * vy;
    const sy = bx * speedY + by * speedX + rate * vx;
    const dx = values[4 * k];
    const dy = values[4 * k + 1];
    const at = TAPE_WIDTH * (n * (senses.length + 1) + k);
    tape[at] = bx;
    tape[at + 1] = by;
    tape[at + 2] = vx;
    tape[at + 3] = vy;
    tape[at + 4] = 2 * sense * ey * inverse;
    tape[at + 5] = -2 * sense * ex * inverse;
    x = vx + dx;
    y = vy + dy;
    speedX = sx;
    speedY = sy;
    if (curvature === 0) continue;
    // The shift is (d + v) r, and its derivative by v is g = (1 + κ|d|²) r².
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
    tape[at + 6] = rx;
    tape[at + 7] = ry;
    tape[at + 8] = x;
    tape[at + 9] = y;
  }
  path.x[n] = x;
  path.y[n] = y;
  path.speedX[n] = speedX;
  path.speedY[n] = speedY;
}

/**
 * The derivatives of sample n of a traced path by each of the chain's values, as complex numbers times `gx + i·gy`.
 * The one by value p goes to `into[first + p·stride]` and the place after it. On the way outwards, g takes up
 * the derivative of each shift and turn that it passes, by the chain rule.
 */
export function differentiate(
  { senses, values }: BlaschkeChain,
  curvature: number,
  { tape }: Path,
  n: number,
  gx: number,
  gy: number,
  into: Float64Array,
  first: number,
  stride: number,
): void {
  let to = first;
  for (let k = 0; k <= senses.length; k++, to += 4 * stride) {
    const at = TAPE_WIDTH * (n * (senses.length + 1) + k);
    const isLast = k === senses.length;
    const vx = tape[at + 2];
    const vy = tape[at + 3];
    // A change δ of the arm moves the point by u δ + bent δ̄, with u = g r and bent = u κ v (d + v) r.
    let ux = gx;
    let uy = gy;
    let bentX = 0;
    let bentY = 0;
    if (curvature !== 0 && !isLast) {
      const rx = tape[at + 6];
      const ry = tape[at + 7];
      ux = gx * rx - gy * ry;
      uy = gx * ry + gy * rx;
      const px = curvature * (vx * tape[at + 8] - vy * tape[at + 9]);
      const py = curvature * (vx * tape[at + 9] + vy * tape[at + 8]);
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
    // A turn of the joint moves it by g i v.
    const swingX = -(gx * vy + gy * vx);
    const swingY = gx * vx - gy * vy;
    into[to + 2 * stride] = swingX * tape[at + 4];
    into[to + 2 * stride + 1] = swingY * tape[at + 4];
    into[to + 3 * stride] = swingX * tape[at + 5];
    into[to + 3 * stride + 1] = swingY * tape[at + 5];
    const turned = gx * tape[at] - gy * tape[at + 1];
    gy = gx * tape[at + 1] + gy * tape[at];
    gx = turned;
  }
}
