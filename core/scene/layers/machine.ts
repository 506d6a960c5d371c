import type { Point } from '../../geometry/geometry.ts';
import type { Vector } from '../../numbers/vector.ts';
import type { Machine, Part } from '../../parts/machine/machine.ts';
import { boreContour, flattenedWithin } from '../../parts/shapes/outline.ts';
import type { Posture } from '../figure/figure.ts';
import { linkTone } from '../paint/palette.ts';
import type { Pixel, Polyline, Shape } from '../paint/shapes.ts';
import { circle, dashed, path, polylineOf } from '../paint/shapes.ts';
import type { Style } from '../paint/style.ts';

/** How far a chord may stray from its arc, in pixels. */
const CHORD_ERROR = 0.25;
/** Exploded, each layer keeps this share of its height, and the layers spread over this share of the picture's. */
const EXPLODED = { squash: 0.36, spread: 0.5 };
const ALPHA = 0.88;

/** How the real parts are shown. */
export interface Showing {
  machine: Machine;
  exploded: boolean;
  /** Only this layer in full, over the pale ones behind it. */
  layer?: number;
}

/** One line that winds round the material alone: there and back along a seam to each opening. */
const pierced = ([outline, ...openings]: readonly Polyline[]): Polyline =>
  outline.concat(
    ...openings.map((opening) => [
      ...opening.map((_, n) => opening[opening.length - 2 - n + 2 * (n % 2)]),
      ...outline.slice(0, 2),
    ]),
  );

/** The parts as they are cut, from the base to the pen, with their pins. */
export function drawMachine(
  { view, palette, figure }: Style,
  { machine, exploded, layer: only }: Showing,
): (posture: Posture) => Shape[] {
  const { scale: millimetres } = machine;
  const [back, front] = [Math.min, Math.max].map((end) => end(...machine.parts.map(({ layer }) => layer)));
  const { height } = view.size;
  const pixelOf = (posture: Posture, link: number, [x, y]: Vector, layer: number): Pixel => {
    const spot = view.project(
      figure.geometry.movePoint(posture.poses[link], [x / millimetres, y / millimetres, 1]),
    ) ?? { x: 0, y: 0 };
    if (!exploded) return spot;
    const depth = (layer - back) / (front - back || 1) - 0.5;
    return { x: spot.x, y: height / 2 + EXPLODED.squash * (spot.y - height / 2) - EXPLODED.spread * height * depth };
  };
  const ringsOf = ({ outline, windows, holes }: Part): Vector[][] =>
    [outline, ...windows, ...holes.map(boreContour)]
      .map((contour) => flattenedWithin(contour, (CHORD_ERROR * millimetres) / view.zoom))
      .map((ring) => [...ring, ring[0]]);
  const shown = machine.parts
    .filter(({ layer }) => only === undefined || layer <= only)
    .sort((a, b) => a.layer - b.layer)
    .map((part) => ({ part, rings: ringsOf(part) }));
  const pins = machine.pins.filter(({ layers }) => only === undefined || (layers[0] <= only && only <= layers[1]));

  return (posture) => {
    const plates = shown.flatMap(({ part: { link, layer, name, labels, kind }, rings }): Shape[] => {
      const [origin, alongX, alongY] = [
        [0, 0],
        [1, 0],
        [0, 1],
      ].map((at) => pixelOf(posture, link, at, layer));
      const lines = rings.map((ring) =>
        ring.flatMap(([x, y]) => [
          origin.x + x * (alongX.x - origin.x) + y * (alongY.x - origin.x),
          origin.y + x * (alongX.y - origin.y) + y * (alongY.y - origin.y),
        ]),
      );
      const tone = linkTone(palette, figure.linkage, link);
      const isPale = only !== undefined && layer < only;
      const [fill, stroke] = isPale ? [tone.dimBody, tone.dimEdge] : [tone.body, tone.edge];
      const own = layer === only ? labels.filter(({ text }) => text === name) : [];
      return [
        path([pierced(lines)], { fill, alpha: kind === 'base' ? ALPHA / 2 : ALPHA }),
        path(lines, { stroke, width: 1 }),
        ...own.map(
          ({ centre }): Shape => ({
            kind: 'label',
            ...pixelOf(posture, link, centre, layer),
            text: name,
            colour: palette.ink,
            halo: palette.paper,
          }),
        ),
      ];
    });
    const bolts = pins.map(({ link, centre, diameter, layers, role }) => {
      const [from, to] = layers.map((layer) => pixelOf(posture, link, centre, Math.min(layer, only ?? layer)));
      const colour = role === 'pen' ? palette.path : palette.muted;
      return exploded
        ? path(dashed([polylineOf([from, to])], 3), {
            stroke: colour,
            width: role === 'pen' ? 1.6 : 1,
            alpha: role === 'leg' ? 0.4 : 0.9,
          })
        : circle(to, (diameter * view.zoom) / millimetres / 2, { fill: colour });
    });
    const isName = ({ kind }: Shape): boolean => kind === 'label';
    return [...plates.filter((shape) => !isName(shape)), ...bolts, ...plates.filter(isName)];
  };
}

/** Points that a picture must hold to show the whole base. */
export const baseExtent = ({ parts, scale: millimetres }: Machine): Point[] =>
  parts[0].outline.map(({ at: [x, y] }) => [x / millimetres, y / millimetres, 1]);
