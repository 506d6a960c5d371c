import { button, field, openExample, start } from './app.ts';
import { downloaded, expect, test } from './support.ts';

const save = (page) => page.getByRole('button', { name: /^Save [A-Z]/ });

for (const [example, least] of [
  ['Lid through three poses', 19],
  ['Bennett linkage', 16],
]) {
  test(`${example}: every format has a preview and gives a file`, async ({ page }) => {
    test.slow();
    await start(page);
    await openExample(page, example);
    await button(page, 'Export').click();
    const formats = page.getByRole('radiogroup', { name: 'Format' }).getByRole('radio');
    await expect(formats.nth(least - 1)).toBeVisible();
    const names = new Set();
    for (const format of await formats.all()) {
      await format.check();
      for (const [name, value] of Object.entries({ Width: '160', Height: '120', Duration: '0.5' })) {
        const option = page.getByRole('dialog').getByRole('textbox', { name });
        if (await option.isVisible()) await option.fill(value).then(() => option.press('Enter'));
      }
      const shown = page.getByRole('figure', { name: 'Preview' }).locator('> *');
      await expect(shown).toBeVisible();
      await expect.poll(() => shown.evaluate((element) => element.naturalWidth ?? element.clientWidth)).not.toBe(0);
      const { name, bytes } = await downloaded(page, () => save(page).click());
      expect(bytes.length, name).toBeGreaterThan(100);
      names.add(name);
      await button(page, 'Export').click();
    }
    await expect(formats).toHaveCount(names.size);
  });
}

test('a cancelled animation leaves no file', async ({ page }) => {
  const downloads = [];
  page.on('download', (download) => downloads.push(download));
  await start(page);
  await button(page, 'Export').click();
  await page.locator('input[value=gif]').check();
  await field(page, 'Duration').fill('30');
  await save(page).click();
  await expect(page.getByRole('progressbar', { name: 'Export' })).toBeVisible();
  await button(page, 'Cancel').click();
  await expect(save(page)).toBeVisible();
  await expect(page.getByRole('alert')).toHaveCount(0);
  expect(downloads).toEqual([]);
});
