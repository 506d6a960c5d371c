import type { Draft, MechanismPin } from '../draft/draft.ts';
import type { Axis, Geometry, Point } from '../geometry/geometry.ts';
import { abs, add, arg, type Complex, complex, conjugate, multiply, polar, scale } from '../numbers/complex.ts';
import { bounds, cross, mean, normalize, toRadians, type Vector } from '../numbers/vector.ts';

/** How far from the middle a carried figure reaches: in millimetres, and in a curved plane's chart. */
const FLAT_REACH = 60;
const CURVED_REACH = 0.42;
/** Space has no sketches. This many points of one stand for it there. */
const POINTS_FOR_A_SKETCH = 5;

/** A place in a geometry's chart, with a turn in radians. Space is seen from above. */
interface Mark {
  at: Complex;
  turn: number;
}

const seen = (geometry: Geometry, point: Point): Complex =>
  geometry.chart?.toComplex(point) ?? complex(point[0], point[1]);

const pointAt = (geometry: Geometry, at: Complex): Point => geometry.chart?.fromComplex(at) ?? [at.re, at.im, 0];

function markOfPose(geometry: Geometry, pose: Vector): Mark {
  const a = complex(pose[0], pose[3]);
  return { at: seen(geometry, geometry.movePoint(pose, geometry.origin)), turn: arg(multiply(a, a)) };
}

function rowAt(geometry: Geometry, { at, turn }: Mark): Vector {
  const a = polar(1, turn / 2);
  if (!geometry.chart) return [at.re, at.im, 0, a.re, 0, 0, a.im];
  return geometry.rowOf(geometry.chart.element(a, multiply(at, conjugate(a))));
}

const axisAt = (geometry: Geometry, at: Complex): Axis => geometry.axisThrough(pointAt(geometry, at), [0, 0, 1]);

/** The displacement of a sphere that brings the middle of some points to the chart's origin; elsewhere none. */
function facing(geometry: Geometry, points: readonly Point[]): Vector {
  if (!geometry.hasConcurrentAxes) return geometry.identity;
  const [x, y, z] = normalize(mean(points));
  return z < -0.999 ? [0, 1, 0, 0] : [1 + z, y, -x, 0];
}

/** Centres and scales places for `to`. Between the plane and space they keep their millimetres. */
function resizing(from: Geometry, to: Geometry, places: readonly Complex[]): (at: Complex) => Complex {
  if (from.lengthUnit && to.lengthUnit) return (at) => at;
  const { min, max } = bounds(places.map(({ re, im }) => [re, im]));
  const shift = complex(-(min[0] + max[0]) / 2, -(min[1] + max[1]) / 2);
  const reach = places.reduce((most, at) => Math.max(most, abs(add(at, shift))), 0) || 1;
  return (at) => scale(add(at, shift), (to.lengthUnit ? FLAT_REACH : CURVED_REACH) / reach);
}

function carryPlaces(points: readonly Point[], from: Geometry, to: Geometry): Complex[] {
  const turn = facing(from, points);
  const places = points.map((point) => seen(from, from.movePoint(turn, point)));
  return places.map(resizing(from, to, places));
}

function carryPoints(rows: readonly Vector[], from: Geometry, to: Geometry): Vector[] {
  if (rows.length === 0) return [];
  const points = rows.map((row) => from.pointFrom(row));
  return carryPlaces(points, from, to).map((at) => to.coordinatesOf(pointAt(to, at)));
}

function carryPoses(rows: readonly Vector[], from: Geometry, to: Geometry): Vector[] {
  if (rows.length === 0) return [];
  const poses = rows.map((row) => from.poseFrom(row));
  const origins = poses.map((pose) => from.movePoint(pose, from.origin));
  const turn = facing(from, origins);
  const marks = poses.map((pose) => markOfPose(from, from.multiply(turn, pose)));
  const places = marks.map(({ at }) => at);
  const resize = resizing(from, to, places);
  return marks.map((mark) => rowAt(to, { ...mark, at: resize(mark.at) }));
}

/**
 * The same figure in another geometry: centred, at a size that suits it, and with its angles kept.
 * Formulas stay as they are written. In space a sketch becomes a few of its points.
 */
export function carryDraft(draft: Draft, from: Geometry, to: Geometry): Draft {
  switch (draft.kind) {
    case 'motion':
    case 'curve':
      return { kind: draft.kind, formula: draft.formula, ...(draft.range && { range: draft.range }) };
    case 'trace': {
      const points = carryPoints(draft.points, from, to);
      if (to.isSurface) return { ...draft, points };
      const count = Math.min(points.length, POINTS_FOR_A_SKETCH);
      const picked = Array.from({ length: count }, (_, n) => points[Math.floor((n * points.length) / count)]);
      return { kind: 'points', points: picked };
    }
    case 'points':
      return { ...draft, points: carryPoints(draft.points, from, to) };
    case 'poses':
      return { ...draft, poses: carryPoses(draft.poses, from, to) };
    case 'mechanism': {
      if (draft.pins.length === 0 || draft.loop) return { kind: 'mechanism', pins: [] };
      const places = carryPoints(
        draft.pins.map(({ at }) => at),
        from,
        to,
      );
      const pins = draft.pins.map(({ direction: _, ...pin }, n): MechanismPin => {
        const along = toRadians(pin.angle ?? 0);
        const direction = pin.type ? [Math.cos(along), Math.sin(along), 0] : [0, 0, 1];
        return { ...pin, at: places[n], ...(!to.isSurface && { direction }) };
      });
      return { kind: 'mechanism', pins, motor: draft.motor };
    }
    case 'chain': {
      const points = [from.pointFrom(draft.tracer), ...draft.joints.map(({ axis }) => from.pointOn(axis))];
      const [tracer, ...places] = carryPlaces(points, from, to);
      const joints = draft.joints.map((joint, n) => ({ ...joint, axis: axisAt(to, places[n]) }));
      return { kind: 'chain', joints, tracer: to.coordinatesOf(pointAt(to, tracer)) };
    }
  }
}

/** A place and a pose for the nth item added without a pointer: they wind round, so that no two are alike. */
export function sparePlace(geometry: Geometry, n: number): { point: Vector; pose: Vector; axis: Axis } {
  const reach = geometry.lengthUnit ? FLAT_REACH : CURVED_REACH;
  const at = polar(reach * (0.75 + 0.25 * Math.cos(2.1 * n)), 0.85 * n);
  const turn = toRadians(20 * n + 4 * n * n);
  if (geometry.isSurface) {
    const point = geometry.coordinatesOf(pointAt(geometry, at));
    return { point, pose: rowAt(geometry, { at, turn }), axis: axisAt(geometry, at) };
  }
  const point = [at.re, at.im, (reach * n * (5 - n)) / 12];
  const direction = normalize([Math.sin(1.3 * n) / 2, Math.cos(1.9 * n) / 2, 1]);
  const rotation = [Math.cos(turn / 2), ...direction.map((value) => value * Math.sin(turn / 2))];
  return { point, pose: [...point, ...rotation], axis: [...direction, ...cross(point, direction)] };
}
