import type { FinishedDesign } from '../../design/design.ts';
import { Failure } from '../../failure.ts';
import { checkLimit } from '../../limits.ts';
import { strokeAngles } from '../../linkage/kinematics.ts';
import type { Linkage } from '../../linkage/linkage.ts';
import { TURN, toRadians } from '../../numbers/vector.ts';
import { type Shot, type ShotOptions, shotOf } from '../../scene/shot.ts';
import type { ExportOptions } from '../exporter.ts';

export const PICTURE_DEFAULTS = { width: 960, height: 720, duration: 6 } as const;
const LEAST_SIDE = 16;

/** A missing side follows from the other, in the default's proportions. */
export function pictureSize({ width, height }: ExportOptions): { width: number; height: number } {
  const aspect = PICTURE_DEFAULTS.width / PICTURE_DEFAULTS.height;
  const across = width ?? (height === undefined ? PICTURE_DEFAULTS.width : height * aspect);
  const size = { width: Math.round(across), height: Math.round(height ?? across / aspect) };
  for (const [name, side] of Object.entries(size)) {
    if (!(side >= LEAST_SIDE)) {
      throw new Failure('input', `A picture cannot have a ${name} of ${side} pixels.`, `Give ${LEAST_SIDE} or more.`);
    }
    checkLimit('pictureSize', side, 'Ask for a smaller picture.');
  }
  return size;
}

export function designShot(design: FinishedDesign, options: ExportOptions, extras: ShotOptions = {}): Shot {
  // A chain's handles are for editing, and would only repeat its joints.
  const draft = design.draft.kind === 'chain' ? undefined : design.draft;
  return shotOf(design.chosen.linkage, pictureSize(options), { theme: options.theme, draft, ...extras });
}

/** The driving angle of a still picture. By default it is well clear of home, where many linkages lie folded. */
export function stillAngle(linkage: Linkage, degrees?: number): number {
  if (degrees !== undefined && !Number.isFinite(degrees)) {
    throw new Failure('input', 'The driving angle of a picture has to be a number.', 'Give it in degrees.');
  }
  const [from, to] = strokeAngles(linkage);
  return degrees === undefined ? from + 0.3 * (to - from) : toRadians(degrees);
}

/** The driving angles of a film that loops without a jump: once round a cycle, or along a stroke and back. */
export function filmOf(linkage: Linkage, options: ExportOptions, rate: number): { angles: number[]; seconds: number } {
  const { duration: seconds = PICTURE_DEFAULTS.duration } = options;
  if (!(seconds > 0)) {
    throw new Failure('input', `An animation cannot last ${seconds} seconds.`, 'Give a duration above zero.');
  }
  const count = Math.max(2, Math.round(options.frames ?? seconds * rate));
  checkLimit('frames', count, 'Ask for a shorter animation.');
  checkLimit('framePositions', count * linkage.joints.length, 'Ask for a shorter animation.');
  const [from, to] = strokeAngles(linkage);
  const share = (n: number): number => (linkage.stroke ? (1 - Math.cos((TURN * n) / count)) / 2 : n / count);
  return { angles: Array.from({ length: count }, (_, n) => from + (to - from) * share(n)), seconds };
}
