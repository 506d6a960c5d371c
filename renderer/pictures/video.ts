import { BufferTarget, CanvasSource, canEncodeVideo, Mp4OutputFormat, Output, WebMOutputFormat } from 'mediabunny';
import { Failure } from '../../core/failure.ts';
import type { Easel } from './easel.ts';

/** Thin lines on flat colour show blotches at the rates that suit camera footage. */
const BITS_A_PIXEL = 0.25;
const MOST_BITS_A_SECOND = 40e6;

const CONTAINERS = {
  mp4: { codec: 'avc', name: 'MP4', format: () => new Mp4OutputFormat({ fastStart: 'in-memory' }) },
  webm: { codec: 'vp9', name: 'WebM', format: () => new WebMOutputFormat() },
} as const;

export async function encodeVideo(
  container: keyof typeof CONTAINERS,
  easel: Easel,
  angles: readonly number[],
  seconds: number,
  progress: (share: number) => void,
): Promise<Uint8Array> {
  const { codec, name, format } = CONTAINERS[container];
  const { width, height } = easel.canvas;
  if (!(await canEncodeVideo(codec, { width, height }))) {
    throw new Failure(
      'limit',
      `This computer cannot encode ${name} video of ${width} × ${height} pixels.`,
      'Choose a smaller size, the other video format, or GIF.',
    );
  }
  const output = new Output({ format: format(), target: new BufferTarget() });
  const step = seconds / angles.length;
  const bitrate = Math.round(Math.min(MOST_BITS_A_SECOND, (BITS_A_PIXEL * width * height) / step));
  const source = new CanvasSource(easel.canvas, { codec, bitrate });
  output.addVideoTrack(source, { frameRate: 1 / step });
  await output.start();
  for (const [frame, angle] of angles.entries()) {
    easel.paint(angle);
    await source.add(frame * step, step);
    progress((frame + 1) / angles.length);
  }
  await output.finalize();
  return new Uint8Array(output.target.buffer as ArrayBuffer);
}
