import { GEOMETRIES } from '../../../core/geometry/index.ts';
import { posesAt } from '../../../core/linkage/frames.ts';
import { parameterAt } from '../../../core/linkage/timing.ts';
import { flattened, outlineOf } from '../../../core/parts/shapes/outline.ts';
import { overlaps } from '../../support/solids.ts';

/** Moves points of a link, in millimetres, by the linkage's own kinematics. */
export function mover(linkage, scale, angle) {
  const geometry = GEOMETRIES[linkage.geometry];
  const poses = posesAt(linkage, parameterAt(linkage, angle));
  return (link, points) => {
    const [o, x, y, z] = [-1, 0, 1, 2].map((one) => {
      const point = [0, 1, 2].map((n) => Number(n === one));
      if (linkage.geometry === 'planar') return geometry.movePoint(poses[link], point.with(2, 1)).with(2, point[2]);
      return one < 0 && geometry.chart ? point : geometry.movePoint(poses[link], point);
    });
    return points.map((p) =>
      o.map((origin, n) => scale * origin + p[0] * (x[n] - origin) + p[1] * (y[n] - origin) + p[2] * (z[n] - origin)),
    );
  };
}

export const pairName = (bodies) =>
  bodies
    .map(({ name }) => name)
    .sort()
    .join(' ');

/** Finds the pairs that overlap at an angle: the outlines of all plates, spacers and washers, level by level. */
export function bruteForce(linkage, { plates, pins, scale }, swell = 0) {
  const solid = (body, level) => ({
    name: body.name,
    link: body.link,
    level,
    polygon: flattened(outlineOf(body, body.radius + swell), 0.2),
  });
  const solids = [
    ...plates.map((plate) => solid(plate, plate.layer)),
    ...pins.flatMap((pin) => {
      const held = pin.plates.map((plate) => plates[plate].layer);
      const levels = Array.from(
        { length: 2 * (Math.max(...held) - Math.min(...held)) },
        (_, n) => Math.min(...held) + n / 2,
      );
      return levels.filter((level) => !held.includes(level)).map((level) => solid(pin, level));
    }),
  ];
  const pairs = solids.flatMap((a, n) =>
    solids
      .slice(n + 1)
      .filter((b) => a.level === b.level)
      .map((b) => [a, b]),
  );
  return (angle) => {
    const move = mover(linkage, scale, angle);
    const placed = new Map([...new Set(pairs.flat())].map((one) => [one, move(one.link, one.polygon)]));
    const touching = pairs.filter(([a, b]) => overlaps(placed.get(a), placed.get(b)));
    return touching.map((pair) => ({
      name: pairName(pair),
      bothPins: pair.every((one) => pins.some(({ name }) => name === one.name)),
    }));
  };
}
