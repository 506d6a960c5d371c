import type { FinishedDesign } from '../../design/design.ts';
import { Failure } from '../../failure.ts';
import { checkLimit } from '../../limits.ts';
import type { Linkage } from '../../linkage/linkage.ts';
import { strokeAngles } from '../../linkage/timing.ts';
import { TURN, toRadians } from '../../numbers/vector.ts';
import { clearestAngle, type Shot, type ShotOptions, shotOf } from '../../scene/shot.ts';
import type { ExportOptions } from '../exporter.ts';

const PICTURE_DEFAULTS = { width: 960, height: 720, duration: 6 } as const;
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
  const subject = { theme: options.theme, draft: design.draft, parts: design.choices.parts };
  return shotOf(design.chosen.linkage, pictureSize(options), { ...subject, ...extras });
}

/** A design at the driving angle asked for, or else the clearest. With a duration it is framed as that film would be. */
export function stillOf(
  design: FinishedDesign,
  options: ExportOptions,
  extras?: ShotOptions,
): { shot: Shot; angle: number } {
  if (options.angle !== undefined && !Number.isFinite(options.angle)) {
    throw new Failure('input', 'The driving angle of a picture has to be a number.', 'Give it in degrees.');
  }
  const angle = options.angle === undefined ? clearestAngle(design.chosen.linkage) : toRadians(options.angle);
  const still = options.duration === undefined ? angle : undefined;
  return { shot: designShot(design, options, { ...extras, still }), angle };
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
