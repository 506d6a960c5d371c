import type { Timing } from '../draft/motion.ts';
import { Failure } from '../failure.ts';
import { TURN, withinPeriod } from '../numbers/vector.ts';
import { kinematicsOf } from './kinematics.ts';
import type { Linkage } from './linkage.ts';

/** A discriminant this little below zero, against its coefficients, is a double root: an end of the range. */
const AT_RANGE_END = 1e-14;

/** Radians by which a typed, rounded angle may lie beyond the stroke. */
export const STROKE_SLACK = 1e-3;

/** The parameter `s` at a driving angle in radians. Both rise together, and the angle is 0 at home. */
export const parameterAt = (linkage: Linkage, angle: number): number => kinematicsOf(linkage).parameterAt(angle);

/** The driving angle at `s`, within one period from 0. */
export const angleAt = (linkage: Linkage, s: number): number => kinematicsOf(linkage).angleAt(s);

/** The driving angles at which the stroke starts and ends, rising; a whole period without a stroke. */
export const strokeAngles = (linkage: Linkage): [from: number, to: number] => [...kinematicsOf(linkage).stroke];

/** The same position as a driving angle counted on from the start of the stroke. */
export function withinStroke(linkage: Linkage, angle: number): number {
  const { stroke, period } = kinematicsOf(linkage);
  return stroke[0] + withinPeriod(angle - stroke[0] + STROKE_SLACK, period) - STROKE_SLACK;
}

/** Angles of one turn, spread over all that the linkage is known to reach. */
export function spreadOverRange(linkage: Linkage, angles: readonly number[]): number[] {
  const [from, to] = kinematicsOf(linkage).range;
  return angles.map((angle) => from + angle * ((to - from) / TURN));
}

/** Equal steps of the driver: over the cycle without its end, or over the stroke with both its ends. */
export function strokeSteps(linkage: Linkage, count: number): { from: number; step: number } {
  const [from, to] = strokeAngles(linkage);
  return { from, step: (to - from) / (linkage.stroke ? Math.max(1, count - 1) : count) };
}

export function sampleAngles(linkage: Linkage, count: number): number[] {
  const { from, step } = strokeSteps(linkage, count);
  return Array.from({ length: count }, (_, n) => from + n * step);
}

export const sampleParameters = (linkage: Linkage, count: number): number[] =>
  sampleAngles(linkage, count).map((angle) => parameterAt(linkage, angle));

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
  if (discriminant < -AT_RANGE_END * (a * a + b * b + c * c)) {
    throw new Failure('input', `t = ${t} lies outside the design’s range.`, 'Ask for values within the range.');
  }
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(Math.max(0, discriminant))) / 2;
  if (a === 0) return Number.POSITIVE_INFINITY;
  return q === 0 ? 0 : Math.max(q / a, c / q);
}
