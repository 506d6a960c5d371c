import type { Timing } from '../draft/motion.ts';
import { Failure } from '../failure.ts';
import { normOf } from '../geometry/displacement.ts';
import { GEOMETRIES } from '../geometry/index.ts';
import { TURN, withinTurn } from '../numbers/vector.ts';
import type { Linkage } from './linkage.ts';

/** `s = centre − rate · cot(θ/2)`. A driver that does not turn fully lends its scale to an angle of the same form. */
export function driverScale(linkage: Linkage): { centre: number; rate: number } {
  const { centre, square } = normOf(GEOMETRIES[linkage.geometry], linkage.joints[linkage.driver].factor);
  return { centre, rate: square > 1e-24 || square < -1e-24 ? Math.sqrt(Math.abs(square)) : 1 };
}

/** The parameter `s` at a driving angle in radians. Both rise together, and the angle is 0 at home. */
export function parameterAt(linkage: Linkage, angle: number): number {
  const { centre, rate } = driverScale(linkage);
  const half = withinTurn(angle) / 2;
  return half === 0 ? Number.POSITIVE_INFINITY : centre - rate / Math.tan(half);
}

/** The driving angle at `s`, within [0, 2π). */
export function angleAt(linkage: Linkage, s: number): number {
  const { centre, rate } = driverScale(linkage);
  return Number.isFinite(s) ? withinTurn(2 * Math.atan2(rate, centre - s)) : 0;
}

/** The driving angles at which the stroke starts and ends, rising; a whole turn without a stroke. */
export function strokeAngles(linkage: Linkage): [from: number, to: number] {
  if (!linkage.stroke) return [0, TURN];
  const [from, to] = linkage.stroke.map((s) => angleAt(linkage, s));
  return [from, to > from ? to : to + TURN];
}

/** Equal steps of the driver: over the cycle without its end, or over the stroke with both its ends. */
export function strokeSteps(linkage: Linkage, count: number): { from: number; step: number } {
  const [from, to] = strokeAngles(linkage);
  return { from, step: (to - from) / (linkage.stroke ? Math.max(1, count - 1) : count) };
}

export function sampleParameters(linkage: Linkage, count: number): number[] {
  const { from, step } = strokeSteps(linkage, count);
  return Array.from({ length: count }, (_, n) => parameterAt(linkage, from + n * step));
}

/** The draft's own parameter `t` at `s`. */
export function draftParameter({ substitution }: Timing, s: number): number {
  if (!substitution) return s;
  const { numerator, denominator } = substitution;
  const degree = Math.max(...[numerator, denominator].map((p) => p.findLastIndex((c) => c !== 0)));
  const [x, y] = Math.abs(s) > 1 ? [1, 1 / s] : [s, 1];
  const [top, bottom] = [numerator, denominator].map((p) =>
    p.reduce((sum, c, n) => (c ? sum + c * x ** n * y ** (degree - n) : sum), 0),
  );
  return bottom === 0 ? Number.POSITIVE_INFINITY : top / bottom;
}

/** An `s` at which the draft's parameter is `t`: the greater, where a range is run through there and back. */
export function innerParameter({ substitution }: Timing, t: number): number {
  if (!substitution) return t;
  const { numerator, denominator } = substitution;
  const [x, y] = Math.abs(t) > 1 ? [1, 1 / t] : [t, 1];
  const [c, b, a] = [0, 1, 2].map((n) => y * (numerator[n] ?? 0) - x * (denominator[n] ?? 0));
  if (!numerator[2] && !denominator[2]) return b === 0 ? Number.POSITIVE_INFINITY : -c / b;
  const discriminant = b * b - 4 * a * c;
  if (discriminant < -1e-14 * (a * a + b * b + c * c)) {
    throw new Failure('input', `t = ${t} lies outside the design’s range.`, 'Ask for values within the range.');
  }
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(Math.max(0, discriminant))) / 2;
  if (a === 0) return Number.POSITIVE_INFINITY;
  return q === 0 ? 0 : Math.max(q / a, c / q);
}
