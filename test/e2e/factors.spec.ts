import { radio, savedDesign, settled, start, summary, typeFormula } from './app.ts';
import { expect, test } from './support.ts';

const openPanel = async (page) => {
  await page.getByRole('tab', { name: 'Factors' }).click();
  return page.getByRole('tabpanel', { name: 'Factors' });
};
const source = (scope) => scope.locator('annotation').allTextContents();

test('a drawn design shows its motion and its joints’ factors', async ({ page }) => {
  await start(page);
  const panel = await openPanel(page);
  const joints = Number(/(\d+) joints/.exec(await summary(page).innerText())[1]);
  await expect(panel.getByRole('rowheader', { name: /^J\d+$/ })).toHaveCount(joints);
  await expect(panel.getByRole('figure', { name: 'The motion, multiplied out' }).locator('.katex')).toBeVisible();
});

test('exact factorizations are typeset, paged, linked to joints and built from', async ({ page }) => {
  await start(page);
  await typeFormula(page, 't² − (2i + j + 2)t + 2i + j + 2k + 1', 'Sphere');
  const panel = await openPanel(page);
  await expect(panel.getByRole('heading', { name: '2 factorizations' })).toBeVisible();
  await expect.poll(() => source(panel)).toContain('(t - 1 - \\tfrac{4}{5}\\mathbf{i} + \\tfrac{3}{5}\\mathbf{j})');
  await expect(panel).toContainText('It is generic');

  await radio(page, 'Build from factorization 2').check();
  await settled(page);
  expect((await savedDesign(page)).chosen.linkage.joints[0].factor).toEqual([1, 2, 0, 0]);
  await panel.locator('.factor').nth(2).hover();
  await expect(panel.locator('tr.lit')).toContainText('J1');

  await typeFormula(page, 't² − (2i + j + 2)t + 2i + j + 2k + 1', 'Hyperbolic');
  await expect(panel.getByRole('heading', { name: '6 factorizations' })).toBeVisible();
  await panel.getByRole('button', { name: 'Later factorizations' }).click();
  await expect(radio(page, 'Build from factorization 6')).toBeVisible();
  await expect(panel.getByRole('button', { name: 'Later factorizations' })).toBeDisabled();
});

test('a family’s slider moves the joints', async ({ page }) => {
  await start(page);
  await typeFormula(page, 't^2 + 1 - 30eps(jt + i)');
  const panel = await openPanel(page);
  await expect(panel.getByRole('heading', { name: 'Infinitely many factorizations' })).toBeVisible();
  const table = panel.getByRole('table');
  await expect(table.locator('.katex')).toHaveCount(4);
  const before = await source(table);

  await panel.getByRole('slider').first().fill('1.5');
  await expect.poll(() => source(table)).not.toEqual(before);
  await expect(summary(page)).toContainText('4 links');
});
