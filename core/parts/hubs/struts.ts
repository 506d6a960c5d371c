import {
  add,
  cross,
  distance,
  dot,
  length,
  normalize,
  perpendicular,
  scale,
  subtract,
  toRadians,
  type Vector,
} from '../../numbers/vector.ts';
import { stepped } from '../shapes/polygon.ts';

/** Half the angle of a hub's rim that one strut takes, and the least angle between two struts. */
export const STRUT_HALF_ANGLE = toRadians(40);
const LEAST_SPREAD = toRadians(100);
const SECTIONS = 10;

/** A short tube about a joint's axis or the pen. */
export interface Hub {
  name: string;
  centre: Vector;
  axis: Vector;
  bore: number;
}

/** A bar that leaves one hub at right angles to its axis and enters the next in the same way. */
export interface Strut {
  /** Along its middle, from the one hub's face to the other's, with the direction at each. */
  sections: readonly { centre: Vector; forward: Vector }[];
}

/** The unit vector nearest to `vector` at right angles to `axis`. */
export function across(vector: Vector, axis: Vector): Vector {
  const rest = subtract(vector, scale(axis, dot(vector, axis)));
  return length(rest) > 1e-6 * length(vector) ? normalize(rest) : perpendicular(axis);
}

/** `vector`, which is at right angles to `axis`, turned about it. */
export const turnedAbout = (vector: Vector, axis: Vector, angle: number): Vector =>
  add(scale(vector, Math.cos(angle)), scale(cross(axis, vector), Math.sin(angle)));

export const angleAbout = (from: Vector, to: Vector, axis: Vector): number =>
  Math.atan2(dot(cross(from, to), axis), dot(from, to));

/** The directions in which struts leave a hub for the one before and the one after it, spread so that both have room. */
function facings({ centre, axis }: Hub, before: Hub, after: Hub, inner: boolean): [Vector, Vector] {
  const [back, on] = [before, after].map((other) => across(subtract(other.centre, centre), axis));
  const angle = angleAbout(back, on, axis);
  const more = inner ? (Math.max(0, LEAST_SPREAD - Math.abs(angle)) / 2) * (angle < 0 ? -1 : 1) : 0;
  return [turnedAbout(back, axis, -more), turnedAbout(on, axis, more)];
}

/** A cubic from one point and direction to another. It is all but a circular arc where one fits. */
function curve(start: Vector, out: Vector, end: Vector, into: Vector): Strut {
  const handle = distance(start, end) / (1.5 + 1.5 * Math.sqrt(Math.max(0, 1 + dot(out, into)) / 2));
  const points = [start, stepped(start, out, handle), stepped(end, into, -handle), end];
  const blend = (weights: Vector): Vector => points.map((point, n) => scale(point, weights[n])).reduce(add);
  const sections: Strut['sections'] = Array.from({ length: SECTIONS + 1 }, (_, n) => {
    const [t, u] = [n / SECTIONS, 1 - n / SECTIONS];
    return {
      centre: blend([u ** 3, 3 * u * u * t, 3 * u * t * t, t ** 3]),
      forward: normalize(blend([-u * u, u * u - 2 * u * t, 2 * u * t - t * t, t * t])),
    };
  });
  return { sections: sections.with(0, { centre: start, forward: out }).with(-1, { centre: end, forward: into }) };
}

/** The struts from each hub of this radius to the next. */
export function strutsBetween(hubs: readonly Hub[], radius: number): Strut[] {
  const last = hubs.length - 1;
  const faces = hubs.map((hub, n) =>
    facings(hub, hubs[Math.max(0, n - 1)], hubs[Math.min(last, n + 1)], n > 0 && n < last),
  );
  const depth = radius * Math.cos(STRUT_HALF_ANGLE);
  return hubs.slice(1).map(({ centre }, n) => {
    const [out, back] = [faces[n][1], faces[n + 1][0]];
    return curve(stepped(hubs[n].centre, out, depth), out, stepped(centre, back, depth), scale(back, -1));
  });
}

/** A short way through all the hubs: from the end that makes it shortest, always on to the nearest. */
export function inRow(hubs: readonly Hub[]): Hub[] {
  const rows = hubs.map((first) => {
    const [row, left] = [[first], hubs.filter((hub) => hub !== first)];
    let total = 0;
    while (left.length) {
      const gaps = left.map(({ centre }) => distance(centre, row[row.length - 1].centre));
      total += Math.min(...gaps);
      row.push(...left.splice(gaps.indexOf(Math.min(...gaps)), 1));
    }
    return { row, total };
  });
  return rows.reduce((a, b) => (b.total < a.total - 1e-9 ? b : a)).row;
}
