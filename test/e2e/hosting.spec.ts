import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { delimiter, extname, join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { button, openExample, settled } from './app.ts';
import { expect, expectMotion, test } from './support.ts';

const FOLDER = '/some/deep folder/';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** A web host that knows nothing of the app, and has it under a folder. */
async function host() {
  const server = createServer(async ({ url }, response) => {
    const path = decodeURIComponent(url).replace(/\/$/, '/index.html');
    const file = join(process.env.LINKWRIGHT_APP ?? 'out/renderer', path.slice(FOLDER.length));
    const body = path.startsWith(FOLDER) && (await readFile(file).catch(() => undefined));
    response
      .writeHead(body ? 200 : 404, { 'Content-Type': TYPES[extname(path)] ?? 'application/octet-stream' })
      .end(body || '');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    address: encodeURI(`http://127.0.0.1:${server.address().port}${FOLDER}`),
    close: () => server.close().closeAllConnections(),
  };
}

test('the app works under any folder of a plain host, and without that host after the first visit', async ({
  page,
}) => {
  const { address, close } = await host();
  await page.goto(address);
  await settled(page);
  await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
  close();

  await page.goto(`${address}index.html`);
  await expectMotion(page);
  await openExample(page, 'Geared ellipse');
  await page.getByRole('tab', { name: 'Parts' }).click();
  await expect(page.getByRole('tabpanel').getByRole('status')).toHaveText('It passes the verdict.');
  await page.getByRole('tab', { name: 'Factors' }).click();
  await expect(page.locator('.katex').first()).toBeVisible();

  await page.keyboard.press('F1');
  const manual = page.getByRole('dialog', { name: 'Manual' });
  await manual.getByRole('link', { name: 'Glossary', exact: true }).click();
  await expect(manual.getByRole('heading', { name: 'Glossary' })).toBeVisible();
  await button(page, 'Back').click();
  await expect
    .poll(() =>
      manual
        .locator('img')
        .first()
        .evaluate((image) => image.naturalWidth),
    )
    .toBeGreaterThan(100);
  await page.keyboard.press('Escape');
  await page.keyboard.press('ControlOrMeta+k');
  await page.keyboard.type('About Link');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog', { name: 'About Linkwright' })).toContainText('mathjs');
});

const executablePath = ['firefox-esr', 'firefox']
  .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
  .find((path) => existsSync(path));

test('in Firefox, a sketch becomes a machine that passes, with a cutting file', async ({ address }) => {
  test.skip(!executablePath, 'Firefox is not installed.');
  test.setTimeout(240_000);
  // Playwright drives only its own build of Firefox.
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    defaultViewport: { width: 1440, height: 900 },
  });
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await page.goto(address);
    await page.waitForSelector('[aria-label=Result][aria-busy=false]');
    const picture = () => page.$eval('[data-renderer] canvas', (canvas) => canvas.toDataURL());
    await expect.poll(picture).not.toBe(await picture());

    await page.keyboard.press('p');
    for (let n = 0; n <= 48; n++) {
      const turn = (Math.PI * n) / 24;
      await page.mouse.move(
        Math.round(690 + 220 * Math.cos(turn)),
        Math.round(440 + 130 * Math.sin(turn) + 30 * Math.cos(2 * turn)),
      );
      if (n === 0) await page.mouse.down();
    }
    await page.mouse.up();
    await page.waitForSelector('.ready[aria-busy=true]');
    await page.waitForSelector('.ready[aria-busy=false] input');
    await page.click('.ready input');
    await page.click('#tab-parts');
    await page.waitForSelector('.parts-verdict.free');
    await page.locator('.parts-exports ::-p-text(SVG)').click();
    await page.waitForFunction(() => document.querySelector('dialog img')?.naturalWidth > 100);
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
