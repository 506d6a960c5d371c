import { Failure, placed } from '../../failure.ts';
import { checkLimit } from '../../limits.ts';
import { bounds } from '../../numbers/vector.ts';
import { Tally } from '../strokes/outlines.ts';
import { diagonalOf, FLATNESS, flatten, mapped, type Stroke } from '../strokes/stroke.ts';
import type { SvgDocument, SvgElement } from './document.ts';
import { needsOwnBox, transformOf } from './origin.ts';
import { type Page, USUAL_PAGE } from './page.ts';
import { countPoints, readPath } from './path.ts';
import { placeOf, SHAPES } from './shapes.ts';
import { inherit, type Paint, paintOf, type Style, styleReader } from './style.ts';
import {
  apply,
  type Box,
  compose,
  fitViewBox,
  type Matrix,
  readViewBox,
  type Size,
  scaling,
  translation,
} from './transform.ts';
import { readLength } from './values.ts';

const GROUPS = new Set(['svg', 'g', 'a', 'switch']);
/** What shows on the page and is no outline, with the word for it. */
const NO_OUTLINES = new Map([
  ['text', 'text'],
  ['flowRoot', 'text'],
  ['image', 'picture'],
]);
/** The groups in which matplotlib keeps all but the data, and ours for the frames of cutting sheets. */
const AID_GROUPS = /^(matplotlib\.axis_\d+|(legend|text)_\d+|sheets)$/;
const FEW_LINES = /^([^LCQ]*L){1,4}[^LCQ]*$/;

/** A shape as path data, with the matrix that takes it to the page's millimetres, y down. */
export interface Drawn {
  element: SvgElement;
  data: string;
  matrix: Matrix;
  paint: Paint;
  isAid: boolean;
}

interface Context {
  matrix: Matrix;
  viewport: Size;
  inherited: Style;
  depth: number;
  isAid: boolean;
  /** The `<use>` that this element stands in for. */
  use?: SvgElement;
}

export function strokesOf({ element, data, matrix, paint, isAid }: Drawn): Stroke[] {
  const { name, attributes, line } = element;
  const label = attributes['inkscape:label'] || attributes['data-name'] || attributes.id || name;
  const source = { label, isAid, filled: paint.filled, fillOnly: !paint.stroked };
  return placed({ line }, () =>
    readPath(data).map((subpath) => mapped(subpath, ([x, y]) => apply(matrix, x, y), source)),
  );
}

function boxRound(shapes: readonly Drawn[]): Box {
  const points = shapes.flatMap(strokesOf).flatMap((stroke) => flatten(stroke, FLATNESS * diagonalOf([stroke]) || 1));
  const { min, max } = bounds(points.length > 0 ? points : [[0, 0]]);
  return { x: min[0], y: min[1], width: max[0] - min[0], height: max[1] - min[1] };
}

/** Enters an `<svg>` or a `<symbol>`. The outermost fills the page. */
function enterViewport({ attributes }: SvgElement, { viewport, depth, use }: Context): [Matrix, Size] {
  const side = (name: keyof Size): number =>
    (depth > 0 && readLength(use?.attributes[name] ?? attributes[name], viewport[name])) || viewport[name];
  const size = { width: side('width'), height: side('height') };
  const shift = depth > 0 ? translation(...placeOf(attributes.x, attributes.y, viewport)) : scaling(1);
  const box = readViewBox(attributes.viewBox);
  return box ? [compose(shift, fitViewBox(box, size, attributes.preserveAspectRatio)), box] : [shift, size];
}

