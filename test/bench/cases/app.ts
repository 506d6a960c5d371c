import { resolve } from 'node:path';
import { type Browser, chromium, type Page } from '@playwright/test';
import { serveApp } from '../../../main/server.ts';
import { launchOptions } from '../../../scripts/chromium.mjs';
import { type BenchCase, median } from '../harness.ts';

const LOADS = 5;
const STROKES = 3;
/** The undo history is full after this many edits, so what grows later is a leak. */
const HISTORY = 500;
const EDITS = 1000;
const SETTLED = '[aria-label=Result][aria-busy=false]';

async function withBrowser<T>(work: (open: (script?) => Promise<Page>, browser: Browser) => Promise<T>): Promise<T> {
  const server = await serveApp({ folder: resolve(process.env.LINKWRIGHT_APP ?? 'out/renderer'), port: 0 });
  const browser = await chromium.launch(launchOptions());
  async function open(script = () => {}): Promise<Page> {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    await page.addInitScript(script);
    await page.goto(server.address);
    return page;
  }
  try {
    return await work(open, browser);
  } finally {
    await browser.close();
    await server.close();
  }
}

/** Notes when the stage is first painted at an angle other than the one at which it began. */
function noteFirstMotion(): void {
  const { clearRect } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.clearRect = function (...box) {
    const angle = document.querySelector<HTMLInputElement>('[aria-label="Driving angle"]')?.valueAsNumber;
    if (angle > 0) globalThis.firstMotion ??= performance.now();
    clearRect.apply(this, box);
  };
}

async function drawAndFit(page: Page, lobes: number): Promise<void> {
  await page.keyboard.press('p');
  for (let n = 0; n <= 150; n++) {
    const turn = (2 * Math.PI * n) / 150;
    const radius = 180 * (1 + 0.3 * Math.cos(lobes * turn));
    await page.mouse.move(690 + 1.2 * radius * Math.cos(turn), 440 + radius * Math.sin(turn));
    if (n === 0) await page.mouse.down();
  }
  await page.mouse.up();
  await page.waitForTimeout(100);
  await page.waitForSelector(SETTLED, { timeout: 120_000 });
  // The candidates' pictures are drawn after the result has landed.
  await page.waitForTimeout(500);
}

function longestTaskMs(trace: Buffer): number {
  const { traceEvents } = JSON.parse(trace.toString());
  const main = traceEvents.filter(({ args }) => args?.name === 'CrRendererMain');
  const tasks = traceEvents.filter(
    ({ name, pid, tid }) => name === 'RunTask' && main.some((thread) => thread.pid === pid && thread.tid === tid),
  );
  if (tasks.length === 0) throw new Error('The trace holds no task of the main thread.');
  return tasks.reduce((most, { tdur = 0 }) => Math.max(most, tdur), 0) / 1000;
}

/** Each edit reverses a joint of a chain, and waits for the search. */
function editOften(page: Page, count: number): Promise<void> {
  return page.evaluate(
    async ([count, settled]) => {
      for (let n = 0; n < count; n++) {
        document.querySelector<HTMLElement>(`[aria-label="Joint ${1 + (n % 2)}: reverse its sense"]`).click();
        do await new Promise((done) => setTimeout(done, 2));
        while (!document.querySelector(settled));
      }
    },
    [count, SETTLED] as const,
  );
}

async function heapMegabytes(page: Page): Promise<number> {
  await page.waitForTimeout(1000);
  const session = await page.context().newCDPSession(page);
  for (let n = 0; n < 2; n++) await session.send('HeapProfiler.collectGarbage');
  const { usedSize, embedderHeapUsedSize = 0 } = await session.send('Runtime.getHeapUsage');
  await session.detach();
  return (usedSize + embedderHeapUsedSize) / 1e6;
}

export const cases: BenchCase[] = [
  {
    name: 'loading the app',
    run: () =>
      withBrowser(async (open) => {
        const times = [];
        for (let n = 0; n < LOADS; n++) {
          const page = await open(noteFirstMotion);
          times.push(await (await page.waitForFunction(() => globalThis.firstMotion)).jsonValue());
          await page.close();
        }
        return [
          { name: 'From load to the first moving frame, empty cache', value: median(times), unit: 'ms', atMost: 1000 },
        ];
      }),
  },
  {
    name: 'drawing and fitting',
    run: () =>
      withBrowser(async (open, browser) => {
        const page = await open();
        await page.waitForSelector(SETTLED);
        await browser.startTracing(page, { categories: ['disabled-by-default-devtools.timeline'] });
        for (let n = 0; n < STROKES; n++) await drawAndFit(page, 3 + n);
        const value = longestTaskMs(await browser.stopTracing());
        return [
          { name: 'Longest main-thread task while drawing and fitting, processor time', value, unit: 'ms', atMost: 50 },
        ];
      }),
  },
  {
    name: 'memory over many edits',
    run: () =>
      withBrowser(async (open) => {
        const page = await open();
        await page.getByRole('button', { name: 'Pause' }).click();
        await page.getByRole('radio', { name: 'Chain', exact: true }).check();
        for (let n = 0; n < 2; n++) await page.getByRole('button', { name: 'Add a joint' }).click();
        await editOften(page, HISTORY + 20);
        const full = await heapMegabytes(page);
        await editOften(page, EDITS);
        const growth = (await heapMegabytes(page)) - full;
        return [
          { name: 'The page’s heap with a full undo history', value: full, unit: 'MB' },
          { name: 'Its growth over 1,000 more edits', value: growth, unit: 'MB', atMost: 1 },
        ];
      }),
  },
];
