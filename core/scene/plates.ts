import { outputLink } from '../linkage/linkage.ts';
import { clamp } from '../numbers/vector.ts';
import type { Spot } from './camera.ts';
import { outlineOf, type Plate, type Posture } from './figure.ts';
import { mix } from './palette.ts';
import { FAR_ALPHA, joinSpots } from './runs.ts';
import { circle, path, runOf, type Shape } from './shapes.ts';
import { EDGE, type Style } from './style.ts';
import { through } from './view.ts';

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
  // It fades before it would wrap round the sphere's horizon.
  const alpha = WEB_ALPHA * clamp(5 * facing, 0, 1);
  return alpha > 0 ? [path([runOf(spots as Spot[])], { fill, alpha })] : [];
}

/** Dimmed links at the bottom, then the rest, then the driver, and the output link on top. */
export function stackingOrder({ figure, emphasis }: Style): Plate[] {
  const { linkage, plates } = figure;
  const height = ({ link }: Plate): number =>
    (emphasis.links[link] === 'full' ? 4 : 0) +
    (link === outputLink(linkage) ? 2 : link === linkage.joints[linkage.driver].links[1] ? 1 : 0);
  return plates
    .filter(({ link }) => link > 0 && emphasis.links[link] !== 'absent')
    .sort((a, b) => height(a) - height(b));
}

/** The moving links of a linkage in one of the three planes, and their pins. */
export function drawPlates(style: Style): (posture: Posture) => Shape[] {
  const { view, palette, figure, emphasis, bar, colours } = style;
  const order = stackingOrder(style);
  const dimInk = mix(palette.ink, palette.paper, 0.72);
  return (posture) => {
    const [behind, webs, bars]: Shape[][] = [[], [], []];
    for (const plate of order) {
      const { body, edge } = colours[plate.link];
      const spots = through(view.model, outlineOf(figure, plate, posture)).map(view.project);
      const width = bar * (spots.reduce((sum, spot) => sum + (spot?.scale ?? 1), 0) / spots.length);
      const { near, far } = joinSpots(spots, view.size);
      if (far.length > 0) behind.push(path(far, { stroke: body, width, alpha: FAR_ALPHA }));
      if (plate.corners.length > 2) webs.push(...web(spots, body));
      if (near.length === 0) continue;
      bars.push(path(near, { stroke: edge, width: width + 2 * EDGE }), path(near, { stroke: body, width }));
    }
    for (const [joint, centre] of posture.centres.entries()) {
      const spot = view.project(centre);
      const presence = emphasis.joints[joint];
      if (!spot || presence === 'absent' || figure.linkage.joints[joint].type === 'prismatic') continue;
      const paint = { fill: palette.pin, stroke: presence === 'full' ? palette.ink : dimInk, width: EDGE };
      const radius = (0.2 * bar + 0.9) * spot.scale;
      if (spot.facing < 0) behind.push(circle(spot, radius, { ...paint, alpha: FAR_ALPHA }));
      else bars.push(circle(spot, radius, paint));
    }
    return [...behind, ...webs, ...bars];
  };
}
