// Takes the README's picture of the app, docs/app.png. LINKWRIGHT_APP names another build to take it from.
import { join, resolve } from 'node:path';
import { chromium } from '@playwright/test';
import { runnerImport } from 'vite';
import { launchOptions } from './chromium.mjs';
import { ROOT } from './run.mjs';

const ANGLE = '20';

if (!process.env.LINKWRIGHT_APP) await import('./build.mjs');
const { serveApp } = (await runnerImport(join(ROOT, 'main/server.ts'))).module;
const server = await serveApp({ folder: resolve(ROOT, process.env.LINKWRIGHT_APP ?? 'out/renderer'), port: 0 });
const browser = await chromium.launch(launchOptions());
try {
  const viewport = { width: 1440, height: 860 };
  const page = await browser.newPage({ viewport, deviceScaleFactor: 1.5, reducedMotion: 'reduce' });
  await page.goto(server.address);
  await page.waitForSelector('[aria-label=Result][aria-busy=false]');
  const timeline = page.getByRole('slider', { name: 'Driving angle' });
  await timeline.fill(ANGLE);
  await timeline.blur();
  // The candidates' pictures are drawn after the search has ended.
  await page.waitForTimeout(1500);
  await page.screenshot({ path: join(ROOT, 'docs/app.png') });
} finally {
  await browser.close();
  await server.close();
}
