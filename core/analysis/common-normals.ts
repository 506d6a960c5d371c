import type { Element } from '../algebra/ring.ts';
import { spatial } from '../geometry/spatial.ts';
import { add, cross, dot, length, normalize, perpendicular, scale, subtract, type Vector } from '../numbers/vector.ts';
import type { Line } from './space.ts';

/** Axes whose angle has a sine below this are parallel. */
const PARALLEL = 1e-9;
/** Axes nearer than this, against the linkage's extent, meet. */
const MEETING = 1e-12;

/** `Rz(theta)·Tz(d)·Tx(a)·Rx(alpha)`, in radians: from a frame on one axis to a frame on the next. */
export interface Step {
  theta: number;
  d: number;
  a: number;
  alpha: number;
}

/** A frame whose z axis is the line. */
interface Station extends Line {
  x: Vector;
}

const signedAngle = (from: Vector, to: Vector, about: Vector): number =>
  Math.atan2(dot(cross(from, to), about), dot(from, to));

/** The frame at the far end of the common normal, which runs from `here` to `next` so that no length is negative. */
function stationOn(next: Line, here: Station, tiny: number): Station {
  const { direction } = next;
  const apart = subtract(next.point, here.point);
  const normal = cross(here.direction, direction);
  if (length(normal) < PARALLEL) {
    // Any normal would do: the one through the last origin has no offset.
    const across = subtract(apart, scale(direction, dot(apart, direction)));
    return { direction, point: add(here.point, across), x: length(across) > tiny ? normalize(across) : here.x };
  }
  const along = dot(cross(apart, here.direction), normal) / dot(normal, normal);
  const x = scale(normalize(normal), dot(apart, normalize(normal)) < -tiny ? -1 : 1);
  return { direction, point: add(next.point, scale(direction, along)), x };
}

function stepsThrough(stations: readonly Station[], tiny: number): Step[] {
  const snapped = (value: number): number => (Math.abs(value) > tiny ? value : 0);
  return stations.slice(1).map((next, n) => {
    const here = stations[n];
    const apart = subtract(next.point, here.point);
    return {
      theta: signedAngle(here.x, next.x, here.direction),
      d: snapped(dot(apart, here.direction)),
      a: snapped(dot(apart, next.x)),
      alpha: signedAngle(here.direction, next.direction, next.x),
    };
  });
}

function walk(start: Station, lines: readonly Line[], tiny: number): Station[] {
  const stations = [start];
  for (const line of lines) stations.push(stationOn(line, stations[stations.length - 1], tiny));
  return stations;
}

const tinyFor = (lines: readonly Line[]): number => MEETING * Math.max(...lines.map(({ point }) => length(point)));

/** One step for each line, the last returning to the first. */
export function stepsAround(lines: readonly Line[]): Step[] {
  const tiny = tinyFor(lines);
  const last = lines[lines.length - 1];
  const start = stationOn(lines[0], { ...last, x: perpendicular(last.direction) }, tiny);
  return stepsThrough([...walk(start, lines.slice(1), tiny), start], tiny);
}

/** From the ground's frame to the first line, along the lines, and by one more step into the frame of `pose`. */
export function stepsAlong(lines: readonly Line[], pose: Element): Step[] {
  const rotation = [...pose.slice(0, 4), 0, 0, 0, 0];
  const [x, direction] = [spatial.movePoint(rotation, [1, 0, 0]), spatial.movePoint(rotation, [0, 0, 1])];
  const end = { x, direction, point: spatial.movePoint(pose, spatial.origin) };
  const tiny = tinyFor([...lines, end]);
  const ground = { point: spatial.origin, direction: [0, 0, 1], x: [1, 0, 0] };
  return stepsThrough([...walk(ground, [...lines, end], tiny), end], tiny);
}
