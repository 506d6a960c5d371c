import { Failure } from '../../failure.ts';
import type { Linkage } from '../../linkage/linkage.ts';
import { driverScale, strokeAngles } from '../../linkage/timing.ts';
import { cross, length, scale, type Vector } from '../../numbers/vector.ts';
import type { Stretch } from '../model.ts';

/** A joint's axis at home, and the norm polynomial `(s − centre)² + rate²` that times its turn. */
export interface Hinge {
  point: Vector;
  direction: Vector;
  centre: number;
  rate: number;
}

/** A joint on the way from one link to another; `sense` is 1 from its second link to its first. */
export interface Crossing {
  hinge: Hinge;
  sense: number;
}

/** A linkage of revolute joints as turns about lines in ordinary space, at the size at which it is built. */
export interface Mechanism {
  hinges: readonly Hinge[];
  range: Stretch;
  closed: boolean;
  /** A joint's angle at a driving angle. It is continuous and only ever rises, so its ends bound it in any stretch. */
  turn(hinge: Hinge, angle: number): number;
  /** A shortest way between two links. Turning about each joint in order takes the first's points to the second's frame. */
  route(from: number, to: number): readonly Crossing[];
}

/** In the design's own units. Throws if a joint slides. */
export function hingesOf({ joints }: Linkage): Hinge[] {
  return joints.map(({ name, type, factor }, index) => {
    if (type !== 'revolute') {
      throw new Failure(
        'input',
        `${name} slides, and parts are made for turning joints only.`,
        'Give the draft a range of t (--range a,b): every joint then turns.',
        { items: [index] },
      );
    }
    const vector = factor.slice(1, 4);
    const rate = length(vector);
    const point = factor.length > 4 ? scale(cross(factor.slice(5), vector), 1 / rate ** 2) : [0, 0, 0];
    return { point, direction: scale(vector, 1 / rate), centre: factor[0], rate };
  });
}

function routesTo(linkage: Linkage, hinges: readonly Hinge[], target: number): Crossing[][] {
  const routes: Crossing[][] = [];
  routes[target] = [];
  const reached = [target];
  for (const near of reached) {
    for (const [index, { links }] of linkage.joints.entries()) {
      const far = links[1 - links.indexOf(near)];
      if (far === undefined || routes[far]) continue;
      routes[far] = [{ hinge: hinges[index], sense: near === links[0] ? 1 : -1 }, ...routes[near]];
      reached.push(far);
    }
  }
  return routes;
}

export function mechanismOf(linkage: Linkage, millimetres: number): Mechanism {
  const hinges = hingesOf(linkage).map((hinge) => ({ ...hinge, point: scale(hinge.point, millimetres) }));
  const driver = driverScale(linkage);
  const routes: Crossing[][][] = [];
  return {
    hinges,
    range: strokeAngles(linkage),
    closed: !linkage.stroke,
    turn({ centre, rate }, angle) {
      const [cos, sin] = [Math.cos(angle / 2), Math.sin(angle / 2)];
      const [x, y] = [driver.rate * cos + (centre - driver.centre) * sin, rate * sin];
      return angle + 2 * Math.atan2(y * cos - x * sin, x * cos + y * sin);
    },
    route(from, to) {
      routes[to] ??= routesTo(linkage, hinges, to);
      return routes[to][from];
    },
  };
}

/** Turns the points `x, y, z, x, …` about a hinge, in place. Returns the greatest distance of one from its axis. */
export function swing(points: Float64Array, { point, direction }: Hinge, angle: number): number {
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  const u = direction[0];
  const v = direction[1];
  const w = direction[2];
  let lever = 0;
  for (let n = 0; n < points.length; n += 3) {
    const along = (points[n] - point[0]) * u + (points[n + 1] - point[1]) * v + (points[n + 2] - point[2]) * w;
    const x = points[n] - point[0] - along * u;
    const y = points[n + 1] - point[1] - along * v;
    const z = points[n + 2] - point[2] - along * w;
    points[n] += (cos - 1) * x + sin * (v * z - w * y);
    points[n + 1] += (cos - 1) * y + sin * (w * x - u * z);
    points[n + 2] += (cos - 1) * z + sin * (u * y - v * x);
    lever = Math.max(lever, x * x + y * y + z * z);
  }
  return Math.sqrt(lever);
}

/** Where the points of a link are at a driving angle, as `x, y, z, x, …`. */
export function placesAt(mechanism: Mechanism, link: number, points: readonly Vector[], angle: number): Float64Array {
  const places = Float64Array.from(points.flat());
  for (const { hinge, sense } of mechanism.route(link, 0)) swing(places, hinge, sense * mechanism.turn(hinge, angle));
  return places;
}
