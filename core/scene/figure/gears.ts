import type { Point } from '../../geometry/geometry.ts';
import { add, scale, subtract } from '../../numbers/vector.ts';
import { type GearSketch, sketchGears } from '../../parts/gears/sketch.ts';
import type { PartSettings } from '../../parts/settings.ts';
import type { Figure, Posture } from './figure.ts';

/** A gear's extent is judged by every so many points of its pitch curve, moved out by this factor for the teeth. */
const EXTENT = { every: 6, growth: 1.1 };

const known = new WeakMap<Figure, { key: string; gears: GearSketch[] }>();

/** The figure's gears. Without `parts` any teeth will do, so those that were last asked for are kept. */
export function gearsOf(figure: Figure, parts?: Partial<PartSettings>): readonly GearSketch[] {
  if (!figure.linkage.meshes?.length) return [];
  const last = known.get(figure);
  const key = JSON.stringify(parts ?? {});
  if (last && (!parts || last.key === key)) return last.gears;
  const gears = sketchGears(figure.linkage, parts);
  known.set(figure, { key, gears });
  return gears;
}

/** Points that a picture must hold to show every gear whole. */
export const gearExtent = (figure: Figure, { poses }: Posture): Point[] =>
  gearsOf(figure).flatMap(({ link, axle, pitchCurve }) =>
    pitchCurve
      .filter((_, n) => n % EXTENT.every === 0)
      .map((point) => add(scale(subtract(point, axle), EXTENT.growth), axle))
      .map((point) => figure.geometry.movePoint(poses[link], figure.geometry.pointFrom(point))),
  );
