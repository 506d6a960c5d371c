import { toDegrees } from '../../numbers/vector.ts';
import { BALL_LIGHT, LABEL_STYLE, type Paint, type Polyline, type Shape } from '../../scene/paint/shapes.ts';
import type { Shot } from '../../scene/shot.ts';
import { escapeXml } from '../text.ts';

const short = (value: number, digits = 2): number => Number(value.toFixed(digits));

function painted({ fill, stroke, width = 1, flatEnds, alpha = 1 }: Paint): string {
  return [
    fill && ` fill="${fill}"`,
    stroke && ` stroke="${stroke}" stroke-width="${short(width)}"`,
    flatEnds && ' stroke-linecap="butt"',
    alpha < 1 && ` opacity="${short(alpha, 3)}"`,
  ]
    .filter(Boolean)
    .join('');
}

function shapeMarkup(shape: Shape): string {
  if (shape.kind === 'path') {
    const data = (polyline: Polyline): string =>
      `M${polyline.map((value) => short(value)).join(' ')}${shape.fill ? 'Z' : ''}`;
    return shape.polylines.length === 0 ? '' : `<path d="${shape.polylines.map(data).join('')}"${painted(shape)}/>`;
  }
  const [x, y] = [short(shape.x), short(shape.y)];
  if (shape.kind === 'label') {
    const halo = shape.halo ? ` stroke="${shape.halo}" stroke-width="${LABEL_STYLE.halo}" paint-order="stroke"` : '';
    return `<text x="${x}" y="${y}" dy="0.36em" fill="${shape.colour}"${halo}>${escapeXml(shape.text)}</text>`;
  }
  const disc = `<circle cx="${x}" cy="${y}" r="${short(shape.radius)}"`;
  if (shape.kind === 'circle') return `${disc}${painted(shape)}/>`;
  const [cx, cy, r] = [1 + BALL_LIGHT.x, 1 + BALL_LIGHT.y, BALL_LIGHT.reach].map((radii) => short(radii / 2));
  const stops = `<stop stop-color="${shape.lit}"/><stop offset="1" stop-color="${shape.shaded}"/>`;
  return `<radialGradient id="ball" cx="${cx}" cy="${cy}" r="${r}">${stops}</radialGradient>${disc} fill="url(#ball)"/>`;
}

const layerMarkup = (layer: readonly Shape[]): string => layer.map(shapeMarkup).join('');

function document({ size, magnification, paper }: Shot, title: string, parts: readonly string[]): string {
  const [width, height] = [size.width, size.height].map((side) => short(side / magnification));
  const { size: fontSize, weight, family } = LABEL_STYLE;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${size.width}" height="${size.height}" viewBox="0 0 ${width} ${height}">`,
    `<title>${escapeXml(title)}</title>`,
    `<rect width="${width}" height="${height}" fill="${paper}"/>`,
    `<g fill="none" stroke-linecap="round" stroke-linejoin="round" text-anchor="middle" font-family="${family}" font-size="${fontSize}" font-weight="${weight}">`,
    ...parts.filter(Boolean),
    '</g>\n</svg>\n',
  ].join('\n');
}

export const stillSvg = (shot: Shot, title: string, angle: number): string =>
  document(shot, title, shot.scene(angle).map(layerMarkup));

/** A flip book that loops: each moving layer is there once for each angle, and shows in its turn. */
export function animatedSvg(shot: Shot, title: string, angles: readonly number[], seconds: number): string {
  const frames = angles.map(shot.scene);
  const patterns = new Map<readonly Polyline[], { id: string; markup: string }>();
  const movingMarkup = (shape: Shape): string => {
    if (shape.kind !== 'path' || !shape.stamp) return shapeMarkup(shape);
    const { pattern, x, y, turn } = shape.stamp;
    const id = patterns.get(pattern)?.id ?? `p${patterns.size}`;
    if (!patterns.has(pattern)) {
      patterns.set(pattern, { id, markup: `<g id="${id}">${shapeMarkup({ ...shape, polylines: pattern })}</g>` });
    }
    return `<use href="#${id}" transform="translate(${short(x)} ${short(y)}) rotate(${short(toDegrees(turn))})"/>`;
  };
  const page = (markup: string, frame: number): string => {
    const [from, to] = [frame, frame + 1].map((n) => short(n / angles.length, 6));
    const times = `keyTimes="0;${from};${to}" dur="${seconds}s" repeatCount="indefinite" calcMode="discrete"`;
    // A viewer that does not animate shows the first frame.
    return `<g display="${frame === 0 ? 'inline' : 'none'}"><animate attributeName="display" values="none;inline;none" ${times}/>${markup}</g>`;
  };
  const parts = frames[0].flatMap((first, layer) => {
    if (frames.every((layers) => layers[layer] === first || first.length + layers[layer].length === 0)) {
      return [layerMarkup(first)];
    }
    return frames.map((layers, frame) => page(layers[layer].map(movingMarkup).join(''), frame));
  });
  const definitions = [...patterns.values()].map(({ markup }) => markup).join('');
  return document(shot, title, [definitions && `<defs>${definitions}</defs>`, ...parts]);
}
