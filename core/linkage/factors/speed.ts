import type { Timing } from '../../draft/motion.ts';
import { TURN, withinTurn } from '../../numbers/vector.ts';

/**
 * The greatest speed of any joint against the driver's, over the stroke or else the cycle. A joint outside the disc has
 * no top speed: it counts as one inside with the same centre and rate.
 *
 * On the driver's scale let a joint's norm be `(s − u)² + v²`. At the driving angle θ the inverse of its speed is then
 * `mean + a·cos θ + b·sin θ`, with `mean = (1 + u² + v²)/2v`, `a = (1 − u² − v²)/2v` and `b = u/v`. Since
 * `mean² − a² − b² = 1`, the top speed of the cycle is `mean + √(a² + b²)`.
 */
export function topSpeed(
  norms: readonly { centre: number; square: number }[],
  driver: number,
  stroke?: Timing['stroke'],
): number {
  const { centre: driverCentre, square: driverSquare } = norms[driver];
  const driverRate = Math.sqrt(Math.abs(driverSquare));
  if (driverRate === 0) return 1;
  const ends = stroke?.map((s) => 2 * Math.atan2(driverRate, driverCentre - s));
  let greatest = 1;
  for (const { centre, square } of norms) {
    if (square === 0) continue;
    const u = (centre - driverCentre) / driverRate;
    const v = Math.sqrt(Math.abs(square)) / driverRate;
    const mean = (1 + u * u + v * v) / (2 * v);
    const a = 1 / v - mean;
    const b = u / v;
    if (!ends || withinTurn(Math.atan2(-b, -a) - ends[0]) <= (withinTurn(ends[1] - ends[0]) || TURN))
      greatest = Math.max(greatest, mean + Math.sqrt(a * a + b * b));
    else for (const end of ends) greatest = Math.max(greatest, 1 / (mean + a * Math.cos(end) + b * Math.sin(end)));
  }
  return greatest;
}
