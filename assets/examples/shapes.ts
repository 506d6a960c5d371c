import { normalize, TURN, type Vector } from '../../core/numbers/vector.ts';

const round = (value: number): number => Math.round(value * 1e4) / 1e4 || 0;

const ANGLES = Array.from({ length: 120 }, (_, n) => (TURN * n) / 120);

export const HEART: Vector[] = ANGLES.map((a) =>
  [96 * Math.sin(a) ** 3, 78 * Math.cos(a) - 30 * Math.cos(2 * a) - 12 * Math.cos(3 * a) - 6 * Math.cos(4 * a)].map(
    round,
  ),
);

export const HEART_ON_THE_SPHERE = HEART.map(([x, y]) => normalize([x, y + 15, 120]).map(round));

/** A few points of "el" in joined-up writing, as x and y in turn. */
const WRITING = [
  -70, -26, -50, -20, -32, -6, -28, 6, -36, 10, -43, -2, -40, -20, -26, -27, -6, -17, 14, 8, 26, 38, 23, 54, 12, 48, 4,
  18, 6, -14, 20, -27, 42, -22, 62, -10,
];
export const SIGNATURE: Vector[] = WRITING.flatMap((x, n) => (n % 2 ? [] : [[x, WRITING[n + 1]]]));
