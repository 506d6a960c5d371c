import type { Point } from '../../geometry/geometry.ts';
import { homeAxes } from '../../linkage/frames.ts';
import { add, distance, dot, mean, scale, subtract, TURN, type Vector } from '../../numbers/vector.ts';
import { outlineOf, type Posture } from '../figure/figure.ts';
import { mix } from '../paint/palette.ts';
import { joinSpots, lineOf } from '../paint/polylines.ts';
import { bearing, gap, path, type Shape } from '../paint/shapes.ts';
import { EDGE, type Style } from '../paint/style.ts';
import type { Spot } from '../views/camera.ts';

/** A smaller lean than this is rounding, and decides no side. */
const UPRIGHT = 1e-9;
/** A hub's radius and length, and a rod's width, in widths of a bar. */
const HUB = { radius: 0.62, length: 1.25 };
const ROD = 0.68;
/** The joint's axis shows this many hub lengths to either side. */
const AXIS = 2.6;
/** Rods are sorted by depth in pieces of about this many pixels. */
const PIECE = 70;
const MOST_PIECES = 5;
const ELLIPSE_STEPS = 8;

interface Solid {
  depth: number;
  shapes: Shape[];
}

const along = (a: Vector, b: Vector, share: number): Vector => add(a, scale(subtract(b, a), share));

/** A cylinder between two points, as its silhouette and the end that faces the viewer. */
function cylinder({ view, bar, colours }: Style, ends: readonly Point[], link: number, face: string): Solid[] {
  const [first, second] = ends.map(view.project);
  if (!first || !second) return [];
  const [back, front] = first.depth < second.depth ? [first, second] : [second, first];
  const tilt = (front.depth - back.depth) / distance(ends[0], ends[1]);
  const [cosine, sine] = [Math.cos(bearing(back, front)), Math.sin(bearing(back, front))];
  const half = ({ x, y, scale: size }: Spot, side: number): number[] => {
    const polyline: number[] = [];
    for (let n = 0; n < ELLIPSE_STEPS + 1; n++) {
      const [angle, radius] = [(n / ELLIPSE_STEPS) * (TURN / 2), side * HUB.radius * bar * size];
      const [u, v] = [radius * tilt * Math.sin(angle), radius * Math.cos(angle)];
      polyline.push(x + u * cosine - v * sine, y + u * sine + v * cosine);
    }
    return polyline;
  };
  const { body, edge } = colours[link];
  const shapes = [
    path([[...half(back, -1), ...half(front, 1)]], { fill: body, stroke: edge, width: EDGE }),
    path([[...half(front, -1), ...half(front, 1)]], { fill: face, stroke: edge, width: 0.8 * EDGE }),
  ];
  return [{ depth: (back.depth + front.depth) / 2, shapes }];
}

function rod({ view, bar, colours }: Style, a: Point, b: Point, link: number): Solid[] {
  const [start, end] = [view.project(a), view.project(b)];
  if (!start || !end) return [];
  const count = Math.min(MOST_PIECES, Math.ceil(gap(start, end) / PIECE) || 1);
  const width = (ROD * bar * (start.scale + end.scale)) / 2;
  const { body, edge } = colours[link];
  const spots = Array.from({ length: count + 1 }, (_, n) => view.project(along(a, b, n / count)) ?? start);
  const depthOf = (n: number): number => (spots[n].depth + spots[n + 1].depth) / 2;
  return spots.slice(1).map((spot, n) => {
    const { near } = joinSpots([spots[n], spot], view.size);
    const outline = path(near, { stroke: edge, width: width + 2 * EDGE, flatEnds: true });
    // The round end of the body hides the seam with the next piece; only the rod's own ends get a round outline.
    const tips = [0, count].filter((tip) => tip === n || tip === n + 1).map((tip) => spots[tip]);
    const caps = tips.map(({ x, y }): Shape => ({ kind: 'circle', x, y, radius: width / 2 + EDGE, fill: edge }));
    return { depth: depthOf(n), shapes: [...caps, outline, path(near, { stroke: body, width })] };
  });
}

