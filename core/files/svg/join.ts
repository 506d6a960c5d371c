import { distance, type Vector } from '../../numbers/vector.ts';
import type { Subpath } from './path.ts';

const endOf = ({ start, pieces }: Subpath): Vector => pieces.at(-1)?.at(-1) ?? start;

function reversed<S extends Subpath>(subpath: S): S {
  const { start, pieces } = subpath;
  const back = pieces.map((piece, n) => [...piece.slice(0, -1).reverse(), pieces[n - 1]?.at(-1) ?? start]);
  return { ...subpath, start: endOf(subpath), pieces: back.reverse() };
}

/**
 * Joins open subpaths whose ends lie within `reach` of each other: CAD programs save an outline as loose lines and
 * arcs. Where three ends or more meet, none is joined.
 */
export function joinEnds<S extends Subpath>(subpaths: readonly S[], reach: number): S[] {
  const cells = new Map<string, { subpath: S; point: Vector; isStart: boolean }[]>();
  const keyOf = ([x, y]: Vector, right = 0, up = 0): string =>
    `${Math.floor(x / reach) + right} ${Math.floor(y / reach) + up}`;
  for (const subpath of subpaths.filter(({ closed }) => !closed)) {
    for (const [n, point] of [subpath.start, endOf(subpath)].entries()) {
      const cell = cells.get(keyOf(point)) ?? [];
      if (cell.length < 3) cells.set(keyOf(point), [...cell, { subpath, point, isStart: n === 0 }]);
    }
  }
  const left = new Set(subpaths);
  const extend = (run: S): S => {
    for (;;) {
      const end = endOf(run);
      const around = [-1, 0, 1].flatMap((right) => [-1, 0, 1].flatMap((up) => cells.get(keyOf(end, right, up)) ?? []));
      const meeting = around.filter(({ point }) => distance(point, end) <= reach);
      const next = meeting.length === 2 && meeting.find(({ subpath }) => left.has(subpath));
      if (!next) return run;
      left.delete(next.subpath);
      for (const piece of (next.isStart ? next.subpath : reversed(next.subpath)).pieces) run.pieces.push(piece);
    }
  };
  const joined: S[] = [];
  for (const subpath of left) {
    left.delete(subpath);
    const run = subpath.closed
      ? subpath
      : reversed(extend(reversed(extend({ ...subpath, pieces: [...subpath.pieces] }))));
    joined.push({ ...run, closed: run.closed || (run.pieces.length > 0 && distance(run.start, endOf(run)) <= reach) });
  }
  return joined;
}
