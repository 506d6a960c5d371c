import { indexLine, twoSidedDistance } from '../../core/draft/trace/distance.ts';
import { polylineOf } from '../../core/draft/trace/polyline.ts';
import { add, type Complex, complex, multiply, polar, scale } from '../../core/numbers/complex.ts';
import { bounds, distance, TURN } from '../../core/numbers/vector.ts';
import type { Sketch } from '../support/sketches.ts';

const SAMPLES = 2048;
const MOST_HARMONICS = 300;

function byArcLength(round: number[][]): Complex[] {
  const lengths = round.slice(1).map((point, n) => distance(point, round[n]));
  const total = lengths.reduce((sum, size) => sum + size);
  let [edge, passed] = [0, 0];
  return Array.from({ length: SAMPLES }, (_, n) => {
    while (passed + lengths[edge] <= (total * n) / SAMPLES) passed += lengths[edge++];
    const share = ((total * n) / SAMPLES - passed) / lengths[edge];
    const [x, y] = round[edge].map((value, axis) => value + share * (round[edge + 1][axis] - value));
    return complex(x, y);
  });
}

/**
 * The links of the usual route to the same error: a Fourier series by arc length (there and back for an open stroke),
 * cut short on each side, and drawn exactly. Harmonics from −m to n, m ≤ n, take 2m + n joints. They share their poles,
 * so the linkage is a scissor.
 */
export function fourierLinks({ points, closed }: Sketch, error: number): number {
  const round = closed ? [...points, points[0]] : [...points, ...points.toReversed().slice(1)];
  const samples = byArcLength(round);
  const outline = indexLine(polylineOf(round));
  const { min, max } = bounds(points);
  const terms = new Map<number, Complex[]>();
  const termOf = (k: number): Complex[] => {
    if (!terms.has(k)) {
      const sum = samples.map((w, n) => multiply(w, polar(1, (-TURN * k * n) / SAMPLES))).reduce(add);
      terms.set(
        k,
        samples.map((_, n) => multiply(scale(sum, 1 / SAMPLES), polar(1, (TURN * k * n) / SAMPLES))),
      );
    }
    return terms.get(k);
  };
  const suffices = (below: number, above: number): boolean => {
    const kept = Array.from({ length: below + above + 1 }, (_, n) => termOf(n - below));
    const drawn = samples.map((_, n) => kept.reduce((sum, term) => add(sum, term[n]), complex(0)));
    const line = indexLine(polylineOf([...drawn, drawn[0]].map(({ re, im }) => [re, im])));
    return twoSidedDistance(outline, line) <= error * distance(min, max);
  };
  let below = 1;
  while (!suffices(below, below)) if (++below > MOST_HARMONICS) throw new Error('The series does not reach the error');
  let above = below;
  while (below > 0 && suffices(below - 1, above)) below--;
  while (above > 0 && suffices(below, above - 1)) above--;
  return 2 * (2 * Math.min(below, above) + Math.max(below, above)) + 2;
}
