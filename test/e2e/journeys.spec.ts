import Papa from 'papaparse';
import { EXAMPLES } from '../../assets/examples/index.ts';
import { TWO_FACTORS } from '../../assets/examples/samples.ts';
import {
  button,
  drawLoop,
  field,
  openDesign,
  openExample,
  radio,
  savedDesign,
  settled,
  stage,
  start,
  summary,
  typeFormula,
} from './app.ts';
import { downloaded, expect, test } from './support.ts';

const pixels = (page) =>
  stage(page)
    .locator('canvas')
    .last()
    .evaluate((canvas) => canvas.toDataURL());

async function expectMotion(page) {
  const first = await pixels(page);
  await expect.poll(async () => (await pixels(page)) !== first).toBe(true);
}

const jointsIn = (csv) => Papa.parse(csv, { header: true }).data.filter(({ record }) => record === 'joint');
const jointTable = (page) => page.getByRole('table', { name: 'Joints', exact: true }).innerText();

test('the app opens on a moving linkage, and its one hint hands over the pen', async ({ page }) => {
  await start(page);
  await expectMotion(page);
  await expect(page).toHaveTitle('Untitled – Linkwright');
  await button(page, 'Draw your own shape').click();
  await expect(button(page, 'Pen')).toHaveAttribute('aria-pressed', 'true');
});

test('a quadratic on the sphere shows its two exact factorizations and a turning four-bar', async ({ page }) => {
  await start(page);
  await radio(page, 'Motion').check();
  await page.keyboard.type(TWO_FACTORS);
  await radio(page, 'Sphere').check();
  await settled(page);
  await expect(field(page, 'Motion polynomial')).toHaveValue(TWO_FACTORS);
  await expect(summary(page)).toHaveText('Four-bar 4 links, 4 joints, 1 motor');
  const typeset = async () =>
    (await page.getByRole('tabpanel').locator('annotation').allTextContents()).join().replace(/\\[a-z]+|[{} ]/g, '');
  // A fraction's two numbers stand side by side here: 45 is 4/5.
  for (const factor of ['(t-1-2i)', '(t-1-j)', '(t-1-45i+35j)', '(t-1-65i-85j)'])
    await expect.poll(typeset).toContain(factor);
  await expectMotion(page);
});

for (const [geometry, formula, links, joints] of [
  ['Plane', '(t - k)(t - 2k - 30εj)', 4, 4],
  ['Sphere', '(t - i)(t - 2j)(t - 1 - 3k)', 8, 10],
  ['Hyperbolic', '(t - i - 2k)(t - j + 3k)', 4, 4],
  ['Space', '(t - k + 20 eps j)(t - 2i - 30 eps k)', 4, 4],
]) {
  test(`${geometry}: a typed formula moves, and one click saves its joint table`, async ({ page }) => {
    await start(page);
    await typeFormula(page, formula, geometry);
    if (links > 4) await page.getByLabel('Kind', { exact: true }).selectOption('scissor');
    await settled(page);
    await expect(summary(page)).toContainText(`${links} links, ${joints} joints`);
    await expectMotion(page);
    await page.getByRole('tab', { name: 'Joints' }).click();
    const { name, text } = await downloaded(page, () => button(page, 'Save the joint table').click());
    expect(name).toBe('Untitled.csv');
    expect(jointsIn(text).map(({ type }) => type)).toEqual(Array(joints).fill('revolute'));
  });
}

test('draw, undo, redo, save and reload: the same linkage', async ({ page, context }) => {
  await start(page);
  const heart = await jointTable(page);
  await drawLoop(page);
  await expect(page).toHaveTitle(/^• Untitled/);
  await settled(page);
  const drawn = await jointTable(page);
  expect(drawn).not.toBe(heart);

  await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(() => jointTable(page)).toBe(heart);
  await expect(page).toHaveTitle(/^Untitled/);
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await expect.poll(() => jointTable(page)).toBe(drawn);

  const saved = await savedDesign(page);
  expect(saved.chosen.figures.error).toBeLessThanOrEqual(saved.draft.tolerance);
  await expect(page).toHaveTitle(/^Untitled\.linkwright/);
  await page.waitForTimeout(1000);
  await page.reload();
  await settled(page);
  expect(await savedDesign(page)).toEqual(saved);

  const other = await context.newPage();
  await start(other);
  await openDesign(other, saved);
  await settled(other);
  expect(await jointTable(other)).toBe(drawn);
});

test('work that was never saved is offered again after the page is closed mid-edit', async ({ page, context }) => {
  await start(page);
  await radio(page, 'Curve').check();
  await page.keyboard.type('37 cos(a), 21 sin(');
  await page.waitForTimeout(1000);
  await page.close();

  const next = await context.newPage();
  await start(next);
  await button(next, 'Restore').click();
  await expect(field(next, 'Curve formula')).toHaveValue('37 cos(a), 21 sin(');
  await expect(next).toHaveTitle(/^•/);
  await expect(button(next, 'Restore')).toBeHidden();
});

test('every example opens, moves and says what to notice', async ({ page }) => {
  test.slow();
  await start(page);
  for (const { design, notice } of EXAMPLES) {
    await openExample(page, design.name);
    await expect(page.getByRole('region', { name: 'Draft' })).toContainText(notice);
    await expect(summary(page)).toContainText('1 motor');
    await expect(page.getByRole('alert')).toHaveCount(0);
    await expectMotion(page);
  }
});

test('from formula to export by keyboard alone', async ({ page }) => {
  const tabTo = async (target, key = 'Tab') => {
    for (let n = 0; n < 60 && !(await target.evaluate((element) => element === document.activeElement)); n++) {
      await page.keyboard.press(key);
    }
    await expect(target).toBeFocused();
  };
  await start(page);
  await tabTo(radio(page, 'Sketch'));
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowRight');
  await tabTo(field(page, 'Motion polynomial'));
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type('(t - i)(t - 2j)');
  await tabTo(radio(page, 'Plane'));
  await page.keyboard.press('ArrowRight');
  await settled(page);
  await tabTo(button(page, 'Export'), 'Shift+Tab');
  await page.keyboard.press('Space');
  await expect(page.getByRole('radio', { name: /^Joint table csv/ })).toBeFocused();
  await page.keyboard.press('ArrowDown');
  await tabTo(button(page, 'Save JSON'));
  const { text } = await downloaded(page, () => page.keyboard.press('Enter'));
  expect(JSON.parse(text)).toMatchObject({ geometry: 'spherical', linkage: 'four-bar', mobility: 1 });
  await expect(button(page, 'Export')).toBeFocused();
});
