import { bounds } from '../../numbers/vector.ts';
import type { Cutting } from '../../parts/cutting/pieces.ts';
import { BORDER } from '../../parts/cutting/sheets.ts';
import { flattened } from '../../parts/shapes/outline.ts';
import { escapeXml } from '../text.ts';
import { circleTag, pathData, strokeData, tag } from './markup.ts';

/** One sheet is cropped to its parts; several are shown whole, each in a frame. */
function pageOf({ pieces, sheets }: Cutting): number[] {
  if (sheets.length > 1) return bounds(sheets.map(({ x, width, height }) => [x + width, height])).max;
  const { max } = bounds(pieces.flatMap(({ outline }) => flattened(outline, 0.1)));
  return [
    Math.min(sheets[0].width, Math.ceil(max[0] + BORDER)),
    Math.min(sheets[0].height, Math.ceil(max[1] + BORDER)),
  ];
}

/** At real size: red lines are cut, holes before outlines, and blue lines are engraved. */
export function writePartsSvg(cutting: Cutting, title: string, description?: string): string {
  const { pieces, sheets } = cutting;
  const [width, height] = pageOf(cutting);
  const frames = sheets.map((sheet) => tag('rect', { ...sheet, y: height - sheet.height }));
  const cuts = pieces.map(({ name, outline, openings, holes }) =>
    tag(
      'g',
      { 'data-part': name },
      ...holes.map(({ centre, diameter }) => circleTag(centre, diameter, height)),
      ...[...openings, outline].map((contour) => tag('path', { d: pathData(contour, height) })),
    ),
  );
  const names = pieces
    .filter(({ engraving }) => engraving.length)
    .map(({ name, engraving }) => tag('path', { 'data-part': name, d: strokeData(engraving, height) }));
  const page = tag(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      width: `${width}mm`,
      height: `${height}mm`,
      viewBox: `0 0 ${width} ${height}`,
    },
    tag('title', {}, escapeXml(title)),
    ...(description ? [tag('desc', {}, escapeXml(description))] : []),
    ...(sheets.length > 1
      ? [tag('g', { id: 'sheets', fill: 'none', stroke: '#999999', 'stroke-width': 0.2 }, ...frames)]
      : []),
    tag('g', { id: 'engrave', fill: 'none', stroke: '#0000ff', 'stroke-width': 0.2 }, ...names),
    tag('g', { id: 'cut', fill: 'none', stroke: '#ff0000', 'stroke-width': 0.2 }, ...cuts),
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n${page}\n`;
}
