import { process as parseArc } from 'dxf/lib/handlers/entity/arc.js';
import { process as parseEllipse } from 'dxf/lib/handlers/entity/ellipse.js';
import { process as parseLine } from 'dxf/lib/handlers/entity/line.js';
import { process as parseLightPolyline } from 'dxf/lib/handlers/entity/lwpolyline.js';
import { process as parseVertex } from 'dxf/lib/handlers/entity/vertex.js';
import { add, cross, distance, mean, scale, subtract, TURN, type Vector, withinTurn } from '../../numbers/vector.ts';
import { ellipticArc, mapped, type Piece, type Subpath } from '../strokes/stroke.ts';
import { frameOf, pointIn, WORLD, within } from './frames.ts';
import { type DxfRecord, damaged, numberIn } from './records.ts';
import { splineOf } from './splines.ts';

/** In radians: an arc this near to a whole turn is one, written with few digits. */
const WHOLE_TURN = 1e-5;
/** An arc with a smaller bulge is straight; its centre would be too far away to compute with. */
const STRAIGHT_BULGE = 1e-7;
const POLYLINE_FLAGS = { closed: 1, inSpace: 8, mesh: 16 | 64 };
/** The flag of a vertex that only steers a smoothed polyline. */
const CONTROL_VERTEX = 16;

type Place = Partial<Record<'x' | 'y' | 'z', number>>;
type Sector = Place & Partial<Record<'r' | 'axisRatio' | 'startAngle' | 'endAngle', number>>;
/** The bulge is the tangent of a quarter of the arc to the next vertex, counter-clockwise. */
export type Vertex = Place & { bulge?: number };

function vectorOf({ x, y, z = 0 }: Place): Vector {
  if (x === undefined || y === undefined) throw damaged('a point lacks a coordinate');
  return [x, y, z];
}

function fromObjectFrame(record: DxfRecord, subpath: Subpath): Subpath {
  const frame = frameOf(record);
  return frame === WORLD ? subpath : mapped(subpath, (point) => within(frame, point), { label: '' });
}

function sectorOf({ startAngle = 0, endAngle = TURN }: Sector): [from: number, sweep: number] {
  const sweep = withinTurn(endAngle - startAngle);
  const isWhole = Math.abs(endAngle - startAngle) > Math.PI && Math.min(sweep, TURN - sweep) < WHOLE_TURN;
  return [startAngle, isWhole ? TURN : sweep];
}

/** A circle is an arc that names no angles. */
function arcOf(record: DxfRecord): Subpath {
  const arc = parseArc<Sector>(record.groups);
  const { r = 0 } = arc;
  return fromObjectFrame(record, ellipticArc(vectorOf(arc), [r, 0, 0], [0, r, 0], ...sectorOf(arc)));
}

/** Unlike an arc it is written in world coordinates, and its normal gives only its sense. */
function ellipseOf(record: DxfRecord): Subpath {
  const ellipse = parseEllipse<Sector>(record.groups);
  const major = pointIn(record, 11);
  const minor = scale(cross(frameOf(record).axes[2], major), ellipse.axisRatio ?? 1);
  const [from, sweep] = sectorOf(ellipse);
  return ellipticArc(vectorOf(ellipse), major, minor, from, sweep || TURN);
}

function lineOf({ groups }: DxfRecord): Subpath {
  const { start, end } = parseLine<{ start: Place; end: Place }>(groups);
  return { start: vectorOf(start), pieces: [[vectorOf(end)]], closed: false };
}

function bulged(from: Vector, to: Vector, bulge: number): Piece[] {
  if (distance(from, to) === 0) return [];
  if (Math.abs(bulge) < STRAIGHT_BULGE) return [[to]];
  const leftOf = ([x, y]: Vector): Vector => [-y, x, 0];
  const centre = add(mean([from, to]), scale(leftOf(subtract(to, from)), (1 / bulge - bulge) / 4));
  const radius = subtract(from, centre);
  const { pieces } = ellipticArc(centre, radius, leftOf(radius), 0, 4 * Math.atan(bulge));
  return pieces.with(-1, pieces[pieces.length - 1].with(-1, to));
}

function through(vertices: readonly Vertex[], closed: boolean, elevation?: number): Subpath {
  const points = vertices.map((vertex) => vectorOf({ ...vertex, z: elevation ?? vertex.z }));
  const pieces = points
    .slice(0, closed ? undefined : -1)
    .flatMap((point, n) => bulged(point, points[(n + 1) % points.length], vertices[n].bulge ?? 0));
  return { start: points[0] ?? [0, 0, 0], pieces, closed };
}

function lightPolylineOf(record: DxfRecord): Subpath {
  const first = record.groups.find(([code]) => code === 10 || code === 20 || code === 42);
  if (first && first[0] !== 10) throw damaged('a point lacks a coordinate');
  const { vertices, closed = false } = parseLightPolyline<{ vertices: Vertex[]; closed?: boolean }>(record.groups);
  return fromObjectFrame(record, through(vertices, closed, numberIn(record, 38)));
}

/** The vertex in one of the records that follow an old polyline, if it lies on the curve. */
export const vertexOf = (record: DxfRecord): Vertex | undefined =>
  numberIn(record, 70) & CONTROL_VERTEX ? undefined : parseVertex<Vertex>(record.groups);

export const isMesh = (record: DxfRecord): boolean =>
  record.type === 'POLYLINE' && (numberIn(record, 70) & POLYLINE_FLAGS.mesh) !== 0;

export function polylineOf(record: DxfRecord, vertices: readonly Vertex[]): Subpath {
  const flags = numberIn(record, 70);
  const closed = (flags & POLYLINE_FLAGS.closed) !== 0;
  if (flags & POLYLINE_FLAGS.inSpace) return through(vertices, closed);
  return fromObjectFrame(record, through(vertices, closed, numberIn(record, 30)));
}

/** The entities that are curves by themselves, in the coordinates of their block. */
export const CURVES: ReadonlyMap<string, (record: DxfRecord) => Subpath | undefined> = new Map([
  ['LINE', lineOf],
  ['ARC', arcOf],
  ['CIRCLE', arcOf],
  ['ELLIPSE', ellipseOf],
  ['LWPOLYLINE', lightPolylineOf],
  ['SPLINE', splineOf],
]);
