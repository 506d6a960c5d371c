import { Failure } from '../../failure.ts';
import type { Geometry } from '../../geometry/geometry.ts';
import { rationals } from '../../numbers/field.ts';
import { rationalToNumber } from '../../numbers/rational.ts';
import { length } from '../../numbers/vector.ts';
import type { Timing } from '../motion.ts';
import { realPoles } from './poles.ts';
import {
  add,
  bounded,
  compose,
  constant,
  divide,
  evaluator,
  negate,
  type Quotient,
  squaredLength,
} from './quotient.ts';
import { checkRange, placeOn, type Range, rangeAvoiding, strokeOf, swingThrough } from './range.ts';
import type { Curve } from './read.ts';

/** A curve that a linkage can draw whole, as a function of the linkage's parameter. */
export interface BoundedCurve {
  /** In the geometry's `pointColumns`. */
  coordinates: readonly Quotient[];
  /** The same curve where displacements act linearly: for the disc, on the hyperboloid. */
  linear: readonly Quotient[];
  timing: Timing;
  notes: string[];
}

function leavesDisc(): Failure {
  return new Failure(
    'input',
    'The curve lies outside the Poincaré disc.',
    'Scale it down, so that x² + y² stays below 1.',
  );
}

function linearForm(geometry: Geometry, coordinates: readonly Quotient[]): readonly Quotient[] {
  if (!geometry.hasRim) return coordinates;
  const [one, square] = [constant(rationals.one), squaredLength(coordinates)];
  const room = add(one, negate(square));
  if (room.top.length === 0) throw leavesDisc();
  return [...coordinates.map((coordinate) => add(coordinate, coordinate)), add(one, square)].map((top) =>
    divide(top, room),
  );
}

/** `barred` are all values of `t` at which the curve goes to infinity or meets the rim. */
function unbounded(geometry: Geometry, curve: Curve, barred: readonly number[], range?: Range): Failure {
  const evaluators = curve.coordinates.map(evaluator);
  const offer = rangeAvoiding(curve, barred, (t) => !geometry.hasRim || length(evaluators.map((at) => at(t))) < 1);
  if (!offer) return leavesDisc();
  const places = barred.slice(0, 4).map((t) => placeOn(curve, t));
  const where = `at ${places.join(', ')}${barred.length > places.length ? ', …' : ''}`;
  const span = `${offer[0]} to ${offer[1]}${curve.angle ? '°' : ''}`;
  const what = geometry.hasRim ? 'reaches the rim of the Poincaré disc, which is at infinity,' : 'goes to infinity';
  return new Failure(
    'input',
    range
      ? `The curve is not bounded within the range: it ${what} ${where}.`
      : `The curve is not bounded: it ${what} ${where}, and a linkage has a limited reach.`,
    `Give ${range ? 'another' : 'a'} range to draw a part of it, such as ${span} (--range=${offer.join(',')}).`,
    undefined,
    { label: `Draw it from ${span}`, draft: { range: offer } },
  );
}

function swinging(geometry: Geometry, curve: Curve, barred: readonly number[], range: Range): BoundedCurve {
  const swing = swingThrough(curve, range);
  const coordinates = curve.coordinates.map((coordinate) => bounded(compose(coordinate, swing)));
  const linear = linearForm(geometry, coordinates);
  if (realPoles(linear).length > 0) throw unbounded(geometry, curve, barred, range);
  const substitution = { numerator: swing.top.map(rationalToNumber), denominator: swing.bottom.map(rationalToNumber) };
  return {
    coordinates,
    linear,
    timing: { substitution, stroke: [0, Number.POSITIVE_INFINITY] },
    notes: ['The whole curve is not bounded, so the tracer runs over the range and back, which doubles the degree.'],
  };
}

/** The curve itself where it is bounded; otherwise its range, run through there and back. */
export function boundedCurve(geometry: Geometry, curve: Curve, range?: Range): BoundedCurve {
  if (range) checkRange(curve, range);
  const { coordinates } = curve;
  const linear = linearForm(geometry, coordinates);
  const barred = realPoles(linear);
  let result: BoundedCurve = {
    coordinates,
    linear,
    timing: range ? { stroke: strokeOf(curve, range) } : {},
    notes: [],
  };
  if (barred.length > 0) {
    if (!range) throw unbounded(geometry, curve, barred);
    result = swinging(geometry, curve, barred, range);
  }
  if (geometry.hasRim && evaluator(result.linear[2])(0) < 0) {
    throw barred.length > 0 ? unbounded(geometry, curve, barred, range) : leavesDisc();
  }
  return result;
}
