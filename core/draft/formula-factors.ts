import { ALGEBRAS } from '../algebra/tables.ts';
import { type ExactPolynomial, largestRealFactor, withoutRealFactor } from '../factor/arithmetic/exact-polynomials.ts';
import { isDual } from '../factor/arithmetic/kernel.ts';
import { checkRange, polesOf, rangeAvoiding, restrict } from '../factor/cofactors/range.ts';
import { cofactorNote, substitutionNote } from '../factor/describe.ts';
import { planarAxes } from '../factor/dual/planarity.ts';
import { readMotion, roundingNotes, roundingOptions } from '../factor/dual/rounding.ts';
import { studyDefect } from '../factor/dual/study.ts';
import { type Factorizations, factorize } from '../factor/factorize.ts';
import type { FactorOptions } from '../factor/plan.ts';
import { Failure } from '../failure.ts';
import type { Geometry } from '../geometry/geometry.ts';
import { checkLimit } from '../limits.ts';
import { rationals } from '../numbers/field.ts';
import { type Rational, rationalToNumber } from '../numbers/rational.ts';
import { exampleMotion } from './coaxial.ts';
import type { MotionDraft } from './draft.ts';
import type { Timing } from './motion.ts';

/** A typed motion, checked against its geometry. */
export interface TypedMotion {
  /** As it was typed, or moved onto the Study condition. */
  typed: ExactPolynomial;
  /** Without its real factor, which moves nothing. */
  reduced: ExactPolynomial;
  accuracy: FactorOptions;
  /** In the plane: the direction that it turns about. */
  axis?: readonly Rational[];
  notes: string[];
}

export interface FactoredMotion {
  result: Factorizations;
  timing: Timing;
  notes: string[];
}

function checkStudy(p: ExactPolynomial): void {
  const defect = studyDefect(p);
  if (defect.length === 0) return;
  const dualPart = Number((2 * rationalToNumber(defect[defect.length - 1])).toPrecision(4));
  const power =
    defect.length === 1
      ? 'its constant term'
      : `the coefficient of t${defect.length > 2 ? `^${defect.length - 1}` : ''}`;
  throw new Failure(
    'input',
    `This is no motion polynomial: it breaks the Study condition, since in its norm ${power} has the dual part ${dualPart}ε.`,
    'Check the dual part. In a factor t − h, it has no scalar and stands at right angles to the axis.',
  );
}

export function readTypedMotion({ formula }: MotionDraft, geometry: Geometry): TypedMotion {
  const algebra = ALGEBRAS[geometry.algebra];
  const reading = readMotion(formula, algebra);
  const { polynomial: typed, moved } = reading;
  const reduced = typed.length > 0 ? withoutRealFactor(rationals, typed, largestRealFactor(typed)) : typed;
  if (reduced.length < 2)
    throw new Failure(
      'input',
      'This motion stands still.',
      `Give one in which the body moves, such as ${exampleMotion(geometry)}.`,
    );
  if (isDual(algebra) && moved === undefined) checkStudy(typed);
  checkLimit('chainJoints', reduced.length - 1, 'Use a motion of lower degree.');
  const notes = roundingNotes(reading);
  if (reduced.length < typed.length) notes.push('The polynomial’s real factor moves nothing, and was left out.');
  const motion = { typed, reduced, accuracy: roundingOptions(reading), notes };
  if (!geometry.hasParallelAxes) return motion;
  const [axis] = planarAxes(reduced);
  if (!axis) {
    const onSphere = reduced.every((c) => c.slice(4).every(({ n }) => n === 0n));
    throw new Failure(
      'input',
      'This motion is not planar: its axes are not all parallel, or it moves along them.',
      `Write it with 1, k, εi and εj only, or choose the ${onSphere ? 'spherical' : 'spatial'} geometry.`,
      undefined,
      onSphere
        ? { label: 'Build it on the sphere', geometry: 'spherical' }
        : { label: 'Build it in space', geometry: 'spatial' },
    );
  }
  if (axis[0].n !== 0n || axis[1].n !== 0n) {
    const direction = axis.map((part) => Number(rationalToNumber(part).toPrecision(4))).join(', ');
    notes.push(`The motion turns about the direction (${direction}). It was turned into the xy plane.`);
  }
  return { ...motion, axis };
}

/** The linkage's `s` for a Möbius substitution `t = home − 1/s`. */
function timingOf({ substitution }: Factorizations, range?: readonly [number, number]): Timing {
  if (!substitution) return range ? { stroke: range } : {};
  const home = rationalToNumber(substitution[0]);
  const stroke = range && ([1 / (home - range[0]), 1 / (home - range[1])] as const);
  return { substitution: { numerator: [-1, home], denominator: [0, 1] }, ...(stroke && { stroke }) };
}

/** Factorizes with whatever it takes: a substitution, a cofactor, or prismatic joints. */
export function factorTypedMotion(
  { reduced, accuracy, axis }: TypedMotion,
  { range, cofactor = 'real' }: MotionDraft,
  geometry: Geometry,
  variant = 0,
): FactoredMotion {
  const algebra = ALGEBRAS[geometry.algebra];
  const poles = polesOf(algebra, reduced);
  if (range) checkRange(range, poles);
  const restricted = range && poles.length > 0 ? restrict(algebra, reduced, range) : undefined;
  const offered = rangeAvoiding(poles);
  let result: Factorizations;
  try {
    result = factorize(algebra, restricted?.polynomial ?? reduced, {
      ...accuracy,
      cofactor,
      positiveCofactor: true,
      axis,
      variant,
      // Only the first variant is ever shown as a formula.
      approximate: accuracy.approximate || variant > 0,
    });
  } catch (error) {
    if (
      !(error instanceof Failure) ||
      error.kind !== (accuracy.irrational ? 'undecided' : 'impossible') ||
      poles.length === 0
    )
      throw error;
    const fix = { label: `Use t from ${offered[0]} to ${offered[1]}`, draft: { range: offered } };
    throw new Failure(
      error.kind,
      error.reason,
      `Choose a range of t without a pole, such as ${offered.join(',')}: that part can be made.`,
      undefined,
      fix,
    );
  }
  const notes = [
    restricted &&
      'The linkage runs through the range and back again, which keeps it bounded: all its joints are revolute.',
    poles.length > 0 &&
      !range &&
      `The motion runs off to infinity, so the linkage has prismatic joints. With a range of t, such as ${offered.join(',')}, all would be revolute.`,
    result.substitution && substitutionNote(result),
    result.cofactor && cofactorNote(result),
  ].filter((note) => typeof note === 'string');
  if (!restricted) return { result, notes, timing: timingOf(result, range) };
  const [numerator, denominator] = [restricted.numerator, restricted.denominator].map((p) => p.map(rationalToNumber));
  return { result, notes, timing: { substitution: { numerator, denominator }, stroke: [0, Infinity] } };
}
