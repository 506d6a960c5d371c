import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { _electron } from '@playwright/test';
import { menuTemplate } from '../../main/desktop/menu.ts';
import { findElectron, hasDisplay } from '../../main/launcher.ts';
import { ROOT } from '../../scripts/run.mjs';
import { start } from './app.ts';
import { test } from './process.ts';
import { expect, expectMotion } from './support.ts';

test('the Electron window shows a moving linkage, is confined, and saves from its menu', async ({ folder }) => {
  const executablePath = findElectron(ROOT);
  const missing = !executablePath
    ? 'its binary is absent (`npm start` fetches it)'
    : !hasDisplay() && 'there is no display';
  if (missing) console.log(`The Electron window was NOT tested: ${missing}.`);
  test.skip(Boolean(missing), String(missing));

  const app = await _electron.launch({ executablePath, args: [ROOT, `--user-data-dir=${join(folder, 'profile')}`] });
  try {
    const page = await app.firstWindow();
    await expectMotion(page);
    expect(page.url()).toBe('linkwright://app/');
    expect(await page.evaluate(() => [typeof require, typeof process, window.open('about:blank')])).toEqual([
      'undefined',
      'undefined',
      null,
    ]);

    const filePath = join(folder, 'saved.linkwright');
    await app.evaluate(({ dialog, Menu }, filePath) => {
      dialog.showSaveDialog = async () => ({ canceled: false, filePath });
      const items = Menu.getApplicationMenu().items.flatMap(({ submenu }) => submenu?.items ?? []);
      items.find(({ label }) => label === 'Save').click();
    }, filePath);
    await expect(page).toHaveTitle('saved.linkwright – Linkwright');
    expect(JSON.parse(readFileSync(filePath, 'utf8')).format).toBe('linkwright');
  } finally {
    await app.close();
  }
});

/** What the preload script would offer. Every request is recorded, and answered with nothing. */
function recordingBridge() {
  const [asked, listeners] = [[], {}];
  const answer = (name) => (name === 'recentFiles' ? [] : undefined);
  const requests = new Proxy(
    {},
    {
      get:
        (_, name) =>
        async (...args) =>
          asked.push([name, ...args]) && { value: answer(name) },
    },
  );
  Object.assign(window, {
    asked,
    listeners,
    linkwright: { requests, listen: (name, listener) => Object.assign(listeners, { [name]: listener }) },
  });
}

test('given the desktop’s bridge, the page leaves its menus to the system and obeys them', async ({ page }) => {
  await page.addInitScript(recordingBridge);
  await start(page);
  await expect(page.getByRole('navigation', { name: 'Menus' })).toHaveCount(0);
  const last = (name) => page.evaluate((name) => window.asked.findLast(([other]) => other === name)?.slice(1), name);
  await expect.poll(() => last('ready')).toEqual([]);

  const [menus] = await last('setMenu');
  const commands = [];
  const items = menuTemplate(menus, false, (command) => commands.push(command)).flatMap(({ submenu }) => submenu);
  const key =
    /^((CommandOrControl|Alt|Shift)\+)*([!-*,-~]|Plus|Space|Escape|Delete|Backspace|Home|End|Page(Up|Down)|Left|Right|Up|Down|F\d+)$/;
  expect(items.flatMap(({ accelerator }) => accelerator ?? []).filter((keys) => !key.test(keys))).toEqual([]);
  items.find(({ accelerator }) => accelerator === 'CommandOrControl+S').click({});
  await page.evaluate((command) => window.listeners.command(command), commands[0]);
  await expect
    .poll(() => last('saveAs'))
    .toEqual(['Untitled.linkwright', expect.stringContaining('"format": "linkwright"')]);

  await page.evaluate(() => window.listeners.closing('save'));
  await expect.poll(() => last('close'), 'a cancelled save keeps the window open').toEqual([false]);
});
