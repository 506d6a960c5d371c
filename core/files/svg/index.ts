import { Failure, placed } from '../../failure.ts';
import { checkLimit } from '../../limits.ts';
import { bounds, distance, length, type Vector } from '../../numbers/vector.ts';
import { parseDocument } from './document.ts';
import { type Drawing, type Drawn, drawingOf } from './drawing.ts';
import { joinEnds } from './join.ts';
import { readPath, type Subpath } from './path.ts';
import { apply } from './transform.ts';

/** Against an outline's diagonal: how far a chord may stray from its curve. */
const FLATNESS = 1e-5;
/** Against the drawing's diagonal: ends nearer than this are one. */
const SAME_END = 1e-4;
/** Only the largest are offered. */
const MOST_OUTLINES = 100;
const LONGEST_NAME = 40;

export interface FileOutline {
  name: string;
  points: Vector[];
  /** Undefined where the file does not say. */
  closed: boolean | undefined;
}

interface Stroke extends Subpath {
  shape: Drawn;
}

function strokesOf(shape: Drawn): Stroke[] {
  const onPage = ([x, y]: Vector): Vector => {
    const point = apply(shape.matrix, x, y);
    checkLimit('coordinate', Number.isNaN(length(point)) ? Infinity : length(point), 'Scale the drawing down.');
    return point;
  };
  return placed({ line: shape.element.line }, () =>
    readPath(shape.data).map(({ start, pieces, closed }) => ({
      start: onPage(start),
      pieces: pieces.map((piece) => piece.map(onPage)),
      closed,
      shape,
    })),
  );
}

const boxOf = ({ start, pieces }: Subpath): { min: number[]; max: number[] } => bounds([start, ...pieces.flat()]);

function flatten({ start, pieces }: Subpath, tolerance: number): Vector[] {
  const points = [start];
  for (const piece of pieces) {
    if (piece.length > 1) {
      const [a, b, c, d] = [points[points.length - 1], ...piece];
      const bend = (p: Vector, q: Vector, r: Vector): number =>
        Math.hypot(p[0] - 2 * q[0] + r[0], p[1] - 2 * q[1] + r[1]);
      const steps = Math.ceil(Math.sqrt((0.75 * Math.max(bend(a, b, c), bend(b, c, d))) / tolerance));
      for (let step = 1; step < steps; step++) {
        const [u, v] = [step / steps, 1 - step / steps];
        points.push([0, 1].map((n) => v * v * (v * a[n] + 3 * u * b[n]) + u * u * (3 * v * c[n] + u * d[n])));
      }
    }
    points.push(piece[piece.length - 1]);
    checkLimit('points', points.length, 'Simplify the path in your drawing program.');
  }
  return points;
}

function nothingDrawn({ skipped }: Drawing): Failure {
  const remedy = skipped.has('text')
    ? 'Convert its text to paths in your drawing program.'
    : skipped.has('image')
      ? 'It holds a picture: trace that into paths in your drawing program.'
      : skipped.has('use')
        ? 'A <use> refers to something outside the file, which is never loaded: copy that shape in.'
        : 'Draw a path or a shape, and make sure that it is not hidden.';
  return new Failure('input', 'The SVG shows no outline.', remedy);
}

/** A drawing's outlines in millimetres with y up: the largest first, but a backdrop that fills the page last. */
export function readSvg(text: string): FileOutline[] {
  const drawing = drawingOf(parseDocument(text));
  const { page } = drawing;
  const strokes = drawing.shapes.flatMap(strokesOf);
  const all = bounds(strokes.length ? strokes.flatMap((stroke) => Object.values(boxOf(stroke))) : [[0, 0]]);
  const reach = SAME_END * distance(all.min, all.max);
  if (!(reach > 1e-100)) throw nothingDrawn(drawing);
  const ranked = joinEnds(strokes, reach)
    .map((stroke) => {
      const { min, max } = boxOf(stroke);
      const fillsPage = page && max[0] - min[0] > 0.99 * page.width && max[1] - min[1] > 0.99 * page.height;
      return {
        stroke,
        size: distance(min, max),
        isBackdrop:
          Boolean(fillsPage) && stroke.pieces.length <= 4 && stroke.pieces.every((piece) => piece.length === 1),
      };
    })
    .filter(({ size }) => size > 1e-6 * reach)
    .sort((a, b) => +a.isBackdrop - +b.isBackdrop || Math.round((b.size - a.size) / reach));
  if (ranked.length === 0) throw nothingDrawn(drawing);

  const height = page?.height ?? all.max[1];
  let count = 0;
  return ranked.slice(0, MOST_OUTLINES).map(({ stroke, size }) => {
    const { element, filled } = stroke.shape;
    const points = flatten(stroke, FLATNESS * size).map(([x, y]) => [x + 0, height - y]);
    count += points.length;
    checkLimit('points', count, 'Save only the outline that you need.');
    if (stroke.closed && points.length > 2 && distance(points[0], points[points.length - 1]) <= FLATNESS * size)
      points.pop();
    const { min, max } = bounds(points);
    const label = (element.attributes['inkscape:label'] || element.attributes.id || element.name)
      .replace(/\p{C}/gu, '')
      .slice(0, LONGEST_NAME);
    const name = `${label}, ${[0, 1].map((n) => Number((max[n] - min[n]).toPrecision(3))).join(' × ')} mm`;
    // A fill closes a path on the screen, unless the path is straight and so has no inside.
    return { name, points, closed: stroke.closed || (filled && points.length > 2 ? undefined : false) };
  });
}
