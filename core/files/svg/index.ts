import { Failure, placed } from '../../failure.ts';
import type { Vector } from '../../numbers/vector.ts';
import { type Drawing, type DrawingOptions, outlinesOf, type Tally } from '../strokes/outlines.ts';
import { boxOf, controlPoints, isStraight, mapped, type Stroke } from '../strokes/stroke.ts';
import { parseDocument } from './document.ts';
import { type Drawn, drawingOf, strokesOf } from './drawing.ts';
import { type Page, pageOf } from './page.ts';

/** Where a program leaves its mark. */
const HEAD = 8192;
/** Against the page's sides: a rectangle this large is the background. */
const FILLS_PAGE = 0.99;
/** Against a rectangle's sides: how far its corners may be from those of its box. */
const UPRIGHT = 1e-3;

const REMEDIES = new Map([
  ['text', 'Convert its text to paths in your drawing program.'],
  ['picture', 'It holds a picture: trace that into paths in your drawing program.'],
  ['outside reference', 'A <use> refers to something outside the file, which is never loaded: copy that shape in.'],
]);

function nothingDrawn(skipped: Tally): Failure {
  const [, remedy] = [...REMEDIES].find(([kind]) => skipped.has(kind)) ?? [];
  const otherwise = 'Draw a path or a shape, and make sure that it is not hidden.';
  return new Failure('input', 'The SVG shows no outline.', remedy ?? otherwise);
}

/** An upright rectangle that fills the page, or is plain white. */
function isBackdrop(stroke: Stroke, { paint }: Drawn, { size, mmPerPixel }: Page): boolean {
  const { pieces } = stroke;
  if (pieces.length < 3 || pieces.length > 5 || pieces.some((piece) => piece.length > 1)) return false;
  const { min, max } = boxOf([stroke]);
  const sides = [max[0] - min[0], max[1] - min[1]];
  const isCorner = (point: Vector): boolean =>
    sides.every((side, n) => Math.min(point[n] - min[n], max[n] - point[n]) <= UPRIGHT * side);
  const corners = controlPoints(stroke);
  const distinct = new Set(corners.map((point) => String(sides.map((side, n) => point[n] - min[n] > side / 2))));
  if (distinct.size < 4 || !corners.every(isCorner)) return false;
  const fillsPage = size && [size.width, size.height].every((side, n) => sides[n] > FILLS_PAGE * side * mmPerPixel);
  return Boolean(fillsPage) || (paint.white && !paint.stroked);
}

/** A whole shape that was put aside, beside the page. */
function isOffPage(stroke: Stroke, { size, mmPerPixel }: Page): boolean {
  if (!size || !stroke.closed) return false;
  const { min, max } = boxOf([stroke]);
  return [size.width, size.height].some((side, n) => max[n] < 0 || min[n] > side * mmPerPixel);
}

/**
 * The strokes that show. A straight one without a line shows nothing, but may be a side of a filled outline that was
 * saved in pieces: it is kept wherever there are such pieces.
 */
function visibleIn(strokes: readonly Stroke[], painted: ReadonlySet<Stroke>): Stroke[] {
  const isBare = (stroke: Stroke): boolean => Boolean(stroke.source.fillOnly) && isStraight(stroke);
  const shown = strokes.filter((stroke) => painted.has(stroke));
  const hasOpenCurve = shown.some((stroke) => !stroke.closed && stroke.source.fillOnly && !isBare(stroke));
  return hasOpenCurve ? shown : shown.filter((stroke) => !isBare(stroke));
}

/** An SVG file's outlines in millimetres with y up. */
export function readSvg(text: string, { dpi, lengthUnit }: DrawingOptions): Drawing {
  const document = parseDocument(text);
  const page = placed({ line: document.root.line }, () => pageOf(document, text.slice(0, HEAD), dpi));
  const { shapes, skipped, ignored } = drawingOf(document, page);
  const painted = new Set<Stroke>();
  const all = shapes.flatMap((shape) =>
    strokesOf(shape).map((stroke) => {
      if (isBackdrop(stroke, shape, page) || isOffPage(stroke, page)) stroke.source = { ...stroke.source, isAid: true };
      if (shape.paint.filled || shape.paint.stroked) painted.add(stroke);
      return stroke;
    }),
  );
  const visible = visibleIn(all, painted);
  // A file with no paint at all, or none but a background, was made for a machine.
  const isBlank =
    visible.every(({ source }) => source.isAid && source.fillOnly) &&
    all.some(({ source }) => !source.isAid) &&
    ![...REMEDIES.keys()].some((kind) => skipped.has(kind));
  const strokes = isBlank || (visible.length === 0 && skipped.size === 0) ? all : visible;
  if (strokes.length === 0) throw nothingDrawn(skipped);
  if (strokes.length < all.length) skipped.set('invisible shape', all.length - strokes.length);

  const height = page.size ? page.size.height * page.mmPerPixel : boxOf(strokes).max[1];
  const { outlines, remarks } = outlinesOf(
    strokes.map((stroke) => mapped(stroke, ([x, y]) => [x + 0, height - y], stroke.source)),
  );
  if (outlines.length === 0) throw nothingDrawn(skipped);
  return {
    outlines,
    remarks: [
      page.remark,
      ...(lengthUnit ? [`The unit ${lengthUnit} has no effect on SVG.`] : []),
      ...(strokes.length > visible.length
        ? ['No outline has a fill or a line, so the invisible ones were taken.']
        : []),
      ...remarks,
      ...skipped.remarks('Skipped'),
      ...ignored.remarks('Ignored, so shapes are taken whole'),
    ],
    inDoubt: ignored.size > 0 || Boolean(page.used.dpi && !dpi),
    used: page.used,
    likely: page.likely,
  };
}
