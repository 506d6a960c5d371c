import { toRadians } from '../../numbers/vector.ts';
import { readLength, scan, unreadable } from './values.ts';

/** SVG's `matrix(a b c d e f)`. */
export type Matrix = readonly number[];

export interface Size {
  width: number;
  height: number;
}

export type Box = Size & { x: number; y: number };

const DEGREES: Readonly<Record<string, number>> = { deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 };

export const translation = (x: number, y = 0): Matrix => [1, 0, 0, 1, x, y];
export const scaling = (x: number, y = x): Matrix => [x, 0, 0, y, 0, 0];
export const apply = (m: Matrix, x: number, y: number): number[] => [
  m[0] * x + m[2] * y + m[4],
  m[1] * x + m[3] * y + m[5],
];

/** The last is applied first. */
export const compose = (...matrices: Matrix[]): Matrix =>
  matrices.reduce((m, n) => [
    m[0] * n[0] + m[2] * n[1],
    m[1] * n[0] + m[3] * n[1],
    m[0] * n[2] + m[2] * n[3],
    m[1] * n[2] + m[3] * n[3],
    ...apply(m, n[4], n[5]),
  ]);

export function rotation(degrees: number, x = 0, y = 0): Matrix {
  const [cos, sin] = [Math.cos(toRadians(degrees)), Math.sin(toRadians(degrees))];
  return compose(translation(x, y), [cos, sin, -sin, cos, 0, 0], translation(-x, -y));
}

const skewing = (x: number, y = 0): Matrix => [1, Math.tan(toRadians(y)), Math.tan(toRadians(x)), 1, 0, 0];

/** By name: how many numbers each transform may take, and its matrix. */
const TRANSFORMS = new Map<string, [counts: number[], make: (...values: number[]) => Matrix]>([
  ['matrix', [[6], (...values) => values]],
  ['translate', [[1, 2], translation]],
  ['translateX', [[1], translation]],
  ['translateY', [[1], (y) => translation(0, y)]],
  ['translate3d', [[3], translation]],
  ['scale', [[1, 2], scaling]],
  ['scaleX', [[1], (x) => scaling(x, 1)]],
  ['scaleY', [[1], (y) => scaling(1, y)]],
  ['rotate', [[1, 3], rotation]],
  ['rotateZ', [[1], rotation]],
  ['skew', [[1, 2], skewing]],
  ['skewX', [[1], skewing]],
  ['skewY', [[1], (degrees) => skewing(0, degrees)]],
]);

/** A list of transforms, as an attribute or as CSS writes it. A shift in percent is measured on `box`. */
export function readTransform(text: string, box: Size): Matrix {
  let matrix = scaling(1);
  if (text === '') return matrix;
  const scanner = scan(text, 'transform');
  while (!scanner.isDone()) {
    const name = scanner.take(/[a-zA-Z]+(3d)?/y) ?? scanner.refuse();
    const values: number[] = [];
    if (!scanner.take(/\(/y)) scanner.refuse();
    while (values.length <= 6 && !scanner.take(/\)/y)) {
      const [value, unit = ''] = [scanner.number(), scanner.take(/[a-z]{2,4}|%/y)];
      const side = name === 'translateY' || values.length === 1 ? box.height : box.width;
      const whole = name.startsWith('scale') ? 1 : side;
      values.push(value * (Object.hasOwn(DEGREES, unit) ? DEGREES[unit] : (readLength(`1${unit}`, whole) as number)));
    }
    const [counts, make] = TRANSFORMS.get(name) ?? [];
    if (!make || !counts?.includes(values.length)) throw unreadable('transform', `${name}(${values.join(' ')})`);
    matrix = compose(matrix, make(...values));
  }
  return matrix;
}

export function readViewBox(text: string | undefined): Box | undefined {
  if (!text?.trim()) return undefined;
  const scanner = scan(text, 'viewBox');
  const [x, y, width, height] = [0, 1, 2, 3].map(() => scanner.number());
  if (!scanner.isDone() || !(width > 0 && height > 0)) throw unreadable('viewBox', text);
  return { x, y, width, height };
}

/** From a viewBox's units to those of its viewport, as `preserveAspectRatio` asks. */
export function fitViewBox(box: Box, { width, height }: Size, aspect = ''): Matrix {
  let [x, y] = [width / box.width, height / box.height];
  if (!aspect.includes('none')) x = y = aspect.includes('slice') ? Math.max(x, y) : Math.min(x, y);
  const share = (axis: string): number => (aspect.includes(`${axis}Min`) ? 0 : aspect.includes(`${axis}Max`) ? 1 : 0.5);
  const margin = translation(share('x') * (width - x * box.width), share('Y') * (height - y * box.height));
  return compose(margin, scaling(x, y), translation(-box.x, -box.y));
}