/** For each joint, the side of its centre on which its second link sits: the side towards which that link leans. */
function sidesOf({ figure }: Style): number[] {
  const middle = (link: number): Vector => mean(figure.plates[link].corners.map(({ point }) => point));
  return figure.linkage.joints.map(({ links }, joint) => {
    const lean = dot(homeAxes(figure.linkage)[joint].slice(0, 3), subtract(middle(links[1]), middle(links[0])));
    return lean < -UPRIGHT ? -1 : 1;
  });
}

/** A spatial linkage as hubs on the joints' axes and rods between them, from back to front. */
export function drawSolids(style: Style): (posture: Posture) => Shape[] {
  const { view, figure, emphasis, bar, colours } = style;
  const { linkage, geometry } = figure;
  const unit = bar / view.zoom;
  const sides = sidesOf(style);
  const faces = colours.map(({ body }) => mix(body, '#ffffff', 0.3));
  const shown = figure.plates.filter(({ link }) => link > 0 && emphasis.links[link] !== 'absent');

  return (posture) => {
    const solids: Solid[] = [];
    const reaches = linkage.joints.map(({ links }, joint) => {
      const direction = geometry.moveAxis(posture.poses[links[0]], homeAxes(linkage)[joint]).slice(0, 3);
      return scale(direction, sides[joint] * HUB.length * unit);
    });
    for (const [joint, { links, type }] of linkage.joints.entries()) {
      if (type === 'prismatic' || emphasis.joints[joint] === 'absent') continue;
      const at = (lengths: number): Point => add(posture.centres[joint], scale(reaches[joint], lengths));
      for (const [n, link] of links.entries()) {
        const side = 2 * n - 1;
        solids.push(...cylinder(style, [at(0), at(side)], link, faces[link]));
        const axis = path(lineOf(view, [at(side), at(side * AXIS)]).near, { stroke: colours[link].edge, width: EDGE });
        solids.push({ depth: view.project(at(side * 1.5))?.depth ?? 0, shapes: [axis] });
      }
    }

    const webs: Shape[] = [];
    for (const plate of shown) {
      const { link, corners } = plate;
      const outline = outlineOf(figure, plate, posture).map((point, n) => {
        const { joint } = corners[n % corners.length];
        if (joint === undefined) return { point, clear: 0 };
        const side = linkage.joints[joint].links[1] === link ? 0.5 : -0.5;
        return { point: add(point, scale(reaches[joint], side)), clear: 0.85 * HUB.radius * unit };
      });
      for (const [n, to] of outline.slice(1).entries()) {
        const from = outline[n];
        const span = Math.max(distance(from.point, to.point), from.clear + to.clear);
        const [a, b] = [from.clear / span, 1 - to.clear / span].map((share) => along(from.point, to.point, share));
        solids.push(...rod(style, a, b, link));
      }
      const points = outline.map(({ point }) => point);
      const { near } = lineOf(view, points);
      if (corners.length > 2 && near.length === 1) webs.push(path(near, { fill: colours[link].body, alpha: 0.18 }));
    }
    return [...webs, ...solids.sort((a, b) => a.depth - b.depth).flatMap(({ shapes }) => shapes)];
  };
}

/** What the links cast on the floor, under a light from straight above. */
export function drawShadows({ view, palette, figure, emphasis, bar }: Style, posture: Posture): Shape[] {
  const polylines = figure.plates.flatMap((plate) => {
    if (plate.link === 0 || emphasis.links[plate.link] !== 'full') return [];
    const cast = outlineOf(figure, plate, posture).map((point) => point.with(2, view.camera.floor));
    return lineOf(view, cast).near;
  });
  return [path(polylines, { stroke: palette.shadow, width: ROD * bar })];
}
