import { distance, type Vector } from '../../numbers/vector.ts';
import { hasInnerHole, labelsOf } from '../cutting/labels.ts';
import type { Body, Hole, Skeleton } from '../model.ts';
import { outlineOf } from '../shapes/outline.ts';
import { inset } from '../shapes/polygon.ts';
import type { Part } from './machine.ts';

/** The radius of a window's corners, against half the plate's width. */
const WINDOW_ROUNDING = 0.6;
/** A hole takes at most this share of the distance to its nearest neighbour, so that crowded holes stay apart. */
const PILOT = 0.85;

/** All within `radius` of a skeleton, with no holes yet. */
export function platePart(
  name: string,
  link: number,
  layer: number,
  { corners, form }: Skeleton,
  radius: number,
): Part {
  const envelope = { corners, form, radius };
  const outline = outlineOf(envelope, radius);
  return { name, kind: 'plate', link, layer, outline, windows: [], holes: [], marks: [], labels: [], envelope };
}

export function ringPart(kind: 'spacer' | 'holder', link: number, layer: number, hole: Hole, radius: number): Part {
  const name = kind === 'holder' ? 'pen ring' : 'spacer';
  return { ...platePart(name, link, layer, { corners: [hole.centre], form: 'path' }, radius), kind, holes: [hole] };
}

export const bodyOf = ({ name, link, envelope }: Part): Body => ({ name, link, ...envelope });

export const columnOf = (name: string, link: number, centre: Vector, radius: number): Body => ({
  name,
  link,
  corners: [centre],
  form: 'path',
  radius,
});

export function keptApart(holes: readonly Hole[]): Hole[] {
  return holes.map((hole) => {
    const distances = holes.filter((other) => other !== hole).map(({ centre }) => distance(centre, hole.centre));
    return { ...hole, diameter: Math.min(hole.diameter, PILOT * Math.min(...distances)) };
  });
}

/** With these holes too. A large plate becomes a frame, and a part that has no names yet gets its own and its holes'. */
export function drilled(part: Part, more: readonly Hole[]): Part {
  const holes = keptApart([...part.holes, ...more]);
  const { corners, form, radius } = part.envelope;
  const { slots = [] } = part;
  const plate = { name: part.name, corners, form, radius, holes };
  const rounding = WINDOW_ROUNDING * radius;
  const isFrame = part.kind === 'plate' && form === 'solid' && !hasInnerHole(plate) && !slots.length;
  const opening = isFrame ? inset(corners, radius + rounding) : [];
  return {
    ...part,
    holes,
    windows:
      opening.length > 2
        ? [outlineOf({ corners: opening, form }, rounding)]
        : [...part.windows, ...slots.map((slot) => outlineOf(slot, slot.radius))],
    labels: part.labels.length || part.kind === 'gear' ? part.labels : labelsOf(plate, slots),
  };
}

/** Equal names, such as those of spacers, are numbered. */
export function distinctNames(parts: readonly Part[]): string[] {
  const names = parts.map(({ name }) => name);
  const among = (some: string[], name: string): number => some.filter((other) => other === name).length;
  return names.map((name, n) => (among(names, name) > 1 ? `${name} ${among(names.slice(0, n + 1), name)}` : name));
}
