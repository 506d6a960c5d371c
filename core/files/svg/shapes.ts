import type { SvgElement } from './document.ts';
import type { Size } from './transform.ts';
import { readLength } from './values.ts';

type Shape = (attributes: SvgElement['attributes'], viewport: Size) => string;

/** Either radius stands in for the other. */
function radiiOf({ rx, ry }: SvgElement['attributes'], { width, height }: Size): [number, number] {
  const [x, y] = [readLength(rx, width), readLength(ry, height)];
  return [Math.max(0, x ?? y ?? 0), Math.max(0, y ?? x ?? 0)];
}

export const placeOf = (x: string | undefined, y: string | undefined, { width, height }: Size): [number, number] => [
  readLength(x, width) ?? 0,
  readLength(y, height) ?? 0,
];

function oval([x, y]: number[], rx: number, ry: number): string {
  const half = `a${rx} ${ry} 0 0 1`;
  return rx > 0 && ry > 0 ? `M${x + rx} ${y}${half} ${-2 * rx} 0${half} ${2 * rx} 0z` : '';
}

const rect: Shape = (attributes, viewport) => {
  const [x, y] = placeOf(attributes.x, attributes.y, viewport);
  const [width, height] = placeOf(attributes.width, attributes.height, viewport);
  if (!(width > 0 && height > 0)) return '';
  const radii = radiiOf(attributes, viewport);
  const [rx, ry] = radii.includes(0) ? [0, 0] : [Math.min(radii[0], width / 2), Math.min(radii[1], height / 2)];
  const corner = (across: number, down: number): string => `a${rx} ${ry} 0 0 1 ${across * rx} ${down * ry}`;
  const [top, side] = [width - 2 * rx, height - 2 * ry];
  return `M${x + rx} ${y}h${top}${corner(1, 1)}v${side}${corner(-1, 1)}h${-top}${corner(-1, -1)}v${-side}${corner(1, -1)}z`;
};

/** Each element that draws, as path data. */
export const SHAPES: ReadonlyMap<string, Shape> = new Map<string, Shape>([
  ['path', ({ d = '' }) => (d.trim() === 'none' ? '' : d)],
  ['rect', rect],
  [
    'ellipse',
    (attributes, viewport) => oval(placeOf(attributes.cx, attributes.cy, viewport), ...radiiOf(attributes, viewport)),
  ],
  [
    'circle',
    ({ cx, cy, r }, viewport) => {
      const radius = readLength(r, Math.hypot(viewport.width, viewport.height) / Math.SQRT2) ?? 0;
      return oval(placeOf(cx, cy, viewport), radius, radius);
    },
  ],
  ['line', ({ x1, y1, x2, y2 }, viewport) => `M${placeOf(x1, y1, viewport)}L${placeOf(x2, y2, viewport)}`],
  ['polyline', ({ points = '' }) => points.trim() && `M${points}`],
  ['polygon', ({ points = '' }) => points.trim() && `M${points}z`],
]);
