import type { Choices } from '../../../core/design/design.ts';
import { verdictFor } from '../../../core/design/verdict.ts';
import type { Draft } from '../../../core/draft/draft.ts';
import type { Linkage } from '../../../core/linkage/linkage.ts';
import { cuttingOf } from '../../../core/parts/cutting/pieces.ts';
import { crowdingFindings, sheetFindings } from '../../../core/parts/findings.ts';
import type { HubBuild } from '../../../core/parts/hubs/hubs.ts';
import { planHubs } from '../../../core/parts/hubs/hubs.ts';
import { machineOf } from '../../../core/parts/machine/index.ts';
import type { Machine } from '../../../core/parts/machine/machine.ts';
import type { Finding } from '../../../core/parts/model.ts';
import { partSettings } from '../../../core/parts/settings.ts';
import { isStacked } from '../../../core/parts/stack/stack.ts';
import { hasVerdict } from '../../../core/parts/verdict/index.ts';
import type { Verdict } from '../../../core/parts/verdict/verdict.ts';

/** It names its linkage, since the one on screen may have changed by the time that it arrives. */
export type Plan = { linkage: Linkage; findings: Finding[]; verdict?: Verdict } & (
  | { build: Machine; sheets: number }
  | { build: HubBuild; sheets?: undefined }
);

export function plan(linkage: Linkage, draft: Draft, choices: Choices): Plan {
  const chosen = choices.parts;
  const settings = partSettings(chosen);
  if (!isStacked(linkage)) {
    const build = planHubs(linkage, settings);
    if (hasVerdict(linkage)) return { linkage, build, findings: [], verdict: verdictFor({ draft, choices }, linkage) };
    return { linkage, build, findings: crowdingFindings(build, linkage) };
  }
  const build = machineOf(linkage, chosen);
  const cutting = cuttingOf(build);
  const findings = [...sheetFindings(cutting, settings), ...build.findings.filter(({ grave }) => !grave)];
  return { linkage, build, findings, sheets: cutting.sheets.length, verdict: verdictFor({ draft, choices }, linkage) };
}
