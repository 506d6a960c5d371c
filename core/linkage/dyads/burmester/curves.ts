import { add, cross, dot, length, scale, subtract, type Vector } from '../../../numbers/vector.ts';
import { type Matrix, transposed } from './forms.ts';

/** The grid is finest within about this distance of the patch's centre. */
const FOCUS = 1.5;
/** Keeps the nodes of the grid off the axes, on which symmetric poses put a part of their curve. */
const OFFSET = [0.0137, 0.0291];
const ROOT_STEPS = 6;
/** The share of a chord that measures the slope across it. */
const PROBE = 1e-3;

/** A grid has so many cells along a side, and then each step along the curve is halved so many times. */
export interface Fineness {
  cells: number;
  halvings: number;
}

/** The place of the monomial `xₐ·x_b·x_c` among the ten of the third degree. */
export function monomialAt(...factors: number[]): number {
  const [ys, ws] = [1, 2].map((n) => factors.filter((factor) => factor === n).length);
  return ((ys + ws) * (ys + ws + 1)) / 2 + ws;
}

/** The coefficients of `det(B₁M, B₂M, B₃M)`, which is 0 on the curve of circle points; with the forms transposed, of centre points. */
export function cubicOf(forms: readonly Matrix[]): number[] {
  const [first, second, third] = forms.map(transposed);
  const cubic = Array<number>(10).fill(0);
  for (const a of [0, 1, 2])
    for (const b of [0, 1, 2])
      for (const c of [0, 1, 2]) cubic[monomialAt(a, b, c)] += dot(first[a], cross(second[b], third[c]));
  return cubic;
}

function cubicAt(c: Vector, point: Vector): number {
  const [x, y, w] = [point[0], point[1], point[2]];
  return (
    x * (x * (c[0] * x + c[1] * y + c[2] * w) + y * (c[3] * y + c[4] * w) + c[5] * w * w) +
    y * y * (c[6] * y + c[7] * w) +
    w * w * (c[8] * y + c[9] * w)
  );
}

/** Puts a point of the cubic between each two of a chain, by Newton's method at right angles to their chord. */
function halved(cubic: Vector, chain: readonly Vector[]): Vector[] {
  return chain.flatMap((to, n) => {
    if (n === 0) return [to];
    const [middle, across] = [scale(add(chain[n - 1], to), 0.5), cross(chain[n - 1], to)];
    const unit = scale(across, 1 / length(middle));
    const slope = (cubicAt(cubic, add(middle, scale(unit, PROBE))) - cubicAt(cubic, middle)) / PROBE;
    let offset = 0;
    for (let step = 0; step < 3; step++) offset -= cubicAt(cubic, add(middle, scale(unit, offset))) / slope;
    return Math.abs(offset) < 1 ? [add(middle, scale(unit, offset)), to] : [to];
  });
}

/**
 * Burmester's cubic as chains of points at any scale, by marching squares on a grid. The grid
 * covers a disc that stands for the whole projective plane, so that each piece ends at infinity or closes. Unlike a
 * parametrization, this also serves where the cubic falls into a line and a circle.
 */
export function burmesterCurve(forms: readonly Matrix[], curvature: number, { cells, halvings }: Fineness): Vector[][] {
  const focus = curvature ? Math.min(FOCUS, 0.5 / Math.sqrt(Math.abs(curvature))) : FOCUS;
  const [cubic, side] = [cubicOf(forms), cells + 1];
  const nodes = Array.from({ length: side * side }, (_, n): Vector => {
    const u = (2 * ((n % side) + OFFSET[0])) / cells - 1;
    const v = (2 * (Math.floor(n / side) + OFFSET[1])) / cells - 1;
    // The square is bent onto the disc, whose rim is the equator, the line at infinity or the absolute circle.
    const [x, y] = [u * Math.sqrt(1 - (v * v) / 2), v * Math.sqrt(1 - (u * u) / 2)];
    const square = x * x + y * y;
    const w = 1 - square + (curvature < 0 ? 2 * focus * Math.sqrt(-curvature) * square : 0);
    return [2 * focus * x, 2 * focus * y, w];
  });
  const values = nodes.map((node) => cubicAt(cubic, node));

  // An edge is twice its first node, plus 1 if it runs up.
  const endsOf = (edge: number): number[] => [edge >> 1, (edge >> 1) + (edge & 1 ? side : 1)];
  const isCrossed = (edge: number): boolean =>
    values[edge >> 1] < 0 !== values[(edge >> 1) + (edge & 1 ? side : 1)] < 0;
  const neighbours = new Map<number, number[]>();
  const join = (a: number, b: number): void => {
    neighbours.set(a, [...(neighbours.get(a) ?? []), b]).set(b, [...(neighbours.get(b) ?? []), a]);
  };
  for (let node = 0; node < side * cells; node++) {
    const signs =
      Number(values[node] < 0) +
      Number(values[node + 1] < 0) +
      Number(values[node + side] < 0) +
      Number(values[node + side + 1] < 0);
    if (node % side === cells || signs % 4 === 0) continue;
    const edges = [2 * node, 2 * node + 3, 2 * (node + side), 2 * node + 1].filter(isCrossed);
    for (let n = 0; n < edges.length; n += 2) join(edges[n], edges[n + 1]);
  }

  /** By false position. */
  function crossingOn(edge: number): Vector {
    const ends = endsOf(edge).map((node) => ({ at: nodes[node], value: values[node] }));
    let at = ends[0].at;
    for (let step = 0; step < ROOT_STEPS; step++) {
      const [from, to] = ends;
      at = add(from.at, scale(subtract(to.at, from.at), from.value / (from.value - to.value)));
      const value = cubicAt(cubic, at);
      ends[value < 0 === from.value < 0 ? 0 : 1] = { at, value };
    }
    return at;
  }

  const chains: Vector[][] = [];
  const seen = new Set<number>();
  const open = [...neighbours].filter(([, others]) => others.length === 1).map(([edge]) => edge);
  for (const first of [...open, ...neighbours.keys()]) {
    const chain: Vector[] = [];
    let edge = seen.has(first) ? undefined : first;
    for (; edge !== undefined; edge = neighbours.get(edge)?.find((other) => !seen.has(other))) {
      seen.add(edge);
      chain.push(crossingOn(edge));
    }
    if (chain.length > 0) chains.push(open.includes(first) ? chain : [...chain, chain[0]]);
  }
  return chains.map((chain) =>
    Array.from({ length: halvings }).reduce<Vector[]>((points) => halved(cubic, points), chain),
  );
}
