import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { test as base, expect, type Page } from '@playwright/test';
import { serveApp } from '../../main/server.ts';

export { expect };

/**
 * Serves the build named by LINKWRIGHT_APP with the product's own server: start with `page.goto('/')`.
 * A test fails on any console error, uncaught exception or request to another address, in any page that it opens.
 * One that provokes an error checks `problems` and then empties it.
 */
export const test = base.extend<{ problems: string[] }, { address: string }>({
  address: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const server = await serveApp({ folder: resolve(process.env.LINKWRIGHT_APP ?? 'out/renderer'), port: 0 });
      await use(server.address);
      await server.close();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ address }, use) => use(address),
  problems: [
    async ({ context }, use) => {
      const problems: string[] = [];
      context.on('console', (message) => {
        if (message.type() === 'error') problems.push(`${message.text()} (${message.location().url})`);
      });
      context.on('weberror', (error) => problems.push(error.error().stack ?? error.error().message));
      context.on('request', (request) => {
        if (!/^(blob:|data:|http:\/\/127\.0\.0\.1:)/.test(request.url())) problems.push(`Request to ${request.url()}`);
      });
      await use(problems);
      expect(problems).toEqual([]);
    },
    { auto: true },
  ],
});

/** The file that `action` makes the app save or export. */
export async function downloaded(page: Page, action: () => Promise<unknown>) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  const bytes = await readFile(await download.path());
  return { name: download.suggestedFilename(), bytes, text: bytes.toString('utf8') };
}

/** Answers the file dialog that `action` opens. */
export async function choose(page: Page, action: () => Promise<unknown>, name: string, content: string | Buffer) {
  const chooser = page.waitForEvent('filechooser');
  // Playwright starts to intercept dialogs in the background; one round trip makes sure that it has.
  await page.evaluate(() => 0);
  await action();
  await (await chooser).setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
}

export async function drop(page: Page, name: string, text: string) {
  const dataTransfer = await page.evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [name, text],
  );
  await page.dispatchEvent('main', 'dragover', { dataTransfer });
  await page.dispatchEvent('main', 'drop', { dataTransfer });
}

/** Waits until the canvas has shown three different pictures. */
export async function expectMotion(page: Page) {
  const canvas = page.locator('main canvas').first();
  const seen = new Set<string>();
  await expect.poll(async () => seen.add((await canvas.screenshot()).toString('base64')).size).toBeGreaterThan(2);
}
