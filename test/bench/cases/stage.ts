import { resolve } from 'node:path';
import { chromium, type Page } from '@playwright/test';
import { draftOfLinkage } from '../../../core/design/mechanism/copy.ts';
import { solve } from '../../../core/design/solve.ts';
import { writeDesign } from '../../../core/files/design-file.ts';
import { figureOf } from '../../../core/scene/figure/figure.ts';
import { extentOf } from '../../../core/scene/scene.ts';
import { PLANE } from '../../../core/scene/views/plane.ts';
import { viewOf } from '../../../core/scene/views/view.ts';
import { serveApp } from '../../../main/server.ts';
import { launchOptions } from '../../../scripts/chromium.mjs';
import { galleryDesign } from '../../support/gallery.ts';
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

/** A copy of a 30-link scissor, whose last pin is dragged round a small circle, once in each frame. */
function draggingAJoint(): Promise<Figure[]> {
  const request = { geometry: 'planar', draft: draftOfLinkage(sampleDesign('planar', 14).chosen.linkage), choices: {} };
  const { linkage } = solve(request).candidates[0];
  return withDesign({ name: 'Copy', ...request, chosen: solve(request).candidates[0] }, async (page) => {
    await page.getByRole('button', { name: 'Pause' }).click();
    const { x, y, width, height } = await page.locator('.stage-surface').boundingBox();
    const size = { width, height, covered: 48 };
    const view = viewOf(
      PLANE,
      PLANE.fit(extentOf(PLANE, { figure: figureOf(linkage), draft: request.draft }), size),
      size,
    );
    const spot = view.project([...request.draft.pins.at(-2).at, 1]);
    const start = [x + spot.x, y + spot.y];
    await page.mouse.move(...start);
    await page.mouse.down();
    await page.mouse.move(start[0] + 6, start[1], { steps: 3 });
    await page.evaluate(([x, y]) => {
      const counts = Object.assign(globalThis, { paths: 0, longest: 0 });
      const { postMessage } = Worker.prototype;
      Worker.prototype.postMessage = function (call) {
        if (call.name === 'pathOf') counts.paths++;
        postMessage.call(this, call);
      };
      let last = performance.now();
      requestAnimationFrame(function move(now) {
        counts.longest = Math.max(counts.longest, performance.now() - last);
        last = performance.now();
        const place = {
          clientX: x + 8 * Math.cos(now / 200),
          clientY: y + 8 * Math.sin(now / 200),
          pointerId: 1,
          bubbles: true,
        };
        document.querySelector('.stage-surface').dispatchEvent(new PointerEvent('pointermove', place));
        requestAnimationFrame(move);
      });
    }, start);
    await watch(page);
    const from = await page.evaluate(() => Object.assign(globalThis, { paths: 0, longest: 0 }).performance.now());
    const { rate, script } = await playing(page);
    const { paths, longest, to } = await page.evaluate(() => ({
      paths: globalThis.paths,
      longest: globalThis.longest,
      to: performance.now(),
    }));
    return [
      {
        name: `Dragging a joint of a drawn linkage of ${linkage.links.length} links`,
        value: Math.round(rate),
        unit: 'frames/s',
        atLeast: 60,
      },
      {
        name: 'Its whole path, worked out anew',
        value: Math.round((1000 * paths) / (to - from)),
        unit: 'times/s',
        atLeast: 60,
      },
      { name: 'Script for one frame of that drag', value: script, unit: 'ms' },
      { name: 'The longest time between two of its frames', value: longest, unit: 'ms', atMost: 50 },
    ];
  });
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
  {
    name: 'gears',
    async run() {
      const { rate, script } = await withDesign(galleryDesign('Geared heart'), playing);
      return [
        { name: 'Playing the geared heart', value: Math.round(rate), unit: 'frames/s', atLeast: 60 },
        { name: 'Script for one such frame with gears', value: script, unit: 'ms' },
      ];
    },
  },
  { name: 'dragging a joint', run: draggingAJoint },
  otherView('spherical', 'on the sphere'),
  otherView('hyperbolic', 'in the disc'),
  otherView('spatial', 'in space'),
];
