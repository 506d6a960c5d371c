import AxeBuilder from '@axe-core/playwright';
import { button, field, openExample, radio, settled, stage, start } from './app.ts';
import { expect, test } from './support.ts';

async function inspect(page, view) {
  const { violations } = await new AxeBuilder({ page })
    .options({ resultTypes: ['violations'], preload: false })
    .analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect
    .soft(
      serious.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target)}`),
      view,
    )
    .toEqual([]);
  const overflowing = await page.evaluate(() =>
    [...document.querySelectorAll('html, .header, .side, .stage-bar, .timeline, dialog')]
      .filter((element) => element.scrollWidth > element.clientWidth + 1)
      .map((element) => element.className || element.tagName),
  );
  expect.soft(overflowing, view).toEqual([]);
}

for (const [colorScheme, width, height] of [
  ['light', 1024, 640],
  ['dark', 1920, 1080],
]) {
  test(`${colorScheme}, ${width}×${height}: nothing is clipped, and axe finds nothing serious`, async ({ page }) => {
    test.slow();
    await page.setViewportSize({ width, height });
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await start(page);
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    await settled(page);
    await inspect(page, 'opening');
    for (const keys of ['e', '?', 'ControlOrMeta+k', 'ControlOrMeta+e']) {
      await page.keyboard.press(keys);
      await expect(page.getByRole('dialog')).toBeVisible();
      if (keys.endsWith('+e')) await expect(page.getByRole('dialog').getByRole('table')).toBeVisible();
      await inspect(page, keys);
      await page.keyboard.press('Escape');
    }
    await button(page, 'View').click();
    await inspect(page, 'menu');
    await page.keyboard.press('Escape');
    for (const name of ['Three poses in space', 'Chain of three joints', 'Six-legged four-bar']) {
      await openExample(page, name);
      await inspect(page, name);
    }
    await page.getByRole('tab', { name: 'Joints' }).click();
    await field(page, 'Motion polynomial').fill('t^^2');
    await expect(page.getByRole('alert')).toBeVisible();
    await inspect(page, 'a typo');
  });
}

test('with reduced motion the linkage waits to be played', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await start(page);
  await openExample(page, 'Parallelogram');
  await expect(page.locator('.readout')).toHaveText('0°');
  await button(page, 'Play').click();
  await expect(page.locator('.readout')).not.toHaveText('0°');
});

test('one command is in the menu, the palette and the sheet of keys, and no key has two meanings', async ({ page }) => {
  await start(page);
  await page.keyboard.press('ControlOrMeta+k');
  await page.keyboard.type('ghost');
  await expect(page.getByRole('option').filter({ hasText: 'Ghost' })).toContainText('H');
  await page.keyboard.press('Enter');
  await button(page, 'View').click();
  await expect(page.getByRole('menuitemcheckbox', { name: 'Ghost positions' })).toBeChecked();
  await page.keyboard.press('ArrowRight');
  await expect(page.getByRole('menu', { name: 'Motion' })).toBeVisible();
  await page.keyboard.press('Escape');
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog')).toContainText('Ghost positions');
  const keys = (await page.getByRole('dialog').locator('kbd').allTextContents()).filter((key) => key !== 'Esc');
  expect(keys.filter((key, n) => keys.indexOf(key) !== n)).toEqual([]);
});

test('letters typed into a field are text, and after a click Space still plays', async ({ page }) => {
  await start(page);
  await radio(page, 'Curve').check();
  await page.keyboard.type('2 sin(a), cos(a)');
  await expect(radio(page, 'Plane')).toBeChecked();
  await expect(button(page, 'Select')).toHaveAttribute('aria-pressed', 'true');
  await stage(page).click({ position: { x: 30, y: 120 } });
  await button(page, 'Zoom in').click();
  await page.keyboard.press('Space');
  await expect(button(page, 'Play')).toBeVisible();
});
