import type { FinishedDesign } from '../../core/design/design.ts';
import type { Exported, ExportOptions } from '../../core/files/exporter.ts';
import { designShot, filmOf, pictureSize, stillOf } from '../../core/files/pictures/settings.ts';
import type { ShotOptions } from '../../core/scene/shot.ts';
import { reportProgress } from '../worker/progress.ts';
import { easelFor } from './easel.ts';
import { encodeGif } from './gif.ts';

const FRAMES_A_SECOND = { gif: 25, video: 60 };

type Job = (design: FinishedDesign, options: ExportOptions, look: ShotOptions) => Promise<Exported>;

export const png: Job = async (design, options, look) => {
  const { shot, angle } = stillOf(design, options, look);
  const easel = easelFor(shot);
  easel.paint(angle);
  const file = await easel.canvas.convertToBlob({ type: 'image/png' });
  return { data: new Uint8Array(await file.arrayBuffer()) };
};

export const gif: Job = async (design, options, look) => {
  const { angles, seconds } = filmOf(design.chosen.linkage, options, FRAMES_A_SECOND.gif);
  const easel = easelFor(designShot(design, options, { ...look, trail: true }));
  return { data: encodeGif(easel, angles, seconds, reportProgress) };
};

const video =
  (container: 'mp4' | 'webm'): Job =>
  async (design, options, look) => {
    const { angles, seconds } = filmOf(design.chosen.linkage, options, FRAMES_A_SECOND.video);
    const asked = pictureSize(options);
    const [width, height] = [asked.width, asked.height].map((side) => side + (side % 2));
    const easel = easelFor(designShot(design, { ...options, width, height }, { ...look, trail: true }));
    const { encodeVideo } = await import('./video.ts');
    const isAsAsked = width === asked.width && height === asked.height;
    return {
      data: await encodeVideo(container, easel, angles, seconds, reportProgress),
      notes: isAsAsked ? [] : [`Video needs even sides, so this one is ${width} × ${height} pixels.`],
    };
  };

export const mp4 = video('mp4');
export const webm = video('webm');
