import { distance, type Vector } from '../../numbers/vector.ts';
import type { Contour } from '../../parts/shapes/outline.ts';
import { escapeXml } from '../text.ts';

/** To a tenth of a micrometre. */
export const rounded = (value: number): number => Number(value.toFixed(4)) + 0;

type Attributes = Record<string, string | number | undefined>;

/** An element whose attributes are escaped here. Its children are markup: pass users' text through `escapeXml`. */
export function tag(name: string, attributes: Attributes, ...children: readonly string[]): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ` ${key}="${typeof value === 'number' ? rounded(value) : escapeXml(value ?? '')}"`);
  const inside = children.length > 1 ? `\n${children.join('\n')}\n` : children[0];
  return `<${name}${written.join('')}${inside === undefined ? '/>' : `>${inside}</${name}>`}`;
}

// SVG's y axis points down, so each of these writes `top − y`. Nothing is mirrored.

export function pathData(contour: Contour, top: number): string {
  const place = ([x, y]: Vector): string => `${rounded(x)} ${rounded(top - y)}`;
  const steps = contour.map(({ at, arc }, n) => {
    const next = contour[(n + 1) % contour.length].at;
    if (!arc) return `L${place(next)}`;
    const radius = rounded(distance(at, next) / 2 / Math.sin(arc / 2));
    return `A${radius} ${radius} 0 0 0 ${place(next)}`;
  });
  return `M${place(contour[0].at)}${steps.join('')}Z`;
}

export const circleTag = ([x, y]: Vector, diameter: number, top: number, more: Attributes = {}): string =>
  tag('circle', { cx: x, cy: top - y, r: diameter / 2, ...more });

export const strokeData = (strokes: readonly (readonly Vector[])[], top: number): string =>
  strokes.map((stroke) => `M${stroke.map(([x, y]) => `${rounded(x)} ${rounded(top - y)}`).join('L')}`).join('');

/** An element that holds users' text. */
export const textTag = (name: string, words: string, attributes: Attributes = {}): string =>
  tag(name, attributes, escapeXml(words));
