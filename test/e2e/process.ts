import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { test as base } from './support.ts';

/** With no display the command line opens no window or browser of its own, and prints the address. */
const NO_DISPLAY = { ...process.env, DISPLAY: '', WAYLAND_DISPLAY: '', SSH_CONNECTION: 'none' };

type Launch = (cli: string, ...words: string[]) => Promise<{ address: string; said(): string }>;

/** `folder` is empty and lies outside the checkout. `launch` starts a command there, and waits for its address. */
export const test = base.extend<{ folder: string; launch: Launch }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  folder: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), 'linkwright '));
    await use(folder);
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  },
  launch: async ({ folder }, use) => {
    const children = [];
    await use(async (cli, ...words) => {
      const child = spawn(process.execPath, [cli, ...words], { cwd: folder, env: NO_DISPLAY });
      children.push(child);
      let said = '';
      child.stderr.on('data', (text) => {
        said += text;
      });
      const ended = once(child, 'close').then(() => Promise.reject(new Error(`It ended with no address: ${said}`)));
      const [address] = await Promise.race([once(createInterface(child.stdout), 'line'), ended]);
      return { address, said: () => said };
    });
    for (const child of children) child.kill();
  },
});
