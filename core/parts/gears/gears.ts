import { kinematicsOf } from '../../linkage/kinematics.ts';
import type { Vector } from '../../numbers/vector.ts';
import { toothedOutline } from './outline.ts';
import type { GearPlan } from './plan.ts';
import { beside, DEDENDUM } from './rack.ts';
import { contactAngle } from './rolling.ts';
import type { Toothing } from './toothing.ts';
import type { GearPair, GearSeat } from './trains.ts';

/** A stroke from and to these heights above the pitch curve, in modules: along a tooth, or up to the bottom of a gap. */
const MARKS = { tooth: [-DEDENDUM - 0.6, 0.6], gap: [-DEDENDUM - 1.2, -DEDENDUM - 0.1] };

/** A gear as it is cut, at home. Its lines count from its axle, in millimetres. */
export interface Gear extends GearSeat, Toothing {
  outline: Vector[];
  /** For each of its meshes a stroke to engrave. Where the machine's stroke starts, those of two mates are in line. */
  marks: Vector[][];
}

/** The first gear of a pair is marked on the tooth nearest to the point of contact, and the second at the gap for it. */
function timingMark({ rolling, toothings }: GearPlan, pair: GearPair, gear: number): Vector[] {
  const [start] = kinematicsOf(rolling.linkage).stroke;
  const contact = (n: number): number => rolling.curves[n].arcAt(contactAngle(rolling, pair, n, start));
  const [first] = pair.gears;
  const { module, phase } = toothings[first];
  const pitches = (phase - contact(first)) / (Math.PI * module);
  const lead = Math.PI * module * (pitches - Math.round(pitches));
  const [arc, heights] = gear === first ? [contact(gear) + lead, MARKS.tooth] : [contact(gear) - lead, MARKS.gap];
  return heights.map((height) => beside(rolling.curves[gear], arc, height * module));
}

export function cutGears(plan: GearPlan): Gear[] {
  const { seats, curves, pairs } = plan.rolling;
  return seats.map((seat, gear) => ({
    ...seat,
    ...plan.toothings[gear],
    outline: toothedOutline(curves[gear], plan.toothings[gear], plan.settings),
    marks: pairs.filter(({ gears }) => gears.includes(gear)).map((pair) => timingMark(plan, pair, gear)),
  }));
}
