import type { Geometry } from '../geometry/geometry.ts';
import { bounds, scale, subtract, type Vector } from '../numbers/vector.ts';
import type { CurveDraft, Draft, MotionDraft } from './draft.ts';

/** In mm: the least size that is offered. */
export const SMALLEST_SIZE = 1e-3;
/** Of a factor that is written into a formula. */
const DIGITS = 6;

const NUMBER = String.raw`\d+(?:\.\d+)?(?:e[+-]?\d+)?`;
const SCALED_EPSILON = new RegExp(String.raw`\((${NUMBER})ε\)`);
const EPSILON = /epsilon|eps|[εϵ]/g;

/** The depth of brackets after each sign. */
function depthsIn(text: string): number[] {
  let depth = 0;
  return text.split('').map((sign) => {
    depth += Number('([{'.includes(sign)) - Number(')]}'.includes(sign));
    return depth;
  });
}

/** A curve's list of coordinates may stand in brackets. */
function coordinatesIn(formula: string): string[] {
  const isBracketed = depthsIn(formula).some((depth, n) => depth > 0 && ',;'.includes(formula[n]));
  return (isBracketed ? formula.trim().slice(1, -1) : formula).split(/[,;]/).map((coordinate) => coordinate.trim());
}

/** A formula without the factor that an earlier scaling wrote into it, so that factors do not pile up. */
function unscaled({ kind, formula }: MotionDraft | CurveDraft): { formula: string; factor: number } {
  if (kind === 'motion') {
    const [whole = '', factor] = formula.match(SCALED_EPSILON) ?? [];
    const isEverywhere = whole && !formula.replaceAll(whole, '').match(EPSILON);
    return isEverywhere && +factor
      ? { formula: formula.replaceAll(whole, 'ε'), factor: +factor }
      : { formula, factor: 1 };
  }
  const parts = coordinatesIn(formula).map((coordinate) => coordinate.match(`^(${NUMBER})\\((.*)\\)$`) ?? []);
  const [[, first = '0']] = parts;
  const isCommon = parts.every(([, factor, rest]) => factor === first && depthsIn(rest).every((depth) => depth >= 0));
  return isCommon && +first
    ? { formula: parts.map((part) => part[2]).join(', '), factor: +first }
    : { formula, factor: 1 };
}

const rounded = (factor: number): number => Number(factor.toPrecision(DIGITS));
const isFormula = (draft: Draft): draft is MotionDraft | CurveDraft => 'formula' in draft;

/** The factor by which `scaledDraft` really scales, since a formula takes a rounded one. */
export function writtenFactor(draft: Draft, factor: number): number {
  const earlier = isFormula(draft) ? unscaled(draft).factor : undefined;
  return earlier ? rounded(earlier * factor) / earlier : factor;
}

/** Lengths are the dual part of a displacement, so a motion is scaled by scaling ε. */
function scaledFormula(draft: MotionDraft | CurveDraft, factor: number): string {
  const { formula, factor: earlier } = unscaled(draft);
  const written = rounded(earlier * factor);
  if (written === 1) return formula;
  if (draft.kind === 'motion') return formula.replace(EPSILON, `(${written}ε)`);
  return coordinatesIn(formula)
    .map((coordinate) => `${written}(${coordinate})`)
    .join(', ');
}

/** Scales about the origin. */
export function scaledDraft(draft: Draft, geometry: Geometry, factor: number): Draft {
  const scaleFrom = (first: number, last: number, row: Vector): Vector =>
    row.map((value, n) => (n >= first && n < last ? factor * value : value));
  switch (draft.kind) {
    case 'motion':
    case 'curve':
      return { ...draft, formula: scaledFormula(draft, factor) };
    case 'poses':
      return { ...draft, poses: draft.poses.map((pose) => scaleFrom(0, geometry.pointColumns.length, pose)) };
    case 'chain': {
      const joints = draft.joints.map((joint) => ({
        ...joint,
        axis: geometry.axisOf(scaleFrom(4, 8, geometry.factorAbout(joint.axis, 0, 1))),
      }));
      return { ...draft, joints, tracer: scale(draft.tracer, factor) };
    }
    case 'mechanism': {
      const pins = draft.pins.map((pin) => ({ ...pin, at: scale(pin.at, factor) }));
      const { target } = draft;
      const scaled = target && { target: { ...target, points: target.points.map((point) => scale(point, factor)) } };
      if (!draft.loop) return { ...draft, pins, ...scaled };
      const { rows, base } = draft.loop;
      const loop = { rows: rows.map((row) => scaleFrom(1, 3, row)), ...(base && { base: scaleFrom(0, 3, base) }) };
      return { ...draft, pins, loop };
    }
    default:
      return { ...draft, points: draft.points.map((point) => scale(point, factor)) };
  }
}

/** The longest side of the box round some points. */
export function sizeOf(points: readonly Vector[]): number {
  if (points.length === 0) return 0;
  const { min, max } = bounds(points);
  return Math.max(...subtract(max, min));
}

/** A draft's points, or the origins of its poses. Other drafts have none. */
export function placesOf(draft: Draft, { pointColumns }: Geometry): readonly Vector[] | undefined {
  if (draft.kind === 'poses') return draft.poses.map((pose) => pose.slice(0, pointColumns.length));
  if (draft.kind === 'mechanism') return draft.loop ? undefined : draft.pins.map(({ at }) => at);
  return 'points' in draft ? draft.points : undefined;
}
