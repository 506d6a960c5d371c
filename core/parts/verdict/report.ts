import { toDegrees } from '../../numbers/vector.ts';
import type { CheckName, Verdict } from './verdict.ts';
import { CHECKS } from './verdict.ts';

/** A verdict as programs get it. Lengths are millimetres, and angles are driving angles in degrees. */
export interface VerdictReport {
  passes: boolean;
  /** A check that fails has a cause and a remedy, and perhaps an angle at which it shows. */
  checks: { name: CheckName; title: string; passes: boolean; cause?: string; remedy?: string; angle?: number }[];
  /** Absent: it has no bound. */
  play?: { worst: number; likely: number; angle: number };
  allowedPlay: number;
}

export const verdictReport = ({ passes, checks, play, allowedPlay }: Verdict): VerdictReport => ({
  passes,
  checks: checks.map(({ name, fault }) => ({
    ...{ name, title: CHECKS[name], passes: !fault },
    ...(fault && { cause: fault.cause, remedy: fault.remedy }),
    ...(fault?.angle !== undefined && { angle: toDegrees(fault.angle) }),
  })),
  ...(play && { play: { worst: play.worst, likely: play.likely, angle: toDegrees(play.angle) } }),
  allowedPlay,
});
