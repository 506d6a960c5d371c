import { clamp, distance, subtract, type Vector } from '../../numbers/vector.ts';
import type { GearSketch } from '../../parts/gears/sketch.ts';
import type { Presence } from '../figure/emphasis.ts';
import type { Posture } from '../figure/figure.ts';
import { linkTone, mix } from '../paint/palette.ts';
import { bearing, circle, type Paint, type Pixel, type Polyline, type Shape, stamped } from '../paint/shapes.ts';
import type { Style } from '../paint/style.ts';

/** Teeth nearer together than this many pixels would only blur the edge. */
const FINEST_PITCH = 3;
/** Below this pitch in pixels, timing marks are left out. */
const MARKED_PITCH = 7;
/** A gear is paler than its link's bars, which lie over it, and the gears under it show through a little. */
const FACE = { paleness: 0.55, alpha: 0.88 };

/** Where a gear's axle is on the screen, and how far it has turned there from home. */
function placeOf({ view, figure }: Style, { link, axle }: GearSketch, { poses }: Posture): Pixel & { turn: number } {
  const { movePoint, pointFrom } = figure.geometry;
  const [centre, ahead] = [0, 1].map((step) =>
    view.project(movePoint(poses[link], pointFrom([axle[0] + step, axle[1]]))),
  );
  return centre && ahead ? { x: centre.x, y: centre.y, turn: bearing(centre, ahead) } : { x: 0, y: 0, turn: 0 };
}

function presenceOf({ emphasis }: Style, { meshes }: GearSketch): Presence {
  const own = meshes.map((mesh) => emphasis.meshes[mesh]);
  return own.includes('full') ? 'full' : own.includes('dim') ? 'dim' : 'absent';
}

function drawGear(style: Style, gear: GearSketch): (posture: Posture) => Shape[] {
  const { view, palette, figure, emphasis, bar } = style;
  const tone = linkTone(palette, figure.linkage, gear.link);
  const [body, edge] = presenceOf(style, gear) === 'full' ? [tone.body, tone.edge] : [tone.dimBody, tone.dimEdge];
  const lit = emphasis.litLinks.includes(gear.link) || gear.meshes.some((mesh) => emphasis.litMeshes.includes(mesh));
  const inPixels = (points: readonly Vector[]): Polyline =>
    points.flatMap((point) => {
      const [x, y] = subtract(point, gear.axle);
      return [view.zoom * x, -view.zoom * y];
    });
  const pitch = (gear.teeth?.pitch ?? 0) * view.zoom;
  const outline = [inPixels(gear.teeth && pitch >= FINEST_PITCH ? gear.teeth.outline : gear.pitchCurve)];
  const marks = gear.teeth && pitch >= MARKED_PITCH ? gear.teeth.marks.map(inPixels) : [];
  const width = clamp(pitch / 11, 0.75, 1.2);
  const face: Paint = lit
    ? { fill: mix(body, palette.highlight, 0.25), stroke: palette.highlight, width: 1.6 * width, alpha: FACE.alpha }
    : { fill: mix(body, palette.paper, FACE.paleness), stroke: edge, width, alpha: FACE.alpha };
  const least = view.zoom * Math.min(...gear.pitchCurve.map((point) => distance(point, gear.axle)));
  const hub = Math.min(0.55 * least, 0.95 * bar);
  return (posture) => {
    const place = placeOf(style, gear, posture);
    return [
      stamped(outline, place, face),
      ...(marks.length > 0 ? [stamped(marks, place, { stroke: edge, width })] : []),
      circle(place, hub, { fill: body, stroke: edge, width }),
    ];
  };
}

/** The gears of a planar linkage, from the back to the front, each in the colours of the link to which it is fixed. */
export function drawGears(style: Style, gears: readonly GearSketch[]): (posture: Posture) => Shape[] {
  const rank = (gear: GearSketch): number => (presenceOf(style, gear) === 'full' ? 1 : 0);
  const drawings = gears
    .filter((gear) => presenceOf(style, gear) !== 'absent')
    .sort((a, b) => rank(a) - rank(b))
    .map((gear) => drawGear(style, gear));
  return (posture) => drawings.flatMap((draw) => draw(posture));
}
