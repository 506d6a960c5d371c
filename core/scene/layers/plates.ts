import { outputLink } from '../../linkage/linkage.ts';
import { clamp } from '../../numbers/vector.ts';
import { outlineOf, type Plate, type Posture } from '../figure/figure.ts';
import { mix } from '../paint/palette.ts';
import { FAR_ALPHA, facingAway, joinSpots } from '../paint/polylines.ts';
import { circle, path, polylineOf, type Shape } from '../paint/shapes.ts';
import { EDGE, type Style } from '../paint/style.ts';
import type { Spot } from '../views/camera.ts';
import { through } from '../views/view.ts';

/** The inside of a plate lets the links below it show. */
const WEB_ALPHA = 0.22;
/** Further out than this many pixels a web is left out: its corner is on its way through infinity. */
const WEB_REACH = 2e4;

function web(spots: readonly (Spot | undefined)[], fill: string): Shape[] {
  let facing = 1;
  for (const spot of spots) {
    if (!spot || Math.abs(spot.x) + Math.abs(spot.y) > WEB_REACH) return [];
    facing = Math.min(facing, spot.facing);
  }
  // It fades before it would wrap round the horizon.
  const alpha = WEB_ALPHA * clamp(5 * facing, 0, 1);
  return alpha > 0 ? [path([polylineOf(spots as Spot[])], { fill, alpha })] : [];
}

/** Dimmed links at the bottom, then the rest, then the driver and the output link; over all, the links pointed at. */
export function stackingOrder({ figure, emphasis, weights }: Style): Plate[] {
  const { linkage, plates } = figure;
  const height = ({ link }: Plate): number =>
    (emphasis.litLinks.includes(link) ? 8 : 0) +
    (emphasis.links[link] === 'full' && weights[link] === 1 ? 4 : 0) +
    (link === outputLink(linkage) ? 2 : link === linkage.joints[linkage.driver].links[1] ? 1 : 0);
  return plates
    .filter(({ link }) => link > 0 && emphasis.links[link] !== 'absent')
    .sort((a, b) => height(a) - height(b));
}

/** The moving links of a linkage in one of the three planes, and their pins. */
export function drawPlates(style: Style): (posture: Posture) => Shape[] {
  const { view, palette, figure, emphasis, bar, colours, weights } = style;
  const order = stackingOrder(style);
  const dimInk = mix(palette.ink, palette.paper, 0.72);
  // A pin goes with the upper of its two links: over a third it would seem to belong to that.
  const pins = order.map((): number[] => []);
  for (const [joint, { links, type }] of figure.linkage.joints.entries()) {
    const upper = order.findLastIndex(({ link }) => links.includes(link));
    if (type === 'revolute' && emphasis.joints[joint] !== 'absent') pins[upper].push(joint);
  }
  return (posture) => {
    const [behind, webs, bars]: Shape[][] = [[], [], []];
    for (const [height, plate] of order.entries()) {
      const { body, edge } = colours[plate.link];
      const spots = through(view.model, outlineOf(figure, plate, posture)).map(view.project);
      const width =
        bar * weights[plate.link] * (spots.reduce((sum, spot) => sum + (spot?.scale ?? 1), 0) / spots.length);
      const { near, far } = joinSpots(spots, view.size);
      if (far.length > 0) behind.push(path(far, { stroke: body, width, alpha: FAR_ALPHA }));
      if (plate.corners.length > 2) webs.push(...web(spots, body));
      bars.push(path(near, { stroke: edge, width: width + 2 * EDGE }), path(near, { stroke: body, width }));
      for (const joint of pins[height]) {
        const spot = view.project(posture.centres[joint]);
        if (!spot) continue;
        const stroke = emphasis.joints[joint] === 'full' ? palette.ink : dimInk;
        const pin = circle(spot, 0.2 * width + 0.9, { fill: palette.pin, stroke, width: EDGE });
        (spot.facing < 0 ? behind : bars).push(...facingAway(spot, [pin]));
      }
    }
    return [...behind, ...webs, ...bars];
  };
}
