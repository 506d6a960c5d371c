import type { Play } from '../../analysis/play.ts';
import { hasStatics } from '../../analysis/statics.ts';
import { Failure } from '../../failure.ts';
import { GEOMETRIES } from '../../geometry/index.ts';
import type { Linkage } from '../../linkage/linkage.ts';
import type { Box } from '../../linkage/wishes.ts';
import { type PartSettings, partSettings } from '../settings.ts';
import { changePointFault, measuresOf, motorFault, playFault, playWith } from './motion-checks.ts';
import { partFaults } from './part-checks.ts';
import { CHECKS, type CheckName, type Verdict } from './verdict.ts';

export type { Check, CheckName, Fault, Verdict } from './verdict.ts';

/** Linkages in the plane and on the sphere have one. */
export const hasVerdict = hasStatics;

function settingsFor(linkage: Linkage, parts?: Partial<PartSettings>): PartSettings {
  if (hasVerdict(linkage)) return partSettings(parts);
  const reason = `There is no verdict on a linkage ${GEOMETRIES[linkage.geometry].place}.`;
  throw new Failure('input', reason, 'Design it in the plane or on the sphere.');
}

/** Whether the linkage would run if it were built with these settings, and if not, why. Only bad settings throw. */
export function verdictOf(linkage: Linkage, parts?: Partial<PartSettings>, keepOut: readonly Box[] = []): Verdict {
  const settings = settingsFor(linkage, parts);
  const measures = measuresOf(linkage, settings);
  const found = partFaults(linkage, settings, keepOut);
  const faults = {
    ...found,
    changePoint: changePointFault(linkage),
    motor: motorFault(linkage) ?? found.motor,
    play: playFault(linkage, settings, measures),
  };
  const checks = (Object.keys(CHECKS) as CheckName[]).map((name) => ({
    name,
    ...(faults[name] && { fault: faults[name] }),
  }));
  const { play, allowedPlay, scale, drawing } = measures;
  return { passes: checks.every(({ fault }) => !fault), checks, ...(play && { play }), allowedPlay, scale, drawing };
}

/** The same as `verdictOf(…).passes`, but it makes no parts for a linkage that fails without them. */
export function passesVerdict(linkage: Linkage, parts?: Partial<PartSettings>, keepOut: readonly Box[] = []): boolean {
  const settings = settingsFor(linkage, parts);
  if (motorFault(linkage) || changePointFault(linkage) || playFault(linkage, settings, measuresOf(linkage, settings)))
    return false;
  return Object.values(partFaults(linkage, settings, keepOut)).every((fault) => !fault);
}

/** The verdict's play alone, which needs no parts. */
export const playOf = (linkage: Linkage, parts?: Partial<PartSettings>): Play | undefined =>
  playWith(linkage, settingsFor(linkage, parts));
