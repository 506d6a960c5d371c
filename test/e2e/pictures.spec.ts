import type { Page } from '@playwright/test';
import { distance } from '../../core/numbers/vector.ts';
import { PALETTES } from '../../core/scene/paint/palette.ts';
import { sampleDesign } from '../support/linkages.ts';
import { button, field, openDesign, settled, start } from './app.ts';
import { downloaded, expect, test } from './support.ts';

const OUTPUT = [1, 3, 5].map((at) => Number.parseInt(PALETTES.light.output.body.slice(at, at + 2), 16));

async function prepare(page: Page, geometry: string, title: string, fields: Record<string, string>) {
  await start(page);
  await openDesign(page, sampleDesign(geometry, 2));
  await settled(page);
  await button(page, 'Pause').click();
  await button(page, 'Export').click();
  await page.getByRole('dialog').getByText(title).click();
  for (const [name, value] of Object.entries(fields)) {
    const input = field(page, name).or(page.getByRole('spinbutton', { name }));
    await input.fill(value);
    await input.press('Tab');
  }
}

/** Decodes a file with the browser's own decoders, and finds the middle of the output link in each frame. */
function decode(page: Page, bytes: Buffer, type: string, videoFrames = 0) {
  return page.evaluate(
    async ({ encoded, type, videoFrames, colour }) => {
      const data = Uint8Array.from(atob(encoded), (character) => character.charCodeAt(0));
      const middleIn = (image, width: number, height: number) => {
        const context = new OffscreenCanvas(width, height).getContext('2d');
        context.drawImage(image, 0, 0);
        const pixels = context.getImageData(0, 0, width, height).data;
        const found = [...Array(width * height).keys()].filter((n) =>
          colour.every((value, k) => Math.abs(pixels[4 * n + k] - value) < 30),
        );
        const mean = (of) => found.reduce((sum, n) => sum + of(n), 0) / found.length;
        return [mean((n) => n % width), mean((n) => Math.floor(n / width))];
      };
      const middles = [];
      if (videoFrames) {
        const video = document.createElement('video');
        // `seeked` may come before the frame does, and a busy computer would then draw the last frame, or none.
        const frameAfter = (seconds) =>
          new Promise((done) =>
            video.requestVideoFrameCallback((_, { mediaTime }) => done(mediaTime > seconds || frameAfter(seconds))),
          );
        video.src = URL.createObjectURL(new Blob([data], { type }));
        await frameAfter(-1);
        for (let n = 0; n < videoFrames; n++) {
          const shown = frameAfter((n * video.duration) / videoFrames);
          video.currentTime = ((n + 0.5) * video.duration) / videoFrames;
          await shown;
          middles.push(middleIn(video, video.videoWidth, video.videoHeight));
        }
        return { size: [video.videoWidth, video.videoHeight], seconds: video.duration, middles };
      }
      const decoder = new ImageDecoder({ data, type });
      await Promise.all([decoder.tracks.ready, decoder.completed]);
      const { frameCount, repetitionCount } = decoder.tracks.selectedTrack;
      let [seconds, size] = [0, []];
      for (let frameIndex = 0; frameIndex < frameCount; frameIndex++) {
        const { image } = await decoder.decode({ frameIndex });
        size = [image.displayWidth, image.displayHeight];
        seconds += image.duration / 1e6;
        middles.push(middleIn(image, image.displayWidth, image.displayHeight));
        image.close();
      }
      return { size, seconds, middles, loops: repetitionCount === Infinity };
    },
    { encoded: bytes.toString('base64'), type, videoFrames, colour: OUTPUT },
  );
}

test('a PNG has the size asked for, and shows the linkage', async ({ page }) => {
  await prepare(page, 'hyperbolic', 'Picture (PNG)', { Width: '500', Height: '400' });
  const { bytes } = await downloaded(page, () => button(page, 'Save PNG').click());
  const { size, middles } = await decode(page, bytes, 'image/png');
  expect(size).toEqual([500, 400]);
  expect(distance(middles[0], [250, 200])).toBeLessThan(200);
});

test('a GIF moves in every frame, and its last frame leads into its first', async ({ page }) => {
  await prepare(page, 'planar', 'Animation (GIF)', { Width: '400', Height: '300', Duration: '1.6' });
  const { bytes } = await downloaded(page, () => button(page, 'Save GIF').click());
  const { size, seconds, middles, loops } = await decode(page, bytes, 'image/gif');
  expect([size, middles.length, loops]).toEqual([[400, 300], 40, true]);
  expect(seconds).toBeCloseTo(1.6, 6);
  const steps = middles.map((middle, n) => distance(middle, middles[(n + 1) % 40]));
  expect(Math.min(...steps)).toBeGreaterThan(0.2);
  expect(steps[39] / ((steps[38] + steps[0]) / 2)).toBeCloseTo(1, 0);
});

test('a WebM video lasts as long as asked, with even sides', async ({ page }) => {
  await prepare(page, 'spatial', 'Video (WebM)', { Width: '401', Height: '300', Duration: '0.5' });
  const { bytes } = await downloaded(page, () => button(page, 'Save WEBM').click());
  const { size, seconds, middles } = await decode(page, bytes, 'video/webm', 3);
  expect(size).toEqual([402, 300]);
  expect(seconds).toBeCloseTo(0.5, 1);
  expect(Math.min(distance(middles[0], middles[1]), distance(middles[1], middles[2]))).toBeGreaterThan(5);
});

test('a long film shows its progress, and a cancelled one saves nothing', async ({ page }) => {
  await prepare(page, 'spherical', 'Animation (GIF)', { Duration: '300' });
  const downloads = [];
  page.on('download', (download) => downloads.push(download.suggestedFilename()));
  await button(page, 'Save GIF').click();
  const progress = page.getByRole('progressbar', { name: 'Export' });
  await expect.poll(() => progress.evaluate((bar: HTMLProgressElement) => bar.value)).toBeGreaterThan(0);
  await page.getByRole('dialog').getByRole('button', { name: 'Cancel' }).click();
  await expect(button(page, 'Save GIF')).toBeVisible();
  expect(downloads).toEqual([]);
});
