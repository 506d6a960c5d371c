import { kinematicsOf } from '../../linkage/kinematics.ts';
import type { Vector } from '../../numbers/vector.ts';
import type { GearPlan } from './plan.ts';
import { beside, DEDENDUM } from './rack.ts';
import { contactAngle } from './rolling.ts';

/** A stroke from and to these heights above the pitch curve, in modules: along a tooth, or up to the bottom of a gap. */
const HEIGHTS = { tooth: [-DEDENDUM - 0.9, 0.5], gap: [-DEDENDUM - 1.4, -DEDENDUM - 0.2] };

/**
 * For each mesh of a gear a stroke, from its axle. The mesh's first gear has it on the tooth that is nearest to the point
 * of contact where the machine's stroke starts, and the second at the gap for that tooth.
 */
export function timingMarks({ rolling, toothings }: GearPlan, gear: number): Vector[][] {
  const [start] = kinematicsOf(rolling.linkage).stroke;
  return rolling.pairs
    .filter(({ gears }) => gears.includes(gear))
    .map((pair) => {
      const contact = (n: number): number => rolling.curves[n].arcAt(contactAngle(rolling, pair, n, start));
      const [first] = pair.gears;
      const { module, phase } = toothings[first];
      const pitches = (phase - contact(first)) / (Math.PI * module);
      const lead = Math.PI * module * (pitches - Math.round(pitches));
      const [arc, heights] =
        gear === first ? [contact(gear) + lead, HEIGHTS.tooth] : [contact(gear) - lead, HEIGHTS.gap];
      return heights.map((height) => beside(rolling.curves[gear], arc, height * module));
    });
}
