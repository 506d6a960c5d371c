import { process as parseSpline } from 'dxf/lib/handlers/entity/spline.js';
import { checkLimit } from '../../limits.ts';
import { splineSlopes } from '../../numbers/spline.ts';
import { add, bounds, distance, length, normalize, scale, subtract, type Vector } from '../../numbers/vector.ts';
import { endOf, type Piece, type Subpath } from '../strokes/stroke.ts';
import { pointIn } from './frames.ts';
import { type DxfRecord, damaged, numberIn, pointsIn } from './records.ts';

/** Against the diagonal of the control points: how far a cubic may stray from the spline. */
const STRAY = 1e-6;
/** Against the same: ends further apart do not meet. */
const OPEN = 1e-3;
const PERIODIC = 2;
const MOST_HALVINGS = 6;

interface Nurbs {
  degree: number;
  knots: Vector;
  /** Homogeneous: `[wx, wy, wz, w]`. */
  points: readonly Vector[];
}

const blend = (points: readonly Vector[], weights: Vector): Vector =>
  points.map((point, n) => scale(point, weights[n])).reduce(add);

/** De Boor's algorithm, for `t` between the knots `span` and `span + 1`. */
function pointAt({ degree, knots, points }: Nurbs, span: number, t: number): Vector {
  const row = points.slice(span - degree, span + 1);
  for (let level = 1; level <= degree; level++) {
    for (let n = degree; n >= level; n--) {
      const [low, high] = [knots[span - degree + n], knots[span + 1 + n - level]];
      const share = (t - low) / (high - low);
      row[n] = add(scale(row[n - 1], 1 - share), scale(row[n], share));
    }
  }
  return scale(row[degree].slice(0, 3), 1 / row[degree][3]);
}

/** The cubic through four evenly spaced points of a curve, halved while it misses the curve between them. */
function cubicsAlong(curve: (t: number) => Vector, from: number, to: number, stray: number, halvings = 0): Piece[] {
  const at = (share: number): Vector => curve(from + share * (to - from));
  const samples = [0, 1 / 3, 2 / 3, 1].map(at);
  // Lagrange's weights at 1/6; mirrored, at 5/6.
  const weights = [5 / 16, 15 / 16, -5 / 16, 1 / 16];
  const miss = Math.max(
    distance(blend(samples, weights), at(1 / 6)),
    distance(blend(samples, weights.toReversed()), at(5 / 6)),
  );
  if (miss > stray && halvings < MOST_HALVINGS) {
    const middle = (from + to) / 2;
    return [from, middle].flatMap((start, n) => cubicsAlong(curve, start, n ? to : middle, stray, halvings + 1));
  }
  const toControl = [-5 / 6, 3, -3 / 2, 1 / 3];
  return [[blend(samples, toControl), blend(samples, toControl.toReversed()), samples[3]]];
}

/** Some writers leave out all the knots, the outermost two, or a closed spline's repeated control points. */
function completed({ degree, knots, points }: Nurbs, closed: boolean): Nurbs {
  const count = points.length;
  if (knots.length === count + degree + 1) return { degree, knots, points };
  if (closed && (knots.length === 0 || knots.length === count + 1)) {
    const turn = knots.length > 0 ? knots : [...points.keys(), count];
    const periodic = Array.from({ length: count + 2 * degree + 1 }, (_, n) => {
      const turns = Math.floor((n - degree) / count);
      return turn[n - degree - turns * count] + turns * (turn[count] - turn[0]);
    });
    return { degree, knots: periodic, points: [...points, ...points.slice(0, degree)] };
  }
  if (knots.length === count + degree - 1)
    return { degree, knots: [knots[0], ...knots, knots[knots.length - 1]], points };
  if (knots.length > 0)
    throw damaged(`a spline of degree ${degree} has ${count} control points, but ${knots.length} knots`);
  const clamped = Array.from({ length: count + degree + 1 }, (_, n) => Math.max(degree, Math.min(count, n)));
  return { degree, knots: clamped, points };
}

function byControlPoints(given: Nurbs, closed: boolean, size: number): Subpath | undefined {
  const spline = completed(given, closed);
  const { degree, knots, points } = spline;
  if (knots.some((knot, n) => knot < knots[n - 1])) throw damaged('the knots of a spline do not ascend');
  const spans = [...points.keys()].filter((span) => span >= degree && knots[span] < knots[span + 1]);
  if (spans.length === 0) return undefined;
  const pieces: Piece[] = [];
  for (const span of spans) {
    const curve = (t: number): Vector => pointAt(spline, span, t);
    if (degree === 1) pieces.push([curve(knots[span + 1])]);
    else pieces.push(...cubicsAlong(curve, knots[span], knots[span + 1], STRAY * size));
    checkLimit('points', 3 * pieces.length, 'Simplify the spline in your CAD program.');
  }
  return { start: pointAt(spline, spans[0], knots[spans[0]]), pieces, closed };
}

/** As AutoCAD draws it: the cubic spline by chord length, whose ends follow their tangents or else do not bend. */
function byFitPoints(record: DxfRecord, closed: boolean): Subpath | undefined {
  const listed = pointsIn(record, 11);
  const points = [...listed, ...listed.slice(0, Number(closed))].filter(
    (point, n, all) => n === 0 || distance(point, all[n - 1]) > 0,
  );
  if (points.length < 2) return undefined;
  const tangents = [12, 13].map((code) => normalize(pointIn(record, code)));
  const slopes = splineSlopes(points, closed, (chord, inner, end) =>
    length(tangents[end]) > 0 ? tangents[end] : subtract(scale(chord, 1.5), scale(inner, 0.5)),
  );
  const pieces = points.slice(1).map((point, n) => {
    const handle = distance(point, points[n]) / 3;
    return [add(points[n], scale(slopes[n], handle)), subtract(point, scale(slopes[n + 1], handle)), point];
  });
  return { start: points[0], pieces, closed };
}

/** In world coordinates. Where a spline has both, its control points are exact and its fit points only their origin. */
export function splineOf(record: DxfRecord): Subpath | undefined {
  const {
    degree = 3,
    knots,
    weights = [],
    closed = false,
  } = parseSpline<{
    degree?: number;
    knots: number[];
    weights?: number[];
    closed?: boolean;
  }>(record.groups.filter(([code]) => code >= 40));
  const controls = pointsIn(record, 10);
  if (controls.length < 2) return byFitPoints(record, closed);
  checkLimit('dxfDegree', degree, 'Rebuild the spline with a lower degree.');
  if (!Number.isInteger(degree) || degree < 1) throw damaged(`a spline has the degree ${degree}`);
  if (weights.length > 0 && (weights.length !== controls.length || weights.some((weight) => weight <= 0)))
    throw damaged('a spline lacks a positive weight for each control point');
  const points = controls.map((point, n) => scale([...point, 1], weights[n] ?? 1));
  const { min, max } = bounds(controls);
  const usable = knots.length > 0 ? degree : Math.min(degree, points.length - 1);
  const size = distance(min, max);
  const curve = byControlPoints({ degree: usable, knots, points }, closed, size);
  // LibreCAD has written periodic splines with the knots of open ones, so that their ends do not meet.
  const isMisknotted = curve && numberIn(record, 70) & PERIODIC && distance(curve.start, endOf(curve)) > OPEN * size;
  return isMisknotted && closed ? byControlPoints({ degree: usable, knots: [], points }, closed, size) : curve;
}
