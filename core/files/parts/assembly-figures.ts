import { tracerPath } from '../../linkage/frames.ts';
import type { Linkage } from '../../linkage/linkage.ts';
import { bounds, scale, type Vector } from '../../numbers/vector.ts';
import { labelsOf } from '../../parts/cutting/labels.ts';
import { movedPlate, type Piece, pieceOf } from '../../parts/cutting/pieces.ts';
import type { Plate, Stack } from '../../parts/model.ts';
import { mechanismOf, placesAt } from '../../parts/motion/mechanism.ts';
import { layerDiagram } from '../../parts/stack/diagram.ts';
import { linkTone, PALETTES } from '../../scene/paint/palette.ts';
import { escapeXml } from '../text.ts';
import { circleTag, labelTag, pathData, rounded, tag } from './markup.ts';

const PALETTE = PALETTES.light;
const SVG = { xmlns: 'http://www.w3.org/2000/svg', 'text-anchor': 'middle', role: 'img' };
/** The layer diagram's grid, and the room for its names. */
const [ROW, COLUMN, LEFT, TOP] = [13, 15, 62, 34];

function viewBox(points: readonly Vector[], border: number): { box: string; extent: number } {
  const { min, max } = bounds(points);
  const [width, height] = [0, 1].map((n) => max[n] - min[n] + 2 * border);
  return {
    box: [min[0] - border, -max[1] - border, width, height].map(rounded).join(' '),
    extent: Math.max(width, height),
  };
}

function plateTags(linkage: Linkage, link: number, { outline, window, holes }: Piece, line: number): string[] {
  const { body, edge } = linkTone(PALETTE, linkage, link);
  const d = (window ? [outline, window] : [outline]).map((contour) => pathData(contour, 0)).join('');
  const stroke = { stroke: edge, 'stroke-width': line };
  return [
    tag('path', { d, fill: body, 'fill-opacity': 0.88, 'fill-rule': 'evenodd', ...stroke }),
    ...holes.map(({ centre, diameter }) => circleTag(centre, diameter, 0, { fill: '#ffffff', ...stroke })),
  ];
}

/** The whole build from the front at a driving angle, with its pins named and the pen's path. */
export function drawing(linkage: Linkage, stack: Stack, angle: number): string {
  const mechanism = mechanismOf(linkage, stack.scale);
  const place = (link: number, point: Vector): Vector => [...placesAt(mechanism, link, [point], angle)];
  const plates = stack.plates.map((plate) => movedPlate(plate, (point) => place(plate.link, point)));
  const path = tracerPath(linkage, 240).map((point) => scale(point, stack.scale));
  const { box, extent } = viewBox([...plates.flatMap(({ corners }) => corners), ...path], 1.6 * stack.settings.width);
  const [line, height] = [extent / 700, Math.min(extent / 65, 0.6 * stack.settings.width)];
  const names = stack.pins.map(({ name, link, corners }) => {
    const [x, y] = place(link, corners[0]);
    return labelTag({ text: name, centre: [x, y + stack.settings.pin / 2 + height], angle: 0, height }, 0);
  });
  const points = path.map(([x, y]) => `${x.toFixed(2)},${(-y).toFixed(2)}`).join(' ');
  return tag(
    'svg',
    { ...SVG, class: 'drawing', viewBox: box, 'aria-label': 'The linkage from the front' },
    ...plates.flatMap((plate) => {
      const piece = pieceOf(plate, 0);
      return [
        ...plateTags(linkage, plate.link, piece, line),
        ...labelsOf(plate)
          .slice(-1)
          .map((label) => labelTag(label, 0)),
      ];
    }),
    tag(linkage.stroke ? 'polyline' : 'polygon', {
      points,
      fill: 'none',
      stroke: PALETTE.path,
      'stroke-width': 2 * line,
    }),
    tag('g', { stroke: '#ffffff', 'stroke-width': height / 3, 'paint-order': 'stroke', 'font-weight': 600 }, ...names),
  );
}

/** A small picture by which to find a plate among the cut parts. */
export function thumbnail(linkage: Linkage, plate: Plate): string {
  const { box, extent } = viewBox(plate.corners, 1.2 * plate.radius);
  const tags = plateTags(linkage, plate.link, pieceOf(plate, 0), extent / 150);
  return tag('svg', { ...SVG, class: 'thumbnail', viewBox: box, 'aria-label': plate.name }, ...tags);
}

export function sideView(linkage: Linkage, stack: Stack): string {
  const { bands, bars, pins } = layerDiagram(stack);
  const x = (column: number): number => LEFT + (column + 0.5) * COLUMN;
  const y = (row: number): number => TOP + (row + 0.5) * ROW;
  const [width, height] = [x(pins.length), y(bars.length)];
  const text = (at: Vector, words: string, transform?: string): string =>
    tag('text', { x: at[0], y: at[1] + 3, transform }, escapeXml(words));
  return tag(
    'svg',
    {
      ...SVG,
      class: 'side',
      viewBox: `0 0 ${width} ${height}`,
      width: 1.3 * width,
      'font-size': 8,
      'text-anchor': 'start',
      'aria-label': 'The layers from the side',
    },
    ...bands.flatMap(({ layer, row, rows }) => [
      tag('rect', { y: y(row - 0.5), width, height: rows * ROW, fill: layer % 2 ? '#ffffff' : PALETTE.grid }),
      text([4, y(row + (rows - 1) / 2)], String(layer + 1)),
    ]),
    ...bars.flatMap(({ name, link, columns }, row) => {
      const { body, edge } = linkTone(PALETTE, linkage, link);
      const [from, to] = [x(columns[0]) - 6, x(columns[columns.length - 1]) + 6];
      return [
        text([24, y(row)], name),
        tag('rect', {
          x: from,
          y: y(row) - 4,
          width: to - from,
          height: 8,
          rx: 4,
          fill: body,
          stroke: edge,
          'stroke-width': 0.6,
        }),
      ];
    }),
    ...pins.flatMap(({ name, top, bottom, spacers }, column) => [
      text([x(column), TOP - 4], name, `rotate(-90 ${x(column)} ${TOP - 4})`),
      ...spacers.map((row) =>
        tag('rect', {
          x: x(column) - 3.5,
          y: y(row) - 3,
          width: 7,
          height: 6,
          fill: '#ffffff',
          stroke: PALETTE.muted,
          'stroke-width': 0.6,
        }),
      ),
      tag('path', { d: `M${x(column)} ${y(top)}V${y(bottom)}`, stroke: PALETTE.ink }),
    ]),
    ...bars.flatMap(({ columns }, row) =>
      columns.map((column) => tag('circle', { cx: x(column), cy: y(row), r: 2.3, fill: PALETTE.ink })),
    ),
  );
}
