import { writeDesign } from '../../core/files/design-file.ts';
import { button, field, openExample, radio, savedDesign, settled, start, summary } from './app.ts';
import { choose, downloaded, drop, expect, test } from './support.ts';

const TWO_SHAPES = `<svg xmlns="http://www.w3.org/2000/svg" width="200mm" height="100mm" viewBox="0 0 200 100">
  <ellipse id="egg" cx="50" cy="50" rx="40" ry="25"/><circle id="&lt;b&gt;ring" cx="150" cy="50" r="20"/></svg>`;

async function fileMenu(page, item) {
  await button(page, 'File').click();
  await page.getByRole('menuitem', { name: item, exact: true }).click();
}

test.beforeEach(({ page }) => start(page));

test('unsaved work is not discarded without a question, and a saved file becomes a recent one', async ({ page }) => {
  await field(page, 'Name of the design').fill('=Lid/<b>');
  await page.keyboard.press('Enter');
  await expect(page).toHaveTitle('• =Lid/<b> – Linkwright');
  await fileMenu(page, 'New');
  await button(page, 'Cancel').click();
  await expect(summary(page)).toBeVisible();

  await fileMenu(page, 'New');
  const { name } = await downloaded(page, () => button(page, 'Save').click());
  expect(name).toBe('=Lid b.linkwright');
  await expect(summary(page)).toBeHidden();
  await expect(button(page, 'Undo')).toBeDisabled();
  await expect(button(page, 'Pen')).toHaveAttribute('aria-pressed', 'true');

  await fileMenu(page, name);
  await expect(field(page, 'Name of the design')).toHaveValue('=Lid/<b>');
  await expect(summary(page)).toBeVisible();
});

test('a damaged file and a newer one are refused with their reasons, and change nothing', async ({ page }) => {
  const before = await savedDesign(page);
  const text = writeDesign(before);
  await choose(page, () => fileMenu(page, 'Open…'), 'cut.linkwright', text.slice(0, 500));
  await expect(page.getByRole('alert')).toContainText(/cut\.linkwright.*damaged/);
  await drop(page, 'later.linkwright', text.replace('"version": 1', '"version": 99'));
  await expect(page.getByRole('alert')).toContainText('newer Linkwright');
  expect(await savedDesign(page)).toEqual(before);
});

test('a dropped SVG offers its outlines, and taking one can be undone', async ({ page }) => {
  await drop(page, 'shapes.svg', TWO_SHAPES);
  await expect(page.getByRole('dialog').locator('strong')).toHaveText([/egg/, /<b>ring/]);
  await page.getByRole('button', { name: /egg/ }).click();
  await settled(page);
  await expect(field(page, 'Size')).toHaveValue(/^(80|79\.9)/);
  await button(page, 'Undo').click();
  await expect(field(page, 'Size')).toHaveValue('192');
});

test('a dropped table of spatial poses is taken as such, also in the plane', async ({ page }) => {
  await drop(
    page,
    'arm.csv',
    'x;y;z;qw;qx;qy;qz\n0;0;0;1;0;0;0\n50;30;25;0,9;0,2;0,1;0,4\n20;90;40;0,5;0,1;0,4;0,75\n',
  );
  await page.getByRole('button', { name: /3 poses in space/ }).click();
  await expect(radio(page, 'Space')).toBeChecked();
  await expect(summary(page)).toContainText('Bennett linkage');
});

test('a bad cell is named by its line and column', async ({ page }) => {
  await radio(page, 'Poses').check();
  await choose(page, () => button(page, 'CSV…').click(), 'lid.csv', 'x,y,angle\n0,0,0\n10,ten,30\n');
  await expect(page.getByRole('alert')).toContainText('lid.csv, line 3, column 2');
});

test('an exported study file is read back', async ({ page }) => {
  await openExample(page, 'Bennett linkage');
  const { figures } = (await savedDesign(page)).chosen;
  await button(page, 'Export').click();
  await page.locator('input[value=study]').check();
  const { name, text } = await downloaded(page, () => page.getByRole('button', { name: /^Save [A-Z]/ }).click());
  await openExample(page, 'Parallelogram');
  await drop(page, name, text);
  await expect(summary(page)).toContainText('Bennett linkage');
  await settled(page);
  expect((await savedDesign(page)).chosen.figures.longest).toBeCloseTo(figures.longest, 6);
});
