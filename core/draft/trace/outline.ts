import type { Element } from '../../algebra/ring.ts';
import { Failure } from '../../failure.ts';
import { reverse } from '../../geometry/displacement.ts';
import type { Chart, Geometry, Point } from '../../geometry/geometry.ts';
import { checkLimit } from '../../limits.ts';
import * as Complex from '../../numbers/complex.ts';
import { add, bounds, distance, length, mean, scale, subtract, type Vector } from '../../numbers/vector.ts';
import type { TraceDraft } from '../draft.ts';
import { type IndexedLine, indexLine } from './distance.ts';
import { keyVertices, polylineOf, vertexCount, vertexOf } from './polyline.ts';
import { splineThrough } from './spline.ts';

/** Against the diagonal: points nearer than this are one, and no chord lies further than this under the sphere. */
const SAME_POINT = 1e-9;
const SAGITTA = 2e-5;
/** Against the coordinates: a smaller outline has too few digits to fit. */
const SMALLEST = 1e-9;
/** Squares of shorter lengths come near the smallest doubles. */
const UNDERFLOW = 1e-100;
const SIMPLIFIED = { deviation: 2e-6, vertices: 2500 };
const CENTRING_POINTS = 64;
const CENTRES_ON_THE_SPHERE = 100;

/** A sketch in two sets of coordinates, both about 1 across: its file's, for the error, and a chart's, for the fit. */
export interface Outline {
  geometry: Geometry;
  chart: Chart;
  closed: boolean;
  /** In the file's coordinates, from the middle of the bounding box and over its diagonal. */
  whole: IndexedLine;
  /** The same with few enough vertices to search on. */
  simplified: IndexedLine;
  /** The fit's coordinate w stands for the point `size · w` of the chart, moved by `placement`. */
  size: number;
  placement: Element;
  /** The chart's curvature, in the fit's unit of length. */
  curvature: number;
  pointAt(w: Complex.Complex): Point;
  toChart(vertex: Vector): Complex.Complex;
  fromChart(w: Complex.Complex): number[];
}

/** Refuses a point that does not lie in this geometry. */
export function checkPoint(geometry: Geometry, point: Vector, item: number): void {
  const { pointColumns } = geometry;
  const refuse = (reason: string, remedy: string): never => {
    throw new Failure('input', `Point ${item + 1} ${reason}`, remedy, { items: [item] });
  };
  if (point.length !== pointColumns.length || !point.every(Number.isFinite))
    refuse(`is not ${pointColumns.length} numbers.`, `A point ${geometry.place} is ${pointColumns.join(', ')}.`);
  const radius = length(point);
  checkLimit('coordinate', radius, 'Scale the points down.');
  if (geometry.hasRim && radius >= 1)
    refuse('lies outside the Poincaré disc.', 'Scale the points so that x² + y² < 1.');
  if (geometry.hasConcurrentAxes && radius === 0)
    refuse('is the centre of the sphere, and so has no direction.', 'Remove it, or move it onto the sphere.');
}

/** Halves each chord until it lies on the surface. Only the sphere's chords leave it. */
function alongSurface(points: readonly Vector[], onSurface: (point: Vector) => Vector, diagonal: number): Vector[] {
  const dense = [points[0]];
  const reach = (from: Vector, to: Vector): void => {
    const middle = scale(add(from, to), 0.5);
    if (length(middle) < SAME_POINT) {
      const reason =
        'Two neighbouring points lie opposite each other on the sphere, so no arc between them is the shortest.';
      throw new Failure('input', reason, 'Add a point between them.');
    }
    const raised = onSurface(middle);
    if (distance(middle, raised) <= SAGITTA * diagonal) return void dense.push(to);
    reach(from, raised);
    reach(raised, to);
  };
  for (let n = 1; n < points.length; n++) reach(points[n - 1], points[n]);
  return dense;
}

