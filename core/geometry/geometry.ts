import type { Element } from '../algebra/ring.ts';
import type { AlgebraName } from '../algebra/tables.ts';
import type { Complex } from '../numbers/complex.ts';
import type { Vector } from '../numbers/vector.ts';

export type GeometryName = 'planar' | 'spherical' | 'hyperbolic' | 'spatial';

/** Three numbers: `[x, y, 1]` in the plane, a unit vector on the sphere, `[x, y, w]` for `xi + yj + wk`, or `[x, y, z]`. */
export type Point = Vector;

/**
 * In the three planes, a joint's centre as a point; in space `[direction, point × direction]`.
 * A prismatic joint's axis lies at infinity: `[x, y, 0]`, or `[0, 0, 0, direction]`.
 */
export type Axis = Vector;

/** The complex model that the plane, the sphere and the disc share: `(a, b)` maps w to `(aw + b) / (ā − κ b̄ w)`. */
export interface Chart {
  readonly curvature: 0 | 1 | -1;
  element(a: Complex, b: Complex): Element;
  parts(element: Element): [a: Complex, b: Complex];
  /** `x + iy`, the stereographic image, or the point of the Poincaré disc. */
  toComplex(point: Point): Complex;
  fromComplex(w: Complex): Point;
  /** How far from 0 the chart shows a point at this distance from the origin. */
  radiusAt(distance: number): number;
}

/** Circles and triangles, by the same formulas in the three planes. Lengths are as `distance` gives them. */
export interface Trigonometry {
  /** The arc of one radian on a circle of this radius: `r`, `sin r` or `sinh r`. */
  sine(radius: number): number;
  /** The angle between the sides `a` and `b` of a triangle. Sides that do not close give 0 or π. */
  corner(a: number, b: number, opposite: number): number;
  /** The other leg of a right triangle; NaN if there is none. */
  leg(hypotenuse: number, leg: number): number;
  /** At `vertex`, from the direction of one point to that of another, counter-clockwise within (−π, π]. */
  angle(vertex: Point, from: Point, to: Point): number;
  /** A point's velocity in a rotation, which is given as its centre times its angular speed, or as a sum of such. */
  velocity(rotation: Vector, point: Point): number[];
}

/** A point's speed, and the size of its acceleration: in space for a point on the sphere, and within a hyperbolic plane. */
export interface PointRates {
  speed: number;
  acceleration: number;
}

/** Displacements are elements of the geometry's algebra, in doubles, at any scale. */
export interface Geometry {
  readonly name: GeometryName;
  /** As in "a linkage in the plane". */
  readonly place: string;
  readonly algebra: AlgebraName;
  /** The numbers of a point and of a pose in drafts and files. Angles are degrees. */
  readonly pointColumns: readonly string[];
  readonly poseColumns: readonly string[];
  /** `mm`, or empty where lengths are measured against the radius of curvature. */
  readonly lengthUnit: string;
  /** The unit of a `span`: as `lengthUnit`, but on the sphere `rad`. */
  readonly spanUnit: string;
  /** The numbers of an `Axis`, as tables name them. */
  readonly axisColumns: readonly string[];
  /** The numbers by which a user places a joint: its point, and in space its direction. */
  readonly jointColumns: readonly string[];
  /** One of the three planes, where a joint is a point and a pose has one angle. */
  readonly isSurface: boolean;
  /** All axes are parallel, so that links can be flat plates in layers. */
  readonly hasParallelAxes: boolean;
  /** All axes meet in one centre, and each of them meets the surface twice. */
  readonly hasConcurrentAxes: boolean;
  /** Its displacements are those of ordinary space, so that its linkages can be built. */
  readonly liesInSpace: boolean;
  /** Its coordinates fill the unit disc, whose rim is at infinity. */
  readonly hasRim: boolean;
  /** Both absent in space. */
  readonly chart?: Chart;
  readonly trigonometry?: Trigonometry;
  readonly identity: Element;
  /** Where the tracer starts. */
  readonly origin: Point;

  multiply(a: Element, b: Element): number[];
  /** The real part of `a·ā`. */
  norm(a: Element): number;
  movePoint(displacement: Element, point: Point): number[];
  moveAxis(displacement: Element, axis: Axis): number[];

  /** For a point of a body with the twist `M′M⁻¹`, and that twist's derivative. */
  pointRates(twist: Element, twistRate: Element, point: Point): PointRates;

  /** The axis through a point. Only space has a choice of direction. */
  axisThrough(point: Point, direction: Vector): number[];
  /** From and to `jointColumns`. In space the point is the one nearest to the origin. */
  axisFrom(row: Vector): number[];
  rowOfAxis(axis: Axis): number[];
  /** The point of an axis that is nearest to the origin. */
  pointOn(axis: Axis): Point;
  /** The axis of the factor `t − h`. */
  axisOf(h: Element): number[];
  /** The `h` about this axis whose norm polynomial is `(t − centre)² + rate²`. The rate's sign is the sense. */
  factorAbout(axis: Axis, centre: number, rate: number): number[];

  /** What to do about coordinates that name no point; undefined where they name one. */
  remedyFor(coordinates: Vector): string | undefined;
  pointFrom(coordinates: Vector): number[];
  /** A hyperbolic point on or outside the absolute circle has no coordinates: they are put on the circle. */
  coordinatesOf(point: Point): number[];
  /** The pose that turns about the origin's z axis by an angle in radians, then goes straight to a point. */
  poseAt(point: Point, angle: number): number[];
  poseFrom(row: Vector): number[];
  rowOf(pose: Element): number[];

  /** Along the shortest path; on the sphere in radians. */
  distance(a: Point, b: Point): number;
  /** How far apart two joints are, by their centres: 0 when they share an axis. */
  span(a: Point, b: Point): number;
  /** What a rigid link keeps between two of its axes: a length, an angle in degrees, or both. */
  separation(a: Axis, b: Axis): { length?: number; angle?: number };
  /** For each axis the point where its joint is drawn and built, so that the `links` (lists of indices) are short. */
  centres(axes: readonly Axis[], links: readonly (readonly number[])[], near: Point): Point[];
}
