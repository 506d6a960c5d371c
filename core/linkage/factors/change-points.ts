import type { Element } from '../../algebra/ring.ts';
import { normOf } from '../../geometry/displacement.ts';
import type { Geometry } from '../../geometry/geometry.ts';
import { GEOMETRIES } from '../../geometry/index.ts';
import { add, dot, length, normalize, scale, subtract, type Vector } from '../../numbers/vector.ts';
import { type FactorLinkage, type GearedLinkage, jointsByLink } from '../linkage.ts';

/** Axes nearer than this to linear dependence count as flat. */
const FLAT = 1e-7;
/** A root `x : y` of length 1 whose `y` is below this lies at infinity. */
const AT_INFINITY = 1e-14;

const rejected = (vector: Vector, unit: Vector): Vector => subtract(vector, scale(unit, dot(vector, unit)));

/** The real roots `x : y` of `a·x² + b·xy + c·y²`, each of length 1, by the form that has no cancellation. */
function projectiveRoots(a: number, b: number, c: number): Vector[] {
  const discriminant = b * b - 4 * a * c;
  if (!(discriminant >= 0)) return [];
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(discriminant)) / 2;
  return [normalize([q, a]), normalize([c, q])].filter(([x, y]) => x || y);
}

/**
 * The parameters at which a cell of four joints lies flat: the axis of `moving`, which the joint `pivot` carries round,
 * is then a linear combination of the axes of `pivot` and `fixed`.
 *
 * Write the pivot's factor as `rate·(x − u)`, with `s = centre + rate·x`. It carries an axis m to
 * `(x − u)·m·(x + u) = m·x² + (mu − um)·x − u·m·u`. Of each coefficient keep the part at right angles to both other
 * axes. The cell is flat where this vector quadratic vanishes: at those roots of its largest component that the other
 * components share.
 */
function flatOf(geometry: Geometry, pivot: Element, moving: Element, fixed: Element, size: number): number[] {
  const { centre, square } = normOf(geometry, pivot);
  const rate = Math.sqrt(Math.abs(square)) || 1;
  // In units of the linkage's size, so that directions and moments weigh alike.
  const axisOf = (h: Element): Vector => h.map((value, n) => (n % 4 === 0 ? 0 : n > 4 ? value / size : value));
  const u = scale(axisOf(pivot), 1 / rate);
  const m = normalize(axisOf(moving));
  const alongPivot = normalize(u);
  const alongFixed = normalize(rejected(axisOf(fixed), alongPivot));
  const [mu, um] = [geometry.multiply(m, u), geometry.multiply(u, m)];
  const [a, b, c] = [m, subtract(mu, um), scale(geometry.multiply(um, u), -1)].map((coefficient) =>
    rejected(rejected(coefficient, alongPivot), alongFixed),
  );
  const sizes = a.map((_, n) => Math.hypot(a[n], b[n], c[n]));
  const largest = sizes.indexOf(Math.max(...sizes));
  const residual = ([x, y]: Vector): number => length(add(add(scale(a, x * x), scale(b, x * y)), scale(c, y * y)));
  return projectiveRoots(a[largest], b[largest], c[largest])
    .filter((root) => residual(root) < FLAT * sizes[largest])
    .map(([x, y]) => (Math.abs(y) < AT_INFINITY ? Number.POSITIVE_INFINITY : centre + (rate * x) / y));
}

/** In closed form. A Bennett cell never lies flat, and a longer loop of factors has no dyad that could. */
export function flatParameters(linkage: FactorLinkage | GearedLinkage): { s: number; cell: number }[] {
  const geometry = GEOMETRIES[linkage.geometry];
  const factors = linkage.joints.map(({ factor }) => factor);
  const centres = geometry.centres(factors.map(geometry.axisOf), jointsByLink(linkage), linkage.tracers[0]);
  const size = Math.max(...centres.map((centre) => length(geometry.coordinatesOf(centre)))) || 1;
  return linkage.cells.flatMap((joints, cell) => {
    if (joints.length !== 4) return [];
    const [pivot, moving, , fixed] = joints.map((joint) => factors[joint]);
    return flatOf(geometry, pivot, moving, fixed, size).map((s) => ({ s, cell }));
  });
}
