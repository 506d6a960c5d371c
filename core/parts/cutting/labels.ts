import { distance, type Vector } from '../../numbers/vector.ts';
import type { Plate, Skeleton } from '../model.ts';
import { packed, packedPoint, skeletonDistance } from '../shapes/distance.ts';
import { between, edgesOf, heading, leftOf, stepped } from '../shapes/polygon.ts';
import { type Label, widthOf } from './font.ts';

/** The height of capitals against the plate's width, for its own name and for those of its holes. */
const NAME_HEIGHT = 0.38;
const HOLE_HEIGHT = 0.24;
const SHRINKS = [1, 0.8, 0.6, 0.4];

export type { Label };

/** The four corners of the room that a label takes. */
function roomOf({ text, centre, angle, height }: Label): Skeleton {
  const [along, half] = [heading(angle), widthOf({ text, height }) / 2];
  const corner = (x: number, y: number): Vector =>
    stepped(stepped(centre, along, x * half), leftOf(along), (y * height) / 2);
  return { corners: [corner(-1, -1), corner(1, -1), corner(1, 1), corner(-1, 1)], form: 'solid' };
}

/** The angle of a line along which text is not upside down. */
const readable = (a: Vector, b: Vector): number => Math.atan((b[1] - a[1]) / (b[0] - a[0])) || 0;

/** Names for a plate and its holes, on the material along its edges and clear of the holes and of each other. */
export function labelsOf(
  { name, corners, form, radius, holes }: Omit<Plate, 'link' | 'layer' | 'bent'>,
  slots: readonly (Skeleton & { radius: number })[] = [],
): Label[] {
  // A spacer has no name.
  if (corners.length < 2) return [];
  const arms = edgesOf(corners).slice(0, form === 'solid' ? undefined : -1);
  const [longest] = arms.toSorted((a, b) => distance(...b) - distance(...a));
  // A plate with a hole inside its edges gets no window, and has room anywhere.
  const material = hasInnerHole({ corners, form, holes })
    ? [packed({ corners, form })]
    : arms.map((arm) => packed({ corners: arm, form: 'path' }));
  const labels: Label[] = [];

  function isClear(label: Label): boolean {
    const room = roomOf(label);
    const [box, gap] = [packed(room), 0.2 * label.height];
    return (
      material.some((part) => room.corners.every((at) => skeletonDistance(packedPoint(at), part) < 0.97 * radius)) &&
      holes.every(({ centre, diameter }) => skeletonDistance(packedPoint(centre), box) > diameter / 2 + gap) &&
      slots.every((slot) => skeletonDistance(packed(slot), box) > slot.radius + gap) &&
      labels.every((other) => skeletonDistance(packed(roomOf(other)), box) > 2 * gap)
    );
  }

  function place(text: string, anchor: Vector, height: number, reach: number): void {
    const away = arms.map((arm) => skeletonDistance(packedPoint(anchor), packed({ corners: arm, form: 'path' })));
    const spots = arms
      .filter((_, n) => away[n] < Math.min(...away) + 1e-6)
      .flatMap((arm) => {
        const along = heading(readable(...arm));
        return Array.from({ length: 25 }, (_, n) => stepped(anchor, along, ((12 - n) * reach) / 12)).flatMap((at) =>
          [0, 0.65, -0.65].map((aside) => ({
            centre: stepped(at, leftOf(along), aside * radius),
            angle: readable(...arm),
            aside,
          })),
        );
      })
      .map((spot) => ({ ...spot, cost: distance(spot.centre, anchor) + 3 * radius * Math.abs(spot.aside) }))
      .sort((a, b) => a.cost - b.cost);
    for (const shrink of SHRINKS) {
      const spot = spots.find(({ centre, angle }) => isClear({ text, centre, angle, height: shrink * height }));
      if (!spot && shrink !== SHRINKS.at(-1)) continue;
      const { centre, angle } = spot ?? spots[0];
      labels.push({ text, centre, angle, height: shrink * height });
      return;
    }
  }

  for (const hole of holes)
    place(hole.name, hole.centre, 2 * HOLE_HEIGHT * radius, radius * (1 + 0.25 * hole.name.length));
  place(name, between(...longest, 0.5), 2 * NAME_HEIGHT * radius, distance(...longest) / 2 + radius);
  return labels;
}

export function hasInnerHole({ corners, form, holes }: Pick<Plate, 'corners' | 'form' | 'holes'>): boolean {
  const rim = packed({ corners: [...corners, corners[0]], form: 'path' });
  return form === 'solid' && holes.some(({ centre }) => skeletonDistance(packedPoint(centre), rim) > 1e-3);
}
