import type { Point } from '../../geometry/geometry.ts';
import { ENDS, type End, type Grip, type Loci, pointOf } from '../../linkage/dyads/burmester/grips.ts';
import type { Palette } from '../paint/palette.ts';
import { curveOf, facingAway, lineOf, type Sides, stroked } from '../paint/polylines.ts';
import { type Colour, circle, dashed, gap, type Pixel, path, type Shape } from '../paint/shapes.ts';
import { through, type View } from '../views/view.ts';

/** In pixels. */
export const GRIP_RADIUS: Record<End, number> = { centre: 13, circle: 9 };
const NAMES: Record<End, string> = { centre: 'Centre points', circle: 'Circle points' };
/** A curve's name stands as far out as it can, but this many pixels inside the picture. */
const NAME_INSET = 90;
/** The crank's stretches are the wider, so that they show where the rocker's lie on them. */
const STRETCH_WIDTHS = [10, 4.5];

const colourOf = ({ centrodes }: Palette, end: End): Colour => (end === 'centre' ? centrodes.fixed : centrodes.moving);
/** The tones of the two arms' own links. */
const toneOf = (palette: Palette, arm: number): Palette['driver'] => (arm ? palette.links[0] : palette.driver);

const label = ({ paper }: Palette, { x, y }: Pixel, text: string, colour: Colour): Shape => ({
  kind: 'label',
  x,
  y,
  text,
  colour,
  halo: paper,
});

function drawCurve(view: View, palette: Palette, loci: Loci, end: End): Shape[] {
  const pieces = loci.curves[end].map((chain) =>
    curveOf(
      view,
      chain.map((arm) => pointOf(loci, arm, end)),
    ),
  );
  const [near, far] = (['near', 'far'] as const).map((side) => pieces.flatMap((piece) => piece[side]));
  const sides: Sides = end === 'centre' ? { near, far } : { near: dashed(near, 4), far: dashed(far, 4) };
  const colour = colourOf(palette, end);
  const { width, height } = view.size;
  const isClear = ({ x, y }: Pixel): boolean => Math.min(x, y, width - x, height - y) > NAME_INSET;
  // The two names keep to opposite sides.
  const from = { x: end === 'centre' ? width / 3 : (2 * width) / 3, y: height / 2 };
  const pixels = near.flatMap((line) => line.flatMap((x, n) => (n % 2 ? [] : { x, y: line[n + 1] })));
  const [place] = pixels.filter(isClear).sort((a, b) => gap(b, from) - gap(a, from));
  return [
    ...stroked(sides, { stroke: colour, width: 1.3, alpha: 0.7 }),
    ...(place ? [label(palette, place, NAMES[end], colour)] : []),
  ];
}

/** What lies under the linkage: Burmester's curves with their sound stretches, or the arms between Burmester's points. */
export function drawLoci(view: View, palette: Palette, loci: Loci, grips: readonly Grip[]): Shape[] {
  const stretches = grips.flatMap(({ arm, stretches: lines }) =>
    lines.flatMap((line) =>
      stroked(curveOf(view, line), {
        stroke: toneOf(palette, arm).body,
        width: STRETCH_WIDTHS[arm],
        alpha: arm ? 0.9 : 0.45,
      }),
    ),
  );
  const arms = loci.arms.flatMap((arm) => {
    const ends = ENDS.map((end) => pointOf(loci, arm, end));
    return lineOf(view, through(view.model, ends)).near;
  });
  return [
    ...stretches,
    ...ENDS.flatMap((end) => drawCurve(view, palette, loci, end)),
    path(dashed(arms, 4), { stroke: palette.muted, width: 1.2 }),
  ];
}

/** What lies over it: a ring round each end that can be moved, and round each of Burmester's points. */
export function drawGrips(view: View, palette: Palette, loci: Loci, grips: readonly Grip[]): Shape[] {
  const mark = (point: Point, end: End, stroke: Colour, name?: string): Shape[] => {
    const spot = view.project(point);
    if (!spot) return [];
    const radius = GRIP_RADIUS[end];
    const rings = [
      circle(spot, radius, { stroke: palette.paper, width: 4, alpha: 0.7 }),
      circle(spot, radius, { stroke, width: 2 }),
    ];
    return facingAway(
      spot,
      name ? [...rings, label(palette, { x: spot.x, y: spot.y - radius - 9 }, name, stroke)] : rings,
    );
  };
  return [
    ...grips.flatMap(({ point, end, arm }) => mark(point, end, toneOf(palette, arm).edge)),
    ...loci.arms.flatMap((arm, n) =>
      ENDS.flatMap((end) =>
        mark(
          pointOf(loci, arm, end),
          end,
          colourOf(palette, end),
          `${end === 'centre' ? 'Centre' : 'Circle'} ${n + 1}`,
        ),
      ),
    ),
  ];
}
