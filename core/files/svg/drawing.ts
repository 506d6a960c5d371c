import { Failure, placed } from '../../failure.ts';
import { checkLimit } from '../../limits.ts';
import type { SvgDocument, SvgElement } from './document.ts';
import { placeOf, SHAPES } from './shapes.ts';
import { type Style, styleReader } from './style.ts';
import {
  compose,
  fitViewBox,
  type Matrix,
  readTransform,
  readViewBox,
  type Size,
  scaling,
  translation,
} from './transform.ts';
import { MM_PER_PIXEL, NUMBER, readLength } from './values.ts';

/** What a browser gives a drawing that names no size. */
const USUAL_PAGE: Size = { width: 300, height: 150 };
const GROUPS = new Set(['svg', 'g', 'a', 'switch']);
/** An arc becomes up to twelve cubics, and so counts as that many points. */
const ARC_POINTS = 12;

/** A visible shape as path data, with the matrix that takes it to the page's millimetres, y down. */
export interface Drawn {
  element: SvgElement;
  data: string;
  matrix: Matrix;
  filled: boolean;
}

export interface Drawing {
  shapes: Drawn[];
  /** In millimetres; absent where the file names none. */
  page?: Size;
  /** The names of what was met and draws no outline, such as `text`. */
  skipped: Set<string>;
}

interface Context {
  matrix: Matrix;
  viewport: Size;
  inherited: Style;
  depth: number;
  /** The `<use>` that this element stands in for. */
  use?: SvgElement;
}

/** In pixels. A side that is missing, or a percentage, follows from the viewBox. */
function pageOf({ attributes }: SvgElement): Size | undefined {
  const [width, height] = [attributes.width, attributes.height].map((side) => readLength(side, 0));
  const box = readViewBox(attributes.viewBox);
  if (!box) return height ? { width: width || USUAL_PAGE.width, height } : undefined;
  const zoom = width ? width / box.width : height ? height / box.height : 1;
  return { width: width || zoom * box.width, height: height || zoom * box.height };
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

/** Counts a path's points without reading it, so that one past the limit is refused at little cost. */
function countPoints(data: string, before: number): number {
  const token = new RegExp(`${NUMBER.source}|[a-zA-Z]`, 'g');
  let [count, each] = [before, 0.5];
  for (let match = token.exec(data); match; match = token.exec(data)) {
    if (match[0] >= 'A') each = /a/i.test(match[0]) ? ARC_POINTS / 7 : 0.5;
    count += match[0] >= 'A' ? 0.25 : each;
    checkLimit('points', Math.ceil(count), 'Simplify the drawing, or save only the outline that you need.');
  }
  return count;
}

/** Everything that the document shows, with each `<use>` expanded. */
export function drawingOf({ root, byId, styles }: SvgDocument): Drawing {
  const styleOf = styleReader(styles);
  const shapes: Drawn[] = [];
  const skipped = new Set<string>();
  const within = new Set<SvgElement>();
  let [visited, points, characters] = [0, 0, 0];

  function visit(element: SvgElement, outer: Context): void {
    const { name, attributes, children } = element;
    checkLimit('svgElements', ++visited, 'Save only the outline that you need.');
    checkLimit('svgDepth', outer.depth + 1, 'Ungroup the drawing.');
    for (const key in attributes) characters += key.length + (attributes[key]?.length ?? 0);
    checkLimit('fileBytes', characters, 'With every <use> expanded the drawing is too large: save only the outline.');
    const shape = SHAPES.get(name);
    const isViewport = name === 'svg' || (name === 'symbol' && outer.use);
    if (!shape && !isViewport && name !== 'use' && !GROUPS.has(name)) return void skipped.add(name);
    const style = styleOf(element);
    if (style.display === 'none') return;
    const inherit = (key: keyof Style): string | undefined =>
      style[key] && style[key] !== 'inherit' ? style[key] : outer.inherited[key];
    const inherited = { fill: inherit('fill'), visibility: inherit('visibility') };
    const [fitted, viewport] = isViewport ? enterViewport(element, outer) : [scaling(1), outer.viewport];
    characters += style.transform?.length ?? 0;
    const inner = {
      matrix: compose(outer.matrix, readTransform(style.transform), fitted),
      viewport,
      inherited,
      depth: outer.depth + 1,
    };
    if (shape) {
      if (inherited.visibility === 'hidden' || inherited.visibility === 'collapse') return;
      const data = shape(attributes, viewport);
      points = countPoints(data, points);
      shapes.push({ element, data, matrix: inner.matrix, filled: inherited.fill !== 'none' });
    } else if (name === 'use') expand(element, inner);
    else {
      const before = shapes.length;
      for (const child of children) {
        // A switch shows only the first of its children that draws.
        if (name === 'switch' && shapes.length > before) break;
        enter(child, inner);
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
    if (!used) return void skipped.add('use');
    if (within.has(used)) throw new Failure('input', 'This <use> refers to something that contains it.', 'Remove it.');
    enter(used, { ...context, matrix: compose(context.matrix, translation(...placeOf(x, y, context.viewport))), use });
  }

  const page = placed({ line: root.line }, () => pageOf(root));
  enter(root, { matrix: scaling(MM_PER_PIXEL), viewport: page ?? USUAL_PAGE, inherited: {}, depth: 0 });
  return { shapes, skipped, page: page && { width: page.width * MM_PER_PIXEL, height: page.height * MM_PER_PIXEL } };
}
