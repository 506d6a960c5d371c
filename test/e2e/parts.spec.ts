import AxeBuilder from '@axe-core/playwright';
import { sampleDesign } from '../support/linkages.ts';
import { openDesign, start } from './app.ts';
import { expect, test } from './support.ts';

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

test('a four-bar turns fully, and each warning’s button mends what it names', async ({ page }) => {
  const panel = await openParts(page, sampleDesign('planar', 2));
  await expect(panel.getByRole('status')).toHaveText(/It turns fully/);
  await expect(panel.getByRole('img', { name: /Layers from back to front: L0a, .*, L0b/ })).toBeVisible();

  await type(panel, 'Longest span', '12');
  await expect(panel).toContainText('too close for a pin of 3 mm');
  await panel.getByRole('button', { name: /Scale to \d+ mm/ }).click();
  await expect(panel).not.toContainText('too close');

  await type(panel, 'Pin diameter', '9');
  await expect(panel.getByRole('alert')).toContainText('leaves too little');
  await panel.getByRole('button', { name: /Make plates \d+ mm wide/ }).click();
  await expect(panel.getByLabel('Plate width')).toHaveValue('21');

  await panel.getByRole('button', { name: 'Reset' }).click();
  await panel.getByRole('button', { name: 'Uncover the pen' }).click();
  await expect(panel.getByLabel('Keep the pen uncovered')).toBeChecked();
  await expect(panel).not.toContainText('in front of the pen');
  await panel.getByRole('button', { name: 'Assembly' }).click();
  await expect(page.getByRole('dialog')).toContainText('A page to print');
});

test('a stack that stops short says what touches, shows it, and can be ranked', async ({ page }) => {
  const design = sampleDesign('planar', 3);
  const panel = await openParts(page, { ...design, choices: { ...design.choices, parts: { singlePlates: true } } });
  await expect(panel.getByRole('status')).toHaveText(/moves freely for \d+ % of a turn/);
  const first = panel.getByRole('listitem').first().getByRole('button');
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
