import type { Page } from '@playwright/test';
import { dxf, line } from '../support/dxf.ts';
import { button, field, openExample, savedDesign, settled, start } from './app.ts';
import { choose, drop, expect, test } from './support.ts';

const ILLUSTRATED = `<!-- Generator: Adobe Illustrator 28.1 --><svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 300">
  <rect width="390" height="200" fill="none"/><ellipse id="egg" cx="200" cy="150" rx="144" ry="72" clip-path="url(#a)"/></svg>`;
const DEE = [line([0, -1], [0, 1]), 'ARC 10=0 20=0 40=1 50=270 51=90'];

const dialog = (page: Page) => page.getByRole('dialog');
const expectSize = (page: Page, size: number) =>
  expect.poll(async () => Number(await field(page, 'Size').inputValue())).toBeCloseTo(size, 1);

test.beforeEach(({ page }) => start(page));

test('a pasted drawing says which pixel was assumed, and takes another', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-write']);
  await page.evaluate((text) => navigator.clipboard.writeText(text), ILLUSTRATED);
  await page.keyboard.press('ControlOrMeta+v');
  await expect(dialog(page).getByRole('status')).toHaveText(/96 pixels.*Illustrator counts 72.*invisible.*clip/);
  await expect(dialog(page).locator('strong')).toHaveText(['egg, 76.2 × 38.1 mm']);
  await button(page, 'Use 72').click();
  await expect(dialog(page).locator('strong')).toHaveText(['egg, 102 × 50.8 mm']);
  await field(page, 'Pixels to an inch').fill('144');
  await page.getByRole('button', { name: /egg/ }).click();
  await expectSize(page, 50.8);
});

test('a dropped DXF that states its unit is taken at once, with a word on how', async ({ page }) => {
  await drop(page, 'dee.dxf', dxf(DEE, { header: '9=$INSUNITS 70=1' }));
  await expect(
    page.getByText('dee.dxf: Read as DXF in inches, as it states. 2 loose pieces were joined.'),
  ).toBeVisible();
  await expectSize(page, 50.8);
});

test('an opened DXF without a unit is given one, or a size', async ({ page }) => {
  await choose(page, () => button(page, 'From a file…').click(), 'dee.dxf', dxf(DEE));
  await dialog(page).getByLabel('Unit').selectOption('cm');
  await expect(dialog(page).locator('strong')).toHaveText(['layer 0, 10 × 20 mm']);
  await field(page, 'Longest side').fill('90');
  await page.getByRole('button', { name: /layer 0/ }).click();
  await expectSize(page, 90);
});

test('a DWG is refused with a remedy', async ({ page }) => {
  await drop(page, 'dee.dwg', 'AC1027\0\0\0\0\0');
  await expect(page.getByRole('alert')).toContainText(/DWG.*ASCII DXF/);
});

test('poses are scaled to a size, and keep their angles', async ({ page }) => {
  await openExample(page, 'Lid through three poses');
  const before = (await savedDesign(page)).draft.poses;
  const size = Number(await field(page, 'Size').inputValue());
  await field(page, 'Size').fill(String(2 * size));
  await page.keyboard.press('Enter');
  await settled(page);
  const doubled = before.map(([x, y, angle]) => [expect.closeTo(2 * x, 2), expect.closeTo(2 * y, 2), angle]);
  expect((await savedDesign(page)).draft.poses).toEqual(doubled);
});
