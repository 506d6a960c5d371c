import { GIFEncoder, nearestColorIndex, quantize } from 'gifenc';
import type { Easel } from './easel.ts';

/** The palette is drawn from this many frames and this many pixels of each, and then serves all: no colour flickers. */
const SAMPLE = { frames: 4, pixels: 250_000 };
/** The last index is kept for pixels that stay as they were. */
const UNCHANGED = 255;

function paletteOf(easel: Easel, angles: readonly number[]): number[][] {
  const sample: number[] = [];
  for (let n = 0; n < SAMPLE.frames; n++) {
    easel.paint(angles[Math.floor((n * angles.length) / SAMPLE.frames)]);
    const pixels = new Uint32Array(easel.pixels().buffer);
    const stride = Math.ceil(pixels.length / SAMPLE.pixels);
    for (let at = 0; at < pixels.length; at += stride) sample.push(pixels[at]);
  }
  return quantize(new Uint8Array(Uint32Array.from(sample).buffer), UNCHANGED);
}

/** Each frame holds only what changed. GIF counts time in hundredths of a second, so delays are rounded in sum. */
export function encodeGif(
  easel: Easel,
  angles: readonly number[],
  seconds: number,
  progress: (share: number) => void,
): Uint8Array {
  const { width, height } = easel.canvas;
  const palette = paletteOf(easel, angles);
  const table = Array.from({ length: UNCHANGED + 1 }, (_, index) => palette[index] ?? palette[0]);
  // The library's own mapping drops the low bits of each colour, and with them the faint grid.
  const known = new Map<number, number>();
  const indexOf = (pixel: number): number => {
    const index =
      known.get(pixel) ?? nearestColorIndex(palette, [pixel & 255, (pixel >> 8) & 255, (pixel >> 16) & 255]);
    known.set(pixel, index);
    return index;
  };
  const hundredths = (frame: number): number => Math.round((100 * seconds * frame) / angles.length);
  const encoder = GIFEncoder();
  let before: Int32Array | undefined;
  for (const [frame, angle] of angles.entries()) {
    easel.paint(angle);
    const pixels = new Int32Array(easel.pixels().buffer);
    const indices = new Uint8Array(pixels.length).fill(UNCHANGED);
    for (let at = 0; at < pixels.length; at++) if (pixels[at] !== before?.[at]) indices[at] = indexOf(pixels[at]);
    encoder.writeFrame(indices, width, height, {
      palette: before ? undefined : table,
      delay: 10 * Math.max(2, hundredths(frame + 1) - hundredths(frame)),
      transparent: before !== undefined,
      transparentIndex: UNCHANGED,
      dispose: 1,
    });
    before = pixels;
    progress((frame + 1) / angles.length);
  }
  encoder.finish();
  return encoder.bytes();
}
