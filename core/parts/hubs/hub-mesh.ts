import {
  add,
  bounds,
  cross,
  distance,
  dot,
  length,
  perpendicular,
  scale,
  subtract,
  TURN,
  type Vector,
  withinTurn,
} from '../../numbers/vector.ts';
import { boreRing, prism, quad, SIDES, type Triangle } from '../cutting/mesh.ts';
import { layOut } from '../cutting/sheets.ts';
import { spacerDiameter } from '../settings.ts';
import { edgesOf, furthestPair, heading, stepped, towards, turned } from '../shapes/polygon.ts';
import type { HubLink } from './hub-parts.ts';
import type { HubBuild } from './hubs.ts';
import { across, angleAbout, type Hub, STRUT_HALF_ANGLE, type Strut, turnedAbout } from './struts.ts';

/** A bored tube, flattened and left open in the given directions. `openings` holds the four corners of each. */
function tube(
  hub: Hub,
  radius: number,
  height: number,
  facings: readonly Vector[],
): { triangles: Triangle[]; openings: Vector[][] } {
  const { centre, axis, bore } = hub;
  const first = facings[0] ?? perpendicular(axis);
  const second = cross(axis, first);
  const lift = ([x, y]: Vector, side: number): Vector =>
    stepped(stepped(stepped(centre, first, x), second, y), axis, (side - 0.5) * height);
  const angles = facings.map((facing, n) => (n ? withinTurn(angleAbout(first, facing, axis)) : 0));
  // Each arc runs from the end of one opening to the start of the next.
  const arcs = angles.map((angle, n) => {
    const from = angle + STRUT_HALF_ANGLE;
    const span = (angles[n + 1] ?? TURN) - STRUT_HALF_ANGLE - from;
    const count = Math.ceil((span * SIDES) / TURN);
    return Array.from({ length: count + 1 }, (_, k) => scale(heading(from + (span * k) / count), radius));
  });
  const starts = arcs.map((_, n) => arcs.at(n - 1)?.at(-1) as Vector);
  const rim = arcs.length
    ? arcs.flat()
    : Array.from({ length: SIDES }, (_, n) => scale(heading((n * TURN) / SIDES), radius));
  // Where a wide bore would break through a flat, it is made narrower.
  const diameter = arcs.length ? Math.min(bore, 1.96 * radius * Math.cos(STRUT_HALF_ANGLE)) : bore;
  return {
    triangles: prism(rim, [boreRing([0, 0, 0], diameter, 1)], lift, starts),
    openings: starts.map((start, n) => [lift(start, 0), lift(arcs[n][0], 0), lift(arcs[n][0], 1), lift(start, 1)]),
  };
}

/** Sweeps the opening `from` along a strut, twisting it as little as it takes to meet the opening `to`. */
function bar({ sections }: Strut, from: readonly Vector[], to: readonly Vector[]): Triangle[] {
  const [width, height] = [distance(from[0], from[1]), distance(from[0], from[3])];
  const ups = [towards(from[0], from[3]) as Vector];
  for (const { forward } of sections.slice(1)) ups.push(across(ups[ups.length - 1], forward));
  const last = sections.length - 1;
  const mismatch = angleAbout(ups[last], towards(to[0], to[3]), sections[last].forward);
  const upsideDown = Math.abs(mismatch) > TURN / 4;
  const twist = upsideDown ? mismatch - (Math.sign(mismatch) * TURN) / 2 : mismatch;
  const inner = sections.slice(1, -1).map(({ centre, forward }, n) => {
    const up = turnedAbout(ups[n + 1], forward, (twist * (n + 1)) / last);
    const corner = (x: number, y: number): Vector =>
      stepped(stepped(centre, cross(up, forward), (x * width) / 2), up, (y * height) / 2);
    return [corner(-1, -1), corner(1, -1), corner(1, 1), corner(-1, 1)];
  });
  const rings = [from, ...inner, (upsideDown ? [3, 2, 1, 0] : [1, 0, 3, 2]).map((n) => to[n])];
  return rings
    .slice(1)
    .flatMap((ring, n) => edgesOf(rings[n]).flatMap(([a, b], k) => quad(a, b, ring[(k + 1) % 4], ring[k])));
}

/** One closed body. */
function linkMesh({ hubs, struts }: HubLink, radius: number, height: number): Triangle[] {
  const tubes = hubs.map((hub, n) => {
    const back = struts[n - 1]?.sections.slice(-1).map(({ forward }) => scale(forward, -1)) ?? [];
    return tube(hub, radius, height, n < struts.length ? [...back, struts[n].sections[0].forward] : back);
  });
  const bars = struts.flatMap((strut, n) => bar(strut, tubes[n].openings[n ? 1 : 0], tubes[n + 1].openings[0]));
  return [...tubes.flatMap(({ triangles }) => triangles), ...bars];
}

const mapped = (triangles: readonly Triangle[], move: (point: Vector) => Vector): Triangle[] =>
  triangles.map(([a, b, c]) => [move(a), move(b), move(c)]);

/** Turned so that `up` is the z axis, and `ahead` the x axis. */
function upright(triangles: readonly Triangle[], up: Vector, ahead: Vector = perpendicular(up)): Triangle[] {
  const frame = [ahead, cross(up, ahead), up];
  return mapped(triangles, (point) => frame.map((direction) => dot(point, direction)));
}

/** Lying on the plane of its length and its widest bow; a straight link on the face of a hub. */
function lying(triangles: readonly Triangle[], { corners, hubs }: HubLink, radius: number): Triangle[] {
  if (hubs.length < 2) return upright(triangles, hubs[0].axis);
  const [a, b] = furthestPair(corners);
  const ahead = towards(a, b);
  const bow = corners
    .map((corner) => cross(ahead, subtract(corner, a)))
    .reduce((p, q) => (length(q) > length(p) ? q : p));
  return upright(triangles, across(length(bow) > radius ? bow : hubs[0].axis, ahead), ahead);
}

/** Each link and sleeve as a closed body: laid out apart on the plane z = 0, or in its place at home. */
export function hubMesh({ links, pins, hubLength, settings }: HubBuild, assembled: boolean): Triangle[] {
  const radius = settings.width / 2;
  const sleeves = pins.flatMap((pin) => pin.sleeves);
  const linkBodies = links.map((link) => linkMesh(link, radius, hubLength));
  const sleeveBodies = sleeves.map((sleeve) => tube(sleeve, spacerDiameter(settings) / 2, sleeve.length, []).triangles);
  if (assembled) return [...linkBodies, ...sleeveBodies].flat();
  const bodies = [
    ...linkBodies.map((body, n) => lying(body, links[n], radius)),
    ...sleeveBodies.map((body, n) => upright(body, sleeves[n].axis)),
  ];
  const boxes = bodies.map((body) => {
    const { min, max } = bounds(body.flat());
    return { floor: min[2], shape: [[min, [max[0], min[1]], max, [min[0], max[1]]]] };
  });
  const shapes = boxes.map(({ shape }) => shape);
  return layOut(shapes, settings).places.flatMap(({ angle, shift }, n) =>
    mapped(bodies[n], (point) => add(turned(point, angle), shift).with(2, point[2] - boxes[n].floor)),
  );
}
