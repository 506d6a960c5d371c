import { Failure } from '../failure.ts';
import { normOf, productAt } from '../geometry/displacement.ts';
import type { Geometry } from '../geometry/geometry.ts';
import { checkLimit } from '../limits.ts';
import type { Vector } from '../numbers/vector.ts';
import type { Draft } from './draft.ts';
import { draftMotions } from './index.ts';
import type { Motion } from './motion.ts';
import { placesOf, scaledDraft, sizeOf } from './scale.ts';

/** Samples in a turn of each joint. A smooth path's box is then right to about five digits. */
const SAMPLES = 720;
/** Against its distance from the origin: a smaller box is a point, blurred by rounding. */
const POINT = 1e-12;

/** Values of `s` that leave no joint's turn, and no stroke, thinly covered. */
function parametersOf(geometry: Geometry, { factors, stroke }: Motion): number[] {
  const shares = Array.from({ length: SAMPLES }, (_, n) => n / SAMPLES);
  const turns = factors.flatMap((h) => {
    const { centre, square } = normOf(geometry, h);
    return shares.map((share) => centre + (Math.sqrt(square) || 1) * Math.tan(Math.PI * (share - 0.5)));
  });
  if (!stroke) return turns;
  const [from, to] = stroke;
  return [from, to, ...turns.filter((s) => (from < to ? s > from && s < to : s > from || s < to))];
}

function pathOf(draft: Draft, geometry: Geometry): Vector[] {
  const { families } = draftMotions(draft, { geometry });
  const motion = families.map((family) => family.starts[0] && family.motion(family.starts[0])).find(Boolean);
  if (!motion) throw new Failure('undecided', 'The draft’s path cannot be measured.', 'Leave its size as it is.');
  return parametersOf(geometry, motion).map((s) =>
    geometry.coordinatesOf(geometry.movePoint(productAt(geometry, motion.leading, motion.factors, s), geometry.origin)),
  );
}

/**
 * Scales a draft about the origin, so that the longest side of its box is `size` mm long.
 * The box is that of its points or of its poses' origins, and for a formula or a chain that of the tracer's path.
 */
export function resized(draft: Draft, geometry: Geometry, size: number): { draft: Draft; note: string } {
  if (!geometry.lengthUnit) {
    const reason = `A draft ${geometry.place} has no size in millimetres.`;
    throw new Failure('input', reason, 'Give a size only in the plane or in space.');
  }
  if (!(Number.isFinite(size) && size > 0))
    throw new Failure('input', `A size cannot be ${size}.`, 'Give a positive length in mm.');
  checkLimit('coordinate', size, 'Give a smaller size.');
  const places = placesOf(draft, geometry) ?? pathOf(draft, geometry);
  const present = sizeOf(places);
  if (!(Number.isFinite(present) && present > POINT * Math.hypot(...(places[0] ?? [])))) {
    const reason = 'The draft cannot be scaled to a size: it stays at one point, or has no bounds.';
    throw new Failure('input', reason, 'Leave its size as it is.');
  }
  const [before, factor] = [present, size / present].map((value) => Number(value.toPrecision(4)));
  const note = `The draft was scaled by ${factor} about the origin, from ${before} to ${size} mm on its longest side.`;
  return { draft: scaledDraft(draft, geometry, size / present), note };
}
