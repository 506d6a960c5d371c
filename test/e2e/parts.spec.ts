import AxeBuilder from '@axe-core/playwright';
import { unzipSync } from 'fflate';
import { sampleDesign } from '../support/linkages.ts';
import { button, drawLoop, openDesign, radio, settled, start } from './app.ts';
import { downloaded, expect, expectMotion, test } from './support.ts';

async function openParts(page, design) {
  await start(page);
  await openDesign(page, design);
  await page.getByRole('tab', { name: 'Parts' }).click();
  return page.getByRole('tabpanel');
}

async function type(panel, label, value) {
  await panel.getByLabel(label, { exact: true }).fill(value);
  await panel.getByLabel(label, { exact: true }).press('Enter');
}

test('a four-bar of factors gets no tick, and each warning’s button mends what it names', async ({ page }) => {
  const panel = await openParts(page, sampleDesign('planar', 2));
  await expect(panel.getByRole('status')).toHaveText(/It fails \d of 5 checks/);
  await expect(panel.getByRole('listitem').filter({ hasText: 'No change point' })).toContainText('lies flat');
  await expect(panel.getByRole('img', { name: /Layers from back to front: .*L0.*L2/ })).toBeVisible();

  await type(panel, 'Longest span', '12');
  await expect(panel).toContainText('too close for a pin of 3 mm');
  await panel.getByRole('button', { name: /Scale to \d+ mm/ }).click();
  await expect(panel).not.toContainText('too close');

  await type(panel, 'Pin diameter', '9');
  await expect(panel.getByRole('alert')).toContainText('leaves too little');
  await panel.getByRole('button', { name: /Make plates \d+ mm wide/ }).click();
  await expect(panel.getByLabel('Plate width')).toHaveValue('21');

  await panel.getByRole('button', { name: 'Reset' }).click();
  await expect(panel.getByLabel('Keep the pen uncovered')).toBeChecked();
  await panel.getByRole('button', { name: 'Show me' }).first().click();
  await expect(page.getByRole('button', { name: 'Play', exact: true })).toBeVisible();
  await panel.getByRole('button', { name: 'Find one that runs' }).first().click();
  await expect(panel.getByRole('status')).toHaveText('It passes the verdict.');
  await panel.getByRole('button', { name: 'Assembly' }).click();
  await expect(page.getByRole('dialog')).toContainText('A page to print');
});

test('a stack that stops short says what touches, shows it, and can be ranked', async ({ page }) => {
  const design = sampleDesign('planar', 3);
  const panel = await openParts(page, { ...design, choices: { ...design.choices, parts: { singlePlates: true } } });
  await expect(panel).toContainText(/moves freely for \d+ % of a turn/);
  const first = panel.locator('.parts-collisions').getByRole('button').first();
  await expect(first).toHaveText(/\w+ and \w+ [\d.]+° to/);
  await first.click();
  await expect(page.getByRole('button', { name: 'Play', exact: true })).toBeVisible();
  const { violations } = await new AxeBuilder({ page }).include('[role=tabpanel]').analyze();
  expect(violations.map(({ id }) => id)).toEqual([]);
  await panel.getByRole('button', { name: 'Rank by free stroke' }).click();
  await expect(page.getByLabel('Rank by')).toHaveValue('stroke');
});

test('a spatial linkage gets hubs, and a hyperbolic one the reason why it gets nothing', async ({ page }) => {
  const panel = await openParts(page, sampleDesign('spatial', 2));
  await expect(panel).toContainText(/4 links with hubs\. Pin lengths in mm: J1/);
  await expect(panel.getByRole('button', { name: 'DXF' })).toHaveCount(0);
  await openDesign(page, sampleDesign('hyperbolic', 2));
  await expect(panel).toContainText('cannot be built of rigid parts');
});

test('a new sketch gets a second row of machines, whose real parts show, and whose kit is exported', async ({
  page,
}) => {
  await start(page);
  await drawLoop(page);
  await expect(button(page, 'Undo')).toBeEnabled();
  await settled(page);
  await expect(page.getByRole('radio', { name: /^Candidate 1: .* off, change points/ })).toBeChecked();
  await page.getByRole('radio', { name: /^Machine 1: .* % off, [\d.]+ mm play/ }).check({ timeout: 90_000 });
  await page.getByRole('tab', { name: 'Parts' }).click();
  const panel = page.getByRole('tabpanel');
  await expect(panel.getByRole('status')).toHaveText('It passes the verdict.');
  await radio(page, 'Exploded').check();
  await expectMotion(page);
  await panel.getByRole('slider', { name: 'Layer' }).fill('1');
  await expect(panel).toContainText('0: L0');
  await button(page, 'Whole kit').click();
  const { name, bytes } = await downloaded(page, () =>
    page
      .getByRole('dialog')
      .getByRole('button', { name: /^(Export|Save)/ })
      .click(),
  );
  expect([name, Object.keys(unzipSync(bytes))]).toEqual([
    'Untitled-kit.zip',
    expect.arrayContaining(['assembly.html', 'sheet-1.dxf']),
  ]);
});
