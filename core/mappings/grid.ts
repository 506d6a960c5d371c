// A mapping of degree n on an affine grid of n⁴ points, in about n⁵ steps where point by point takes n⁸: substitute
// the affine map by shears, then apply Horner's scheme one axis at a time. It stands in for Ziegler's remainder trees,
// which are unstable in doubles.
import { type Element, ringOf } from '../algebra/ring.ts';
import { ALGEBRAS } from '../algebra/tables.ts';
import { Failure } from '../failure.ts';
import { checkLimit } from '../limits.ts';
import { doubles } from '../numbers/field.ts';
import { add, distance, dot, length, scale, subtract, type Vector } from '../numbers/vector.ts';
import { TOLERANCES } from '../tolerances.ts';
import { checkMappingDegree, evaluateMapping, type Mapping, mappingDegree, roundMapping } from './mapping.ts';
import { rowsOf } from './rounded-product.ts';
import { checkFinite } from './sequences.ts';

/** Below this many points, the substitution and its check cost more than they save. */
const FEWEST_POINTS = 48;
const AXES = [0, 1, 2, 3];

const quaternions = ringOf(ALGEBRAS.quaternion, doubles);

/** The points `origin + a·directions[0] + … + d·directions[3]`, for every `a` in `steps[0]`, … and `d` in `steps[3]`. */
export interface Grid {
  steps: readonly Vector[];
  /** 0 unless given. */
  origin?: Element;
  /** 1, i, j, k unless given. They may be dependent. */
  directions?: readonly Element[];
}

function completed({
  steps,
  origin = quaternions.zero,
  directions = AXES.map(quaternions.unit),
}: Grid): Required<Grid> {
  if (steps.length !== 4 || directions.length !== 4 || steps.some((axis) => axis.length === 0)) {
    throw new Failure(
      'input',
      'A grid has four directions, each with one step or more.',
      'Give 0 for an axis that stays fixed.',
    );
  }
  const count = steps.reduce((product, axis) => product * axis.length, 1);
  checkLimit('points', count, 'Use fewer steps.');
  return { steps, origin, directions };
}

/** The points of a grid. The last axis runs fastest. */
export function gridPoints(grid: Grid): Element[] {
  const { steps, origin, directions } = completed(grid);
  return steps.reduce<Element[]>(
    (points, axis, n) => points.flatMap((point) => axis.map((step) => add(point, scale(directions[n], step)))),
    [origin],
  );
}

/** One real polynomial: the coefficient of a monomial lies at `Σ exponents[n]·strides[n]`. */
interface Dense {
  coefficients: Float64Array;
  degree: number;
  strides: number[];
}

/** Puts `x[axis] + amount·x[other]` for `x[axis]`; without `other`, `x[axis] + amount`. */
function shear({ coefficients, degree, strides }: Dense, axis: number, amount: number, other?: number): void {
  if (amount === 0) return;
  const [first, second, third] = AXES.filter((n) => n !== axis).sort((m, n) => +(m === other) - +(n === other));
  const stride = strides[axis] - (other === undefined ? 0 : strides[other]);
  for (let a = 0; a <= degree; a++) {
    for (let b = 0; a + b <= degree; b++) {
      for (let c = 0; a + b + c <= degree; c++) {
        // Along each such line of coefficients the substitution is a Taylor shift.
        const start = a * strides[first] + b * strides[second] + c * strides[third];
        const top = other === undefined ? degree - a - b - c : c;
        for (let low = 0; low < top; low++) {
          for (let n = top - 1; n >= low; n--)
            coefficients[start + n * stride] += amount * coefficients[start + (n + 1) * stride];
        }
      }
    }
  }
}

/** Puts `factor·x[axis]` for `x[axis]`. */
function stretch({ coefficients, degree, strides }: Dense, axis: number, factor: number): void {
  const stride = strides[axis];
  for (let block = 0; block < coefficients.length; block += stride * (degree + 1)) {
    for (let n = 1, power = factor; n <= degree; n++, power *= factor) {
      for (let at = block + n * stride; at < block + (n + 1) * stride; at++) coefficients[at] *= power;
    }
  }
}

/** Substitutes the affine map, taken apart by Gaussian elimination. A swap of rows only renames two variables. */
function substitute(dense: Dense, origin: Element, directions: readonly Element[]): void {
  for (const axis of AXES) shear(dense, axis, origin[axis]);
  const rows: Vector[] = AXES.map((row) => directions.map((direction) => direction[row]));
  for (const top of AXES) {
    const best = AXES.slice(top).reduce((m, n) => (Math.abs(rows[n][top]) > Math.abs(rows[m][top]) ? n : m));
    [rows[top], rows[best]] = [rows[best], rows[top]];
    [dense.strides[top], dense.strides[best]] = [dense.strides[best], dense.strides[top]];
    for (const row of AXES.slice(top + 1)) {
      const amount = rows[row][top] && rows[row][top] / rows[top][top];
      rows[row] = subtract(rows[row], scale(rows[top], amount));
      shear(dense, row, amount, top);
    }
  }
  for (const row of AXES.toReversed()) {
    for (const other of AXES.slice(row + 1)) shear(dense, row, rows[row][other], other);
    stretch(dense, row, rows[row][row]);
  }
}

