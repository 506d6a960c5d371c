import { checkLimit } from '../../limits.ts';
import { bounds, distance, type Vector } from '../../numbers/vector.ts';
import { joinEnds } from './join.ts';
import { diagonalOf, FLATNESS, flatten, isStraight, type Stroke } from './stroke.ts';

/** Against the drawing's diagonal: anything smaller is a dot. */
const DOT = 1e-10;
/** Against the same: outlines that differ less in size keep the file's order. */
const SAME_SIZE = 1e-4;
/** Against the same: a narrower gap is not worth a word. */
const ROUNDING = 1e-6;
/** In mm: squares of smaller lengths underflow. */
const SMALLEST_DRAWING = 1e-96;
/** Only the largest are offered. */
const MOST_OUTLINES = 100;
const LONGEST_NAME = 40;

export interface FileOutline {
  name: string;
  points: Vector[];
  /** Undefined where the file does not say. */
  closed: boolean | undefined;
}

/** How a drawing's lengths are taken, in place of what its file says or leaves to a guess. */
export interface DrawingOptions {
  /** The pixels to an inch in an SVG that gives no real unit; 96 by default. */
  dpi?: number;
  /** The unit of a DXF file's numbers, such as `mm` or `in`. */
  lengthUnit?: string;
}

export interface Drawing {
  /** Best first, and never none. */
  outlines: FileOutline[];
  /** Whole sentences: first the scale, then what was joined, skipped and ignored. */
  remarks: string[];
  /** The scale is a guess, or something that changes the picture was ignored. */
  inDoubt: boolean;
  /** The option that sets this file's scale, with the value that was used. Empty where there is none. */
  used: DrawingOptions;
  /** Another value that is likely to be meant. */
  likely?: DrawingOptions;
}

export const threeDigits = (value: number): number => Number(value.toPrecision(3));
/** A name from a file, fit to stand in a message. */
export const printable = (name: string): string => name.replace(/\p{C}/gu, '').slice(0, LONGEST_NAME);

/** Counts things by kind, to be listed in a remark. */
export class Tally extends Map<string, number> {
  add(kind: string): void {
    this.set(kind, (this.get(kind) ?? 0) + 1);
  }

  /** A sentence such as “Skipped: text (2), picture (1).”, or none. */
  remarks(heading: string): string[] {
    const kinds = [...this].map(([kind, count]) => `${kind} (${count})`);
    return kinds.length > 0
      ? [`${heading}: ${kinds.slice(0, 8).join(', ')}${kinds.length > 8 ? ' and more' : ''}.`]
      : [];
  }
}

function outlineOf(stroke: Stroke, size: number): FileOutline {
  const { label, filled } = stroke.source;
  const points = flatten(stroke, FLATNESS * size);
  if (stroke.closed && points.length > 2 && distance(points[0], points[points.length - 1]) <= FLATNESS * size)
    points.pop();
  const { min, max } = bounds(points);
  const name = `${printable(label)}, ${[0, 1].map((n) => threeDigits(max[n] - min[n])).join(' × ')} mm`;
  // A fill closes a path on the screen, unless the path is straight and so has no inside.
  return { name, points, closed: stroke.closed || (filled && points.length > 2 ? undefined : false) };
}

/** Joins strokes in millimetres into outlines: the largest first, but straight lines after curves, and aids last. */
export function outlinesOf(strokes: readonly Stroke[]): Pick<Drawing, 'outlines' | 'remarks'> {
  const [own, aids] = [false, true]
    .map((isAid) => strokes.filter(({ source }) => Boolean(source.isAid) === isAid))
    .map((group) => {
      const size = group.length > 0 ? diagonalOf(group) : 0;
      return { size, ...joinEnds(size > SMALLEST_DRAWING ? group : [], size) };
    });
  const whole = Math.max(own.size, aids.size);
  const ranked = [...own.strokes, ...aids.strokes]
    .map((stroke) => ({
      stroke,
      size: diagonalOf([stroke]),
      rank: 2 * Number(Boolean(stroke.source.isAid)) + Number(isStraight(stroke)),
    }))
    .filter(({ size }) => size > DOT * whole)
    .sort((a, b) => a.rank - b.rank || Math.round((b.size - a.size) / (SAME_SIZE * whole)));

  let count = 0;
  const outlines = ranked.slice(0, MOST_OUTLINES).map(({ stroke, size }) => {
    const outline = outlineOf(stroke, size);
    count += outline.points.length;
    checkLimit('points', count, 'Save only the outline that you need.');
    return outline;
  });
  const gap = own.widestGap > ROUNDING * whole ? `${threeDigits(own.widestGap)} mm` : undefined;
  const remarks = [
    own.pieces > 0 && `${own.pieces} loose pieces were joined${gap ? `, across gaps of up to ${gap}` : ''}.`,
    own.pieces === 0 && gap && `A gap of ${gap} was closed.`,
    ranked.length > MOST_OUTLINES && `The largest ${MOST_OUTLINES} of ${ranked.length} outlines are offered.`,
  ];
  return { outlines, remarks: remarks.filter((remark) => typeof remark === 'string') };
}
