import type { Element } from '../algebra/ring.ts';
import { normOf } from '../geometry/displacement.ts';
import type { Geometry } from '../geometry/geometry.ts';
import { GEOMETRIES } from '../geometry/index.ts';
import { add, dot, length, normalize, scale, subtract, type Vector, withinTurn } from '../numbers/vector.ts';
import { homeCentres } from './frames.ts';
import type { Linkage } from './linkage.ts';
import { angleAt, strokeAngles } from './timing.ts';

/** Axes nearer than this to linear dependence count as flat. */
const FLAT = 1e-7;

/** A position in which a cell lies flat, so that a real build can go on in two ways. */
export interface ChangePoint {
  /** The driving angle in radians, within [0, 2π). */
  angle: number;
  s: number;
  cell: number;
}

/** The parameters at which `moving`, carried round by the joint `pivot`, lies in one pencil with it and `fixed`. */
function flatParameters(geometry: Geometry, pivot: Element, moving: Element, fixed: Element, size: number): number[] {
  const { centre, square } = normOf(geometry, pivot);
  const rate = Math.sqrt(Math.abs(square)) || 1;
  const axis = (h: Element): Vector => h.map((value, n) => (n % 4 === 0 ? 0 : n > 4 ? value / size : value));
  const [u, b] = [scale(axis(pivot), 1 / rate), normalize(axis(moving))];
  const without = (vector: Vector, unit: Vector): Vector => subtract(vector, scale(unit, dot(vector, unit)));
  const first = normalize(u);
  const second = normalize(without(axis(fixed), first));
  // With s = centre + rate·x, the carried axis is (x − u) b (x + u): a quadratic in x.
  const [bu, ub] = [geometry.multiply(b, u), geometry.multiply(u, b)];
  const terms = [b, subtract(bu, ub), scale(geometry.multiply(ub, u), -1)];
  const [p, q, r] = terms.map((term) => without(without(term, first), second));
  const weights = p.map((_, n) => Math.hypot(p[n], q[n], r[n]));
  const part = weights.indexOf(Math.max(...weights));
  const discriminant = q[part] ** 2 - 4 * p[part] * r[part];
  if (!(discriminant >= 0)) return [];
  const half = -(q[part] + (q[part] < 0 ? -1 : 1) * Math.sqrt(discriminant)) / 2;
  return [normalize([half, p[part]]), normalize([r[part], half])]
    .filter(
      ([x, y]) =>
        (x || y) && length(add(add(scale(p, x * x), scale(q, x * y)), scale(r, y * y))) < FLAT * weights[part],
    )
    .map(([x, y]) => (Math.abs(y) < 1e-14 ? Number.POSITIVE_INFINITY : centre + (rate * x) / y));
}

/** In closed form, in order along the cycle or stroke. A Bennett cell never lies flat. */
export function changePoints(linkage: Linkage): ChangePoint[] {
  const geometry = GEOMETRIES[linkage.geometry];
  const size = Math.max(...homeCentres(linkage).map((centre) => length(geometry.coordinatesOf(centre)))) || 1;
  const [from, to] = strokeAngles(linkage);
  const progress = ({ angle }: ChangePoint): number => withinTurn(angle - from);
  return linkage.cells
    .flatMap((joints, cell) => {
      if (joints.length !== 4) return [];
      const [pivot, moving, , fixed] = joints.map((joint) => linkage.joints[joint].factor);
      return flatParameters(geometry, pivot, moving, fixed, size).map((s) => ({ angle: angleAt(linkage, s), s, cell }));
    })
    .filter((point) => progress(point) <= to - from)
    .sort((a, b) => progress(a) - progress(b));
}
