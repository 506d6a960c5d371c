import { TURN, type Vector } from '../../core/numbers/vector.ts';

const round = (value: number): number => Math.round(value * 1e4) / 1e4 || 0;

function around(count: number, at: (angle: number) => Vector): Vector[] {
  return Array.from({ length: count }, (_, n) => at((TURN * n) / count).map(round));
}

export const HEART = around(120, (a) => [
  64 * Math.sin(a) ** 3,
  52 * Math.cos(a) - 20 * Math.cos(2 * a) - 8 * Math.cos(3 * a) - 4 * Math.cos(4 * a),
]);

/** Three petals around the sphere's pole. */
export const CLOVER = around(120, (a) => {
  const tilt = 0.55 + 0.2 * Math.cos(3 * a);
  return [Math.sin(tilt) * Math.sin(a), Math.sin(tilt) * Math.cos(a), Math.cos(tilt)];
});

export const SQUARE: Vector[] = [
  [-40, -40],
  [40, -40],
  [40, 40],
  [-40, 40],
];

/** A few points of "el" in joined-up writing, as x and y in turn. */
const WRITING = [
  -70, -26, -50, -20, -32, -6, -28, 6, -36, 10, -43, -2, -40, -20, -26, -27, -6, -17, 14, 8, 26, 38, 23, 54, 12, 48, 4,
  18, 6, -14, 20, -27, 42, -22, 62, -10,
];
export const SIGNATURE: Vector[] = WRITING.flatMap((x, n) => (n % 2 ? [] : [[x, WRITING[n + 1]]]));
