import type { Element } from '../algebra/ring.ts';
import { arg, complex, conjugate, divide, multiply, polar } from '../numbers/complex.ts';
import { toDegrees, toRadians, type Vector } from '../numbers/vector.ts';
import type { Chart } from './geometry.ts';

/** The pose `x, y, angle`: a turn about the origin, then the shift of the origin to `x + iy` along a geodesic. */
export function poseInChart(chart: Chart, [x, y, angle]: Vector): number[] {
  const turn = polar(1, toRadians(angle) / 2);
  return [...chart.element(turn, multiply(complex(x, y), conjugate(turn)))];
}

export function rowInChart(chart: Chart, pose: Element): number[] {
  const [a, b] = chart.parts(pose);
  const { re, im } = divide(b, conjugate(a));
  return [re, im, toDegrees(arg(multiply(a, a)))];
}

/** The sphere and the disc write `(a, b)` alike. */
export const CURVED_PARTS: Pick<Chart, 'element' | 'parts'> = {
  element: (a, b) => [a.re, -b.im, b.re, a.im],
  parts: (q) => [complex(q[0], q[3]), complex(q[2], -q[1])],
};
