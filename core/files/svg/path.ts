import { checkLimit } from '../../limits.ts';
import { add, mean, scale, subtract, TURN, type Vector } from '../../numbers/vector.ts';
import { ellipticArc, type Piece, type Subpath } from '../strokes/stroke.ts';
import { apply, compose, rotation, scaling } from './transform.ts';
import { NUMBER, scan } from './values.ts';

/** An arc becomes up to twelve cubics, and so counts as that many points. */
const ARC_POINTS = 12;
const COMMAND = /[mzlhvcsqta]/iy;
const FLAG = /[01]/y;

/** The arc's centre is found where its ellipse is the unit circle (SVG 2, appendix B.2). */
function arcPieces(from: Vector, to: Vector, [rx, ry, degrees, large, sweep]: Vector): Piece[] {
  if (from[0] === to[0] && from[1] === to[1]) return [];
  if (rx === 0 || ry === 0) return [[to]];
  const toCircle = compose(scaling(1 / Math.abs(rx), 1 / Math.abs(ry)), rotation(-degrees));
  const [hx, hy] = apply(toCircle, (from[0] - to[0]) / 2, (from[1] - to[1]) / 2);
  const half = Math.hypot(hx, hy);
  const growth = Math.max(1, half);
  const offset = ((large === sweep ? -1 : 1) * Math.sqrt(Math.max(0, 1 - half * half))) / half;
  const [cx, cy] = [offset * hy, -offset * hx];
  const start = Math.atan2(hy - cy, hx - cx);
  const short = 2 * Math.asin(Math.min(1, half));
  const angle = (sweep ? 1 : -1) * (large ? TURN - short : short);
  const back = compose(rotation(degrees), scaling(Math.abs(rx) * growth, Math.abs(ry) * growth));
  const centre = add(mean([from, to]), apply(back, cx, cy));
  const { pieces } = ellipticArc(centre, apply(back, 1, 0), apply(back, 0, 1), start, angle);
  return pieces.length > 0 ? pieces.with(-1, pieces[pieces.length - 1].with(-1, to)) : [[to]];
}

const twoThirds = (from: Vector, to: Vector): Vector => add(from, scale(subtract(to, from), 2 / 3));

/** Counts a path's points without reading it, so that one past the limit is refused at little cost. */
export function countPoints(data: string, before: number): number {
  const token = new RegExp(`${NUMBER.source}|[a-zA-Z]`, 'g');
  let [count, each] = [before, 0.5];
  for (let match = token.exec(data); match; match = token.exec(data)) {
    if (match[0] >= 'A') each = /a/i.test(match[0]) ? ARC_POINTS / 7 : 0.5;
    count += match[0] >= 'A' ? 0.25 : each;
    checkLimit('points', Math.ceil(count), 'Simplify the drawing, or save only the outline that you need.');
  }
  return count;
}

/** Reads path data. The svg-pathdata package is not used: it takes “007” for two numbers, and refuses negative radii. */
export function readPath(data: string): Subpath[] {
  const scanner = scan(data, 'path');
  const subpaths: Subpath[] = [];
  let here: Vector = [0, 0];
  let command = '';
  let last: { curve: string; control: Vector } | undefined;
  const point = (): Vector => add([scanner.number(), scanner.number()], command > 'Z' ? here : [0, 0]);
  while (!scanner.isDone()) {
    const repeated = command.replace('m', 'l').replace('M', 'L').replace(/z/i, '');
    command = scanner.take(subpaths.length ? COMMAND : /m/iy) ?? (repeated || scanner.refuse());
    const kind = command.toUpperCase();
    if (kind === 'M') here = point();
    if (kind === 'M' || subpaths[subpaths.length - 1].closed) subpaths.push({ start: here, pieces: [], closed: false });
    const subpath = subpaths[subpaths.length - 1];
    const { pieces } = subpath;
    const mirrored = (curve: string): Vector => (last?.curve === curve ? subtract(scale(here, 2), last.control) : here);
    let next: typeof last;
    if (kind === 'L') pieces.push([point()]);
    else if (kind === 'H' || kind === 'V') {
      const axis = kind === 'H' ? 0 : 1;
      pieces.push([here.with(axis, scanner.number() + (command > 'Z' ? here[axis] : 0))]);
    } else if (kind === 'C' || kind === 'S') {
      const piece = [kind === 'C' ? point() : mirrored('cubic'), point(), point()];
      pieces.push(piece);
      next = { curve: 'cubic', control: piece[1] };
    } else if (kind === 'Q' || kind === 'T') {
      const [control, end] = [kind === 'Q' ? point() : mirrored('quadratic'), point()];
      pieces.push([twoThirds(here, control), twoThirds(end, control), end]);
      next = { curve: 'quadratic', control };
    } else if (kind === 'A') {
      const shape = [scanner.number(), scanner.number(), scanner.number(), scanner.number(FLAG), scanner.number(FLAG)];
      pieces.push(...arcPieces(here, point(), shape));
    }
    last = next;
    subpath.closed = kind === 'Z';
    here = (!subpath.closed && pieces.at(-1)?.at(-1)) || subpath.start;
  }
  return subpaths.filter(({ pieces }) => pieces.length > 0);
}
