import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { _electron } from '@playwright/test';
import { menuTemplate } from '../../main/desktop/menu.ts';
import { findElectron } from '../../main/launcher/binary.ts';
import { hasDisplay } from '../../main/launcher/index.ts';
import { ROOT } from '../../scripts/run.mjs';
import { button, field, radio, stage, start, summary } from './app.ts';
import { test } from './process.ts';
import { choose, downloaded, expect, expectMotion } from './support.ts';

test('the Electron window shows a moving linkage, is confined, and saves from its menu @electron', async ({
  folder,
}) => {
  const executablePath = findElectron(ROOT);
  const missing = !executablePath
    ? 'its binary is absent (`npm start` fetches it)'
    : !hasDisplay() && 'there is no display';
  if (missing) console.log(`The Electron window was NOT tested: ${missing}.`);
  if (process.env.LINKWRIGHT_NEEDS_ELECTRON) expect(missing).toBeFalsy();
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

test('Undo, Copy and their like go to the text or to the design, as the focus decides', async ({ page }) => {
  await page.addInitScript(recordingBridge);
  await start(page);
  /** Whether the menu's item ended in the system's own edit. */
  const editsText = (id, edit = id) =>
    page.evaluate(
      (command) => {
        window.asked.length = 0;
        window.listeners.command(command);
        return window.asked.some(([name, what]) => name === 'editText' && what === command.edit);
      },
      { id, edit },
    );
  const name = field(page, 'Name of the design');
  const before = await name.inputValue();
  await name.fill('Changed');
  await name.press('Enter');

  await name.focus();
  expect([await editsText('copy'), await editsText('select-all', 'selectAll')]).toEqual([true, true]);

  await button(page, 'Examples').click();
  expect(await editsText('undo'), 'the design behind a dialog stays').toBe(true);
  await page.keyboard.press('Escape');
  await radio(page, 'Algebra').check();
  expect(await editsText('undo'), 'and so does one out of sight').toBe(true);
  await radio(page, 'Design').check();

  await stage(page).focus();
  expect(await editsText('paste'), 'with nothing copied in the app, the clipboard is pasted').toBe(true);
  expect(await editsText('undo')).toBe(false);
  await expect(name).toHaveValue(before);

  await radio(page, 'Poses').check();
  await stage(page).click({ position: { x: 150, y: 150 } });
  expect([await editsText('select-all', 'selectAll'), await editsText('copy')]).toEqual([false, false]);
  await page.getByRole('region', { name: 'Result' }).selectText();
  expect(await editsText('copy'), 'selected results are copied, though items are selected too').toBe(true);
});

test('Alt is kept from the menu bar when it was held in a drag, and only then', async ({ page }) => {
  await start(page);
  await page.evaluate(() => {
    window.claimed = [];
    addEventListener('keyup', (event) => window.claimed.push(event.defaultPrevented));
  });
  const { keyboard, mouse } = page;
  await stage(page).hover({ position: { x: 60, y: 200 } });
  await keyboard.press('Alt');
  await mouse.down();
  await keyboard.press('Alt');
  await mouse.up();
  await keyboard.down('Alt');
  await mouse.down();
  await mouse.up();
  await keyboard.up('Alt');
  await keyboard.press('Alt');
  expect(await page.evaluate(() => window.claimed)).toEqual([false, true, true, false]);
});

test('a design that lost its ending opens', async ({ page }) => {
  await start(page);
  const { text } = await downloaded(page, () => page.keyboard.press('ControlOrMeta+s'));
  await choose(page, () => page.keyboard.press('ControlOrMeta+o'), 'arm v1.2', text);
  await expect(page).toHaveTitle('arm v1.2 – Linkwright');
  await expect(summary(page)).toBeVisible();
});
