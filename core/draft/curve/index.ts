import { Failure } from '../../failure.ts';
import type { Geometry, Point } from '../../geometry/geometry.ts';
import { checkLimit } from '../../limits.ts';
import { rationals } from '../../numbers/field.ts';
import { length, type Vector } from '../../numbers/vector.ts';
import type { CurveDraft } from '../draft.ts';
import { type DraftContext, type Drafted, type MotionFamily, single } from '../motion.ts';
import { changeMotions } from '../poses/setting.ts';
import { boundedCurve } from './bounds.ts';
import { familiesInDisc } from './in-disc.ts';
import { familiesInPlane } from './in-plane.ts';
import { familiesInSpace } from './in-space.ts';
import { peel } from './peel.ts';
import { denominatorOf, polesOf } from './poles.ts';
import { constant, degreeOf, evaluator, type Quotient } from './quotient.ts';
import { type Curve, readCurve } from './read.ts';
import { type Sampling, samplingOf } from './samples.ts';

/** A curve on the sphere keeps its radius to this; π and roots in its formula are rounded. */
const SAME_RADIUS = 1e-12;
/** Where a curve is first looked at: more places than its degree, none of them special. */
const PROBES = Array.from({ length: 101 }, (_, n) => Math.tan((n - 50.3) / 33));
const IN_SPACE = { label: 'Design in space', geometry: 'spatial' };
const SMALLER = 'Use lower powers or multiples, or draw the curve as a trace.';

function sampler(coordinates: readonly Quotient[]): (t: number) => number[] {
  const evaluators = coordinates.map(evaluator);
  return (t) => evaluators.map((at) => at(t));
}

/** The curve with as many coordinates as the geometry has: z = 0 is added in space, and dropped in the plane. */
function fitted(geometry: Geometry, curve: Curve): Curve {
  const { coordinates } = curve;
  const wanted = geometry.pointColumns.length;
  if (coordinates.length === 2 && !geometry.isSurface)
    return { ...curve, coordinates: [...coordinates, constant(rationals.zero)] };
  if (coordinates.length === wanted) return curve;
  if (coordinates[2]?.top.length === 0) return { ...curve, coordinates: coordinates.slice(0, 2) };
  throw new Failure(
    'input',
    `A curve ${geometry.place} has ${wanted} coordinates, and this one has ${coordinates.length}.`,
    `Write ${geometry.pointColumns.join(', ')} with commas between them${coordinates.length > 1 ? ', or choose another geometry' : ''}.`,
    undefined,
    coordinates.length > 1 ? IN_SPACE : undefined,
  );
}

function checkOnSphere({ coordinates }: Curve): void {
  const radii = PROBES.map(sampler(coordinates)).map(length);
  const [least, most] = [Math.min(...radii), Math.max(...radii)];
  if (least >= (1 - SAME_RADIUS) * most) return;
  const reason = 'The curve does not lie on a sphere about the origin: its distance from there varies.';
  throw new Failure('input', reason, 'Keep x² + y² + z² constant, or use the spatial geometry.', undefined, IN_SPACE);
}

function familiesOf(geometry: Geometry, sampling: Sampling, points: readonly Point[]): MotionFamily[] {
  if (!geometry.isSurface) return familiesInSpace(sampling, points);
  if (geometry.hasParallelAxes) return familiesInPlane(sampling, points.map(geometry.coordinatesOf));
  if (geometry.hasRim) return familiesInDisc(sampling, points);
  const motion = peel(geometry, sampling, points, []);
  return motion ? [single(motion)] : [];
}

/** Kempe's theorem for rational curves: the shortest chains whose tracer is on the curve at every `t`. */
export function draftCurve({ formula, range }: CurveDraft, { geometry, quick }: DraftContext): Drafted {
  const curve = fitted(geometry, readCurve(formula));
  if (curve.coordinates.every((coordinate) => degreeOf(coordinate) === 0)) {
    throw new Failure('input', 'The curve is a single point.', 'Let a coordinate depend on t, or on the angle a.');
  }
  if (geometry.hasConcurrentAxes) checkOnSphere(curve);
  const { coordinates, linear, timing, notes } = boundedCurve(geometry, curve, range);
  checkLimit('curveDegree', denominatorOf(coordinates).length - 1, SMALLER);
  const poles = polesOf(linear, !geometry.lengthUnit);
  const joints = poles.reduce((sum, { order, squareOrder }) => sum + 2 * squareOrder - order, 0);
  checkLimit('chainJoints', joints, SMALLER);
  const sampling = samplingOf(poles);
  const rows: Vector[] = sampling.parameters.map(sampler(coordinates));
  checkLimit('coordinate', Math.max(...rows.flat().map(Math.abs)), 'Scale the curve down.');
  const families = familiesOf(geometry, sampling, rows.map(geometry.pointFrom));
  if (!quick && !families.some(({ starts }) => starts.length > 0)) {
    const reason = `The ${joints} joints of this curve cannot be placed to the promised nine digits.`;
    throw new Failure('undecided', reason, SMALLER);
  }
  // Halfway between the samples, which alone the chain has seen.
  const between = sampling.parameters.slice(1).map((s, n) => (s + sampling.parameters[n]) / 2);
  const expectations = between
    .map(sampler(coordinates))
    .map((row, n) => ({ s: between[n], point: geometry.pointFrom(row) }));
  const renamed =
    curve.angle === 't' ? ['t is read as an angle. Elsewhere t stands for the tangent of half of it.'] : [];
  return {
    families: families.map((family) => changeMotions(family, (motion) => ({ ...motion, ...timing }))),
    expectations: () => expectations,
    notes: [...renamed, ...notes],
  };
}
