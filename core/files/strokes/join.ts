import { junctionsOf, unionFind } from './junctions.ts';
import { controlPoints, cubicAt, isStraight, reversed, type Stroke, type Subpath } from './stroke.ts';

/** Curves that leave a junction along one tangent are told apart this far along their first piece. */
const DEPARTURE = 0.1;

/** The ends by which subpaths are entered, in order. Subpath n has the ends 2n and 2n + 1, so `end ^ 1` is its other. */
type Walk = number[];

export interface Joined {
  strokes: Stroke[];
  /** How many strokes became part of a longer one. */
  pieces: number;
  widestGap: number;
}

/** The subpath as it is drawn from this end. */
const from = (subpaths: readonly Subpath[], end: number): Subpath =>
  end & 1 ? reversed(subpaths[end >> 1]) : subpaths[end >> 1];

function headingOf({ start, pieces: [piece] }: Subpath): number {
  const [x, y] = piece.length > 1 ? cubicAt(start, piece, DEPARTURE) : piece[0];
  return Math.atan2(y - start[1], x - start[0]);
}

function endsByJunction(ends: readonly number[], junctionOf: Int32Array): number[][] {
  const groups: number[][] = new Array(junctionOf.length);
  for (const end of ends) {
    if (groups[junctionOf[end]]) groups[junctionOf[end]].push(end);
    else groups[junctionOf[end]] = [end];
  }
  return groups;
}

/** What is left once every subpath with a free end has been taken away, again and again. */
function withoutSpurs(ends: readonly number[], junctionOf: Int32Array): number[] {
  const groups = endsByJunction(ends, junctionOf);
  const degrees = Int32Array.from(groups, (group) => group?.length ?? 0);
  const isSpur = new Uint8Array(junctionOf.length / 2);
  for (const first of ends) {
    for (let junction = junctionOf[first]; degrees[junction] === 1; ) {
      const end = groups[junction].find((other) => !isSpur[other >> 1]) as number;
      isSpur[end >> 1] = 1;
      degrees[junction]--;
      junction = junctionOf[end ^ 1];
      degrees[junction]--;
    }
  }
  return ends.filter((end) => !isSpur[end >> 1]);
}

/**
 * The way round the outside of each connected figure. Leaving every junction by the next end counter-clockwise walks
 * round a face of the figure: clockwise round the inner ones, so the outer face has the largest signed area.
 */
function rims(subpaths: readonly Subpath[], ends: readonly number[], junctionOf: Int32Array): Walk[] {
  const following = new Int32Array(junctionOf.length).fill(-1);
  const figures = unionFind(new Float64Array(subpaths.length));
  endsByJunction(ends, junctionOf).forEach((group) => {
    const headings = group.length > 2 && new Map(group.map((end) => [end, headingOf(from(subpaths, end))]));
    if (headings) group.sort((a, b) => (headings.get(a) as number) - (headings.get(b) as number));
    for (const [n, end] of group.entries()) {
      following[end ^ 1] = group[(n + 1) % group.length];
      figures.unite(end >> 1, group[0] >> 1);
    }
  });
  const outermost = new Map<number, { walk: Walk; area: number }>();
  for (const first of ends) {
    const walk: Walk = [];
    for (let end = first; following[end] >= 0; ) {
      walk.push(end);
      [following[end], end] = [-1, following[end]];
    }
    if (walk.length === 0) continue;
    const [x, y] = subpaths[first >> 1].start;
    let [area, last] = [0, from(subpaths, first).start];
    for (const end of walk) {
      for (const point of controlPoints(from(subpaths, end))) {
        area += (last[0] - x) * (point[1] - y) - (last[1] - y) * (point[0] - x);
        last = point;
      }
    }
    const figure = figures.find(first >> 1);
    if (area > (outermost.get(figure)?.area ?? -Infinity)) outermost.set(figure, { walk, area });
  }
  return [...outermost.values()].map(({ walk }) => (walk[0] & 1 ? backwards(walk) : walk));
}

/** A closed walk in the other sense, from the same subpath. */
const backwards = ([first, ...rest]: Walk): Walk => [first, ...rest.reverse()].map((end) => end ^ 1);

/** Walks that go on wherever just two ends meet. */
function runs(ends: readonly number[], junctionOf: Int32Array): Walk[] {
  const groups = endsByJunction(ends, junctionOf);
  const isUsed = new Uint8Array(junctionOf.length / 2);
  function onwards(entered: number): Walk {
    const walk: Walk = [];
    for (let end = entered; ; ) {
      const group = groups[junctionOf[end ^ 1]];
      end = group[Number(group[0] === (end ^ 1))];
      if (group.length !== 2 || isUsed[end >> 1]) return walk;
      isUsed[end >> 1] = 1;
      walk.push(end);
    }
  }
  const walks: Walk[] = [];
  for (const first of ends) {
    if (isUsed[first >> 1]) continue;
    isUsed[first >> 1] = 1;
    const [after, before] = [onwards(first), onwards(first ^ 1)];
    walks.push([...before.reverse().map((end) => end ^ 1), first, ...after]);
  }
  return walks;
}

/**
 * Joins open strokes end to end, since CAD programs save an outline as loose lines and arcs in any order and sense.
 * Where lines branch, the outline keeps to the outside, and spurs and inner lines become strokes of their own.
 */
export function joinEnds(strokes: readonly Stroke[], size: number): Joined {
  const open = strokes.filter(({ closed }) => !closed);
  const { junctionOf, widestGap } = junctionsOf(open, size);
  const ends = [...junctionOf.keys()].filter((end) => junctionOf[end] >= 0);
  const isLoop = (end: number): boolean => junctionOf[end] === junctionOf[end ^ 1];
  const loops = ends.filter((end) => isLoop(end) && !(end & 1)).map((end) => [end]);
  const linked = ends.filter((end) => !isLoop(end));
  const outer = rims(open, withoutSpurs(linked, junctionOf), junctionOf);
  const isOuter = new Uint8Array(open.length);
  for (const end of outer.flat()) isOuter[end >> 1] = 1;
  const rest = linked.filter((end) => !isOuter[end >> 1]);
  const walks = [...loops, ...outer, ...runs(rest, junctionOf)];

  const joined = walks.map((walk): Stroke => {
    const shown = walk.find((end) => !(open[end >> 1].source.fillOnly && isStraight(open[end >> 1]))) ?? walk[0];
    return {
      start: from(open, walk[0]).start,
      pieces: walk.flatMap((end) => from(open, end).pieces),
      closed: junctionOf[walk[0]] === junctionOf[walk[walk.length - 1] ^ 1],
      source: open[shown >> 1].source,
    };
  });
  return {
    strokes: [...strokes.filter(({ closed }) => closed), ...joined],
    pieces: walks.reduce((sum, { length }) => sum + (length > 1 ? length : 0), 0),
    widestGap,
  };
}
