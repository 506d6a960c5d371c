import { TURN } from '../../numbers/vector.ts';

/** `#rrggbb` */
export type Colour = string;

/** In pixels: x, y, x, y, … with y pointing down. */
export type Polyline = readonly number[];

export interface Paint {
  fill?: Colour;
  stroke?: Colour;
  /** Of the stroke. Its joins are round, and so are its ends unless `flatEnds` is set. */
  width?: number;
  flatEnds?: boolean;
  alpha?: number;
}

/** A filled path is closed, and its polylines do not overlap. */
export interface Path extends Paint {
  kind: 'path';
  polylines: readonly Polyline[];
  /** The same lines as a pattern that is turned clockwise and then shifted. A film need hold each pattern only once. */
  stamp?: Pixel & { turn: number; pattern: readonly Polyline[] };
}

export interface Pixel {
  x: number;
  y: number;
}

export interface Circle extends Paint, Pixel {
  kind: 'circle';
  radius: number;
}

/** A disc shaded from `lit`, at `BALL_LIGHT`, to `shaded`. */
export interface Ball extends Pixel {
  kind: 'ball';
  radius: number;
  lit: Colour;
  shaded: Colour;
}

/** Centred on its pixel. A halo keeps it legible over lines. */
export interface Label extends Pixel {
  kind: 'label';
  text: string;
  colour: Colour;
  halo?: Colour;
}

/** All that a painter has to know. Later shapes cover earlier ones. */
export type Shape = Path | Circle | Ball | Label;

export interface Size {
  width: number;
  height: number;
  /** Pixels along the top and along the bottom that lie under controls. */
  covered?: number;
}

/** Where a ball's light falls and how far it reaches, in radii. */
export const BALL_LIGHT = { x: -0.3, y: -0.36, reach: 1.5 } as const;
export const LABEL_STYLE = { size: 11, weight: '600', family: 'Inter, system-ui, sans-serif', halo: 3.5 } as const;

export const path = (polylines: readonly Polyline[], paint: Paint): Path => ({ kind: 'path', polylines, ...paint });
export const circle = ({ x, y }: Pixel, radius: number, paint: Paint): Circle => ({
  kind: 'circle',
  x,
  y,
  radius,
  ...paint,
});

export function stamped(pattern: readonly Polyline[], place: Pixel & { turn: number }, paint: Paint): Path {
  const [cos, sin] = [Math.cos(place.turn), Math.sin(place.turn)];
  const polylines = pattern.map((line) =>
    line.map((value, n) =>
      n % 2 ? place.y + sin * line[n - 1] + cos * value : place.x + cos * value - sin * line[n + 1],
    ),
  );
  return { ...path(polylines, paint), stamp: { ...place, pattern } };
}

export const gap = (a: Pixel, b: Pixel): number => Math.hypot(a.x - b.x, a.y - b.y);
/** The angle from `a` to `b`, clockwise since y points down. */
export const bearing = (a: Pixel, b: Pixel): number => Math.atan2(b.y - a.y, b.x - a.x);
export const stepFrom = ({ x, y }: Pixel, angle: number, length: number): Pixel => ({
  x: x + length * Math.cos(angle),
  y: y + length * Math.sin(angle),
});

export function polylineOf(pixels: readonly Pixel[]): number[] {
  const polyline: number[] = [];
  for (const { x, y } of pixels) polyline.push(x, y);
  return polyline;
}

export function arc(centre: Pixel, radius: number, from: number, to: number): Pixel[] {
  const steps = Math.ceil((Math.abs(to - from) / TURN) * 32);
  return Array.from({ length: steps + 1 }, (_, n) => stepFrom(centre, from + ((to - from) * n) / steps, radius));
}

export function arrowhead(tip: Pixel, angle: number, length: number, fill: Colour): Path {
  return path([polylineOf([tip, stepFrom(tip, angle + 0.45, -length), stepFrom(tip, angle - 0.45, -length)])], {
    fill,
  });
}

export function dashed(polylines: readonly Polyline[], dash = 5): Polyline[] {
  const dashes: Polyline[] = [];
  for (const polyline of polylines) {
    let next = 0;
    for (let n = 2; n < polyline.length; n += 2) {
      const [x, y, dx, dy] = [
        polyline[n - 2],
        polyline[n - 1],
        polyline[n] - polyline[n - 2],
        polyline[n + 1] - polyline[n - 1],
      ];
      const length = Math.hypot(dx, dy);
      for (; next < length; next += 2 * dash) {
        const [from, to] = [next / length, (next + 0.8 * dash) / length];
        dashes.push([x + dx * from, y + dy * from, x + dx * to, y + dy * to]);
      }
      next -= length;
    }
  }
  return dashes;
}

export function gapToPolylines(polylines: readonly Polyline[], { x, y }: Pixel): number {
  let least = Infinity;
  for (const polyline of polylines) {
    for (let n = 2; n < polyline.length; n += 2) {
      const [px, py, dx, dy] = [
        x - polyline[n - 2],
        y - polyline[n - 1],
        polyline[n] - polyline[n - 2],
        polyline[n + 1] - polyline[n - 1],
      ];
      const share = Math.min(1, Math.max(0, (px * dx + py * dy) / (dx * dx + dy * dy || 1)));
      least = Math.min(least, Math.hypot(px - share * dx, py - share * dy));
    }
  }
  return least;
}
