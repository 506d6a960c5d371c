import { resolve } from 'node:path';
import { chromium, type Page } from '@playwright/test';
import { writeDesign } from '../../../core/files/design-file.ts';
import { serveApp } from '../../../main/server.ts';
import { launchOptions } from '../../../scripts/chromium.mjs';
import { sampleDesign } from '../../support/linkages.ts';
import { type BenchCase, type Figure, median } from '../harness.ts';

const WINDOW_MS = 1500;
const WINDOWS = 3;

async function withDesign<T>(design, work: (page: Page) => Promise<T>): Promise<T> {
  const server = await serveApp({ folder: resolve(process.env.LINKWRIGHT_APP ?? 'out/renderer'), port: 0 });
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    // Listening from the start, since the first key could otherwise open the dialog before it is intercepted.
    page.on('filechooser', (chooser) =>
      chooser.setFiles({ name: 'bench.linkwright', mimeType: 'text/plain', buffer: Buffer.from(writeDesign(design)) }),
    );
    await page.goto(server.address);
    await page.waitForSelector('[data-renderer=canvas]');
    await page.keyboard.press('ControlOrMeta+o');
    await page.waitForFunction(() => document.title.includes('bench'));
    await page.waitForSelector('[aria-label=Result][aria-busy=false]', { timeout: 300_000 });
    return await work(page);
  } finally {
    await browser.close();
    await server.close();
  }
}

/** The frames that the stage paints in a while, and the processor time of all the page's scripts. */
async function watch(page: Page): Promise<{ rate: number; script: number }> {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const seconds = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ScriptDuration').value;
  const before = await seconds();
  const { frames, elapsed } = await page.evaluate(async (duration) => {
    const context = document.querySelector<HTMLCanvasElement>('[data-renderer] canvas').getContext('2d');
    let frames = 0;
    // The canvas is cleared once in each frame.
    context.clearRect = (...box) => {
      frames++;
      CanvasRenderingContext2D.prototype.clearRect.apply(context, box);
    };
    const start = performance.now();
    await new Promise((done) => setTimeout(done, duration));
    return { frames, elapsed: performance.now() - start };
  }, WINDOW_MS);
  const script = (1000 * ((await seconds()) - before)) / frames;
  await session.detach();
  return { rate: (1000 * frames) / elapsed, script };
}

async function playing(page: Page): Promise<{ rate: number; script: number }> {
  await watch(page);
  const runs = [];
  for (let n = 0; n < WINDOWS; n++) runs.push(await watch(page));
  return { rate: median(runs.map(({ rate }) => rate)), script: median(runs.map(({ script }) => script)) };
}

const otherView = (geometry: string, place: string): BenchCase => ({
  name: `a 20-link scissor ${place}`,
  async run(): Promise<Figure[]> {
    const { rate, script } = await withDesign(sampleDesign(geometry, 9), playing);
    return [
      { name: `Playing a 20-link scissor ${place}`, value: Math.round(rate), unit: 'frames/s' },
      { name: `Script for one such frame ${place}`, value: script, unit: 'ms' },
    ];
  },
});

export const cases: BenchCase[] = [
  {
    name: 'a 50-link scissor on the Canvas renderer',
    run: () =>
      withDesign(sampleDesign('planar', 24), async (page) => {
        const { rate, script } = await playing(page);
        await page.getByRole('button', { name: 'Pause' }).click();
        await watch(page);
        const paused = await watch(page);
        return [
          {
            name: 'Playing a 50-link scissor, Canvas renderer, 1440 × 900',
            value: Math.round(rate),
            unit: 'frames/s',
            atLeast: 60,
          },
          { name: 'Script for one such frame', value: script, unit: 'ms', atMost: 4 },
          { name: 'Drawing while paused', value: paused.rate, unit: 'frames/s', atMost: 0 },
        ];
      }),
  },
  otherView('spherical', 'on the sphere'),
  otherView('hyperbolic', 'in the disc'),
  otherView('spatial', 'in space'),
];
