import type { Linkage } from '../../../core/linkage/linkage.ts';
import { cuttingOf } from '../../../core/parts/cutting/pieces.ts';
import { crowdingFindings, penFindings, shaftFindings, sheetFindings } from '../../../core/parts/findings.ts';
import { type HubBuild, planHubs } from '../../../core/parts/hubs/hubs.ts';
import type { Finding } from '../../../core/parts/model.ts';
import { type PartSettings, partSettings } from '../../../core/parts/settings.ts';
import { isStacked, planStack, type Stack } from '../../../core/parts/stack/stack.ts';

/** It names its linkage, since the one on screen may have changed by the time that it arrives. */
export type Plan = { linkage: Linkage; findings: Finding[] } & (
  | { build: Stack; sheets: number }
  | { build: HubBuild; sheets?: undefined }
);

export function plan(linkage: Linkage, chosen: Partial<PartSettings> | undefined): Plan {
  const settings = partSettings(chosen);
  if (!isStacked(linkage)) {
    const build = planHubs(linkage, settings);
    return { linkage, build, findings: crowdingFindings(build, linkage) };
  }
  const build = planStack(linkage, settings);
  const cutting = cuttingOf(build);
  const findings = [
    ...crowdingFindings(build, linkage),
    ...sheetFindings(cutting, settings),
    ...shaftFindings(build),
    ...penFindings(build),
  ];
  return { linkage, build, findings, sheets: cutting.sheets.length };
}
