import type { Element } from '../../algebra/ring.ts';
import { homeAxes } from '../../linkage/frames.ts';
import { kinematicsOf } from '../../linkage/kinematics.ts';
import { add, normalize, perpendicular, scale, TURN } from '../../numbers/vector.ts';
import type { Posture } from '../figure/figure.ts';
import type { Tone } from '../paint/palette.ts';
import { facingAway, joinSpots } from '../paint/polylines.ts';
import {
  arc,
  arrowhead,
  bearing,
  type Pixel,
  type Polyline,
  path,
  polylineOf,
  type Shape,
  stepFrom,
} from '../paint/shapes.ts';
import { EDGE, type Style } from '../paint/style.ts';
import type { Spot } from '../views/camera.ts';

/** How far beside the driver lies the point whose motion tells its sense. */
const PROBE = 1e-3;

/** A line with hatching on its right-hand side. */
function hatched(middle: Pixel, angle: number, half: number): Polyline[] {
  const count = Math.round(half / 2.2);
  const strokes = Array.from({ length: count }, (_, n) => {
    const start = stepFrom(middle, angle, half * ((2 * n + 1.6) / count - 1));
    return polylineOf([start, stepFrom(start, angle + 0.36 * TURN, 3 + 0.22 * half)]);
  });
  return [polylineOf([stepFrom(middle, angle, -half), stepFrom(middle, angle, half)]), ...strokes];
}

/** A hatched stand under a pivot, so many pixels high. */
export function drawStand(spot: Spot, height: number, { body, edge }: Pick<Tone, 'body' | 'edge'>): Shape[] {
  const foot = { x: spot.x, y: spot.y + height };
  const stand = polylineOf([spot, stepFrom(foot, 0, 0.6 * height), stepFrom(foot, 0, -0.6 * height)]);
  return facingAway(spot, [
    path([stand], { fill: body, stroke: edge, width: EDGE }),
    path(hatched(foot, 0, 0.9 * height), { stroke: edge, width: EDGE }),
  ]);
}

/** The revolute joints on the ground. */
export function drawPivots({ view, figure, emphasis, bar, colours }: Style): Shape[] {
  return figure.linkage.joints.flatMap(({ links, type }, joint) => {
    const spot = view.project(figure.home[joint]);
    if (!spot || links[0] !== 0 || type === 'prismatic' || emphasis.joints[joint] === 'absent') return [];
    return drawStand(spot, (8 + (view.model.solid ? 1.5 : 0.95) * bar) * spot.scale, colours[0]);
  });
}

/** Each prismatic joint as a rail on its first link, and a block on its second. */
export function drawSliders({ view, figure, emphasis, bar, colours }: Style, { poses }: Posture): Shape[] {
  const { linkage, geometry, home } = figure;
  return linkage.joints.flatMap(({ type, links }, joint) => {
    if (type !== 'prismatic' || emphasis.joints[joint] === 'absent') return [];
    const slid = geometry.movePoint(add(geometry.identity, kinematicsOf(linkage).joints[joint].twist), home[joint]);
    const [origin, block, ahead] = [
      geometry.movePoint(poses[links[0]], home[joint]),
      geometry.movePoint(poses[links[1]], home[joint]),
      geometry.movePoint(poses[links[0]], slid),
    ].map(view.project);
    if (!origin || !block || !ahead) return [];
    const angle = bearing(origin, ahead);
    const sense = Math.cos(bearing(origin, block) - angle) < 0 ? -1 : 1;
    const beyond = (spot: Spot, bars: number): Spot => ({ ...spot, ...stepFrom(spot, angle, sense * bars * bar) });
    const rail = joinSpots([beyond(origin, -3.5), beyond(block, 3.5)], view.size).near;
    const corners = [0.55, TURN / 2 - 0.55, TURN / 2 + 0.55, -0.55].map((to) => stepFrom(block, angle + to, 1.5 * bar));
    const [first, second] = links.map((link) => colours[link]);
    const base = links[0] === 0 ? hatched(stepFrom(origin, angle + TURN / 4, 0.3 * bar), angle, 3 * bar) : [];
    return [
      path(base, { stroke: first.edge, width: EDGE }),
      path(rail, { stroke: first.edge, width: 0.45 * bar + 2 * EDGE }),
      path(rail, { stroke: colours[0].body, width: 0.45 * bar }),
      path([polylineOf(corners)], { fill: second.body, stroke: second.edge, width: EDGE }),
    ];
  });
}

/** A small circle about the driver's axis, in the sense in which it turns. */
function driverRing({ view, figure, bar }: Style, { poses, centres }: Posture, spot: Spot): Pixel[] {
  const { linkage, geometry, home } = figure;
  const { links } = linkage.joints[linkage.driver];
  const { joints, stroke } = kinematicsOf(linkage);
  const { twist, position } = joints[linkage.driver];
  const sense = Math.sign(position(stroke[1]) - position(stroke[0]));
  // By the joint's own twist, since a rocker cannot be asked for angles beyond its dead points.
  const turn = (angle: number): Element =>
    add(scale(geometry.identity, Math.cos(angle / 2)), scale(twist, 2 * sense * Math.sin(angle / 2)));
  const turned = (angle: number, point: readonly number[]): Spot | undefined =>
    view.project(geometry.movePoint(poses[links[0]], geometry.movePoint(turn(angle), point)));
  const radius = 7 + bar;
  const axis = homeAxes(linkage)[linkage.driver].slice(0, 3);
  if (view.model.solid) {
    const start = add(home[linkage.driver], scale(perpendicular(normalize(axis)), radius / view.zoom));
    return Array.from({ length: 25 }, (_, n) => turned((0.8 * TURN * n) / 24, start) ?? spot);
  }
  const probe = geometry.pointFrom(
    geometry.coordinatesOf(home[linkage.driver]).map((x, n) => (1 - PROBE) * x + PROBE / (n + 1)),
  );
  const [before, after] = [0, 0.05].map((angle) =>
    bearing(view.project(centres[linkage.driver]) ?? spot, turned(angle, probe) ?? spot),
  );
  const ring = arc(spot, radius * spot.scale, -0.56 * TURN, 0.06 * TURN);
  return Math.sin(after - before) < 0 ? ring.reverse() : ring;
}

/** A curved arrow round the driving joint. */
export function drawMotor(style: Style, posture: Posture): Shape[] {
  const { view, palette, figure, emphasis, bar } = style;
  const { driver, joints } = figure.linkage;
  const spot = view.project(posture.centres[driver]);
  if (!spot || emphasis.joints[driver] !== 'full' || joints[driver].type === 'prismatic') return [];
  const ring = driverRing(style, posture, spot);
  const [last, tip] = ring.slice(-2);
  const size = 5 + 0.25 * bar;
  return facingAway(spot, [
    path([polylineOf(ring)], { stroke: palette.paper, width: 4, alpha: 0.75 }),
    path([polylineOf(ring)], { stroke: palette.driver.edge, width: 1.8 }),
    arrowhead(stepFrom(tip, bearing(last, tip), 0.7 * size), bearing(last, tip), size, palette.driver.edge),
  ]);
}
