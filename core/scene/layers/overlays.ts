import type { Centrodes } from '../../analysis/centrodes.ts';
import type { Point } from '../../geometry/geometry.ts';
import { kinematicsOf } from '../../linkage/kinematics.ts';
import { outputLink } from '../../linkage/linkage.ts';
import { angleAt } from '../../linkage/timing.ts';
import type { Stack } from '../../parts/model.ts';
import { isDuring } from '../../parts/motion/stretches.ts';
import { outlineOf, type Plate, type Posture, postureAt, postureSamples } from '../figure/figure.ts';
import { curveOf, lineOf, type Sides, stroked } from '../paint/polylines.ts';
import { circle, path, type Shape } from '../paint/shapes.ts';
import type { Style } from '../paint/style.ts';
import { through } from '../views/view.ts';
import { stackingOrder } from './plates.ts';

const GHOSTS = 6;
/** More touching plates than this would merge into one blot at their real width, so they are drawn as lines. */
const FEW_PLATES = 3;

export const barsOf = ({ view, figure }: Pick<Style, 'view' | 'figure'>, plate: Plate, posture: Posture): Sides =>
  lineOf(view, through(view.model, outlineOf(figure, plate, posture)));

/** The linkage, faintly, at each of its targets, or else at equal steps of the driver. */
export function drawGhosts(style: Style): Shape[] {
  const { figure, palette, emphasis, bar } = style;
  const { linkage } = figure;
  const targets = linkage.targets ?? [];
  const postures =
    targets.length > 1 && targets.length <= 2 * GHOSTS + 1
      ? targets.map((s) => postureAt(figure, angleAt(linkage, s)))
      : postureSamples(figure, GHOSTS);
  const plates = stackingOrder(style).filter(({ link }) => emphasis.links[link] === 'full');
  return postures.flatMap((posture) =>
    plates.flatMap((plate) =>
      stroked(
        barsOf(style, plate, posture),
        plate.link === outputLink(linkage)
          ? { stroke: palette.output.body, width: 0.7 * bar, alpha: 0.26 }
          : { stroke: palette.muted, width: 1.3, alpha: 0.3 },
      ),
    ),
  );
}

/** A glow over the links and a ring round the joints that the pointer is on, here or in a panel. */
export function drawLit(style: Style, posture: Posture): Shape[] {
  const { view, palette, figure, emphasis, bar } = style;
  const stroke = palette.highlight;
  const links = figure.plates
    .filter(({ link }) => emphasis.litLinks.includes(link))
    .flatMap((plate) => stroked(barsOf(style, plate, posture), { stroke, width: bar + 9, alpha: 0.38 }));
  const joints = posture.centres.flatMap((centre, joint) => {
    const spot = emphasis.litJoints.includes(joint) && view.project(centre);
    if (!spot) return [];
    return [circle(spot, bar + 4, { fill: stroke, alpha: 0.25 }), circle(spot, bar + 4, { stroke, width: 2 })];
  });
  return [...links, ...joints];
}

export const drawFixedCentrode = ({ view, palette }: Style, { fixed }: Centrodes): Shape[] =>
  fixed.flatMap((points) => stroked(curveOf(view, points), { stroke: palette.centrodes.fixed, width: 1.3 }));

export function drawMovingCentrode({ view, palette, figure }: Style, { moving }: Centrodes, posture: Posture): Shape[] {
  const pose = posture.poses[outputLink(figure.linkage)];
  return moving.flatMap((points) => {
    const moved = points.map((point) => figure.geometry.movePoint(pose, point));
    return stroked(curveOf(view, moved), { stroke: palette.centrodes.moving, width: 2 });
  });
}

/** The plates and pins that touch at this driving angle, at their real width. */
export function drawCollisions(
  { view, palette, figure, emphasis }: Style,
  { collisions, scale }: Pick<Stack, 'collisions' | 'scale'>,
  { angle, poses }: Posture,
): Shape[] {
  const { period } = kinematicsOf(figure.linkage);
  const touching = collisions.filter(({ during }) => isDuring(during, angle, period)).flatMap(({ bodies }) => bodies);
  // A stack planned for the linkage before this one may name links that are gone.
  const bodies = new Map(touching.filter(({ link }) => link < poses.length).map((body) => [body.name, body]));
  const plateCount = [...bodies.values()].filter(({ corners }) => corners.length > 1).length;
  const [plates, pins]: Shape[][] = [[], []];
  for (const { link, corners, form, radius } of bodies.values()) {
    const points = corners.map(([x, y]) => figure.geometry.movePoint(poses[link], [x / scale, y / scale, 1]));
    const width = (2 * radius * view.zoom) / scale;
    const spot = view.project(points[0]);
    if (points.length === 1 && spot) {
      pins.push(circle(spot, width / 2 + 4, { stroke: palette.paper, width: 6 }));
      pins.push(circle(spot, width / 2 + 4, { stroke: palette.fault, width: 3 }));
    } else {
      const outline = lineOf(view, form === 'path' ? points : [...points, points[0]]);
      const isPlain = plateCount <= FEW_PLATES || emphasis.litLinks.includes(link);
      plates.push(path(outline.near, { stroke: palette.fault, ...(isPlain ? { width, alpha: 0.4 } : { width: 1.6 }) }));
    }
  }
  return [...plates, ...pins];
}

/** Within this many radians the linkage stands at a spotlight's angle. */
const SAME_ANGLE = 1e-3;

export function drawSpotlight(
  { view, palette, bar }: Style,
  posture: Posture,
  spotlight?: { place: Point; angle: number },
): Shape[] {
  const spot = spotlight && Math.abs(spotlight.angle - posture.angle) < SAME_ANGLE && view.project(spotlight.place);
  if (!spot) return [];
  const radius = 2 * bar + 10;
  return [
    circle(spot, radius, { fill: palette.fault, alpha: 0.14 }),
    circle(spot, radius, { stroke: palette.paper, width: 6 }),
    circle(spot, radius, { stroke: palette.fault, width: 3 }),
  ];
}
