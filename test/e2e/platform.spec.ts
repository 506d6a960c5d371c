import type { Page } from '@playwright/test';
import { field, start } from './app.ts';
import { expect, test } from './support.ts';

async function rename(page: Page, name: string) {
  await field(page, 'Name of the design').fill(name);
  await page.keyboard.press('Enter');
  await expect(page).toHaveTitle(/^• /);
}

/** The browser's private file system gives real handles, in place of those from a dialog that no test can answer. */
function pickFromPrivateFiles() {
  Object.defineProperty(navigator, 'webdriver', { value: false });
  window.showSaveFilePicker = async () => {
    sessionStorage.asked = Number(sessionStorage.asked ?? 0) + 1;
    if (sessionStorage.asked === '1') throw new DOMException('Cancelled', 'AbortError');
    return (await navigator.storage.getDirectory()).getFileHandle('chosen.linkwright', { create: true });
  };
}

const savedName = (page: Page) =>
  page.evaluate(async () => {
    const handle = await (await navigator.storage.getDirectory()).getFileHandle('chosen.linkwright');
    return JSON.parse(await (await handle.getFile()).text()).name;
  });

test('where the browser can write files, Save goes to the same file, after a reload too', async ({ page }) => {
  await page.addInitScript(pickFromPrivateFiles);
  await start(page);
  await rename(page, 'First');
  await page.keyboard.press('ControlOrMeta+S');
  await expect.poll(() => page.evaluate(() => sessionStorage.asked)).toBe('1');
  await expect(page, 'a cancelled dialog saves nothing').toHaveTitle('• First – Linkwright');
  await page.keyboard.press('ControlOrMeta+S');
  await expect(page).toHaveTitle('chosen.linkwright – Linkwright');
  expect(await savedName(page)).toBe('First');

  await page.reload();
  await rename(page, 'Second');
  await page.keyboard.press('ControlOrMeta+S');
  await expect(page).toHaveTitle('chosen.linkwright – Linkwright');
  expect([await savedName(page), await page.evaluate(() => sessionStorage.asked)]).toEqual(['Second', '2']);
});

test('work is offered after its page has crashed, and not while that page lives', async ({ page, context }) => {
  await start(page);
  await rename(page, 'Precious');
  const stored = () =>
    new Promise((resolve) => {
      indexedDB.open('linkwright').onsuccess = ({ target }) => {
        target.result.transaction('autosaves').objectStore('autosaves').count().onsuccess = (event) =>
          resolve(event.target.result);
      };
    });
  await expect.poll(() => page.evaluate(stored)).toBe(1);
  const other = await context.newPage();
  await start(other);
  const offer = other.getByRole('button', { name: /recover|restore/i });
  await expect(offer).toHaveCount(0);

  (await context.newCDPSession(page)).send('Page.crash').catch(() => {});
  await page.waitForEvent('crash');
  await other.reload();
  await offer.click();
  await expect(other).toHaveTitle('• Precious – Linkwright');
});

test('leaving with unsaved work asks first', async ({ page }) => {
  await start(page);
  await field(page, 'Name of the design').click();
  await rename(page, 'Unsaved');
  const [dialog] = await Promise.all([page.waitForEvent('dialog'), page.close({ runBeforeUnload: true })]);
  expect(dialog.type()).toBe('beforeunload');
  await dialog.dismiss();
  await expect(page).toHaveTitle('• Unsaved – Linkwright');
});

test('the page cannot run a string or reach another address', async ({ page, problems }) => {
  await start(page);
  const violated = await page.evaluate(async () => {
    const found = [];
    addEventListener('securitypolicyviolation', (event) => found.push(event.effectiveDirective));
    document.body.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' }));
    await fetch(location.href.replace('127.0.0.1', 'localhost')).catch(() => {});
    await new Promise((resolve) => setTimeout(resolve));
    return { found, ran: 'ran' in window };
  });
  expect(violated).toEqual({ found: ['script-src-elem', 'connect-src'], ran: false });
  problems.length = 0;
});
