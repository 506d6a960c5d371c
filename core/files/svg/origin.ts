import type { Style } from './style.ts';
import { type Box, compose, type Matrix, readTransform, translation } from './transform.ts';
import { readLength, unreadable } from './values.ts';

const KEYWORDS = new Map([
  ['left', '0%'],
  ['top', '0%'],
  ['center', '50%'],
  ['right', '100%'],
  ['bottom', '100%'],
]);

/** CSS applies its single properties in this order, before the list. */
const SINGLE_TRANSFORMS = ['translate', 'rotate', 'scale'] as const;

function transformsIn(style: Style): string {
  let text = '';
  for (const name of SINGLE_TRANSFORMS) if (style[name] && style[name] !== 'none') text += `${name}(${style[name]})`;
  return style.transform === 'none' ? text : text + (style.transform ?? '');
}

/** Whether the element's transform is measured on its own shapes. A stroke's width is not counted in their box. */
export const needsOwnBox = (style: Style): boolean =>
  /^(fill|stroke|content|border)-box$/.test(style['transform-box'] ?? '') && transformsIn(style) !== '';

function originOf(text: string, { x, y, width, height }: Box): [number, number] {
  const [first, second = 'center', , extra] = text.toLowerCase().split(/[\s,]+/);
  if (extra) throw unreadable('transform-origin', text);
  const isSwapped = /^(top|bottom)$/.test(first) || /^(left|right)$/.test(second);
  const [across, down] = (isSwapped ? [second, first] : [first, second]).map((word) => KEYWORDS.get(word) ?? word);
  return [x + (readLength(across, width) ?? 0), y + (readLength(down, height) ?? 0)];
}

/** An element's transform, about its `transform-origin` in the box that `transform-box` names. */
export function transformOf(style: Style, box: Box): Matrix {
  const text = transformsIn(style);
  const matrix = readTransform(text, box);
  if (text === '') return matrix;
  const origin = style['transform-origin'];
  const [x, y] = originOf(!origin || /^(initial|unset|inherit)$/.test(origin) ? '0 0' : origin, box);
  return compose(translation(x, y), matrix, translation(-x, -y));
}
