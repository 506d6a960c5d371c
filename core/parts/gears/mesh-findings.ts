import { toDegrees, type Vector } from '../../numbers/vector.ts';
import { millimetres } from '../findings.ts';
import type { Finding } from '../model.ts';
import { changed } from './faults.ts';
import { checkMesh } from './mesh-check.ts';
import type { GearPlan } from './plan.ts';
import { MOST_BACKLASH } from './rule.ts';
import { GEAR_RANGES } from './settings.ts';

/** In millimetres: outlines are chords, so teeth with no backlash seem to overlap by this much. */
const CHORDS = 0.015;
/** In modules: a gear that can turn this much further than its backlash has no tooth in contact. */
const DISENGAGED = 0.15;

/** Checks each mesh through the whole turn. All findings are grave. */
export function meshFindings(plan: GearPlan, outlines: readonly (readonly Vector[])[]): Finding[] {
  const { rolling, settings, toothings } = plan;
  return rolling.pairs.flatMap((pair): Finding[] => {
    const { clearance, lostMotion } = checkMesh(plan, pair, outlines);
    const { module } = toothings[pair.gears[0]];
    const teeth = `The teeth of ${pair.gears.map((gear) => rolling.seats[gear].name).join(' and ')}`;
    const at = (angle: number): string => `with the driver at ${toDegrees(angle).toFixed(1)}°`;
    if (clearance.amount < -CHORDS) {
      const backlash = Math.ceil(20 * (settings.backlash - 2 * clearance.amount)) / 20;
      const cures = backlash <= MOST_BACKLASH * module;
      const remedy = cures
        ? `A backlash of ${backlash} mm would free them.`
        : 'Take a smaller module, or choose another linkage.';
      const text = `${teeth} cut into each other by ${millimetres(-clearance.amount)}, ${at(clearance.angle)}. ${remedy}`;
      return [
        { text, grave: true, ...(cures && { fix: changed(`Use a backlash of ${backlash} mm`, plan, { backlash }) }) },
      ];
    }
    if (lostMotion.amount <= settings.backlash + DISENGAGED * module) return [];
    const finer = Math.floor(7.5 * module) / 10;
    const text = `${teeth} lose hold of each other ${at(lostMotion.angle)}. Take a smaller module, or choose another linkage.`;
    const fix = finer >= GEAR_RANGES.module.least && {
      fix: changed(`Use module ${finer} mm`, plan, { module: finer }),
    };
    return [{ text, grave: true, ...fix }];
  });
}
