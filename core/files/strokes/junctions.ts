import { distance, mean, type Vector } from '../../numbers/vector.ts';
import { gridOf } from './grid.ts';
import { controlPoints, endOf, type Subpath } from './stroke.ts';

/** Against the drawing's diagonal: ends this near differ only by rounding. */
const SAME_END = 1e-9;
/** Against the same: gaps are closed narrowest first, so that segments shorter than the widest gap keep their order. */
const GAPS = [3e-8, 3e-7, 3e-6, 3e-5, 3e-4, 3e-3];
/** Against the length of what it would join: a wider gap is meant. */
const GAP_TO_LENGTH = 0.1;

/** Subpath n has the ends 2n and 2n + 1. */
export interface Junctions {
  /** Without those of dots, and of subpaths that repeat another. */
  ends: number[];
  /** For each end, the one end that stands for all that meet there. */
  junctionOf: Int32Array;
  widestGap: number;
}

/** Disjoint sets, each with the sum of its members' weights. */
export function unionFind(weights: Float64Array) {
  const parent = new Int32Array(weights.length).map((_, n) => n);
  const find = (member: number): number => {
    let root = member;
    while (parent[root] !== root) root = parent[root] = parent[parent[root]];
    return root;
  };
  const unite = (a: number, b: number): void => {
    const [from, to] = [find(a), find(b)];
    if (from !== to) weights[to] += weights[from];
    parent[from] = to;
  };
  return { find, unite, weightOf: (member: number): number => weights[find(member)] };
}

const lengthOf = (subpath: Subpath): number =>
  controlPoints(subpath).reduce((sum, point, n, all) => sum + distance(point, all[n - 1] ?? point), 0);

/** Unites ends that coincide, and drops dots and the second copy of whatever is drawn twice. */
function exactJunctions(subpaths: readonly Subpath[], ends: Vector[], lengths: Float64Array, reach: number) {
  const grid = gridOf(ends, reach);
  const junctionOf = new Int32Array(ends.length).map((_, end) => {
    const earlier = grid.nearest(end, () => true);
    if (earlier < 0) grid.add(end);
    return earlier < 0 ? end : earlier;
  });
  const middles = subpaths.map((subpath) => mean(controlPoints(subpath)));
  const drawn = gridOf(middles, reach);
  const pairOf = (n: number): number => {
    const [a, b] = [junctionOf[2 * n], junctionOf[2 * n + 1]];
    return Math.min(a, b) * ends.length + Math.max(a, b);
  };
  for (let n = 0; n < subpaths.length; n++) {
    const isCopy = drawn.nearest(n, (other) => pairOf(other) === pairOf(n)) >= 0;
    if (isCopy || lengths[n] <= reach) junctionOf.fill(-1, 2 * n, 2 * n + 2);
    else drawn.add(n);
  }
  return junctionOf;
}

/** Finds which ends of open subpaths are meant to meet, in a drawing whose diagonal is `size`. */
export function junctionsOf(subpaths: readonly Subpath[], size: number): Junctions {
  const ends = Array.from({ length: 2 * subpaths.length }, (_, end) =>
    end & 1 ? endOf(subpaths[end >> 1]) : subpaths[end >> 1].start,
  );
  const lengths = new Float64Array(subpaths.map(lengthOf));
  const exact = exactJunctions(subpaths, ends, lengths, SAME_END * size);
  const kept = [...ends.keys()].filter((end) => exact[end] >= 0);
  // A junction's weight is the number of its ends, and a chain's is its length.
  const junctions = unionFind(new Float64Array(ends.length).fill(1));
  const chains = unionFind(lengths.slice());
  const firstAt = new Int32Array(ends.length).fill(-1);
  const meet = (a: number, b: number): void => {
    junctions.unite(a, b);
    chains.unite(a >> 1, b >> 1);
  };
  for (const end of kept) {
    if (firstAt[exact[end]] < 0) firstAt[exact[end]] = end;
    else meet(end, firstAt[exact[end]]);
  }

  const isLoose = (end: number): boolean => junctions.weightOf(end) === 1;
  let [loose, widestGap] = [kept.filter(isLoose), 0];
  function closeGaps(reach: number, targets: number[], suits: (end: number, other: number, gap: number) => boolean) {
    if (loose.length === 0) return;
    const grid = gridOf(ends, reach);
    targets.forEach(grid.add);
    const partnerOf = (end: number): number => grid.nearest(end, (other, gap) => suits(end, other, gap));
    const gapAt = (end: number, other = partnerOf(end)): number => (other < 0 ? -1 : distance(ends[end], ends[other]));
    const near = loose.map((end) => ({ end, gap: gapAt(end) })).filter(({ gap }) => gap >= 0);
    for (const { end } of near.sort((a, b) => a.gap - b.gap)) {
      const other = isLoose(end) ? partnerOf(end) : -1;
      if (other < 0) continue;
      widestGap = Math.max(widestGap, gapAt(end, other));
      meet(end, other);
    }
    loose = loose.filter(isLoose);
  }
  const chainAt = (end: number): number => chains.weightOf(end >> 1);
  for (const share of GAPS) {
    closeGaps(
      share * size,
      loose,
      (end, other, gap) => isLoose(other) && gap <= GAP_TO_LENGTH * Math.max(chainAt(end), chainAt(other)),
    );
  }
  // An end that is still loose may be the third at a junction.
  closeGaps(Math.max(...GAPS) * size, kept, (end, _, gap) => gap <= GAP_TO_LENGTH * lengths[end >> 1]);
  return { ends: kept, junctionOf: exact.map((_, end) => junctions.find(end)), widestGap };
}