/** Every shape that the document displays, painted or not, with each `<use>` expanded; and what was passed over. */
export function drawingOf({ root, byId, styles }: SvgDocument, page: Page) {
  const [skipped, ignored] = [new Tally(), new Tally()];
  const styleOf = styleReader(styles, skipped);
  const shapes: Drawn[] = [];
  const within = new Set<SvgElement>();
  const isPlot = byId.has('figure_1') && byId.has('axes_1');
  let [visited, points, characters] = [0, 0, 0];

  function visit(element: SvgElement, outer: Context): void {
    const { name, attributes } = element;
    checkLimit('svgElements', ++visited, 'Save only the outline that you need.');
    checkLimit('svgDepth', outer.depth + 1, 'Ungroup the drawing.');
    for (const key in attributes) characters += key.length + (attributes[key]?.length ?? 0);
    checkLimit('fileBytes', characters, 'With every <use> expanded the drawing is too large: save only the outline.');
    const isViewport = name === 'svg' || (name === 'symbol' && outer.use);
    const word = NO_OUTLINES.get(name);
    if (word) return void skipped.add(word);
    if (!SHAPES.has(name) && !isViewport && name !== 'use' && !GROUPS.has(name)) return;
    const style = styleOf(element);
    for (const value of Object.values(style)) characters += value.length;
    if (style.display === 'none') return void skipped.add('hidden element');
    if ((style['clip-path'] ?? 'none') !== 'none') ignored.add('clip path');
    if ((style.mask ?? 'none') !== 'none') ignored.add('mask');

    const [fitted, viewport] = isViewport ? enterViewport(element, outer) : [scaling(1), outer.viewport];
    // In a plot, the frame is made of plain patches that are not clipped to the axes.
    const isFrame =
      isPlot &&
      /^patch_/.test(element.parent?.attributes.id ?? '') &&
      !style['clip-path'] &&
      FEW_LINES.test(attributes.d ?? '');
    const isAid =
      outer.isAid || isFrame || (AID_GROUPS.test(attributes.id ?? '') && (isPlot || attributes.id === 'sheets'));
    const inherited = inherit(outer.inherited, style);
    const drawAt = (matrix: Matrix): void =>
      draw(element, { matrix, viewport, inherited, depth: outer.depth + 1, isAid });
    const placedBy = (box: Box): Matrix => compose(outer.matrix, transformOf(style, box));
    const { width, height } = outer.viewport;
    if (!needsOwnBox(style)) return void drawAt(compose(placedBy({ x: 0, y: 0, width, height }), fitted));
    const first = shapes.length;
    drawAt(fitted);
    const own = shapes.slice(first);
    for (const { data } of own) points = countPoints(data, points);
    const matrix = placedBy(boxRound(own));
    for (const shape of own) shape.matrix = compose(matrix, shape.matrix);
  }

  function draw(element: SvgElement, context: Context): void {
    const { name, attributes, children } = element;
    const { matrix, viewport, inherited, isAid } = context;
    const data = SHAPES.get(name)?.(attributes, viewport);
    if (data !== undefined) {
      points = countPoints(data, points);
      shapes.push({ element, data, matrix, paint: paintOf(inherited), isAid });
    } else if (name === 'use') expand(element, context);
    else {
      const before = shapes.length;
      for (const child of children) {
        // A switch shows only the first of its children that draws.
        if (name === 'switch' && shapes.length > before) break;
        enter(child, context);
      }
    }
  }

  function enter(element: SvgElement, context: Context): void {
    within.add(element);
    placed({ line: element.line }, () => visit(element, context));
    within.delete(element);
  }

  function expand(use: SvgElement, context: Context): void {
    const { href = use.attributes['xlink:href'], x, y } = use.attributes;
    const used = href?.startsWith('#') ? byId.get(href.slice(1)) : undefined;
    if (!used) return void skipped.add('outside reference');
    if (within.has(used)) throw new Failure('input', 'This <use> refers to something that contains it.', 'Remove it.');
    enter(used, { ...context, matrix: compose(context.matrix, translation(...placeOf(x, y, context.viewport))), use });
  }

  const viewport = page.size ?? USUAL_PAGE;
  enter(root, { matrix: scaling(page.mmPerPixel), viewport, inherited: {}, depth: 0, isAid: false });
  return { shapes, skipped, ignored };
}
