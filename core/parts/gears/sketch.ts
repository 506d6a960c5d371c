import { Failure } from '../../failure.ts';
import type { Linkage } from '../../linkage/linkage.ts';
import { add, scale, type Vector } from '../../numbers/vector.ts';
import type { PartSettings } from '../settings.ts';
import { timingMarks } from './marks.ts';
import { type GearPlan, sizedGears, tryGearPlan } from './plan.ts';
import { beside, sketchTeeth } from './rack.ts';
import { LEAST_BEND } from './rule.ts';
import { phased, type Toothing, toothCounts } from './toothing.ts';
import type { GearSeat } from './trains.ts';

const PITCH_POINTS = 72;
/** Gears that cannot be cut get this many teeth on the shortest curve of a train, or more where it bends sharply. */
const STAND_IN_TEETH = 20;
/** With more teeth than this a gear is shown without them. */
const MOST_SHOWN = 400;

/** A gear for a picture: at home, in the ground's coordinates and the design's units, as lists of `[x, y]`. */
export interface GearSketch extends GearSeat {
  /** The meshes that it is in. */
  meshes: readonly number[];
  pitchCurve: readonly Vector[];
  /** The outline, the length of one pitch, and the timing marks. */
  teeth?: { outline: readonly Vector[]; pitch: number; marks: readonly (readonly Vector[])[] };
}

/** For gears that break the rule: teeth that suit the curves, whatever the size. Some gears may get none. */
function standInPlan(linkage: Linkage): GearPlan {
  const sized = sizedGears(linkage);
  const { rolling } = sized;
  const toothings: Toothing[] = [];
  for (const train of rolling.trains) {
    const curves = train.map((gear) => rolling.curves[gear]);
    const modules = curves.map(({ length, leastBend }) =>
      Math.min(length / Math.PI / STAND_IN_TEETH, leastBend / LEAST_BEND),
    );
    const module = Math.min(...modules);
    if (!(curves[0].length < MOST_SHOWN * Math.PI * module)) continue;
    const counts = toothCounts(rolling, train, module, module);
    for (const [n, toothing] of counts ? phased(rolling, train, counts).entries() : []) toothings[train[n]] = toothing;
  }
  return { ...sized, toothings, settings: { ...sized.settings, backlash: 0 } };
}

/** A linkage's gears with the teeth that they will be cut with, but in few points. Quick, and it never fails. */
export function sketchGears(linkage: Linkage, chosen?: Partial<PartSettings>): GearSketch[] {
  const tried = tryGearPlan(linkage, chosen);
  const plan = tried instanceof Failure ? standInPlan(linkage) : tried;
  const { seats, curves, pairs } = plan.rolling;
  return seats.map((seat, gear) => {
    const [curve, toothing] = [curves[gear], plan.toothings.at(gear)];
    const placed = (points: readonly Vector[]): Vector[] =>
      points.map((point) => add(scale(point, 1 / plan.rolling.scale), seat.axle));
    const arcs = Array.from({ length: PITCH_POINTS }, (_, n) => (curve.length * n) / PITCH_POINTS);
    return {
      ...seat,
      meshes: [...pairs.keys()].filter((mesh) => pairs[mesh].gears.includes(gear)),
      pitchCurve: placed(arcs.map((arc) => beside(curve, arc, 0))),
      teeth:
        toothing && toothing.teeth <= MOST_SHOWN
          ? {
              outline: placed(sketchTeeth(curve, toothing, plan.settings)),
              pitch: (Math.PI * toothing.module) / plan.rolling.scale,
              marks: timingMarks(plan, gear).map(placed),
            }
          : undefined,
    };
  });
}
