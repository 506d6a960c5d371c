import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { _electron } from '@playwright/test';
import { findElectron, hasDisplay } from '../../main/launcher.ts';
import { ROOT } from '../../scripts/run.mjs';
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
