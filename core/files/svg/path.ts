import { add, mean, scale, subtract, TURN, type Vector } from '../../numbers/vector.ts';
import { apply, compose, rotation, scaling } from './transform.ts';
import { scan } from './values.ts';

/** A cubic strays from an arc this short by less than a millionth of its radius. */
const ARC_PIECE = TURN / 12;
const COMMAND = /[mzlhvcsqta]/iy;
const FLAG = /[01]/y;

/** One stroke of the pen. A piece is a line's end, or a cubic's two control points and its end. */
export interface Subpath {
  start: Vector;
  pieces: (readonly Vector[])[];
  closed: boolean;
}

/** The arc's centre is found where its ellipse is the unit circle (SVG 2, appendix B.2). */
function arcPieces(from: Vector, to: Vector, [rx, ry, degrees, large, sweep]: Vector): Vector[][] {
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
  const count = Math.ceil(Math.abs(angle) / ARC_PIECE);
  const handle = (4 / 3) * Math.tan(angle / count / 4);
  const back = compose(rotation(degrees), scaling(Math.abs(rx) * growth, Math.abs(ry) * growth));
  const middle = mean([from, to]);
  const pointAt = (piece: number, along: number): Vector => {
    const [cos, sin] = [Math.cos(start + (angle * piece) / count), Math.sin(start + (angle * piece) / count)];
    return add(middle, apply(back, cx + cos - along * sin, cy + sin + along * cos));
  };
  return Array.from({ length: count }, (_, n) => [
    pointAt(n, handle),
    pointAt(n + 1, -handle),
    n + 1 < count ? pointAt(n + 1, 0) : to,
  ]);
}

const twoThirds = (from: Vector, to: Vector): Vector => add(from, scale(subtract(to, from), 2 / 3));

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
