import { polar } from '../../../numbers/complex.ts';
import { seededRandom } from '../../../numbers/random.ts';
import { add, cross, dot, scale, TURN, type Vector, withinTurn } from '../../../numbers/vector.ts';
import type { Wishes } from '../../wishes.ts';
import { burmesterCurve, type Fineness } from './curves.ts';
import { apply, coordinatesAt, lifted, onSurface, type PoseSet, partnerOf, transposed, tripleAt } from './forms.ts';
import { burmesterPoints } from './points.ts';

/** A rocking crank stays this far short of a whole turn, in radians. */
const SHORT_OF_A_TURN = 0.02;
/** For each unit of density: the cells along the grid for a curve, and the pivots that are drawn where they are free. */
const SAMPLES = { cells: 24, free: 110 };
/** Free pivots are drawn between these distances from the patch's centre. */
const REACH = [0.15, 4];
const SEED = 1888;

/** A link from a centre point to its circle point: either side of a four-bar through the poses. */
export interface Arm {
  pivot: Vector;
  /** The circle point in each pose. */
  pins: readonly Vector[];
  /** The spread between the pivot and the pin. */
  spread: number;
  /** How far it has turned in each pose, from 0 up to a whole turn. */
  angles: readonly number[];
  /** The swings from the first pose to the last that pass the others in their order: none, one, or for two poses two. */
  swings: readonly number[];
  isInRegion: boolean;
}

