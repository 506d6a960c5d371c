import type { FinishedDesign } from '../../core/design/design.ts';
import type { Exported, Exporter, ExportOptions } from '../../core/files/exporter.ts';
import { view } from '../state/camera.ts';
import { attention, discModel, overlays } from '../state/display.ts';
import { jobsOf } from '../worker/jobs.ts';
import type { JobOptions } from '../worker/pool.ts';
import type * as Pictures from './pictures.jobs.ts';

/** A format that needs a browser's canvas or encoders. `progress` hears the share of the work done. */
export interface RenderedExporter extends Omit<Exporter, 'write'> {
  render(design: FinishedDesign, options: ExportOptions, control?: JobOptions<number>): Promise<Exported>;
}

const jobs = jobsOf<typeof Pictures>('pictures');
const FILM = ['width', 'height', 'theme', 'duration'] as const;

/** The picture is taken from the stage's direction, with the overlays that it shows. */
function rendered(
  name: keyof typeof Pictures,
  format: Omit<Exporter, 'name' | 'extension' | 'group' | 'write'>,
): RenderedExporter {
  return {
    ...format,
    name,
    extension: name,
    group: 'Pictures',
    render(design, options, control) {
      const { grid, ghosts, labels, dimensions } = overlays.peek();
      const [camera, klein] = [view.peek().camera, discModel.peek() === 'klein'];
      return jobs[name](
        [design, options, { ...attention.peek(), grid, ghosts, labels, dimensions, camera, klein }],
        control,
      );
    },
  };
}

export const RENDERED_EXPORTERS: readonly RenderedExporter[] = [
  rendered('png', {
    title: 'Picture (PNG)',
    description: 'The linkage and its path at one driving angle, seen as on the stage.',
    mediaType: 'image/png',
    options: ['width', 'height', 'theme', 'angle'],
  }),
  rendered('gif', {
    title: 'Animation (GIF)',
    description: 'The whole motion as a loop without a jump, for chats, forums and slides.',
    mediaType: 'image/gif',
    options: FILM,
  }),
  rendered('mp4', {
    title: 'Video (MP4)',
    description: 'The whole motion at 60 frames a second in H.264, which plays almost anywhere.',
    mediaType: 'video/mp4',
    options: FILM,
  }),
  rendered('webm', {
    title: 'Video (WebM)',
    description: 'The whole motion at 60 frames a second in VP9, for the web.',
    mediaType: 'video/webm',
    options: FILM,
  }),
];