/** Evaluates the slowest axis of a table at some steps, which become its fastest axis. */
function evaluateAxis(table: Float64Array, degree: number, steps: Vector): Float64Array {
  const rest = table.length / (degree + 1);
  const result = new Float64Array(rest * steps.length);
  for (let at = 0; at < rest; at++) {
    let top = degree;
    while (top >= 0 && table[top * rest + at] === 0) top--;
    for (let s = 0; top >= 0 && s < steps.length; s++) {
      let value = 0;
      for (let n = top; n >= 0; n--) value = value * steps[s] + table[n * rest + at];
      result[at * steps.length + s] = value;
    }
  }
  return result;
}

/** One of the four real polynomials on a grid, in the order of `gridPoints`. */
function evaluateComponent(mapping: Mapping<number>, unit: number, grid: Required<Grid>): Float64Array {
  const degree = Math.max(0, mappingDegree(mapping));
  const strides = AXES.map((axis) => (degree + 1) ** (3 - axis));
  const dense = { coefficients: new Float64Array((degree + 1) ** 4), degree, strides };
  for (const { exponents, coefficient } of mapping) dense.coefficients[dot(exponents, strides)] = coefficient[unit];
  // About the grid's middle the substituted polynomial cancels least.
  const middles = grid.steps.map((axis) => axis.reduce((sum, step) => sum + step) / axis.length);
  substitute(dense, gridPoints({ ...grid, steps: middles.map((middle) => [middle]) })[0], grid.directions);
  const slowestFirst = AXES.toSorted((m, n) => dense.strides[n] - dense.strides[m]);
  const table = slowestFirst.reduce<Float64Array>(
    (rest, axis) =>
      evaluateAxis(
        rest,
        degree,
        grid.steps[axis].map((step) => step - middles[axis]),
      ),
    dense.coefficients,
  );
  const strideOf = (axis: number): number =>
    slowestFirst.slice(slowestFirst.indexOf(axis) + 1).reduce((size, n) => size * grid.steps[n].length, 1);
  const places = AXES.reduce(
    (starts, axis) => {
      const stride = strideOf(axis);
      return starts.flatMap((start) => grid.steps[axis].map((_, n) => start + n * stride));
    },
    [0],
  );
  return Float64Array.from(places, (place) => table[place]);
}

/** The fast road alone, unchecked. */
export function evaluateBySubstitution(mapping: Mapping<number>, grid: Grid): Element[] {
  return rowsOf(AXES.map((unit) => evaluateComponent(mapping, unit, completed(grid))));
}

/** The indices of the grid's sixteen corners, where errors are largest. */
function cornersOf({ steps }: Grid): number[] {
  const extremes = (axis: Vector): number[] =>
    [1, -1].map((sign) => axis.reduce((best, step, n) => (sign * step > sign * axis[best] ? n : best), 0));
  return steps.reduce<number[]>(
    (starts, axis) => starts.flatMap((start) => extremes(axis).map((n) => start * axis.length + n)),
    [0],
  );
}

/**
 * A mapping's values at `gridPoints(grid)`, in doubles. The corners are checked term by term, to within 1e-10 of the
 * largest sum of the terms' sizes there; if one fails, every point is evaluated that way.
 */
export function evaluateOnGrid(mapping: Mapping, grid: Grid): Element[] {
  checkMappingDegree(mappingDegree(mapping));
  const points = gridPoints(grid);
  const rounded = roundMapping(mapping);
  const plainly = (point: Element): Element => evaluateMapping(quaternions, rounded, point);
  if (points.length < FEWEST_POINTS) return checkFinite(points.map(plainly));
  const values = checkFinite(evaluateBySubstitution(rounded, grid));
  const sizes = rounded.map((term) => ({ ...term, coefficient: term.coefficient.map(Math.abs) }));
  const corners = cornersOf(grid);
  const size = Math.max(...corners.map((n) => length(evaluateMapping(quaternions, sizes, points[n].map(Math.abs)))));
  const agrees = corners.every((n) => distance(values[n], plainly(points[n])) <= TOLERANCES.zero * size);
  return agrees ? values : checkFinite(points.map(plainly));
}
