import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import Papa from 'papaparse';
import { writeStudy } from '../../core/files/programs/study.ts';
import { frameAt } from '../../core/linkage/frames.ts';
import { distance } from '../../core/numbers/vector.ts';
import { sampleDesign } from '../support/linkages.ts';
import { button, field, openDesign, radio, savedDesign, settled, start } from './app.ts';
import { choose, downloaded, expect, test } from './support.ts';

test.use({ reducedMotion: 'reduce' });

const plot = (page: Page, title: string) => page.locator('figure', { has: page.getByRole('img', { name: title }) });
const reading = async (page: Page, title: string, label: string) => {
  const text = await plot(page, title).locator('.plot-key', { hasText: label }).locator('.plot-reading').innerText();
  return Number.parseFloat(text.replace('−', '-'));
};
const rowsOf = ({ text }) =>
  Papa.parse(text, { header: true, comments: '#', dynamicTyping: true, skipEmptyLines: true }).data;

async function analyse(page: Page, design) {
  await start(page);
  await openDesign(page, design);
  await page.getByRole('tab', { name: 'Analysis' }).click();
  await expect(plot(page, 'Joint angles')).toBeVisible();
}

test('the cursor is the timeline, and the readings are those of the exported table', async ({ page }) => {
  await analyse(page, sampleDesign('planar', 2));
  const { x, y, width } = await plot(page, 'Joint angles').locator('.u-over').boundingBox();
  await page.mouse.move(x + 0.1 * width, y + 20);
  await page.mouse.down();
  await page.mouse.move(x + 0.75 * width, y + 20, { steps: 3 });
  await page.mouse.up();
  await expect.poll(async () => Math.abs(await reading(page, 'Joint angles', 'J1'))).toBeCloseTo(270, -0.5);
  expect(Number(await page.getByRole('slider', { name: /driving angle/i }).inputValue())).toBeCloseTo(270, -0.5);

  await page.getByRole('tab', { name: 'Analysis' }).focus();
  for (let n = 0; n < 5; n++) await page.keyboard.press('.');
  const degrees = Math.abs(await reading(page, 'Joint angles', 'J1'));
  expect(degrees).toBeCloseTo(280, -0.5);
  const cursor = await plot(page, 'Joint angles').locator('.plot-cursor').boundingBox();
  expect(cursor.x).toBeCloseTo(x + (width * degrees) / 360, -0.5);
  const row = rowsOf(await downloaded(page, () => button(page, 'Export the analysis').click()))[Math.round(degrees)];
  expect((await reading(page, 'Tracer speed', 'speed')) / row['tracer speed (mm/s)']).toBeCloseTo(1, 1);
  expect(await reading(page, 'Transmission', 'J4')).toBeCloseTo(row['loop transmission angle at J4 (deg)'], -0.5);
});

test('another driver turns evenly, is saved, and can be undone', async ({ page }) => {
  await analyse(page, sampleDesign('spherical', 2));
  await radio(page, 'Speed ratio').check();
  const ratio = async (joint) => Math.abs(await reading(page, 'Speed ratios', joint));
  expect(await ratio('J2')).not.toBe(1);
  await page.getByRole('combobox', { name: 'Driver' }).selectOption({ label: 'J2' });
  await expect.poll(() => ratio('J2')).toBe(1);
  expect((await savedDesign(page)).chosen.linkage.driver).toBe(1);
  await button(page, 'Undo').click();
  await expect.poll(() => ratio('J1')).toBe(1);
});

test('a rest-to-rest move and the DH table are exported as they are shown', async ({ page }) => {
  await analyse(page, sampleDesign('spatial', 2));
  await page.getByRole('combobox', { name: 'Law' }).selectOption('rest-to-rest');
  for (const [name, value] of [
    ['From', '20'],
    ['To', '2 * 70'],
    ['Time for a turn', '1,5'],
  ]) {
    await field(page, name).fill(value);
    await page.keyboard.press('Enter');
  }
  await expect(field(page, 'To')).toHaveValue('140');
  const move = rowsOf(await downloaded(page, () => button(page, 'Export the driving table').click()));
  expect(move[0]['motor angle (deg)']).toBeCloseTo(20, 9);
  expect([move.at(-1)['time (s)'], move.at(-1)['motor angle (deg)']]).toEqual([1.5, expect.closeTo(140, 9)]);

  const [first] = rowsOf(await downloaded(page, () => button(page, 'Export the Denavit–Hartenberg tables').click()));
  const cells = page
    .getByRole('table', { name: /Denavit/ })
    .getByRole('row', { name: /^J1/ })
    .getByRole('cell');
  expect(Number(await cells.nth(2).innerText())).toBeCloseTo(first['a (mm)'], 2);
  const { violations } = await new AxeBuilder({ page }).include('[role=tabpanel]').analyze();
  expect(violations.map(({ id }) => id)).toEqual([]);
});

test('Study parameters are read back', async ({ page }) => {
  const design = sampleDesign('spatial', 2);
  await start(page);
  await choose(page, () => page.keyboard.press('ControlOrMeta+i'), 'motion.json', writeStudy(design).data);
  await expect(radio(page, 'Space')).toBeChecked();
  await settled(page);
  const [before, after] = [design, await savedDesign(page)].map(
    ({ chosen }) => frameAt(chosen.linkage, 0.3).tracers[0],
  );
  expect(distance(before, after)).toBeLessThan(1e-9);
});
