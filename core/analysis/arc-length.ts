import { clamp } from '../numbers/vector.ts';

const FIRST_PANELS = 256;
const MOST_HALVINGS = 12;
/** A panel is halved until that changes its length by less than this share of the whole. */
const ACCURACY = 1e-12;
const MOST_STEPS = 40;

/** Gauss–Legendre, three points. */
function integral(speed: (x: number) => number, from: number, to: number): number {
  const [middle, half] = [(from + to) / 2, (to - from) / 2];
  const side = half * Math.sqrt(3 / 5);
  return (half * (8 * speed(middle) + 5 * (speed(middle - side) + speed(middle + side)))) / 9;
}

export interface ArcLength {
  total: number;
  /** Where this much of the path lies behind. */
  reached(distance: number): number;
}

/** The length of a path of the given speed, which may drop to zero at cusps. */
export function arcLength(speed: (x: number) => number, from: number, to: number): ArcLength {
  const edge = (n: number): number => from + ((to - from) * n) / FIRST_PANELS;
  const rough = Array.from({ length: FIRST_PANELS }, (_, n) => integral(speed, edge(n), edge(n + 1)));
  const tolerance = ACCURACY * rough.reduce((sum, part) => sum + part);
  const [knots, lengths] = [[from], [0]];

  function refine(start: number, end: number, whole: number, halvings: number): void {
    const middle = (start + end) / 2;
    const [first, second] = [integral(speed, start, middle), integral(speed, middle, end)];
    if (halvings < MOST_HALVINGS && Math.abs(first + second - whole) > tolerance) {
      refine(start, middle, first, halvings + 1);
      refine(middle, end, second, halvings + 1);
    } else {
      knots.push(end);
      lengths.push(lengths[lengths.length - 1] + whole);
    }
  }
  for (const [n, whole] of rough.entries()) refine(edge(n), edge(n + 1), whole, 0);
  const total = lengths[lengths.length - 1];

  /** Newton's method within one panel, halving where a step would leave it. */
  function reached(distance: number): number {
    if (distance <= 0 || distance >= total) return distance <= 0 ? from : to;
    const panel = lengths.findIndex((length) => length > distance) - 1;
    const wanted = distance - lengths[panel];
    let [low, high] = [knots[panel], knots[panel + 1]];
    let x = clamp(low + ((high - low) * wanted) / (lengths[panel + 1] - lengths[panel]), low, high);
    for (let step = 0; step < MOST_STEPS; step++) {
      const excess = integral(speed, knots[panel], x) - wanted;
      if (Math.abs(excess) <= tolerance) break;
      if (excess > 0) high = x;
      else low = x;
      const next = x - excess / speed(x);
      x = next > low && next < high ? next : (low + high) / 2;
    }
    return x;
  }
  return { total, reached };
}
