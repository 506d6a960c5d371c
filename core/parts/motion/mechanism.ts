import { slideOf } from '../../analysis/slides.ts';
import { Failure } from '../../failure.ts';
import { GEOMETRIES } from '../../geometry/index.ts';
import { homeCentres } from '../../linkage/frames.ts';
import { kinematicsOf } from '../../linkage/kinematics.ts';
import { type Linkage, routesTo } from '../../linkage/linkage.ts';
import type { JointMotion } from '../../linkage/seam.ts';
import { cross, length, scale, type Vector } from '../../numbers/vector.ts';
import type { Stretch } from '../model.ts';

/** A joint's axis at home, directed so that its position counts positively. */
export interface Hinge extends Pick<JointMotion, 'position' | 'travel'> {
  point: Vector;
  direction: Vector;
  /** It is a slider's: a point moves by `position` times the direction. */
  slides?: boolean;
}

/** A hinge on the way from one link to another; `sense` is 1 from its second link to its first. */
export interface HingeCrossing {
  hinge: Hinge;
  sense: number;
}

/** A linkage as turns about lines, and shifts along them, in ordinary space, at the size at which it is built. */
export interface Mechanism {
  hinges: readonly Hinge[];
  range: Stretch;
  closed: boolean;
  period: number;
  /** A shortest way between two links. Turning about each joint in order takes the first's points to the second's frame. */
  route(from: number, to: number): readonly HingeCrossing[];
}

/** Collision proofs halve the same stretches for every pair of bodies, so they ask for the same angles again and again. */
const REMEMBERED = 20_000;
const knownMotions = new WeakMap<Linkage, Pick<Hinge, 'position' | 'travel'>[]>();

function motionsOf(linkage: Linkage): Pick<Hinge, 'position' | 'travel'>[] {
  const known = knownMotions.get(linkage);
  if (known) return known;
  const { joints } = kinematicsOf(linkage);
  const byAngle = new Map<number, { positions?: number[]; travels: Map<number, number[]> }>();
  const at = (angle: number) => {
    if (byAngle.size > REMEMBERED) byAngle.clear();
    const entry = byAngle.get(angle) ?? { travels: new Map<number, number[]>() };
    byAngle.set(angle, entry);
    return entry;
  };
  const positionsAt = (angle: number): number[] => {
    const entry = at(angle);
    entry.positions ??= joints.map(({ position }) => position(angle));
    return entry.positions;
  };
  const travelsOver = (from: number, to: number): number[] => {
    const { travels } = at(from);
    const bounds = travels.get(to) ?? joints.map(({ travel }) => travel(from, to));
    travels.set(to, bounds);
    return bounds;
  };
  const motions = joints.map((_, n) => ({
    position: (angle: number) => positionsAt(angle)[n],
    travel: (from: number, to: number) => travelsOver(from, to)[n],
  }));
  knownMotions.set(linkage, motions);
  return motions;
}

/** In the design's own units. Throws for a slider, unless it is one of a planar linkage that the user drew. */
export function hingesOf(linkage: Linkage): Hinge[] {
  return linkage.joints.map(({ name, type }, index) => {
    if (type !== 'revolute') {
      if (linkage.kind === 'mechanism' && GEOMETRIES[linkage.geometry].hasParallelAxes) {
        const [x, y] = homeCentres(linkage)[index];
        const { direction } = slideOf(linkage, index);
        return { point: [x, y, 0], direction, slides: true, ...motionsOf(linkage)[index] };
      }
      throw new Failure(
        'input',
        `${name} slides, and such a linkage gets parts for turning joints only.`,
        linkage.kind === 'mechanism'
          ? 'Draw it in the plane, where sliders get slots.'
          : 'Give the draft a range of t (--range a,b): every joint then turns.',
        { items: [index] },
      );
    }
    const { generator } = kinematicsOf(linkage).joints[index];
    const vector = generator.slice(1, 4);
    const size = length(vector);
    const point = generator.length > 4 ? scale(cross(generator.slice(5), vector), 1 / size ** 2) : [0, 0, 0];
    return { point, direction: scale(vector, 1 / size), ...motionsOf(linkage)[index] };
  });
}

export function mechanismOf(linkage: Linkage, millimetres: number): Mechanism {
  const hinges = hingesOf(linkage).map((hinge) => ({
    ...hinge,
    point: scale(hinge.point, millimetres),
    direction: scale(hinge.direction, hinge.slides ? millimetres : 1),
  }));
  const { stroke, period } = kinematicsOf(linkage);
  const routes: HingeCrossing[][][] = [];
  return {
    hinges,
    range: stroke,
    closed: !linkage.stroke,
    period,
    route(from, to) {
      routes[to] ??= routesTo(linkage.joints, to).map((route) =>
        route.map(({ joint, sense }) => ({ hinge: hinges[joint], sense })),
      );
      return routes[to][from];
    },
  };
}

/** Turns the points `x, y, z, x, …` about a hinge, in place. Returns the furthest that one goes for a unit of the hinge's position. */
export function swing(points: Float64Array, { point, direction, slides }: Hinge, angle: number): number {
  if (slides) {
    for (let n = 0; n < points.length; n++) points[n] += angle * direction[n % 3];
    return length(direction);
  }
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

/** A displacement in the plane: a turn about the origin, then a shift. */
export type PlanarPose = readonly [cos: number, sin: number, x: number, y: number];

const BASIS = [
  [0, 0, 0],
  [1, 0, 0],
];

/** A link's displacement from home, in a planar mechanism. */
export function poseAt(mechanism: Mechanism, link: number, angle: number): PlanarPose {
  const [x, y, , aheadX, aheadY] = placesAt(mechanism, link, BASIS, angle);
  return [aheadX - x, aheadY - y, x, y];
}

export const posed = ([cos, sin, dx, dy]: PlanarPose, [x, y]: Vector): number[] => [
  cos * x - sin * y + dx,
  sin * x + cos * y + dy,
  0,
];

/** Where the points of a link are at a driving angle, as `x, y, z, x, …`. */
export function placesAt(mechanism: Mechanism, link: number, points: readonly Vector[], angle: number): Float64Array {
  const places = Float64Array.from(points.flat());
  for (const { hinge, sense } of mechanism.route(link, 0)) swing(places, hinge, sense * hinge.position(angle));
  return places;
}
