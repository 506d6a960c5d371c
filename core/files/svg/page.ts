import type { DrawingOptions } from '../strokes/outlines.ts';
import type { SvgDocument } from './document.ts';
import { readViewBox, type Size } from './transform.ts';
import { MM_PER_PIXEL, readLength } from './values.ts';

/** What a browser gives a drawing that names no size. */
export const USUAL_PAGE: Size = { width: 300, height: 150 };
const CSS_DPI = 96;
const REAL_UNIT = /\d\s*(mm|cm|m|in|pt|pc)\s*$/i;

/** Programs whose pixel is not that of CSS, by the marks that they leave. A later editor's mark comes first. */
const PRODUCERS: readonly [mark: RegExp, name: string, dpi: number][] = [
  [/inkscape:version=["']0\.([0-8]\d|9[01])/, 'Inkscape before 0.92', 90],
  [/inkscape:version=/, 'Inkscape', CSS_DPI],
  [/Adobe Illustrator|AdobeIllustrator|<svg[^<>]{0,500}data-name=/, 'Illustrator', 72],
  [/Generator: Sketch/, 'Sketch', 72],
  [/xmlns:serif=/, 'Affinity, unless its document is set otherwise,', 72],
  [/<svg width="[\d.]+" height="[\d.]+" viewBox="[\d. ]+" fill="none" xmlns=/, 'Figma', 72],
  [/OpenSCAD Model/, 'OpenSCAD', 25.4],
];

export interface Page {
  /** In pixels; absent where the file names none. */
  size?: Size;
  mmPerPixel: number;
  remark: string;
  used: DrawingOptions;
  likely?: DrawingOptions;
}

/** A side that is missing, or a percentage, follows from the viewBox. */
function sizeOf({ root: { attributes } }: SvgDocument, mmPerPixel: number): Size | undefined {
  const [width, height] = [attributes.width, attributes.height].map(
    (side = '') => (readLength(side, 0) ?? 0) * (REAL_UNIT.test(side) ? MM_PER_PIXEL / mmPerPixel : 1),
  );
  const box = readViewBox(attributes.viewBox);
  if (!box) return height ? { width: width || USUAL_PAGE.width, height } : undefined;
  const zoom = width ? width / box.width : height ? height / box.height : 1;
  return { width: width || zoom * box.width, height: height || zoom * box.height };
}

/** A drawing has a real size only where a viewBox maps it onto a page in real units. Otherwise it is in pixels. */
export function pageOf(document: SvgDocument, head: string, dpi?: number): Page {
  const { width = '', height = '', viewBox } = document.root.attributes;
  const unit = viewBox?.trim() && (REAL_UNIT.exec(width) ?? REAL_UNIT.exec(height))?.[1];
  if (unit) {
    const remark = `Read as SVG at the size that it states in ${unit === 'in' ? 'inches' : unit}${dpi ? `, so ${dpi} dpi has no effect` : ''}.`;
    return { size: sizeOf(document, MM_PER_PIXEL), mmPerPixel: MM_PER_PIXEL, remark, used: {} };
  }
  const used = { dpi: dpi ?? CSS_DPI };
  const mmPerPixel = 25.4 / used.dpi;
  const page = { size: sizeOf(document, mmPerPixel), mmPerPixel, used };
  if (dpi) return { ...page, remark: `Read as SVG at ${dpi} pixels to the inch, as asked.` };
  const remark = `Read as SVG at ${CSS_DPI} pixels to the inch, since it gives no real unit.`;
  const [, producer, theirs = CSS_DPI] = PRODUCERS.find(([mark]) => mark.test(head)) ?? [];
  if (theirs === CSS_DPI) return { ...page, remark };
  const growth = Number((CSS_DPI / theirs).toFixed(2));
  return {
    ...page,
    remark: `${remark} ${producer} counts ${theirs}, which would make it ${growth} times as large.`,
    likely: { dpi: theirs },
  };
}
