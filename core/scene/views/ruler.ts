import type { Palette } from '../paint/palette.ts';
import { path, type Shape } from '../paint/shapes.ts';
import type { Lens } from './camera.ts';

/** The smallest of 1, 2 and 5 times a power of ten units that spans this many pixels. */
export function gridStep({ zoom, unit }: Lens, pixels: number): number {
  const power = unit.millimetres * 10 ** Math.floor(Math.log10(pixels / zoom / unit.millimetres));
  return power * ([1, 2, 5].find((factor) => factor * power * zoom >= pixels) ?? 10);
}

export const roundTo = (value: number, step: number): number =>
  Number((Math.round(value / step) * step).toPrecision(14));

/** A bar in the lower left corner that is `length` millimetres long. */
export function scaleBar(lens: Lens, palette: Palette, length: number): Shape[] {
  const [left, right, y] = [18, 18 + length * lens.zoom, lens.size.height - (lens.size.covered ?? 0) - 16];
  const text = `${Number((length / lens.unit.millimetres).toPrecision(3))} ${lens.unit.name}`;
  return [
    path([[left, y - 4, left, y, right, y, right, y - 4]], { stroke: palette.muted, width: 1 }),
    { kind: 'label', x: (left + right) / 2, y: y - 10, text, colour: palette.muted, halo: palette.paper },
  ];
}
