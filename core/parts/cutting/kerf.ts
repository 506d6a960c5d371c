import type { Vector } from '../../numbers/vector.ts';
import { offsetOutline } from '../shapes/clipping.ts';
import type { Contour } from '../shapes/outline.ts';
import { leftOf, stepped, towards, turned } from '../shapes/polygon.ts';

/** A polygon with more corners stands for a curve, whose short edges an offset may swallow. */
const FEW_CORNERS = 8;

export const polygon = (corners: readonly Vector[]): Contour => corners.map(([x, y]) => ({ at: [x, y, 0], arc: 0 }));

/** The contour moved outwards by `amount`, or inwards if that is negative. Arcs stay arcs about the same centres. */
export function offsetContour(contour: Contour, amount: number): Contour {
  if (!amount) return contour;
  if (contour.length > FEW_CORNERS && contour.every(({ arc }) => !arc)) {
    const corners = contour.map(({ at }) => at);
    return polygon(offsetOutline(corners, amount));
  }
  return contour.map(({ at, arc }, n) => {
    const [before, after] = [contour[(n + contour.length - 1) % contour.length], contour[(n + 1) % contour.length]];
    // An arc leaves its chord by half its angle. Where the two tangents differ, the corner moves along its mitre.
    const [into, onwards] = [turned(towards(before.at, at), before.arc / 2), turned(towards(at, after.at), -arc / 2)];
    const mitre = stepped(into, onwards, 1);
    return { at: stepped(at, leftOf(mitre), (-2 * amount) / Math.hypot(...mitre) ** 2), arc };
  });
}
