import { Failure, orFailure } from '../../failure.ts';
import { homeCentres } from '../../linkage/frames.ts';
import type { Linkage } from '../../linkage/linkage.ts';
import { clamp } from '../../numbers/vector.ts';
import type { PartSettings } from '../settings.ts';
import { longestSpan } from '../sites.ts';
import { gearFailure, ruleFault, type Sized } from './faults.ts';
import { rollingOf } from './rolling.ts';
import { gearedSettings, largestModule, moduleRange } from './rule.ts';
import { phased, type Toothing, toothCounts } from './toothing.ts';

/** All that is decided about a linkage's gears before a tooth is cut. */
export interface GearPlan extends Sized {
  /** By gear. */
  toothings: readonly Toothing[];
}

export function sizedGears(linkage: Linkage, chosen?: Partial<PartSettings>): Sized {
  const settings = gearedSettings(chosen);
  const span = longestSpan(linkage, homeCentres(linkage), linkage.tracers[0]);
  const size = settings.size ?? span;
  return { rolling: rollingOf(linkage, size / span), settings, size };
}

/** Throws if the gears cannot be cut. */
export function planGears(linkage: Linkage, chosen?: Partial<PartSettings>): GearPlan {
  const sized = sizedGears(linkage, chosen);
  const { rolling, settings } = sized;
  const fault = rolling.seats.length > 0 && ruleFault(sized);
  if (fault) throw fault;
  const { least, most } = moduleRange(settings);
  const toothings: Toothing[] = [];
  for (const train of rolling.trains) {
    const largest = Math.min(...train.map((gear) => largestModule(rolling, gear, settings)));
    const counts = toothCounts(rolling, train, clamp(largest, least, most), largest);
    if (!counts) {
      const reason = 'and the gears that it drives turn in a ratio that no whole numbers of such teeth give.';
      throw gearFailure(rolling, train[0], reason, 'Take a smaller module, or choose another linkage.');
    }
    for (const [n, toothing] of phased(rolling, train, counts).entries()) toothings[train[n]] = toothing;
  }
  return { ...sized, toothings };
}

/** Why a linkage's gears cannot be cut, by the quick rule. No tooth is cut to find out. */
export function gearFault(linkage: Linkage, chosen?: Partial<PartSettings>): Failure | undefined {
  const plan = tryGearPlan(linkage, chosen);
  return plan instanceof Failure ? plan : undefined;
}

/** The plan, or why there is none. */
export const tryGearPlan = (linkage: Linkage, chosen?: Partial<PartSettings>): GearPlan | Failure =>
  orFailure(() => planGears(linkage, chosen));