export function spreadOf(curvature: number, a: Vector, b: Vector): number {
  const [x, y, w] = [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
  return (x * x + y * y + (curvature && (w * w) / curvature)) / 2;
}

/** At a point, from the direction of one other to that of another, counter-clockwise. */
export function angleAt(curvature: number, vertex: Vector, from: Vector, to: Vector): number {
  const [a, b] = [spreadOf(curvature, vertex, from), spreadOf(curvature, vertex, to)];
  return Math.atan2(dot(vertex, cross(from, to)), a + b - curvature * a * b - spreadOf(curvature, from, to));
}

function swingsThrough(angles: readonly number[]): number[] {
  const last = angles[angles.length - 1];
  const runs = (sense: number): boolean => angles.every((angle, n) => n < 2 || sense * (angle - angles[n - 1]) > 0);
  return [last, last - TURN].filter(
    (swing) => runs(Math.sign(swing)) && Math.abs(swing) < TURN - SHORT_OF_A_TURN && !angles.slice(1).includes(0),
  );
}

/** Undefined where either point lies off the surface. On the sphere, the end of the axis that lies in the region is taken. */
export function armOf(set: PoseSet, centre: Vector, circle: Vector, region?: Wishes['groundRegion']): Arm | undefined {
  const { curvature, displacements } = set;
  const [near, pin] = [onSurface(curvature, centre), onSurface(curvature, circle)];
  if (!near || !pin) return undefined;
  const isInside = (point: Vector): boolean =>
    !region || coordinatesAt(set, point).every((at, n) => at >= region.min[n] && at <= region.max[n]);
  const inside = (curvature > 0 ? [near, scale(near, -1)] : [near]).find(isInside);
  const pivot = inside ?? near;
  const pins = displacements.map((displacement) => apply(displacement, pin));
  const angles = pins.map((moved, n) => n && withinTurn(angleAt(curvature, pivot, pin, moved)));
  const spread = spreadOf(curvature, pivot, pin);
  return { pivot, pins, spread, angles, swings: swingsThrough(angles), isInRegion: inside !== undefined };
}

/**
 * For two poses: the circle point whose arm on this pivot turns by `swing`. The pivot's image P in the body, in the second
 * pose, lies as far from it as the pivot F does, and that isosceles triangle has the apex angle by which the joint turns.
 * So it is the point that the displacement and the arm's turn R move alike: `(D − R)M = 0`.
 */
export function pinForSwing({ curvature, displacements }: PoseSet, pivot: Vector, swing: number): Vector {
  const [cos, sin] = [Math.cos(swing), Math.sin(swing)];
  const columns = [0, 1, 2].map((n) => {
    const unit = [0, 0, 0].with(n, 1);
    const [x, y, w] = cross(pivot, unit);
    const along = (1 - cos) * pivot[n] * (n < 2 ? curvature : 1);
    const turned = add(add(scale(unit, cos), scale([x, y, curvature * w], sin)), scale(pivot, along));
    return add(apply(displacements[1], unit), scale(turned, -1));
  });
  const rows = transposed(columns);
  return rows.map((row, n) => cross(row, rows[(n + 1) % 3])).reduce((a, b) => (dot(b, b) > dot(a, a) ? b : a));
}

/** Pairs of points where the pivot is free: half of them chosen by the pivot, and half by the pin. */
function freePairs(set: PoseSet, count: number, region?: Wishes['groundRegion']): [Vector, Vector][] {
  const { curvature, forms } = set;
  const random = seededRandom(SEED);
  const backwards = forms.map(transposed);
  const anywhere = (): Vector => {
    const radius = REACH[0] * (REACH[1] / REACH[0]) ** random();
    return lifted(curvature, polar(curvature < 0 ? squeezed(radius) : radius, TURN * random()));
  };
  const squeezed = (radius: number): number =>
    Math.tanh((radius * Math.sqrt(-curvature)) / 2) * (2 / Math.sqrt(-curvature));
  const inRegion = ({ min, max }: NonNullable<typeof region>): Vector => {
    const coordinates = min.map((least, n) => least + random() * (max[n] - least));
    return set.patch.geometry.remedyFor(coordinates) ? anywhere() : tripleAt(set, coordinates);
  };
  return Array.from({ length: count }, (_, n) => {
    const point = region && n % 2 === 0 ? inRegion(region) : anywhere();
    if (forms.length === 1) return [point, pinForSwing(set, point, TURN * random())];
    return n % 4 === 1 || (n % 4 === 3 && !region)
      ? [partnerOf(forms, point), point]
      : [point, partnerOf(backwards, point)];
  });
}

/** For three forms: the arms along the curve of centre points, and along that of circle points, in unbroken chains. */
export function curvesOfArms(
  set: PoseSet,
  fineness: Fineness,
  region?: Wishes['groundRegion'],
): { centre: Arm[][]; circle: Arm[][] } {
  const { curvature, forms } = set;
  const backwards = forms.map(transposed);
  const along = (of: typeof forms, isCentre: boolean): Arm[][] =>
    burmesterCurve(of, curvature, fineness).flatMap((chain) => {
      let side = 0;
      const arms = chain.flatMap((point) => {
        const partner = partnerOf(of, point);
        const arm = isCentre ? armOf(set, point, partner, region) : armOf(set, partner, point, region);
        // A chain breaks where it passes infinity, or changes to the other end of its axis.
        const before = side;
        side = arm ? Math.sign(dot(point, isCentre ? arm.pivot : arm.pins[0])) : 0;
        return side === before ? [arm] : [undefined, arm];
      });
      return runsOf(arms);
    });
  return { centre: along(backwards, true), circle: along(forms, false) };
}

/** The unbroken runs of a list with gaps. */
export function runsOf<T>(items: readonly (T | undefined)[]): T[][] {
  const runs: T[][] = [[]];
  for (const item of items) {
    if (item === undefined) runs.push([]);
    else runs[runs.length - 1].push(item);
  }
  return runs.filter(({ length }) => length > 0);
}

/** Arms that suit the poses: all of them where there are few, and else a sample that grows with the `density`. */
export function armsThrough(set: PoseSet, density: number, region?: Wishes['groundRegion']): Arm[] {
  const { forms } = set;
  if (forms.length > 4) return [];
  if (forms.length === 3)
    return Object.values(curvesOfArms(set, { cells: density * SAMPLES.cells, halvings: 0 }, region)).flat(2);
  const pairs = forms.length === 4 ? burmesterPoints(forms) : freePairs(set, density * SAMPLES.free, region);
  return pairs.flatMap(([centre, circle]) => armOf(set, centre, circle, region) ?? []);
}
