import type { Geometry } from '../geometry/geometry.ts';
import { bounds, scale, subtract, type Vector } from '../numbers/vector.ts';
import type { Draft } from './draft.ts';

/** In mm: the least size that is offered. */
export const SMALLEST_SIZE = 1e-3;
/** Of a factor that is written into a formula. */
const DIGITS = 6;

/** Each coordinate of a curve times a factor. The list may stand in brackets. */
function scaledCurve(formula: string, factor: string): string {
  let depth = 0;
  const isBracketed = [...formula].some((sign) => {
    depth += Number('([{'.includes(sign)) - Number(')]}'.includes(sign));
    return depth > 0 && ',;'.includes(sign);
  });
  const coordinates = (isBracketed ? formula.trim().slice(1, -1) : formula).split(/[,;]/);
  return coordinates.map((coordinate) => `${factor}(${coordinate.trim()})`).join(', ');
}

/** Scales about the origin. Lengths are the dual part of a displacement, so a motion is scaled by scaling ε. */
export function scaledDraft(draft: Draft, geometry: Geometry, factor: number): Draft {
  const written = String(Number(factor.toPrecision(DIGITS)));
  const scaleFrom = (first: number, last: number, row: Vector): Vector =>
    row.map((value, n) => (n >= first && n < last ? factor * value : value));
  switch (draft.kind) {
    case 'motion':
      return { ...draft, formula: draft.formula.replace(/epsilon|eps|[εϵ]/g, `(${written}ε)`) };
    case 'curve':
      return { ...draft, formula: scaledCurve(draft.formula, written) };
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
      if (!draft.loop) return { ...draft, pins };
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