/** A displacement that takes the origin to a place from which no point of the outline is far. */
function placementAmong(geometry: Geometry, chart: Chart, coordinates: readonly Vector[]): Element {
  const { min, max } = bounds(coordinates);
  const choices = [mean([min, max]), mean(coordinates)];
  for (let n = 0; geometry.hasConcurrentAxes && n < CENTRES_ON_THE_SPHERE; n++) {
    const z = 1 - (2 * n + 1) / CENTRES_ON_THE_SPHERE;
    const { re, im } = Complex.polar(Math.sqrt(1 - z * z), n * Math.PI * (3 - Math.sqrt(5)));
    choices.push([re, im, z]);
  }
  const points = coordinates.map((point) => geometry.pointFrom(point));
  const centres = choices.map((choice) => geometry.pointFrom(choice)).filter((centre) => length(centre) > 0);
  const reaches = centres.map((centre) => Math.max(...points.map((point) => geometry.distance(centre, point))));
  const centre = centres[reaches.indexOf(Math.min(...reaches))];
  // The sphere's chart loses its digits near the south pole, so that side is first turned up.
  const turn = centre[2] < 0 ? chart.element(Complex.complex(0), Complex.complex(1)) : geometry.identity;
  const shift = chart.toComplex(geometry.movePoint(reverse(turn), centre));
  return geometry.multiply(turn, chart.element(Complex.complex(1), shift));
}

export function prepareOutline({ points, closed, smooth }: TraceDraft, geometry: Geometry): Outline {
  const { chart } = geometry;
  if (!chart) {
    const remedy = 'Choose the planar, spherical or hyperbolic geometry; in space, give a curve or points.';
    throw new Failure('input', 'A sketch cannot be traced in space.', remedy);
  }
  checkLimit('points', points.length, 'Give fewer points.');
  for (const [item, point] of points.entries()) checkPoint(geometry, point, item);
  const onSurface = (point: Vector): Vector => (geometry.hasConcurrentAxes ? geometry.pointFrom(point) : point);
  const given = points.map(onSurface);
  const { min, max } = bounds(given.length ? given : [[0]]);
  const [middle, diagonal] = [mean([min, max]), distance(min, max)];
  if (!(diagonal > SMALLEST * length(middle) && diagonal > UNDERFLOW))
    throw new Failure('input', 'The sketch has no two different points.', 'Draw a longer stroke, or add points.');

  let path: Vector[] = [given[0]];
  if (closed) given.push(given[0]);
  for (const point of given) if (distance(point, path[path.length - 1]) > SAME_POINT * diagonal) path.push(point);
  if (smooth) path = splineThrough(path, closed).map(onSurface);
  if (geometry.hasRim && path.some((point) => length(point) >= 1)) {
    const reason = 'The smooth curve through these points leaves the Poincaré disc.';
    throw new Failure('input', reason, 'Add points where it runs near the rim, or turn smoothing off.');
  }
  if (geometry.hasConcurrentAxes) path = alongSurface(path, onSurface, diagonal);
  const line = polylineOf(path);
  for (let n = 0; n < line.length; n++) line[n] = (line[n] - (middle[n % 3] ?? 0)) / diagonal;

  const simplified = indexLine(
    polylineOf(keyVertices(line, SIMPLIFIED.deviation, SIMPLIFIED.vertices).map((n) => vertexOf(line, n))),
  );

  const inFile = (vertex: Vector): number[] => add(middle, scale(vertex, diagonal));
  const keys = keyVertices(simplified.line, 0, CENTRING_POINTS).map((n) => inFile(vertexOf(simplified.line, n)));
  const placement = placementAmong(geometry, chart, keys);
  const back = reverse(placement);
  const centred = (point: Vector): Complex.Complex =>
    chart.toComplex(geometry.movePoint(back, geometry.pointFrom(point)));
  const size = 2 * Math.max(...keys.map((point) => Complex.abs(centred(point))));
  const pointAt = (w: Complex.Complex): Point =>
    geometry.movePoint(placement, chart.fromComplex(Complex.scale(w, size)));
  return {
    geometry,
    chart,
    closed,
    // Where the simplified outline leaves out nothing that could show, it serves for the error too.
    whole: vertexCount(simplified.line) < SIMPLIFIED.vertices ? simplified : indexLine(line),
    simplified,
    size,
    placement,
    curvature: chart.curvature * size ** 2,
    pointAt,
    toChart: (vertex) => Complex.scale(centred(inFile(vertex)), 1 / size),
    fromChart: (w) => scale(subtract(geometry.coordinatesOf(pointAt(w)), middle), 1 / diagonal),
  };
}
