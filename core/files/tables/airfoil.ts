import type { Vector } from '../../numbers/vector.ts';

/** The two surfaces of a section start and end within this share of the chord of each other. */
const EDGE_GAP = 0.03;
/** Without a line of counts, only a section on a chord of 1 or 100 is taken for one. */
const CHORDS = [1, 100];

/** Where the second of exactly two runs of rising x starts, if both span the same chord. */
function secondSurface(points: readonly Vector[]): number | undefined {
  const falls = points.flatMap(([x], n) => (n > 0 && x < points[n - 1][0] ? [n] : []));
  const chord = (at: number): number => points[at - 1][0] - points[0][0];
  // A rounded nose may step back a little.
  const returns = falls.filter((at) => points[at - 1][0] - points[at][0] > EDGE_GAP * chord(at) && at > 2);
  const [at] = returns;
  if (returns.length !== 1 || points.length - at < 3) return undefined;
  const gaps = [points[at][0] - points[0][0], points[points.length - 1][0] - points[at - 1][0]];
  return gaps.every((gap) => Math.abs(gap) <= EDGE_GAP * chord(at)) ? at : undefined;
}

/**
 * Lednicer's layout gives the counts of points, then each surface from the leading edge. Returns the section as one
 * outline from the trailing edge round the nose, as Selig's layout has it; undefined for any other list of points.
 * `counts` is the first row as it was written, in no unit.
 */
export function lednicerSection(
  points: readonly Vector[],
  counts: Vector,
): { outline: Vector[]; counted: boolean } | undefined {
  const rest = points.slice(1);
  const areCounts = counts.every((count) => Number.isInteger(count) && count > 2);
  const afterCounts = areCounts ? secondSurface(rest) : undefined;
  const liesOutside = afterCounts !== undefined && rest.every(([x, y]) => x < points[0][0] && y < points[0][1]);
  const counted = afterCounts !== undefined && (counts[0] + counts[1] === rest.length || liesOutside);
  const surfaces = counted ? rest : points;
  const at = counted ? afterCounts : secondSurface(points);
  if (at === undefined) return undefined;
  const sharesNose = surfaces[0].every((value, n) => value === surfaces[at][n]);
  if (!counted && !(sharesNose && CHORDS.includes(Math.round(surfaces[at - 1][0])))) return undefined;
  return { outline: [...surfaces.slice(0, at).reverse(), ...surfaces.slice(at + Number(sharesNose))], counted };
}
