import type { Centrodes } from '../analysis/centrodes.ts';
import { angleAt, homeAxes } from '../linkage/kinematics.ts';
import { outputLink } from '../linkage/linkage.ts';
import { toDegrees } from '../numbers/vector.ts';
import type { Stack } from '../parts/model.ts';
import { isDuring } from '../parts/stretches.ts';
import { type Corner, outlineOf, type Plate, type Posture, postureAt, postureSamples } from './figure.ts';
import { stackingOrder } from './plates.ts';
import { curveOf, lineOf, type Sides, stroked } from './runs.ts';
import { circle, gap, type Label, path, type Shape } from './shapes.ts';
import type { Style } from './style.ts';
import { through } from './view.ts';

const GHOSTS = 6;
/** A bar shorter than this many pixels has no room for words. */
const LEAST_LABELLED = 44;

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
  { view, palette, figure }: Style,
  { collisions, scale }: Pick<Stack, 'collisions' | 'scale'>,
  { angle, poses }: Posture,
): Shape[] {
  const touching = collisions.filter(({ during }) => isDuring(during, angle)).flatMap(({ bodies }) => bodies);
  return [...new Map(touching.map((body) => [body.name, body])).values()].flatMap(
    ({ link, corners, form, radius }): Shape[] => {
      // A stack planned for the linkage before this one may name links that are gone.
      if (link >= poses.length) return [];
      const points = corners.map(([x, y]) => figure.geometry.movePoint(poses[link], [x / scale, y / scale, 1]));
      const width = (2 * radius * view.zoom) / scale;
      const spot = view.project(points[0]);
      if (points.length === 1 && spot) return [circle(spot, width / 2 + 3, { stroke: palette.fault, width: 3 })];
      const outline = lineOf(view, form === 'path' ? points : [...points, points[0]]);
      return [path(outline.near, { stroke: palette.fault, width, alpha: 0.45 })];
    },
  );
}

function dimensionOf({ view, figure }: Style, a: Corner, b: Corner): string {
  const { geometry, linkage } = figure;
  const axes = homeAxes(linkage);
  const span = geometry.distance(a.point, b.point);
  const { length, angle } =
    a.joint !== undefined && b.joint !== undefined
      ? geometry.separation(axes[a.joint], axes[b.joint])
      : geometry.chart?.curvature === 1
        ? { angle: toDegrees(span) }
        : { length: span };
  const unit = geometry.lengthUnit ? view.unit.millimetres : 1;
  const words = [
    length !== undefined && String(length < 1e-9 * span ? 0 : Number((length / unit).toPrecision(4))),
    angle !== undefined && `${Number(angle.toFixed(1))}°`,
  ];
  return words.filter(Boolean).join(' ∠');
}

/** The names of joints and links, and the lengths or angles of the bars. */
export function drawWords(style: Style, names: boolean, dimensions: boolean): (posture: Posture) => Shape[] {
  if (!names && !dimensions) return () => [];
  const { view, palette, figure, emphasis, bar, colours } = style;
  const plates = stackingOrder(style).filter(({ link }) => emphasis.links[link] === 'full');
  const texts = plates.map(({ link, corners }) =>
    corners.map((corner, n) => {
      const size = dimensions && dimensionOf(style, corner, corners[(n + 1) % corners.length]);
      return [names && n === 0 && figure.linkage.links[link].name, size].filter(Boolean).join(' · ');
    }),
  );
  const label = (x: number, y: number, text: string, colour: string): Label[] =>
    text ? [{ kind: 'label', x, y, text, colour, halo: palette.paper }] : [];

  return (posture) => {
    const onBars = plates.flatMap((plate, index) => {
      const outline = outlineOf(figure, plate, posture);
      return outline.slice(1).flatMap((end, n) => {
        const spots = through(view.model, [outline[n], end]).map(view.project);
        const [first, last] = [spots[0], spots.at(-1)];
        const [a, b] = [spots[(spots.length - 1) >> 1], spots[spots.length >> 1]];
        if (!first || !last || !a || !b || a.facing < 0 || gap(first, last) < LEAST_LABELLED) return [];
        return label((a.x + b.x) / 2, (a.y + b.y) / 2, texts[index][n], colours[plate.link].edge);
      });
    });
    const onPins: Label[] = [];
    for (const [joint, centre] of names ? posture.centres.entries() : []) {
      const spot = view.project(centre);
      if (!spot || spot.facing < 0 || emphasis.joints[joint] !== 'full') continue;
      const [own] = label(
        spot.x + 0.5 * bar + 11,
        spot.y - 0.5 * bar - 7,
        figure.linkage.joints[joint].name,
        palette.ink,
      );
      const shared = onPins.find((other) => own && gap(other, own) < 0.01);
      if (shared) shared.text += ` ${own.text}`;
      else if (own) onPins.push(own);
    }
    return [...onBars, ...onPins];
  };
}
