import { scale, subtract, TURN, type Vector } from '../../numbers/vector.ts';

/** Two tiles are one if the hyperbolic cosine between their centres is within this of 1. */
const SAME_TILE = 1e-6;
const SIDES = 5;
/** Lines further from the centre than this (as the hyperbolic sine of the distance) are too small to see. */
const FURTHEST = 45;

/** The form that the hyperbolic plane's motions keep: negative inside the absolute circle. */
export const lorentz = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] - a[2] * b[2];

/** The lines of the tiling by right-angled pentagons, each as its two ends on the absolute circle. */
export function tilingLines(): [Vector, Vector][] {
  // Each side is given by its pole, and neighbouring sides are at right angles.
  const radius = 1 / Math.sqrt(1 - Math.cos(TURN / SIDES));
  const mirrors = Array.from({ length: SIDES }, (_, n) => {
    const angle = (n / SIDES - 0.25) * TURN;
    return [radius * Math.cos(angle), radius * Math.sin(angle), Math.sqrt(radius * radius - 1)];
  });
  const poles: Vector[] = [...mirrors];
  for (const pole of poles) {
    for (const mirror of mirrors) {
      const image = subtract(pole, scale(mirror, 2 * lorentz(pole, mirror)));
      const known = (other: Vector): boolean => Math.abs(lorentz(other, image) - 1) < SAME_TILE;
      if (image[2] > 0 && image[2] < FURTHEST && !poles.some(known)) poles.push(image);
    }
  }
  return poles.map(([x, y, w]) => {
    const [middle, half] = [Math.atan2(y, x), Math.acos(w / Math.hypot(x, y))];
    const end = (angle: number): Vector => [Math.cos(angle), Math.sin(angle), 1];
    return [end(middle - half), end(middle + half)];
  });
}
