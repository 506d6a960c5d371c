import type { FinishedDesign } from '../../design/design.ts';
import { verdictFor } from '../../design/verdict.ts';
import type { Linkage } from '../../linkage/linkage.ts';
import { missingFrom } from '../../parts/cutting/font.ts';
import { type Cutting, cuttingOf } from '../../parts/cutting/pieces.ts';
import { freedomText, millimetres, sheetFindings } from '../../parts/findings.ts';
import { machineOf } from '../../parts/machine/index.ts';
import type { Machine } from '../../parts/machine/machine.ts';
import { listed } from '../../wording.ts';

/** What every file for the workshop is written from. */
export interface Kit {
  name: string;
  linkage: Linkage;
  machine: Machine;
  cutting: Cutting;
  summary: string;
  /** Why it may not run, and what to do about that. */
  warnings: readonly string[];
}

/** `kerf` stands in for that of the settings. */
export function kitOf({ name, draft, chosen: { linkage }, choices }: FinishedDesign, kerf?: number): Kit {
  const machine = machineOf(linkage, choices.parts);
  const { parts, pins, settings, findings } = machine;
  const cutting = cuttingOf(machine, kerf);
  const { passes, checks, play } = verdictFor({ draft, choices }, linkage);
  const faults = checks.flatMap(({ fault }) => (fault ? [`${fault.cause} ${fault.remedy}`] : []));
  const hasPilots = parts.some(({ holes }) =>
    holes.some((hole) => hole.diameter < (pins.find(({ name }) => name === hole.name)?.diameter ?? 0)),
  );
  const missing = [...new Set(parts.flatMap(({ labels }) => labels.flatMap(({ text }) => missingFrom(text))))];
  const stray = play
    ? ` The pen may stray by ${millimetres(play.likely, 2)}, and at worst by ${millimetres(play.worst, 2)}.`
    : '';
  return {
    ...{ name, linkage, machine, cutting },
    summary: `${parts.length} parts to cut. ${freedomText(machine, linkage)}${passes ? ` It passes the verdict.${stray}` : ''}`,
    warnings: [
      ...(passes ? [] : ['This machine fails the verdict: as it is, it will not make its drawing.', ...faults]),
      ...[...findings.filter(({ grave }) => !grave), ...sheetFindings(cutting, settings)].map(({ text }) => text),
      ...(hasPilots ? ['Holes that would run into each other are made smaller than the pin.'] : []),
      ...(missing.length
        ? [
            `The engraving font lacks ${listed(missing.map((letter) => `“${letter}”`))}, so a box stands in. Rename the links and joints in Latin letters.`,
          ]
        : []),
    ],
  };
}
